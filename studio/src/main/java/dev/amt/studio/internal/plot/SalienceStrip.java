package dev.amt.studio.internal.plot;

import dev.amt.studio.SalienceSource;
import java.awt.Graphics2D;

/** The evidence for each pitch, with the outlines of the notes. */
record SalienceStrip(PitchMap salience, SalienceSource source, NoteBoxes boxes, PitchRange range)
    implements Strip {
  @Override
  public void paint(Graphics2D g, Viewport viewport) {
    PitchAxis axis = new PitchAxis(range, viewport);
    salience.paint(g, viewport, Palette.VAPOUR, axis::pitch);
    axis.paint(g, theme());
    boxes.paint(g, axis, 0);
  }

  @Override
  public Legend legend() {
    return boxes.legend(0).scale("salience: weak", Palette.VAPOUR, "strong");
  }

  @Override
  public String caption() {
    return describe(source);
  }

  static String describe(SalienceSource source) {
    return source == SalienceSource.KLAPURI ? "Klapuri's salience" : "the network's salience";
  }

  @Override
  public int height(int width) {
    return PitchAxis.height(range);
  }
}
