package dev.amt.studio.internal.editor;

import dev.amt.studio.internal.document.TimeSpan;
import dev.amt.studio.internal.plot.Labels;
import dev.amt.studio.internal.plot.Strip;
import dev.amt.studio.internal.plot.Theme;
import dev.amt.studio.internal.plot.TimeAxis;
import dev.amt.studio.internal.plot.Viewport;
import dev.amt.studio.internal.roll.Navigation;
import dev.amt.studio.internal.widgets.BackgroundWorker;
import dev.amt.studio.internal.widgets.Style;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Polygon;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;

/**
 * A view of the recording with its playhead. A click seeks, a drag loops, and the wheel scrolls.
 */
final class TimelinePanel extends JComponent {
  private static final long serialVersionUID = 1L;
  private static final int TOP = 34;
  private static final int RIGHT = 20;
  private static final int LEGEND_LEFT = 1;
  private static final int RULER = 9;
  private static final int DRAG_PIXELS = 5;
  private static final double WHEEL_ZOOM = 1.25;

  /** All that the picture depends on. Drawing it is slow, so that is done in the background. */
  private record Scene(
      Strip strip, Dimension size, Viewport viewport, double moment, double scale) {}

  private final BackgroundWorker drawing;

  private final Navigation navigation;
  private @Nullable Strip strip;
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

  void setStrip(Strip next) {
    strip = next;
    repaint();
  }

  /** Lets go of the strip, which may hold 100 MB. */
  void clear() {
    drawing.cancel();
    strip = null;
    scene = null;
    picture = null;
  }

  Optional<Strip> strip() {
    return Optional.ofNullable(strip);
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
    return new Viewport(
        left,
        TOP,
        Math.max(1, getWidth() - left - RIGHT),
        Math.max(1, getHeight() - TOP - TimeAxis.HEIGHT),
        visible.from(),
        visible.to());
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    graphics.setColor(Style.STAGE);
    graphics.fillRect(0, 0, getWidth(), getHeight());
    if (strip == null) {
      return;
    }
    Viewport viewport = viewport();
    double playhead = navigation.player().seconds();
    Scene wanted =
        new Scene(
            strip,
            getSize(),
            viewport,
            strip.showsMoments() ? playhead : 0,
            ((Graphics2D) graphics).getTransform().getScaleX());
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
    Viewport track = strip.showsMoments() ? ruler(viewport) : viewport;
    Graphics2D g = track.clip((Graphics2D) graphics);
    Optional.ofNullable(dragged).or(navigation::loop).ifPresent(loop -> paintLoop(g, track, loop));
    Labels.smooth(g);
    int x = (int) track.x(playhead);
    int top = track.top();
    g.setColor(strip.theme().ink());
    g.fillRect(x, top, 1, track.height());
    g.fill(
        new Polygon(new int[] {x - 5, x + 6, x + 1, x}, new int[] {top, top, top + 7, top + 7}, 4));
    g.dispose();
  }

  /** Across a picture of one moment, time runs only along the bottom edge. */
  private static Viewport ruler(Viewport viewport) {
    return new Viewport(
        viewport.left(),
        viewport.bottom() - RULER,
        viewport.width(),
        RULER,
        viewport.from(),
        viewport.to());
  }

  private static BufferedImage draw(Scene drawn) {
    BufferedImage image =
        new BufferedImage(
            (int) Math.ceil(drawn.size().width * drawn.scale()),
            (int) Math.ceil(drawn.size().height * drawn.scale()),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D g = image.createGraphics();
    Theme theme = drawn.strip().theme();
    g.setColor(theme.page());
    g.fillRect(0, 0, image.getWidth(), image.getHeight());
    g.scale(drawn.scale(), drawn.scale());
    Labels.smooth(g);
    drawn.strip().legend().paint(g, theme, LEGEND_LEFT, TOP / 2);
    if (drawn.strip().showsMoments()) {
      Viewport all = drawn.viewport();
      Viewport overRuler =
          new Viewport(
              all.left(), all.top(), all.width(), all.height() - RULER, all.from(), all.to());
      drawn.strip().paintMoment(g, overRuler, drawn.moment());
    } else {
      drawn.strip().paint(g, drawn.viewport());
    }
    TimeAxis.paint(g, drawn.viewport(), theme, 0);
    g.dispose();
    return image;
  }

  private static void paintLoop(Graphics2D g, Viewport viewport, TimeSpan loop) {
    double left = Math.round(viewport.x(loop.from()));
    double width = Math.round(viewport.x(loop.to())) - left;
    g.setColor(Theme.fade(Style.COOL, 0.16));
    g.fill(new Rectangle2D.Double(left, viewport.top(), width, viewport.height()));
    g.setColor(Style.COOL);
    g.fill(new Rectangle2D.Double(left, viewport.top(), width, 4));
    g.fill(new Rectangle2D.Double(left, viewport.top(), 1, viewport.height()));
    g.fill(new Rectangle2D.Double(left + width, viewport.top(), 1, viewport.height()));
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
