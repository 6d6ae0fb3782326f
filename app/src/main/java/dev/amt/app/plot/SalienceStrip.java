package dev.amt.app.plot;

import java.awt.Graphics2D;

/** The evidence for each pitch, with the outlines of the notes. */
record SalienceStrip(PitchMap salience, SalienceSource source, Marks marks, PitchRange range)
    implements Strip {
  @Override
  public void paint(Graphics2D g, Viewport viewport) {
    PitchAxis axis = new PitchAxis(range, viewport);
    salience.paint(g, viewport, Palette.VAPOUR, axis::pitch);
    axis.paint(g, theme());
    marks.paint(g, axis, 0);
  }

  @Override
  public Legend legend() {
    return marks.legend(0).scale("salience: weak", Palette.VAPOUR, "strong");
  }

  @Override
  public String caption() {
    return source.description();
  }

  @Override
  public int height(int width) {
    return PitchAxis.height(range);
  }
}
