package dev.amt.studio.internal.plot;

import java.awt.Graphics2D;
import java.util.Map;

/**
 * Notes over a map of the sound: the piano roll over the spectrogram, or outlines over salience.
 *
 * @param opacity that of the hardest note's box
 */
record PitchStrip(PitchMap map, Palette palette, NoteBoxes boxes, double opacity, String caption)
    implements Strip {
  @Override
  public void paint(Graphics2D g, Viewport viewport) {
    PitchAxis axis = PitchAxis.of(boxes.range(), viewport);
    map.paint(g, viewport, palette, axis::pitch);
    axis.paint(g, theme(), Map.of());
    g.setColor(theme().faint());
    g.setFont(Labels.SMALL);
    Labels.upright(
        g, "Pitch", viewport.left() - gutter() + 14, viewport.top() + viewport.height() / 2.0);
    boxes.paint(g, axis, opacity);
  }

  @Override
  public Legend legend() {
    return boxes.legend(opacity * 0.8).scale(palette);
  }

  @Override
  public int height(int width) {
    return Math.max(300, Math.min(520, 8 * boxes.range().size()));
  }
}
