package dev.amt.studio.internal.page;

import dev.amt.score.PageImage;
import dev.amt.studio.internal.plot.Theme;
import dev.amt.studio.internal.widgets.BackgroundWorker;
import dev.amt.studio.internal.widgets.Style;
import java.awt.Color;
import java.awt.Cursor;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import javax.imageio.ImageIO;
import javax.swing.JComponent;
import javax.swing.Scrollable;
import javax.swing.SwingUtilities;

/**
 * Pages under one another, with one bar marked. Those in sight are scaled in the background, and
 * until then the last pictures serve.
 */
final class Paper extends JComponent implements Scrollable {
  private static final int GAP_PIXELS = 8;

  /**
   * The mouse and the mark reach so many dots above and below the staves, for the chords and the
   * words.
   */
  private static final int REACH_DOTS = 30;

  private static final double MOST_ZOOM = 4;
  private static final Color MARK = Theme.fade(Theme.NOTE, 0.25);

  private final BackgroundWorker scaling;
  private Pages pages = Pages.NONE;
  private Dimension dots = new Dimension(1, 1);
  private Map<Integer, BufferedImage> scaled = Map.of();
  private List<Object> asked = List.of();
  private Optional<Pages.Place> marked = Optional.empty();
  private double zoom = 1;

  /** The listener hears when a bar that is clicked starts. */
  Paper(DoubleConsumer listener, Consumer<Throwable> onFailure) {
    scaling = new BackgroundWorker("paper", onFailure);
    setName("Paper");
    MouseAdapter mouse =
        new MouseAdapter() {
          @Override
          public void mousePressed(MouseEvent event) {
            barAt(event.getPoint())
                .ifPresent(place -> listener.accept(pages.secondsOf(place.box())));
          }

          @Override
          public void mouseMoved(MouseEvent event) {
            setCursor(
                Cursor.getPredefinedCursor(
                    barAt(event.getPoint()).isPresent()
                        ? Cursor.HAND_CURSOR
                        : Cursor.DEFAULT_CURSOR));
          }

          @Override
          public void mouseWheelMoved(MouseWheelEvent event) {
            if (event.isControlDown() || event.isMetaDown()) {
              zoom(Math.pow(1.15, -event.getPreciseWheelRotation()), event.getPoint());
            } else {
              getParent()
                  .dispatchEvent(SwingUtilities.convertMouseEvent(Paper.this, event, getParent()));
            }
          }
        };
    addMouseListener(mouse);
    addMouseMotionListener(mouse);
    addMouseWheelListener(mouse);
  }

  Pages pages() {
    return pages;
  }

  boolean isSettled() {
    return !scaling.isBusy();
  }

  void show(Pages next) {
    pages = next;
    // A PNG file has its width and its height at these places.
    next.images().stream()
        .findFirst()
        .map(first -> ByteBuffer.wrap(first.png()))
        .ifPresent(png -> dots = new Dimension(png.getInt(16), png.getInt(20)));
    revalidate();
    repaint();
  }

  /** Marks the bar at a time, and scrolls to it if it is another than before. */
  void mark(double seconds) {
    Optional<Pages.Place> place = pages.at(seconds);
    if (!place.equals(marked)) {
      boolean moved =
          !place.map(one -> one.box().number()).equals(marked.map(one -> one.box().number()));
      marked = place;
      place
          .filter(any -> moved)
          .map(this::area)
          .filter(area -> !getVisibleRect().contains(area))
          .ifPresent(
              area -> {
                area.grow(0, Math.max(0, getVisibleRect().height - area.height) / 3);
                scrollRectToVisible(area);
              });
      repaint();
    }
  }

  /** The point stays under the pointer. */
  private void zoom(double factor, Point pivot) {
    double before = zoom;
    zoom = Math.max(1, Math.min(MOST_ZOOM, zoom * factor));
    Rectangle sight = getVisibleRect();
    sight.translate((int) (pivot.x * (zoom / before - 1)), (int) (pivot.y * (zoom / before - 1)));
    setSize(getPreferredSize());
    scrollRectToVisible(sight);
    revalidate();
  }

