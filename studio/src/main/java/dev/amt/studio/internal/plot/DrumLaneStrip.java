package dev.amt.studio.internal.plot;

import dev.amt.engine.DrumKind;
import dev.amt.engine.Note;
import dev.amt.engine.Part;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.util.Comparator;
import java.util.List;

/** Another view with a lane under it, which has a row for each piece of the kit that is hit. */
public final class DrumLaneStrip implements Strip {
  private static final int ROW = 15;
  private static final int GAP = 6;

  private final Strip above;
  private final List<Note> hits;
  private final List<DrumKind> rows;

  DrumLaneStrip(Strip above, List<Note> hits) {
    this.above = above;
    this.hits = hits;
    rows =
        hits.stream()
            .map(hit -> DrumKind.of(hit.pitch()))
            .distinct()
            .sorted(Comparator.reverseOrder())
            .toList();
  }

  @Override
  public void paint(Graphics2D g, Viewport whole) {
    above.paint(g, part(whole, whole.top(), whole.height() - laneHeight()));
    paintLane(g, whole);
  }

  /** The lane still shows the viewport's span, with a line at the moment. */
  @Override
  public void paintMoment(Graphics2D g, Viewport whole, double seconds) {
    above.paintMoment(g, part(whole, whole.top(), whole.height() - laneHeight()), seconds);
    paintLane(g, whole);
    if (whole.overlaps(seconds, seconds)) {
      g.setColor(theme().faint());
      g.fillRect((int) whole.x(seconds), whole.bottom() - rows.size() * ROW, 1, rows.size() * ROW);
    }
  }

  private void paintLane(Graphics2D g, Viewport whole) {
    int height = rows.size() * ROW;
    Viewport lane = part(whole, whole.bottom() - height, height);
    g.setColor(new Color(theme().isPaper() ? 0xF1EEE6 : 0x0C0E13));
    g.fillRect(lane.left(), lane.top(), lane.width(), height);
    g.setFont(Labels.SMALL);
    for (DrumKind kind : rows) {
      g.setColor(theme().rule());
      g.fillRect(lane.left(), y(lane, kind), lane.width(), 1);
      g.setColor(theme().faint());
      Labels.right(g, kind.word(), lane.left() - 6, y(lane, kind));
    }
    Graphics2D inside = lane.clip(g);
    inside.setColor(theme().of(Part.DRUMS));
    for (Note hit : hits) {
      if (lane.overlaps(hit.onsetSeconds(), hit.onsetSeconds())) {
        paintHit(
            inside, lane.x(hit.onsetSeconds()), y(lane, DrumKind.of(hit.pitch())), hit.velocity());
      }
    }
    inside.dispose();
  }

  /** Draws a dot that grows with the velocity, in the current colour. */
  public static void paintHit(Graphics2D g, double x, double y, int velocity) {
    double radius = 2 + 3.5 * velocity / 127;

    g.fill(new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius));
  }

  private int y(Viewport lane, DrumKind kind) {
    return lane.top() + rows.indexOf(kind) * ROW + ROW / 2;
  }

  private static Viewport part(Viewport whole, int top, int height) {
    return new Viewport(whole.left(), top, whole.width(), height, whole.from(), whole.to());
  }

  @Override
  public Legend legend() {
    return above
        .legend()
        .mark(
            Part.DRUMS.word(),
            (g, box) -> {
              g.setColor(theme().of(Part.DRUMS));
              paintHit(g, box.getMaxX() - 5, box.getCenterY(), 100);
            });
  }

  @Override
  public String caption() {
    return above.caption();
  }

  @Override
  public int height(int width) {
    return above.height(width) + laneHeight();
  }

  @Override
  public int laneHeight() {
    return GAP + rows.size() * ROW;
  }

  @Override
  public boolean showsMoments() {
    return above.showsMoments();
  }

  @Override
  public int usedWidth(int width, double share) {
    return above.usedWidth(width, share);
  }

  @Override
  public double rowEnd(double seconds, double slack) {
    return above.rowEnd(seconds, slack);
  }

  @Override
  public int gutter() {
    return above.gutter();
  }

  @Override
  public Theme theme() {
    return above.theme();
  }
}
