package dev.amt.studio.internal.live;

import dev.amt.engine.Pitches;
import dev.amt.studio.internal.plot.Labels;
import dev.amt.studio.internal.widgets.Style;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;
import java.util.Locale;
import javax.swing.JComponent;

/** A chromatic tuner: the nearest note, and a needle for the cents from it. */
public final class Tuner extends JComponent {
  private static final double STEADY_SECONDS = 0.25;
  private static final double HELD_SECONDS = 1;
  private static final int FEWEST_READINGS = 4;
  private static final double IN_TUNE_CENTS = 3;
  private static final Color IN_TUNE = Style.colour(0x4FE0A6, 0x0B8A55);
  private static final int NAME_PIXELS = 56;
  private static final int FIGURES_PIXELS = 66;

  // The fractional MIDI pitch in the tuning that was asked for; NaN while there is none.
  private double pitch = Double.NaN;
  private double hertz;

  public Tuner() {
    setName("Tuner");
    setToolTipText("Play one note. The needle shows how many cents it is flat or sharp");
    setPreferredSize(new Dimension(320, 40));
  }

  /** Shows the median of the latest tones, and holds it for a moment after them. */
  public void show(List<RecentNotes.Tone> tones, double now, double tuningHz) {
    double last =
        tones.isEmpty() ? Double.NEGATIVE_INFINITY : tones.get(tones.size() - 1).seconds();
    double[] latest =
        tones.stream()
            .filter(tone -> tone.seconds() > last - STEADY_SECONDS)
            .mapToDouble(RecentNotes.Tone::pitch)
            .sorted()
            .toArray();
    double before = pitch;
    if (now - last > HELD_SECONDS) {
      pitch = Double.NaN;
    } else if (latest.length >= FEWEST_READINGS) {
      hertz = Pitches.hertz(latest[latest.length / 2]);
      pitch = latest[latest.length / 2] - Pitches.detuning(tuningHz);
    }
    if (Double.compare(before, pitch) != 0) {
      repaint();
    }
  }

  /** Returns what it shows, such as "A4 +12"; empty while there is no tone. */
  public String reading() {
    return Double.isNaN(pitch) ? "" : note() + " " + signedCents();
  }

  private String note() {
    return Pitches.name((int) Math.round(pitch));
  }

  private double cents() {
    return 100 * (pitch - Math.round(pitch));
  }

  private String signedCents() {
    long whole = Math.round(cents());
    return (whole < 0 ? "−" : whole > 0 ? "+" : "") + Math.abs(whole);
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    Graphics2D g = Style.smooth(graphics);
    double middle = getHeight() / 2.0;
    double half = (getWidth() - NAME_PIXELS - FIGURES_PIXELS) / 2.0;
    double centre = NAME_PIXELS + half;
    g.setColor(Style.WELL);
    g.fill(new RoundRectangle2D.Double(0, 0, getWidth(), getHeight(), 8, 8));
    for (int tick = -50; tick <= 50; tick += 10) {
      double reach = tick == 0 ? 13 : 5;
      g.setColor(tick == 0 ? Style.FAINT : Style.LINE);
      g.fill(
          new Rectangle2D.Double(centre + half * tick / 50 - 0.75, middle - reach, 1.5, 2 * reach));
    }
    g.setFont(Labels.SMALL);
    g.setColor(Style.FAINT);
    if (Double.isNaN(pitch)) {
      Labels.left(g, "Tuner", 10, middle);
    } else {
      Labels.right(g, String.format(Locale.ROOT, "%.1f Hz", hertz), getWidth() - 6, middle + 8);
      g.setColor(Math.abs(cents()) <= IN_TUNE_CENTS ? IN_TUNE : Style.ACCENT);
      Labels.right(g, signedCents() + " ct", getWidth() - 6, middle - 8);
      g.fill(
          new RoundRectangle2D.Double(
              centre + half * cents() / 50 - 2, 4, 4, getHeight() - 8, 4, 4));
      g.setFont(Labels.SMALL.deriveFont(Font.BOLD, 17));
      Labels.left(g, note(), 8, middle);
    }
    g.dispose();
  }
}