  private int pageHeight(int width) {
    return width * dots.height / dots.width + GAP_PIXELS;
  }

  Rectangle area(Pages.Place place) {
    double scale = (double) getWidth() / dots.width;
    PageImage.BarBox box = place.box();
    return new Rectangle(
        (int) (box.x() * scale),
        place.page() * pageHeight(getWidth()) + (int) ((box.y() - REACH_DOTS) * scale),
        (int) Math.ceil(box.width() * scale),
        (int) ((box.height() + 2 * REACH_DOTS) * scale));
  }

  private Optional<Pages.Place> barAt(Point point) {
    int page = point.y / pageHeight(getWidth());
    return pages.images().stream()
        .skip(Math.max(0, page))
        .limit(1)
        .flatMap(image -> image.bars().stream())
        .map(box -> new Pages.Place(page, box))
        .filter(place -> area(place).contains(point))
        .min(Comparator.comparingDouble(place -> Math.abs(area(place).getCenterY() - point.y)));
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    Graphics2D g = (Graphics2D) graphics;
    int tall = pageHeight(getWidth());
    Rectangle sight = getVisibleRect();
    int first = Math.max(0, sight.y / tall - 1);
    int end = Math.min(pages.images().size(), (sight.y + sight.height) / tall + 2);
    int width = (int) Math.ceil(getWidth() * g.getTransform().getScaleX());
    List<PageImage> images = pages.images();
    List<Object> wanted = List.of(images, first, end, width);
    if (!wanted.equals(asked)) {
      asked = wanted;
      scaling.follow(
          progress -> scale(images, first, end, width),
          ready -> {
            scaled = ready;
            repaint();
          });
    }
    for (int page = first; page < end; page++) {
      g.setColor(Color.WHITE);
      g.fillRect(0, page * tall, getWidth(), tall - GAP_PIXELS);
      g.drawImage(scaled.get(page), 0, page * tall, getWidth(), tall - GAP_PIXELS, null);
    }
    g.setColor(MARK);
    marked.map(this::area).ifPresent(g::fill);
  }

  /** By halves, since one step would drop staff lines. */
  private static Map<Integer, BufferedImage> scale(
      List<PageImage> images, int first, int end, int width) throws IOException {
    Map<Integer, BufferedImage> all = new HashMap<>();
    for (int page = first; page < end; page++) {
      BufferedImage image = ImageIO.read(new ByteArrayInputStream(images.get(page).png()));
      int steps =
          Math.max(
              0, (int) Math.ceil(Math.log((double) image.getWidth() / width) / Math.log(2)) - 1);
      for (int wide = width << steps; wide >= width; wide /= 2) {
        BufferedImage next =
            new BufferedImage(
                wide, wide * image.getHeight() / image.getWidth(), BufferedImage.TYPE_INT_RGB);
        Graphics2D g = Style.smooth(next.getGraphics());
        g.drawImage(image, 0, 0, next.getWidth(), next.getHeight(), Color.WHITE, null);
        g.dispose();
        image = next;
      }
      all.put(page, image);
    }
    return all;
  }

  @Override
  public Dimension getPreferredSize() {
    int width = (int) (zoom * getParent().getWidth());
    return new Dimension(width, pages.images().size() * pageHeight(width));
  }

  @Override
  public Dimension getPreferredScrollableViewportSize() {
    return new Dimension(420, 300);
  }

  @Override
  public int getScrollableUnitIncrement(Rectangle sight, int orientation, int direction) {
    return 24;
  }

  @Override
  public int getScrollableBlockIncrement(Rectangle sight, int orientation, int direction) {
    return sight.height;
  }

  @Override
  public boolean getScrollableTracksViewportWidth() {
    return zoom == 1;
  }

  @Override
  public boolean getScrollableTracksViewportHeight() {
    return false;
  }
}
