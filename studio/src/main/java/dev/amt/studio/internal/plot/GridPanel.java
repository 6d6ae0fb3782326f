package dev.amt.studio.internal.plot;

import dev.amt.engine.geometry.Grid;
import dev.amt.engine.geometry.Shape;
import dev.amt.engine.geometry.Tone;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;

/**
 * One heat map: fifths to the right, octaves upward.
 *
 * @param cell the side of a cell
 * @param loudest the amplitude that gets the brightest colour
 */
record GridPanel(double left, double top, double cell, double loudest) {

  private static final Color TURNSTILE = new Color(0x4FE0A6);
  private static final Color GAMMA = new Color(0x5CC8FF);

  /** The engine hears nothing in the top octave. */
  static final int ROWS = Grid.OCTAVES - 1;

  /** The colour tells the track if there are several, and otherwise the shape. */
  static Legend legend(List<NoteBoxes.Layer> layers) {
    Legend legend = new Legend();
    if (layers.size() > 1) {
      layers.forEach(
          one ->
              legend.mark(one.name(), (g, box) -> sample(g, box, Shape.TURNSTILE, one.colour())));
    } else {
      legend.mark("note, turnstile", (g, box) -> sample(g, box, Shape.TURNSTILE, TURNSTILE));
      legend.mark("note, gamma", (g, box) -> sample(g, box, Shape.GAMMA, GAMMA));
    }
    return legend
        .mark("false fundamental", (g, box) -> cross(g, box.getCenterX() + 4, box.getCenterY(), 20))
        .scale(Palette.EMBER);
  }

  private static void sample(Graphics2D g, Rectangle2D box, Shape shape, Color colour) {
    figure(g, shape, colour, box.getCenterX(), box.getCenterY() + 7, 7.5, 18);
  }

  void paint(Graphics2D g, GridMoment moment) {
    double gap = Math.max(1, cell / 20);
    for (int column = 0; column < Grid.COLUMNS; column++) {
      for (int octave = 0; octave < ROWS; octave++) {
        Tone tone = Tone.at(column, octave);
        double level =
            1 + 20 * Math.log10(moment.amplitude(tone) / loudest + 1e-9) / Palette.HEAT_DECIBELS;
        g.setColor(Palette.EMBER.colour(level));
        double side = cell - gap;
        g.fill(
            new RoundRectangle2D.Double(
                x(tone) - side / 2, y(octave) - side / 2, side, side, cell / 6, cell / 6));
      }
    }
    Graphics2D inside = (Graphics2D) g.create();
    inside.clip(new Rectangle2D.Double(left, top, Grid.COLUMNS * cell, ROWS * cell));
    for (Tone tone : moment.played().tones()) {
      // Shapes in one column overlap, so each octave takes its own lane.
      double x = x(tone) + (tone.octave() % 3 - 1) * cell / 5.5;
      Color colour =
          moment.colours().getOrDefault(tone, tone.shape() == Shape.TURNSTILE ? TURNSTILE : GAMMA);
      figure(inside, tone.shape(), colour, x, y(tone.octave()), cell, cell);
      // The grid is a cylinder: the arm of the last column comes round to the first.
      figure(inside, tone.shape(), colour, x - Grid.COLUMNS * cell, y(tone.octave()), cell, cell);
    }
    for (Tone tone : moment.falseFundamentals().tones()) {
      cross(inside, x(tone), y(tone.octave()), cell);
    }
    inside.dispose();
  }

  void paintLabels(Graphics2D g, Theme theme, boolean withOctaves) {
    g.setColor(theme.faint());
    g.setFont(Labels.SMALL.deriveFont((float) Math.min(14, cell * 0.55)));
    for (int column = 0; column < Grid.COLUMNS; column++) {
      Tone tone = Tone.at(column, 0);
      Labels.centred(g, tone.chroma(), x(tone), top + ROWS * cell + 10);
    }
    for (int octave = 0; withOctaves && octave < ROWS; octave++) {
      Labels.right(g, Integer.toString(octave), left - 7, y(octave));
    }
    g.setFont(Labels.SMALL);
    Labels.centred(g, "Pitch class, by fifths", x(Tone.at(6, 0)) - cell / 2, y(0) + cell / 2 + 28);
    g.setFont(Labels.LABEL);
    Labels.upright(g, withOctaves ? "Octave" : "", left - 32, top + ROWS * cell / 2);
  }

  private double x(Tone tone) {
    return left + (tone.column() + 0.5) * cell;
  }

  private double y(int octave) {
    return top + (ROWS - octave - 0.5) * cell;
  }

  /** A stem through the octave and the double octave, and an arm to the twelfth. */
  private static void figure(
      Graphics2D g, Shape shape, Color colour, double x, double y, double reach, double size) {
    double armY = y - (shape == Shape.TURNSTILE ? 1 : 2) * reach;
    Path2D lines = new Path2D.Double(new Line2D.Double(x, y, x, y - 2 * reach));
    lines.append(new Line2D.Double(x, armY, x + reach, armY), false);
    double radius = 1.5 + size / 9;
    Ellipse2D root = new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
    lines.append(root, false);
    Labels.haloed(g, lines, colour, (float) (1 + size / 24));
    g.fill(root);
  }

  private static void cross(Graphics2D g, double x, double y, double size) {
    double arm = size / 5;
    Path2D lines = new Path2D.Double(new Line2D.Double(x - arm, y - arm, x + arm, y + arm));
    lines.append(new Line2D.Double(x - arm, y + arm, x + arm, y - arm), false);
    Labels.haloed(g, lines, Color.WHITE, (float) (1 + size / 24));
  }
}
