package dev.amt.studio.internal.live;

import dev.amt.engine.DrumKind;
import dev.amt.engine.Part;
import dev.amt.engine.Patch;
import dev.amt.studio.internal.plot.Labels;
import dev.amt.studio.internal.plot.PitchRange;
import dev.amt.studio.internal.plot.PlotRow;
import dev.amt.studio.internal.plot.Theme;
import dev.amt.studio.internal.widgets.Style;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.GradientPaint;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.geom.RoundRectangle2D;
import java.util.Collections;
import java.util.List;
import javax.swing.JComponent;

/** A piano roll that scrolls up from the keyboard under it. Drums get a lane on its right. */
public final class RisingRoll extends JComponent {
  private static final Color OCTAVE_LINE = Style.colour(0x232733, 0xD9D7D0);
  private static final Color FAINT_LINE = Style.colour(0x14171F, 0xEFEDE6);
  private static final Color BLACK_KEY_NOTE = new Color(0xF07E2A);

  private static final List<DrumKind> KIT = List.of(DrumKind.values());
  private static final int DRUM_COLUMN = 18;

  // The curve breaks off at a longer rest, and at a wider leap.
  private static final double JOINED_SECONDS = 0.12;
  private static final double JOINED_SEMITONES = 2.5;
  private static final List<Color> COLOURS =
      Theme.DARK.colours(Collections.nCopies(Patch.MOST_INSTRUMENTS, Part.INSTRUMENT));

  /** What one instrument has played. */
  public record Layer(List<RecentNotes.Played> notes, List<RecentNotes.Tone> tones) {}

  private List<Layer> layers = List.of();
  // Those of all layers.
  private List<RecentNotes.Played> notes = List.of();
  private boolean empty = true;
  private double now;
  private String hint = "";

  public RisingRoll() {
    setOpaque(true);
    setPreferredSize(new Dimension(720, 360));
  }

  /** Returns the colour of an instrument, counted from 0. */
  static Color colourOf(int instrument) {
    return COLOURS.get(instrument);
  }

  /** The hint stands in the middle while there are no notes. */
  public void show(List<Layer> recent, double seconds, String emptyHint) {
    boolean wasEmpty = empty;
    layers = recent;
    notes = recent.stream().flatMap(layer -> layer.notes.stream()).toList();
    empty = notes.isEmpty() && recent.stream().allMatch(layer -> layer.tones.isEmpty());
    boolean still = wasEmpty && empty && hint.equals(emptyHint);
    now = seconds;
    hint = emptyHint;
    if (!still) {
      repaint();
    }
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    KeyPositions keys = new KeyPositions(getWidth());
    // Large fills are far cheaper without smoothing.
    graphics.setColor(Style.WELL);
    graphics.fillRect(0, 0, getWidth(), getHeight());
    for (int pitch = 24; pitch <= KeyPositions.HIGHEST; pitch += 12) {
      graphics.setColor(OCTAVE_LINE);
      graphics.fillRect((int) keys.left(pitch), 0, 1, getHeight());
      graphics.setColor(FAINT_LINE);
      graphics.fillRect((int) keys.left(pitch + 5), 0, 1, getHeight());
    }
    Graphics2D g = Style.smooth(graphics);
    g.setFont(Labels.SMALL.deriveFont(10f));
    for (int second = 1; second < RecentNotes.KEPT_SECONDS; second++) {
      graphics.setColor(FAINT_LINE);
      graphics.fillRect(0, (int) y(now - second), getWidth(), 1);
      g.setColor(Style.FAINT.darker());
      Labels.left(g, "−" + second + " s", 6, y(now - second) - 8);
    }
    paintDrums(g);
    for (int at = 0; at < layers.size(); at++) {
      for (RecentNotes.Played note : layers.get(at).notes) {
        if (note.part() != Part.DRUMS) {
          paint(g, keys, note, at);
        }
      }
    }
    layers.forEach(layer -> paintCurve(g, keys, layer.tones));
    paintLegend(g);
    if (empty) {
      g.setColor(Style.FAINT);
      g.setFont(Labels.SMALL.deriveFont(15f));
      Labels.centred(g, hint, getWidth() / 2.0, y(now - RecentNotes.KEPT_SECONDS / 2 - 0.5));
    }
    g.dispose();
  }

