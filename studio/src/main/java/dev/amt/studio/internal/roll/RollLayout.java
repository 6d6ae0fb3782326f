package dev.amt.studio.internal.roll;

import dev.amt.engine.Part;
import dev.amt.io.project.ProjectNote;
import dev.amt.studio.internal.document.DrumRows;
import dev.amt.studio.internal.document.FaintNote;
import dev.amt.studio.internal.document.TimeSpan;
import dev.amt.studio.internal.plot.Viewport;
import java.awt.Rectangle;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Where everything lies in the roll at one moment: its lanes, from the top down, and its notes. */
final class RollLayout {
  enum Lane {
    RULER,
    BEATS,
    CHORDS,
    KEYS,
    DRUMS,
    VELOCITY
  }

  static final int GUTTER = 58;

  private static final int STRIP = 19;
  private static final int HIT_WIDTH = 7;

  /** Under this height the lanes at the bottom are made smaller. */
  private static final int ROOMY = 420;

  private final Map<Lane, Viewport> lanes = new EnumMap<>(Lane.class);
  private final Viewport keys;
  private final Viewport drums;
  private final double bottomPitch;
  private final double keyHeight;
  private final int drumRow;

  RollLayout(Workspace workspace, int width, int height) {
    Navigation navigation = workspace.navigation();
    boolean hasDrums =
        workspace.part() == Part.DRUMS || workspace.document().notes().count(Part.DRUMS) > 0;
    drumRow =
        workspace.document().isKitAlone() ? Math.max(10, height / 14) : height < ROOMY ? 10 : 13;
    int velocity = height < ROOMY ? 26 : 42;
    int kit = hasDrums ? drumRow * DrumRows.KINDS.size() : 0;
    int top = 0;
    for (Lane lane : Lane.values()) {
      int tall =
          switch (lane) {
            case RULER, BEATS, CHORDS -> STRIP;
            case KEYS -> Math.max(1, height - 3 * STRIP - kit - velocity);
            case DRUMS -> kit;
            case VELOCITY -> velocity;
          };
      TimeSpan visible = navigation.visible();
      lanes.put(
          lane,
          new Viewport(
              GUTTER, top, Math.max(1, width - GUTTER), tall, visible.from(), visible.to()));
      top += tall;
    }
    keys = Objects.requireNonNull(lanes.get(Lane.KEYS));
    drums = Objects.requireNonNull(lanes.get(Lane.DRUMS));
    bottomPitch = navigation.bottomPitch();
    keyHeight = keys.height() / navigation.keys();
  }

  Viewport of(Lane lane) {
    return Objects.requireNonNull(lanes.get(lane));
  }

  Lane laneAt(int y) {
    return Stream.of(Lane.values())
        .filter(lane -> y < of(lane).bottom())
        .findFirst()
        .orElse(Lane.VELOCITY);
  }

  TimeSpan visible() {
    return new TimeSpan(keys.from(), keys.to());
  }

  /** Held near the roll, so that a far time is no huge shape. */
  int x(double seconds) {
    return (int) Math.round(Math.max(-20, Math.min(keys.right() + 20, keys.x(seconds))));
  }

  double seconds(int x) {
    return Math.max(0, keys.seconds(x));
  }

  /** How long so many pixels are. */
  double duration(double pixels) {
    return pixels / keys.pixelsPerSecond();
  }

  double keyHeight() {
    return keyHeight;
  }

  double y(double pitch) {
    return keys.bottom() - (pitch - bottomPitch) * keyHeight;
  }

  double pitch(double y) {
    return bottomPitch + (keys.bottom() - y) / keyHeight;
  }

  int key(int y) {
    return (int) Math.max(0, Math.min(127, Math.round(pitch(y + 0.5))));
  }

  int drumRowHeight() {
    return drumRow;
  }

  int drumTop(int row) {
    return drums.bottom() - (row + 1) * drumRow;
  }

  int drumRow(int y) {
    return Math.floorDiv(drums.bottom() - 1 - y, drumRow);
  }

  int velocityY(int velocity) {
    Viewport lane = of(Lane.VELOCITY);
    return lane.bottom() - (lane.height() - 4) * velocity / 127 - 1;
  }

  static Lane laneOf(ProjectNote note) {
    return note.isDrum() ? Lane.DRUMS : Lane.KEYS;
  }

  /** A split is a handle over its note, so that a click on the note still selects that. */
  Rectangle box(FaintNote faint) {
    Rectangle box = box(faint.note());
    return faint.kind() == FaintNote.Kind.SPLIT ? new Rectangle(box.x - 4, box.y - 7, 9, 7) : box;
  }

  Rectangle box(ProjectNote note) {
    int left = x(note.onset());
    if (note.isDrum()) {
      int margin = drumRow / 7;
      int width = Math.max(HIT_WIDTH, drumRow / 4 | 1);
      return new Rectangle(
          left - width / 2,
          drumTop(DrumRows.of(note.pitch())) + margin,
          width,
          drumRow + 1 - 2 * margin);
    }
    int top = (int) Math.round(y(note.pitch() + 0.5));
    int bottom = (int) Math.round(y(note.pitch() - 0.5));
    return new Rectangle(
        left, top, Math.max(2, x(note.offset()) - left), Math.max(2, bottom - top));
  }
}
