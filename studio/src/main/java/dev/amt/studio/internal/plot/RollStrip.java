package dev.amt.studio.internal.plot;

import java.awt.Graphics2D;

/** Notes over the spectrogram. */
record RollStrip(PitchMap spectrogram, NoteBoxes boxes, PitchRange range) implements Strip {
  private static final double OPACITY = 1;

  @Override
  public void paint(Graphics2D g, Viewport viewport) {
    PitchAxis axis = new PitchAxis(range, viewport);
    spectrogram.paint(g, viewport, Palette.NIGHT, axis::pitch);
    axis.paint(g, theme());
    boxes.paint(g, axis, OPACITY);
  }

  @Override
  public Legend legend() {
    return boxes
        .legend(OPACITY * 0.8)
        .scale("level −" + SoundFeatures.SHOWN_DECIBELS, Palette.NIGHT, "0 dB");
  }

  @Override
  public String caption() {
    return "notes over the spectrogram";
  }

  @Override
  public int height(int width) {
    return PitchAxis.height(range);
  }
}
