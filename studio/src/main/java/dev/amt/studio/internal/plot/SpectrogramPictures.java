package dev.amt.studio.internal.plot;

import java.awt.Graphics2D;
import java.util.function.DoubleConsumer;

/** A recording's spectrogram, of which any thread can draw any piece. */
public final class SpectrogramPictures {
  private final PitchMap map;

  /** The progress runs from 0 to 1, and may throw to stop the work. */
  public SpectrogramPictures(SoundFeatures features, DoubleConsumer progress) {
    map = features.spectrogram(progress);
  }

  /** Fills a viewport with the pitches between those of its bottom and top edges, at A = 440 Hz. */
  public void paint(Graphics2D g, Viewport viewport, double bottom, double top, boolean light) {
    map.paint(
        g,
        viewport,
        light ? Palette.WASH : Palette.NIGHT,
        y -> top - (top - bottom) * (y - viewport.top()) / viewport.height());
  }
}
