package dev.amt.studio.internal.roll;

import dev.amt.studio.internal.plot.SpectrogramPictures;
import dev.amt.studio.internal.plot.Viewport;
import dev.amt.studio.internal.widgets.BackgroundWorker;
import dev.amt.studio.internal.widgets.Style;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The spectrogram under the notes. It is drawn in the background, with room to scroll; until a new
 * picture is ready, the last one is stretched into place.
 */
final class SpectrogramBackdrop {
  /** All that a picture depends on. The pitches are those of the sound. */
  private record Scene(
      Viewport viewport, double bottomPitch, double topPitch, double scale, boolean light) {
    boolean serves(Scene wanted) {
      Viewport other = wanted.viewport;
      return equals(
              new Scene(viewport, wanted.bottomPitch, wanted.topPitch, wanted.scale, wanted.light))
          && viewport.height() == other.height()
          && Math.abs(viewport.pixelsPerSecond() / other.pixelsPerSecond() - 1) < 1e-6
          && viewport.from() <= other.from()
          && viewport.to() >= other.to();
    }

    /** Half as much again on each side. */
    Scene widened() {
      double margin = (viewport.to() - viewport.from()) / 2;
      Viewport wide =
          new Viewport(
              0,
              0,
              2 * viewport.width(),
              viewport.height(),
              viewport.from() - margin,
              viewport.to() + margin);
      return new Scene(wide, bottomPitch, topPitch, scale, light);
    }
  }

  private record Picture(Scene scene, BufferedImage image) {}

  private final BackgroundWorker worker;
  private final Runnable onReady;
  private @Nullable SpectrogramPictures source;
  private @Nullable Scene asked;
  private @Nullable Picture picture;

  SpectrogramBackdrop(Runnable onReady, Consumer<Throwable> onFailure) {
    this.onReady = onReady;
    worker = new BackgroundWorker("spectrogram", onFailure);
  }

  void setSource(SpectrogramPictures spectrogram) {
    source = spectrogram;
    asked = null;
  }

  boolean isBusy() {
    return worker.isBusy();
  }

  /** The sound of a key lies so many semitones above that key at A = 440 Hz. */
  void paint(Graphics2D graphics, RollLayout layout, double sharpBy) {
    Viewport lane = layout.of(RollLayout.Lane.KEYS);
    AffineTransform device = graphics.getTransform();
    Scene wanted =
        new Scene(
            lane,
            layout.pitch(lane.bottom()) + sharpBy,
            layout.pitch(lane.top()) + sharpBy,
            device.getScaleX(),
            Style.isLight());
    SpectrogramPictures spectrogram = source;
    if (spectrogram != null && (asked == null || !asked.serves(wanted))) {
      Scene scene = wanted.widened();
      asked = scene;
      worker.follow(progress -> draw(spectrogram, scene), this::take);
    }
    Graphics2D g = lane.clip(graphics);
    if (picture == null || !picture.scene().serves(wanted)) {
      g.setColor(Style.WELL);
      g.fillRect(lane.left(), lane.top(), lane.width(), lane.height());
    }
    if (picture != null && picture.scene().light() == wanted.light()) {
      Scene drawn = picture.scene();
      double left = lane.x(drawn.viewport().from());
      double width = lane.x(drawn.viewport().to()) - left;
      double top = layout.y(drawn.topPitch() - sharpBy);
      double height = layout.y(drawn.bottomPitch() - sharpBy) - top;
      // In whole pixels of the screen, so that a picture that fits is copied and not scaled.
      g.setTransform(new AffineTransform());
      g.drawImage(
          picture.image(),
          (int) Math.round(device.getTranslateX() + left * wanted.scale()),
          (int) Math.round(device.getTranslateY() + top * wanted.scale()),
          pixels(width, wanted),
          pixels(height, wanted),
          null);
    }
    g.dispose();
  }

  private static int pixels(double length, Scene scene) {
    return (int) Math.ceil(length * scene.scale() - 0.01);
  }

  private void take(Picture drawn) {
    picture = drawn;
    onReady.run();
  }

  private static Picture draw(SpectrogramPictures spectrogram, Scene scene) {
    Viewport viewport = scene.viewport();
    BufferedImage image =
        new BufferedImage(
            pixels(viewport.width(), scene),
            pixels(viewport.height(), scene),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D g = image.createGraphics();
    g.scale(
        (double) image.getWidth() / viewport.width(),
        (double) image.getHeight() / viewport.height());
    g.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    spectrogram.paint(g, viewport, scene.bottomPitch(), scene.topPitch(), scene.light());
    g.dispose();
    return new Picture(scene, image);
  }
}