  /** The lane lies over the top octave, where a band seldom plays. */
  private void paintDrums(Graphics2D g) {
    List<RecentNotes.Played> hits =
        notes.stream().filter(note -> note.part() == Part.DRUMS).toList();
    if (hits.isEmpty()) {
      return;
    }
    // The engine hears no other percussion.
    int columns = KIT.indexOf(DrumKind.OTHER);
    int left = getWidth() - columns * DRUM_COLUMN;
    g.setColor(FAINT_LINE);
    g.fillRect(left, 0, columns * DRUM_COLUMN, getHeight());
    for (RecentNotes.Played hit : hits) {
      double x = left + (KIT.indexOf(DrumKind.of(hit.pitch())) + 0.5) * DRUM_COLUMN;
      g.setColor(Theme.DARK.of(Part.DRUMS));
      PlotRow.paintHit(g, x, y(hit.start()) - 4, hit.velocity());
    }
    g.setColor(Style.RAISED);
    g.fillRect(left, 0, columns * DRUM_COLUMN, 50);
    g.setColor(Style.FAINT);
    for (int column = 0; column < columns; column++) {
      Labels.upright(g, KIT.get(column).word(), left + (column + 0.5) * DRUM_COLUMN, 25);
    }
  }

  private void paintLegend(Graphics2D g) {
    double x = 6;
    for (Part part : Part.PITCHED) {
      if (notes.stream().anyMatch(note -> note.part() == part)) {
        g.setColor(Theme.DARK.of(part));
        x = Labels.left(g, part.word(), x, 10) + 12;
      }
    }
  }

  private void paintCurve(Graphics2D g, KeyPositions keys, List<RecentNotes.Tone> tones) {
    Path2D curve = new Path2D.Float();
    for (int at = 0; at < tones.size(); at++) {
      RecentNotes.Tone tone = tones.get(at);
      RecentNotes.Tone before = tones.get(Math.max(0, at - 1));
      if (at > 0
          && tone.seconds() - before.seconds() < JOINED_SECONDS
          && Math.abs(tone.pitch() - before.pitch()) < JOINED_SEMITONES) {
        curve.lineTo(keys.centre(tone.pitch()), y(tone.seconds()));
      } else {
        curve.moveTo(keys.centre(tone.pitch()), y(tone.seconds()));
      }
    }
    g.setColor(Style.INK);
    g.setStroke(new BasicStroke(1.6f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL));
    g.draw(curve);
  }

  private void paint(Graphics2D g, KeyPositions keys, RecentNotes.Played note, int instrument) {
    boolean black = PitchRange.isBlack(note.pitch());
    double inset = black ? 0 : keys.width(note.pitch()) * 0.14;
    double left = keys.left(note.pitch()) + inset;
    double width = keys.width(note.pitch()) - 2 * inset;
    double top = Math.max(-10, y(note.start()));
    double bottom = note.sounds() ? getHeight() + 10 : Math.max(top + 3, y(note.end()) - 1.5);
    Part part = note.part();
    Color colour = black ? BLACK_KEY_NOTE : Style.ACCENT;
    if (part != Part.INSTRUMENT) {
      colour = Theme.DARK.of(part);
    } else if (instrument > 0) {
      colour = colourOf(instrument);
    }
    if (note.sounds()) {
      g.setColor(Theme.fade(colour, 0.18));
      g.fill(new RoundRectangle2D.Double(left - 3, top - 3, width + 6, bottom - top + 6, 12, 12));
    }
    double strength = 0.75 + 0.25 * note.velocity() / 127;
    Color far = Theme.fade(colour, 0.5 * strength);
    Color near = Theme.fade(colour, note.sounds() ? 1 : strength);
    g.setPaint(new GradientPaint(0, 0, far, 0, getHeight(), near));
    g.fill(new RoundRectangle2D.Double(left, top, width, bottom - top, 6, 6));
  }

  private double y(double seconds) {
    return getHeight() * (1 - (now - seconds) / RecentNotes.KEPT_SECONDS);
  }
}
