package dev.amt.studio.internal.view;

import dev.amt.studio.internal.document.TimeSpan;
import dev.amt.studio.internal.plot.Labels;
import dev.amt.studio.internal.plot.PlotRow;
import dev.amt.studio.internal.plot.Strip;
import dev.amt.studio.internal.plot.Theme;
import dev.amt.studio.internal.plot.TimeAxis;
import dev.amt.studio.internal.plot.Viewport;
import dev.amt.studio.internal.roll.Navigation;
import dev.amt.studio.internal.roll.TimeMarks;
import dev.amt.studio.internal.widgets.BackgroundWorker;
import dev.amt.studio.internal.widgets.Style;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;

/**
 * A view of the recording with its playhead. A click seeks, a drag loops, and the wheel scrolls.
 */
public final class TimelinePanel extends JComponent {
  private static final long serialVersionUID = 1L;
  private static final int TOP = 34;
  private static final int RIGHT = 20;

  private static final int RULER = 9;
  private static final int DRAG_PIXELS = 5;
  private static final double WHEEL_ZOOM = 1.25;

  /** All that the picture depends on. Drawing it is slow, so that is done in the background. */
  private record Scene(
      PlotRow row, Dimension size, Viewport viewport, double moment, double scale) {}

  private final BackgroundWorker drawing;

  private final Navigation navigation;
  private @Nullable PlotRow row;
  private @Nullable Scene scene;
  private @Nullable BufferedImage picture;
  private @Nullable TimeSpan dragged;
  private List<Object> shown = List.of();

  TimelinePanel(Navigation navigation, Consumer<Throwable> onFailure) {
    drawing = new BackgroundWorker("view", onFailure);
    this.navigation = navigation;
    setOpaque(true);
    Mouse mouse = new Mouse();
    addMouseListener(mouse);
    addMouseMotionListener(mouse);
    addMouseWheelListener(mouse);
  }

  void setRow(PlotRow next) {
    row = next;
    repaint();
  }

  /** Lets go of the view, which may hold 100 MB. */
  void clear() {
    drawing.cancel();
    row = null;
    scene = null;
    picture = null;
  }

  public Optional<Strip> strip() {
    return Optional.ofNullable(row).map(PlotRow::strip);
  }

  /** Repaints if anything has moved. */
  void tick() {
    List<Object> now =
        List.of(navigation.visible(), navigation.player().seconds(), navigation.loop());
    if (!now.equals(shown)) {
      shown = now;
      repaint();
    }
  }

  Viewport viewport() {
    int left = strip().map(Strip::gutter).orElse(0);
    TimeSpan visible = navigation.visible();
    int width = Math.max(1, getWidth() - left - RIGHT);
    int height = Math.max(1, getHeight() - TOP - TimeAxis.HEIGHT);
    return new Viewport(left, TOP, width, height, visible.from(), visible.to());
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    graphics.setColor(Style.STAGE);
    graphics.fillRect(0, 0, getWidth(), getHeight());
    if (row == null) {
      return;
    }
    Strip strip = row.strip();
    Viewport viewport = viewport();
    double playhead = navigation.player().seconds();
    double scale = ((Graphics2D) graphics).getTransform().getScaleX();
    Scene wanted = new Scene(row, getSize(), viewport, strip.showsMoments() ? playhead : 0, scale);
    if (!wanted.equals(scene)) {
      scene = wanted;
      drawing.follow(
          progress -> draw(wanted),
          drawn -> {
            picture = drawn;
            repaint();
          });
    }
    graphics.drawImage(picture, 0, 0, getWidth(), getHeight(), null);
    // Across a picture of one moment, time runs only along the bottom edge.
    Viewport area =
        strip.showsMoments() ? viewport.rows(viewport.bottom() - RULER, RULER) : viewport;
    Graphics2D g = area.clip((Graphics2D) graphics);
    Optional.ofNullable(dragged)
        .or(navigation::loop)
        .ifPresent(loop -> TimeMarks.paintSpan(g, area, loop, Style.COOL, RULER));
    TimeMarks.paintPlayhead(g, area, playhead, strip.theme().ink());
    g.dispose();
  }

  private static BufferedImage draw(Scene drawn) {
    BufferedImage image =
        new BufferedImage(
            (int) Math.ceil(drawn.size().width * drawn.scale()),
            (int) Math.ceil(drawn.size().height * drawn.scale()),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D g = image.createGraphics();
    Theme theme = drawn.row().strip().theme();
    g.setColor(theme.page());
    g.fillRect(0, 0, image.getWidth(), image.getHeight());
    g.scale(drawn.scale(), drawn.scale());
    Labels.smooth(g);
    drawn.row().paintLegend(g, 1, TOP / 2);
    Viewport all = drawn.viewport();
    if (drawn.row().strip().showsMoments()) {
      drawn.row().paint(g, all.rows(TOP, all.height() - RULER), OptionalDouble.of(drawn.moment()));
    } else {
      drawn.row().paint(g, all, OptionalDouble.empty());
    }
    TimeAxis.paint(g, drawn.viewport(), theme, 0);
    g.dispose();
    return image;
  }

  private final class Mouse extends MouseAdapter {
    private int pressedX;

    @Override
    public void mousePressed(MouseEvent event) {
      pressedX = event.getX();
      // Takes the space bar back from whichever control had it.
      requestFocusInWindow();
    }

    @Override
    public void mouseDragged(MouseEvent event) {
      TimeSpan span = TimeSpan.between(seconds(pressedX), seconds(event.getX()));
      dragged = span.length() * viewport().pixelsPerSecond() < DRAG_PIXELS ? null : span;
      repaint();
    }

    @Override
    public void mouseReleased(MouseEvent event) {
      if (dragged == null) {
        navigation.seek(seconds(event.getX()));
      } else {
        navigation.loop(dragged);
      }
      dragged = null;
      repaint();
    }

    @Override
    public void mouseWheelMoved(MouseWheelEvent event) {
      double turns = event.getPreciseWheelRotation();
      if (event.isControlDown() || event.isMetaDown()) {
        navigation.zoom(Math.pow(WHEEL_ZOOM, turns), seconds(event.getX()));
      } else {
        navigation.scrollBy(turns / 10);
      }
    }

    private double seconds(int x) {
      Viewport viewport = viewport();
      return viewport.seconds(Math.max(viewport.left(), Math.min(viewport.right(), x)));
    }
  }
}
