package dev.amt.studio.internal.roll;

import dev.amt.studio.internal.document.DrumRows;
import dev.amt.studio.internal.document.EditorNote;
import dev.amt.studio.internal.document.FaintNote;
import dev.amt.studio.internal.document.TimeSpan;
import dev.amt.studio.internal.plot.PitchAxis;
import dev.amt.studio.internal.plot.PlotRow;
import dev.amt.studio.internal.plot.Viewport;
import java.awt.Rectangle;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where everything lies in the piano roll at one moment: its lanes, from the top down, and its
 * notes.
 */
final class RollLayout {

  private static final int GUTTER = 58;

  /** Another view labels its right edge too. */
  private static final int PLOT_MARGIN = 24;

  private static final int STRIP = 19;
  private static final int WORDS_HEIGHT = 30;
  private static final int HIT_WIDTH = 7;

  /** Under this height the lanes at the bottom are made smaller. */
  private static final int ROOMY = 420;

  private final Map<Lane, Viewport> lanes = new EnumMap<>(Lane.class);
  private final PitchAxis axis;
  private final Viewport pitches;
  private final Viewport drums;

  private final int drumRow;
  private final boolean plotted;

  /** Another view takes the lanes of the notes, and has its legend in that of the velocities. */
  RollLayout(Workspace workspace, int width, int height, @Nullable PlotRow plot) {
    Navigation navigation = workspace.navigation();
    plotted = plot != null;
    boolean hasDrums = workspace.track().isDrums() || workspace.document().count(true) > 0;
    drumRow =
        workspace.document().isKitAlone() ? Math.max(10, height / 14) : height < ROOMY ? 10 : 13;
    int velocity = height < ROOMY || plot != null ? 26 : 42;
    int kit = hasDrums && plot == null ? drumRow * DrumRows.KINDS.size() : 0;
    int words = plot == null && !workspace.document().isKitAlone() ? WORDS_HEIGHT : 0;
    TimeSpan visible = navigation.visible();
    int left = plot == null ? GUTTER : plot.strip().gutter();
    int right = plot == null ? width : width - PLOT_MARGIN;
    Viewport all =
        new Viewport(left, 0, Math.max(1, right - left), height, visible.from(), visible.to());
    int top = 0;
    for (Lane lane : Lane.values()) {
      int tall =
          switch (lane) {
            case RULER, SECTIONS, BEATS, CHORDS -> STRIP;
            case WORDS -> words;
            case PITCHES -> Math.max(1, height - 4 * STRIP - words - kit - velocity);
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

  /** The room left of the lanes. */
  int gutter() {
    return pitches.left();
  }

  /** All the lanes together. */
  Viewport all() {
    return pitches.rows(0, of(Lane.VELOCITY).bottom());
  }

  /** To the mouse, another view is all ruler. */
  Lane laneAt(int y) {
    Lane found =
        Stream.of(Lane.values())
            .filter(lane -> y < of(lane).bottom())
            .findFirst()
            .orElse(Lane.VELOCITY);
    return plotted && y >= pitches.top() ? Lane.RULER : found;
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

  /** Whether some of a note that is in sight lies between the top and the bottom of an area. */
  boolean meets(EditorNote note, Rectangle area) {
    Viewport lane = of(laneOf(note));
    Rectangle box = box(note);
    return Math.max(lane.top(), Math.max(box.y, area.y))
        < Math.min(lane.bottom(), Math.min(box.getMaxY(), area.getMaxY()));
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
