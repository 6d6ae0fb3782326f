package dev.amt.studio.internal.roll;

import dev.amt.studio.internal.plot.PlotRow;
import dev.amt.studio.internal.plot.Viewport;
import dev.amt.studio.internal.widgets.Style;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/** Another view in the place of the notes, with its legend under it. */
final class PlotPicture extends LatePicture<List<Object>> {
  PlotPicture(Runnable onReady, Consumer<Throwable> onFailure) {
    super(onReady, onFailure);
  }

  void paint(Graphics2D g, Viewport lane, Dimension size, PlotRow row, double playhead) {
    double scale = g.getTransform().getScaleX();
    OptionalDouble moment =
        row.showsMoments() ? OptionalDouble.of(playhead) : OptionalDouble.empty();
    List<Object> wanted = List.of(row.strip(), lane, moment, scale);
    if (!wanted.equals(asked)) {
      ask(wanted, () -> draw(lane, size, row, moment, scale));
    }
    g.setColor(Style.STAGE);
    g.fillRect(0, 0, size.width, size.height);
    g.drawImage(image, 0, 0, size.width, size.height, null);
  }

  private static BufferedImage draw(
      Viewport lane, Dimension size, PlotRow row, OptionalDouble moment, double scale) {
    int width = (int) Math.ceil(size.width * scale);
    int height = (int) Math.ceil(size.height * scale);
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    Graphics2D g = Style.smooth(image.getGraphics());
    g.setColor(row.strip().theme().page());
    g.fillRect(0, 0, width, height);
    g.scale(scale, scale);
    row.paintLegend(g, 4, (lane.bottom() + size.height) / 2);
    row.paint(g, lane, moment);
    g.dispose();
    return image;
  }
}
