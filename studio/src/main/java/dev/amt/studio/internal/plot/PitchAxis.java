package dev.amt.studio.internal.plot;

import dev.amt.engine.Bend;
import dev.amt.engine.Note;
import dev.amt.engine.Performance;
import dev.amt.engine.Pitches;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Path2D;
import java.util.Map;

/**
 * Equal semitones from bottom to top, with a keyboard as the ruler.
 *
 * @param bottom the pitch at the bottom edge; a note reaches half a semitone to each side
 */
public record PitchAxis(Viewport viewport, double bottom, double semitones) {
  static final int WIDTH = 78;
  public static final int KEY_LENGTH = 26;

  private static final Color KEY_EDGE = new Color(0x8A8F9C);

  static PitchAxis of(PitchRange range, Viewport viewport) {
    return new PitchAxis(viewport, range.lowest() - 0.5, range.size());
  }

  public double rowHeight() {
    return viewport.height() / semitones;
  }

  public double y(double pitch) {
    return viewport.bottom() - (pitch - bottom) * rowHeight();
  }

  public double pitch(double y) {
    return bottom + (viewport.bottom() - y) / rowHeight();
  }

  /** The pixels from the top to the bottom of a pitch's row, from one x on and so wide. */
  public Rectangle row(int pitch, int x, int width) {
    int top = (int) Math.round(y(pitch + 0.5));
    return new Rectangle(x, top, width, (int) Math.round(y(pitch - 0.5)) - top);
  }

  /** How far a recording's tuning lies above A = 440 Hz, in semitones. */
  static double sharpBy(Performance played) {
    return Pitches.detuning(played.tuningHz());
  }

  /** The line of a note's bends, in a recording that is so many semitones sharp. */
  public Path2D contour(Note note, double sharpBy) {
    Path2D contour = new Path2D.Double();
    for (Bend bend : note.bends()) {
      double x = viewport.x(bend.seconds());
      double y = y(note.pitch() + bend.cents() / 100 - sharpBy);
      if (contour.getCurrentPoint() == null) {
        contour.moveTo(x, y);
      }
      contour.lineTo(x, y);
    }
    return contour;
  }

  /** Draws the keyboard with some keys lit, and names each C and rules a line under it. */
  public void paint(Graphics2D graphics, Theme theme, Map<Integer, Color> lit) {
    Graphics2D g = (Graphics2D) graphics.create();
    g.clipRect(0, viewport.top(), viewport.right(), viewport.height());
    g.setFont(Labels.SMALL);
    Color white = new Color(theme.isPaper() ? 0xFFFFFF : 0xC9CDD8);
    Color ebony = new Color(theme.isPaper() ? 0x3A3D46 : 0x1B1E26);
    for (int pitch = (int) bottom; pitch <= Math.min(127, bottom + semitones + 0.5); pitch++) {
      Rectangle key = row(pitch, viewport.left() - KEY_LENGTH, KEY_LENGTH);
      boolean black = PitchRange.isBlack(pitch);
      g.setColor(black ? white : lit.getOrDefault(pitch, white));
      g.fill(key);
      g.setColor(KEY_EDGE);
      if (black || !PitchRange.isBlack(pitch - 1)) {
        g.fillRect(key.x, key.y + (black ? key.height / 2 : key.height - 1), KEY_LENGTH, 1);
      }
      if (black) {
        g.setColor(lit.getOrDefault(pitch, ebony));
        g.fillRect(key.x, key.y, KEY_LENGTH * 5 / 8, key.height);
      }
      if (pitch % 12 == 0) {
        g.setColor(theme.rule());
        g.fillRect(viewport.left(), key.y + key.height - 1, viewport.width(), 1);
        g.setColor(theme.faint());
        Labels.right(g, Pitches.name(pitch), key.x - 3, y(pitch));
      }
    }
    g.dispose();
  }
}
