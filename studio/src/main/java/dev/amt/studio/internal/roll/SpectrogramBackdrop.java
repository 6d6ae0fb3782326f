package dev.amt.studio.internal.roll;

import dev.amt.studio.internal.plot.PitchAxis;
import dev.amt.studio.internal.plot.PitchMap;
import dev.amt.studio.internal.plot.Viewport;
import dev.amt.studio.internal.widgets.Style;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The spectrogram under the notes. It is drawn in the background, with room to scroll; until a new
 * picture is ready, the last one is stretched into place.
 */
final class SpectrogramBackdrop extends LatePicture<SpectrogramBackdrop.Scene> {
  /** All that a picture depends on. The axis is in the screen's pixels and the sound's pitches. */
  record Scene(PitchAxis axis, boolean light) {
    boolean serves(Scene wanted) {
      Viewport own = axis.viewport();
      Viewport other = wanted.axis.viewport();
      return light == wanted.light
          && axis.bottom() == wanted.axis.bottom()
          && axis.semitones() == wanted.axis.semitones()
          && own.height() == other.height()
          && Math.abs(own.pixelsPerSecond() / other.pixelsPerSecond() - 1) < 1e-6
          && own.from() <= other.from()
          && own.to() >= other.to();
    }
  }

  private @Nullable PitchMap source;

  SpectrogramBackdrop(Runnable onReady, Consumer<Throwable> onFailure) {
    super(onReady, onFailure);
  }

  void setSource(PitchMap spectrogram) {
    source = spectrogram;
    asked = null;
  }

  /** The sound of a note lies so many semitones above that note at A = 440 Hz. */
  void paint(Graphics2D graphics, PitchAxis axis, double sharpBy) {
    Viewport lane = axis.viewport();
    AffineTransform device = graphics.getTransform();
    double scale = device.getScaleX();
    Scene wanted = scene(axis, sharpBy, scale, 1);
    PitchMap spectrogram = source;
    if (spectrogram != null && (asked == null || !asked.serves(wanted))) {
      Scene wide = scene(axis, sharpBy, scale, 2);
      ask(wide, () -> spectrogram.image(wide.axis(), wide.light()));
    }
    Graphics2D g = lane.clip(graphics);
    if (drawn == null || !drawn.serves(wanted)) {
      g.setColor(Style.WELL);
      g.fillRect(lane.left(), lane.top(), lane.width(), lane.height());
    }
    if (drawn != null && drawn.light() == wanted.light()) {
      PitchAxis old = drawn.axis();
      double left = lane.x(old.viewport().from());
      double top = axis.y(old.bottom() + old.semitones() - sharpBy);
      // In whole pixels of the screen, so that a picture that fits is copied and not scaled.
      g.setTransform(new AffineTransform());
      g.drawImage(
          image,
          (int) Math.round(device.getTranslateX() + left * scale),
          (int) Math.round(device.getTranslateY() + top * scale),
          pixels((lane.x(old.viewport().to()) - left) * scale),
          pixels(old.semitones() * axis.rowHeight() * scale),
          null);
    }
    g.dispose();
  }

  /** So many times as wide as what is in sight. */
  private static Scene scene(PitchAxis axis, double sharpBy, double scale, int times) {
    Viewport lane = axis.viewport();
    double margin = (lane.to() - lane.from()) * (times - 1) / 2;
    int width = times * pixels(lane.width() * scale);
    Viewport area =
        new Viewport(
            0, 0, width, pixels(lane.height() * scale), lane.from() - margin, lane.to() + margin);
    return new Scene(
        new PitchAxis(area, axis.bottom() + sharpBy, axis.semitones()), Style.isLight());
  }

  private static int pixels(double length) {
    return (int) Math.ceil(length - 0.01);
  }
}
