package dev.amt.studio.internal.roll;

import dev.amt.studio.internal.document.DrumRows;
import dev.amt.studio.internal.document.EditorNote;
import dev.amt.studio.internal.document.FaintNote;
import dev.amt.studio.internal.document.TimeSpan;
import dev.amt.studio.internal.plot.PitchAxis;
import dev.amt.studio.internal.plot.Viewport;
import java.awt.Rectangle;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Where everything lies in the piano roll at one moment: its lanes, from the top down, and its
 * notes.
 */
final class RollLayout {
  enum Lane {
    RULER,
    BEATS,
    CHORDS,
    PITCHES,
    DRUMS,
    VELOCITY
  }

  static final int GUTTER = 58;

  private static final int STRIP = 19;
  private static final int HIT_WIDTH = 7;

  /** Under this height the lanes at the bottom are made smaller. */
  private static final int ROOMY = 420;

  private final Map<Lane, Viewport> lanes = new EnumMap<>(Lane.class);
  private final PitchAxis axis;
  private final Viewport pitches;
  private final Viewport drums;

  private final int drumRow;

  RollLayout(Workspace workspace, int width, int height) {
    Navigation navigation = workspace.navigation();
    boolean hasDrums = workspace.track().isDrums() || workspace.document().count(true) > 0;
    drumRow =
        workspace.document().isKitAlone() ? Math.max(10, height / 14) : height < ROOMY ? 10 : 13;
    int velocity = height < ROOMY ? 26 : 42;
    int kit = hasDrums ? drumRow * DrumRows.KINDS.size() : 0;
    TimeSpan visible = navigation.visible();
    Viewport all =
        new Viewport(GUTTER, 0, Math.max(1, width - GUTTER), height, visible.from(), visible.to());
    int top = 0;
    for (Lane lane : Lane.values()) {
      int tall =
          switch (lane) {
            case RULER, BEATS, CHORDS -> STRIP;
            case PITCHES -> Math.max(1, height - 3 * STRIP - kit - velocity);
            case DRUMS -> kit;
            case VELOCITY -> velocity;
          };
      lanes.put(lane, all.rows(top, tall));
      top += tall;
    }
    pitches = Objects.requireNonNull(lanes.get(Lane.PITCHES));
    drums = Objects.requireNonNull(lanes.get(Lane.DRUMS));
    axis = navigation.axis(pitches);
  }

  Viewport of(Lane lane) {
    return Objects.requireNonNull(lanes.get(lane));
  }

  /** All the lanes together. */
  Viewport all() {
    return pitches.rows(0, of(Lane.VELOCITY).bottom());
  }

  Lane laneAt(int y) {
    return Stream.of(Lane.values())
        .filter(lane -> y < of(lane).bottom())
        .findFirst()
        .orElse(Lane.VELOCITY);
  }

  TimeSpan visible() {
    return new TimeSpan(pitches.from(), pitches.to());
  }

  /** Held near the roll, so that a far time is no huge shape. */
  int x(double seconds) {
    return (int) Math.round(Math.max(-20, Math.min(pitches.right() + 20, pitches.x(seconds))));
  }

  double seconds(int x) {
    return Math.max(0, pitches.seconds(x));
  }

  /** How long so many pixels are. */
  double duration(double pixels) {
    return pixels / pitches.pixelsPerSecond();
  }

  PitchAxis axis() {
    return axis;
  }

  /** The MIDI note of a row of pixels. */
  int pitch(int y) {
    return (int) Math.max(0, Math.min(127, Math.round(axis.pitch(y + 0.5))));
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

  static Lane laneOf(EditorNote note) {
    return note.isDrum() ? Lane.DRUMS : Lane.PITCHES;
  }

  /** A split is a handle over its note, so that a click on the note still selects that. */
  Rectangle box(FaintNote faint) {
    Rectangle box = box(faint.note());
    return faint.kind() == FaintNote.Kind.SPLIT ? new Rectangle(box.x - 4, box.y - 7, 9, 7) : box;
  }

  Rectangle box(EditorNote note) {
    int left = x(note.onset());
    if (note.isDrum()) {
      int margin = drumRow / 7;
      int width = Math.max(HIT_WIDTH, drumRow / 4 | 1);
      int top = drumTop(DrumRows.of(note.pitch())) + margin;
      return new Rectangle(left - width / 2, top, width, drumRow + 1 - 2 * margin);
    }
    Rectangle box = axis.row(note.pitch(), left, Math.max(2, x(note.offset()) - left));
    box.height = Math.max(2, box.height);
    return box;
  }
}
