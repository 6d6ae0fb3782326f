package dev.amt.studio.internal.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.Locale;

/** Labels. Each is drawn in the current colour, centred on its {@code y}. */
public final class Labels {
  public static final Font SMALL = new Font(Font.SANS_SERIF, Font.PLAIN, 11);
  static final Font LABEL = SMALL.deriveFont(12f);
  static final Font TITLE = SMALL.deriveFont(Font.BOLD, 19f);

  private Labels() {}

  /** Finds out early whether this Java can draw text, which a bare server's often cannot. */
  public static void requireFont() throws IOException {
    try {
      Graphics2D g = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
      g.drawString("A", 0, 0);
      g.dispose();
    } catch (LinkageError | InternalError | RuntimeException e) {
      throw new IOException(
          "Java cannot draw text here; install a font (Debian: fontconfig fonts-dejavu-core libharfbuzz0b)",
          e);
    }
  }

  /** File names may hold line breaks and other characters that cannot be drawn. */
  public static String printable(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }

  /** Turns on smooth shapes, text and images. */
  public static void smooth(Graphics2D g) {
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    g.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
  }

  /** Returns where the text ends. */
  public static double left(Graphics2D g, String text, double x, double y) {
    g.drawString(text, (float) x, (float) (y + 0.36 * g.getFont().getSize2D()));
    return x + width(g, text);
  }

  public static void centred(Graphics2D g, String text, double x, double y) {
    left(g, text, x - width(g, text) / 2.0, y);
  }

  public static void right(Graphics2D g, String text, double x, double y) {
    left(g, text, x - width(g, text), y);
  }

  /** Reads upward, for the title of a vertical axis. */
  public static void upright(Graphics2D g, String text, double x, double y) {
    AffineTransform level = g.getTransform();
    g.rotate(-Math.PI / 2, x, y);
    centred(g, text, x, y);
    g.setTransform(level);
  }

  /** Draws lines with a dark edge, which keeps them in sight on the brightest colours. */
  static void haloed(Graphics2D g, Shape lines, Color colour, float width) {
    g.setColor(new Color(0, 0, 0, 160));
    g.setStroke(new BasicStroke(width + 2, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    g.draw(lines);
    g.setColor(colour);
    g.setStroke(new BasicStroke(width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    g.draw(lines);
  }

  static int width(Graphics2D g, String text) {
    return g.getFontMetrics().stringWidth(text);
  }

  /** Cuts the end off a text that is too wide. */
  static String fit(Graphics2D g, String text, double width) {
    String fitted = text;
    for (int kept = text.length() - 1; kept > 0 && width(g, fitted) > width; kept--) {
      fitted = text.substring(0, kept) + "…";
    }
    return fitted;
  }

  /** A time such as 1:03.5, with so many decimals. */
  public static String clock(double seconds, int decimals) {
    long scale = Math.round(Math.pow(10, decimals));
    long ticks = Math.round(seconds * scale);
    String whole = String.format(Locale.ROOT, "%d:%02d", ticks / scale / 60, ticks / scale % 60);
    return decimals == 0 ? whole : whole + "." + Long.toString(scale + ticks % scale).substring(1);
  }

  /** "1 note", "2 notes". */
  public static String count(long count, String thing) {
    return count + " " + thing + (count == 1 ? "" : "s");
  }
}
