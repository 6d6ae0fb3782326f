package dev.amt.studio.internal.plot;

import dev.amt.engine.Pitches;
import dev.amt.engine.TempoMap;
import dev.amt.score.Score;
import dev.amt.score.ScoreSettings;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;

/**
 * The "fuzzy score" of A. Klapuri, "A method for visualizing the pitch content of polyphonic music
 * signals" (ISMIR 2009), section 4: salience warped onto the staves of a key, under note heads.
 */
final class StaffStrip implements Strip {
  private static final int SPACE = 16;

  /** The clefs and the bar numbers need this many steps on either side of middle C. */
  private static final int LEAST_STEPS = 15;

  /** Notes are drawn a little smaller than engraved ones, to leave the salience in sight. */
  private static final double HEAD_SIZE = 0.68;

  /** With less room than this, the heads shrink. */
  private static final double ROOMY_PIXELS_PER_SECOND = 130;

  /** A row ends this long before a downbeat, so that a chord on that beat stays together. */
  private static final double BREAK_SECONDS = 0.08;

  private final PitchMap salience;
  private final String source;

  private final Score score;
  private final List<Double> barLines;
  private final StaffScale scale;
  private final List<NoteHeadLayout.Head> heads;
  private final int highestStep;
  private final int lowestStep;
  private final Theme theme;
  private final Palette palette;
  private final List<NoteBoxes.Layer> layers;

  StaffStrip(PitchMap salience, String source, NoteBoxes boxes, ScoreSettings page, Theme theme) {
    this.salience = salience;
    this.source = source;
    score = Score.of(boxes.played(), page);
    barLines = score.downbeats();
    this.theme = theme;
    palette = theme.isPaper() ? Palette.INK : Palette.CHALK;
    layers = boxes.layers();

    PitchRange range = boxes.range();
    scale = new StaffScale(score.key());
    // Those of the first layer lie on top.
    heads =
        NoteHeadLayout.of(boxes, scale, barLines).stream()
            .sorted(Comparator.comparing(head -> head.layer().name().equals(layers.get(0).name())))
            .toList();
    highestStep = Math.max(LEAST_STEPS, scale.spell(range.highest()).step() + 2);
    lowestStep = Math.min(-LEAST_STEPS, scale.spell(range.lowest()).step() - 1);
  }

  @Override
  public void paint(Graphics2D g, Viewport viewport) {
    int steps = highestStep - lowestStep;
    // A whole number of pixels keeps the lines evenly spaced.
    int space = Math.max(3, Math.min(SPACE, 2 * viewport.height() / steps));
    int middle = viewport.top() + (viewport.height() + (highestStep + lowestStep) * space / 2) / 2;
    Staves staves = new Staves(space, middle + 0.5);
    int top = (int) Math.max(viewport.top(), staves.y(highestStep));
    int bottom = (int) Math.min(viewport.bottom(), staves.y(lowestStep));
    Viewport band = viewport.rows(top, Math.max(1, bottom - top));
    salience.paint(g, band, palette, y -> scale.pitch(staves.step(y)));
    g.setColor(theme.ink());
    staves.paintHead(g, viewport.left(), score.key().fifths());
    if (viewport.from() == 0) {
      staves.paintTimeSignature(g, viewport.left(), score.timeSignature());
    }
    staves.paintLines(g, viewport.left(), viewport.right());
    paintOctaves(g, viewport, staves);
    paintBars(g, viewport, staves);
    paintHeads(g, viewport, staves);
  }

  private void paintOctaves(Graphics2D g, Viewport viewport, Staves staves) {
    g.setColor(theme.faint());
    g.setFont(Labels.SMALL);
    for (int step = lowestStep; step <= highestStep; step++) {
      if (step % 7 == 0) {
        Labels.left(g, Pitches.name(60 + 12 * step / 7), viewport.right() + 4, staves.y(step));
      }
    }
  }

  private void paintBars(Graphics2D g, Viewport viewport, Staves staves) {

    g.setFont(Labels.SMALL);
    TempoMap map = score.performance().timeline().tempoMap().orElseThrow();
    double numberedUpTo = Double.NEGATIVE_INFINITY;
    for (double seconds : barLines) {
      if (isBreak(seconds, viewport.to())) {
        g.setColor(theme.ink());
        staves.paintBarLine(g, viewport.right() - 1);
      } else if (seconds >= viewport.from() && seconds < viewport.to()) {
        // The line stands just before the head on its downbeat, as in print.
        double x = viewport.x(seconds) - 0.7 * staves.space();
        g.setColor(theme.ink());
        boolean afterNotes = map.secondsAt(map.start()) < seconds - NoteHeadLayout.TOGETHER_SECONDS;
        if (afterNotes && !isBreak(seconds, viewport.from())) {
          staves.paintBarLine(g, x);
        }
        if (x > numberedUpTo) {
          g.setColor(theme.faint());
          int number = map.barAt(Math.rint(map.beatAt(seconds))).number();
          numberedUpTo =
              8 + Labels.left(g, Integer.toString(number), x - 3, staves.y(highestStep) + 6);
        }
      }
    }
  }

  private static boolean isBreak(double downbeat, double edge) {
    return Math.abs(downbeat - BREAK_SECONDS - edge) < 1e-6;
  }

  @Override
  public double rowEnd(double seconds, double slack) {
    return barLines.stream()
        .map(downbeat -> downbeat - BREAK_SECONDS)
        .filter(end -> Math.abs(end - seconds) <= slack)
        .min(Comparator.comparingDouble(end -> Math.abs(end - seconds)))
        .orElse(seconds);
  }

  private void paintHeads(Graphics2D g, Viewport viewport, Staves staves) {
    double size =
        HEAD_SIZE
            * staves.space()
            * Math.max(0.65, Math.min(1, viewport.pixelsPerSecond() / ROOMY_PIXELS_PER_SECOND));
    for (NoteHeadLayout.Head head : heads) {
      if (head.seconds() >= viewport.from() && head.seconds() < viewport.to()) {
        double x = viewport.x(head.seconds());
        double y = staves.y(head.step());
        double headX = head.aside() ? x + 1.1 * size : x;
        g.setColor(theme.ink());
        staves.paintLedgers(g, head.step(), headX, size);
        g.setColor(colour(head.layer()));
        Glyphs.paint(g, Glyphs.NOTE_HEAD, headX, y, size);
        if (head.accidentalColumn() > 0) {
          double left = x - (0.75 + head.accidentalColumn()) * size;
          Glyphs.paint(g, Glyphs.accidental(head.alteration()), left, y, size);
        }
      }
    }
  }

  @Override
  public Legend legend() {
    Legend legend = new Legend();
    layers.forEach(layer -> legend.mark(layer.name(), (g, box) -> paintSample(g, box, layer)));
    return legend.scale(palette);
  }

  private void paintSample(Graphics2D g, Rectangle2D box, NoteBoxes.Layer layer) {
    g.setColor(colour(layer));
    Glyphs.paint(g, Glyphs.NOTE_HEAD, box.getMaxX() - 7, box.getCenterY(), HEAD_SIZE * SPACE);
  }

  private Color colour(NoteBoxes.Layer layer) {
    return theme.isPaper() ? layer.onPaper() : layer.colour();
  }

  @Override
  public String caption() {
    return source + " on staves, " + score.key() + ", " + score.timeSignature();
  }

  @Override
  public int height(int width) {
    return (highestStep - lowestStep) * SPACE / 2;
  }

  @Override
  public int gutter() {
    return 12 + (int) (SPACE * Staves.headSpaces(score.key().fifths()));
  }

  @Override
  public Theme theme() {
    return theme;
  }
}
