package dev.amt.studio.internal.roll;

import dev.amt.engine.Beat;
import dev.amt.engine.Note;
import dev.amt.engine.Section;
import dev.amt.engine.Timeline;
import dev.amt.studio.internal.document.BarEdits;
import dev.amt.studio.internal.document.Document;
import dev.amt.studio.internal.document.DrumRows;
import dev.amt.studio.internal.document.EditHistory;
import dev.amt.studio.internal.document.EditState;
import dev.amt.studio.internal.document.EditorNote;
import dev.amt.studio.internal.document.FaintNote;
import dev.amt.studio.internal.document.NoteEdits;
import dev.amt.studio.internal.document.SectionEdits;
import dev.amt.studio.internal.document.Selection;
import dev.amt.studio.internal.document.TimeSpan;
import dev.amt.studio.internal.document.TrackId;
import dev.amt.studio.internal.document.WordEdits;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.MouseEvent;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a press of the mouse starts, by where it is. Each gesture then follows the pointer. */
record RollGestures(
    Workspace workspace, Supplier<RollLayout> layout, Consumer<@Nullable Rectangle> band) {
  /** Further than a hand slips in a click. */
  static final int DRAG_PIXELS = 4;

  private static final int GRIP_PIXELS = 5;
  private static final int SNAP_PIXELS = 6;

  /**
   * @param name that of its step in the history
   * @param drag hears each move, once the pointer has left its place
   * @param click runs at the release if it never did
   */
  record Gesture(String name, Consumer<MouseEvent> drag, Runnable click) {
    static final Gesture NONE = new Gesture("", event -> {}, () -> {});
  }

  /** The part of a note that is under the pointer. */
  enum Grip {
    START,
    BODY,
    END
  }

  /**
   * A second click counts as double unless the first one has changed what is under the pointer.
   *
   * @param before the track that was selected before the first click
   */
  Gesture start(MouseEvent press, boolean doubled, TrackId before) {
    RollLayout now = layout.get();
    Lane lane = now.laneAt(press.getY());
    if (press.getX() < now.gutter()) {
      return lane == Lane.PITCHES || lane == Lane.DRUMS ? onKeyboard(press) : Gesture.NONE;
    }
    return switch (lane) {
      case RULER -> onRuler(now.seconds(press.getX()));
      case BEATS -> onBeats(press, doubled);
      case SECTIONS -> onSections(press.getX());
      case CHORDS, WORDS -> Gesture.NONE;
      case PITCHES, DRUMS -> onNotes(press, doubled, before);
      case VELOCITY -> onVelocity(press);
    };
  }

  /** The note under a point: of several, the one that is drawn on top, and then the shortest. */
  Optional<EditorNote> noteAt(Point point) {
    RollLayout now = layout.get();
    return reachable(workspace.document().notes().during(around(point.x))).stream()
        .filter(note -> isAt(point, note, now.box(note), now))
        .max(
            Comparator.comparing((EditorNote note) -> now.box(note).contains(point))
                .thenComparingInt(note -> NotePainter.layer(workspace, note))
                .thenComparingDouble(note -> -note.note().durationSeconds()))
        .filter(note -> NotePainter.layer(workspace, note) > 0 || faintUnder(point).isEmpty());
  }

  /** The selected track's faint notes lie under its notes, and over those of the others. */
  Optional<FaintNote> faintAt(Point point) {
    return faintUnder(point).filter(any -> noteAt(point).isEmpty());
  }

  private Optional<FaintNote> faintUnder(Point point) {
    RollLayout now = layout.get();
    List<FaintNote> near =
        NotePainter.isDetailed(now) ? workspace.faint(around(point.x)) : List.of();
    return near.stream()
        .filter(faint -> isAt(point, faint.note(), now.box(faint), now))
        .min(Comparator.comparingInt(faint -> now.box(faint).width));
  }

  private List<EditorNote> reachable(List<EditorNote> notes) {
    Set<TrackId> tracks = workspace.reachable();
    notes.removeIf(note -> !tracks.contains(note.track()));
    return notes;
  }

  private TimeSpan around(int x) {
    double seconds = layout.get().seconds(x);
    return TimeSpan.around(seconds, layout.get().duration(GRIP_PIXELS));
  }

  private static boolean isAt(Point point, EditorNote note, Rectangle box, RollLayout now) {
    return point.x >= now.gutter()
        && RollLayout.laneOf(note) == now.laneAt(point.y)
        && box.intersects(point.x - 1, point.y, 3, 1);
  }

  Grip grip(EditorNote note, int x) {
    Rectangle box = layout.get().box(note);
    int reach = Math.min(GRIP_PIXELS, box.width / 4);
    return note.isDrum()
        ? Grip.BODY
        : x >= box.x + box.width - reach ? Grip.END : x < box.x + reach ? Grip.START : Grip.BODY;
  }

  OptionalInt beatAt(int x) {
    List<Beat> beats = workspace.document().beats();
    int at = beats.isEmpty() ? -1 : BarEdits.nearest(beats, layout.get().seconds(x));
    boolean near = at >= 0 && Math.abs(layout.get().x(beats.get(at).seconds()) - x) <= GRIP_PIXELS;
    return near ? OptionalInt.of(at) : OptionalInt.empty();
  }

  OptionalInt sectionStartAt(int x) {
    List<Section> all = workspace.document().timeline().sections();
    return IntStream.range(0, all.size())
        .filter(at -> Math.abs(layout.get().x(all.get(at).seconds()) - x) <= GRIP_PIXELS)
        .findFirst();
  }

  /** The note whose syllable stands at a place, or would. */
  Optional<EditorNote> sungAt(int x) {
    TrackId track = workspace.trackFor(false);
    double seconds = layout.get().seconds(x + GRIP_PIXELS);
    return Stream.of(-1, 1)
        .flatMap(step -> WordEdits.next(workspace.document(), track, seconds, step).stream())
        .min(
            Comparator.comparingDouble(
                note -> Math.max(note.onset() - seconds, seconds - note.offset())));
  }

  /** A click selects a section, and a drag moves its start. */
  private Gesture onSections(int x) {
    OptionalInt start = sectionStartAt(x);
    int index =
        start.orElse(SectionEdits.at(workspace.document().timeline(), layout.get().seconds(x)));
    return index < 0
        ? Gesture.NONE
        : new Gesture(
            "Move section",
            event ->
                start.ifPresent(
                    at ->
                        drag(
                            state ->
                                state.withTimeline(
                                    old ->
                                        SectionEdits.move(
                                            old, at, layout.get().seconds(event.getX()))))),
            () -> {
              workspace.selectSection(index);
              workspace.navigation().seek(SectionEdits.span(workspace.document(), index).from());
            });
  }

  private Gesture onRuler(double seconds) {
    return new Gesture(
        "",
        event -> {
          TimeSpan span = spanTo(seconds, event);
          if (span.length() >= layout.get().duration(DRAG_PIXELS)) {
            List<EditorNote> inside = reachable(workspace.document().notes().startingIn(span));
            workspace.history().select(Selection.of(inside, span));
            workspace.navigation().loop(span);
          }
        },
        () -> workspace.navigation().seek(seconds));
  }

  private TimeSpan spanTo(double seconds, MouseEvent event) {
    return TimeSpan.between(
        seconds, Math.min(workspace.navigation().end(), layout.get().seconds(event.getX())));
  }

  private Gesture onBeats(MouseEvent press, boolean doubled) {
    double pressed = layout.get().seconds(press.getX());
    OptionalInt found = beatAt(press.getX());
    if (found.isEmpty()) {
      return new Gesture(
          "",
          event -> {},
          () -> clickBars(doubled, pressed, "Add beat", old -> BarEdits.addBeat(old, pressed)));
    }
    int index = found.getAsInt();
    double seconds = workspace.document().beats().get(index).seconds();
    return new Gesture(
        "Move beat",
        event -> {
          double wanted = seconds + layout.get().seconds(event.getX()) - pressed;
          double landed =
              workspace.snap() == Workspace.Snap.GRID ? wanted : snapped(wanted, -1, event);
          drag(state -> state.withTimeline(old -> BarEdits.moveBeat(old, index, landed)));
        },
        () ->
            clickBars(doubled, seconds, "Mark downbeat", old -> BarEdits.markDownbeat(old, index)));
  }

  private void clickBars(
      boolean doubled, double seconds, String name, UnaryOperator<Timeline> edit) {
    if (doubled) {
      workspace.editTimeline(name, edit);
    }
    workspace.navigation().seek(seconds);
  }

  /** Moves the playhead, and leaves the loop as it is. */
  void seek(double seconds) {
    workspace.player().seek(Math.min(workspace.navigation().end(), seconds));
  }

  private void drag(UnaryOperator<EditState> command) {
    workspace.history().drag(command);
  }

  /** Shift sets the pointer free. */
  private double snapped(double seconds, int pitch, MouseEvent event) {
    return event.isShiftDown()
        ? seconds
        : workspace.snapped(seconds, layout.get().duration(SNAP_PIXELS), pitch);
  }

  private Gesture onKeyboard(MouseEvent press) {
    Note note = new Note(0, 0, pitchAt(press), 90);
    workspace.player().touch(List.of(new EditorNote(note, trackAt(press), false)));
    return panning(press, false);
  }

  /** The piano roll follows the pointer: up and down, and sideways if that is wanted too. */
  Gesture panning(MouseEvent press, boolean sideways) {
    Point last = press.getPoint();
    return new Gesture(
        "",
        event -> {
          RollLayout now = layout.get();
          workspace.navigation().scrollPitches((event.getY() - last.y) / now.axis().rowHeight());
          if (sideways) {
            double from = now.visible().from() + now.duration(last.x - event.getX());
            workspace.navigation().scrollTo(from);
          }
          last.setLocation(event.getPoint());
        },
        () -> {});
  }

  private int pitchAt(MouseEvent event) {
    RollLayout now = layout.get();
    return trackAt(event).isDrums()
        ? DrumRows.pitch(now.drumRow(event.getY()))
        : now.pitch(event.getY());
  }

  private TrackId trackAt(MouseEvent event) {
    return workspace.trackFor(layout.get().laneAt(event.getY()) == Lane.DRUMS);
  }

  private Gesture onNotes(MouseEvent press, boolean doubled, TrackId before) {
    Optional<EditorNote> note = noteAt(press.getPoint());
    // A note of the tune often lies on one of the chords, which must not be deleted for it.
    if (doubled
        && !before.isDrums()
        && note.filter(one -> !one.isDrum() && !one.isOn(before)).isPresent()) {
      workspace.setTrack(before);
      return adding(press);
    }
    if (note.isPresent()) {
      return onNote(note.get(), press, doubled);
    }
    Optional<FaintNote> faint = faintAt(press.getPoint());
    // So that a click shows a lane's faint notes, and a drag snaps to its attacks.
    workspace.setTrack(
        workspace.document().isKitAlone() && !doubled ? workspace.trackFor(true) : trackAt(press));
    if (doubled) {
      return adding(press);
    }
    double pressed = layout.get().seconds(press.getX());
    Selection kept = press.isShiftDown() ? workspace.selection() : Selection.NONE;

    return new Gesture(
        "",
        event -> selectBand(pressed, press.getY(), event, kept),
        () -> {
          workspace.history().select(kept);
          if (faint.isPresent()) {
            workspace.applyAloud("Take faint note", 1, faint.get()::take, changed -> {});
          } else if (!workspace.player().isPlaying()) {
            seek(pressed);
          }
        });
  }

  /** A drag after the double-click draws the note's length. */
  private Gesture adding(MouseEvent press) {
    int pitch = pitchAt(press);
    TrackId track = trackAt(press);
    double reach = Math.max(Workspace.ATTACK_REACH_SECONDS, layout.get().duration(SNAP_PIXELS));
    double pressed = layout.get().seconds(press.getX());
    double onset = press.isShiftDown() ? pressed : workspace.snapped(pressed, reach, pitch);
    workspace.history().drag(workspace.adding(track, pitch, onset));
    workspace.player().touch(workspace.selection().notes());
    return new Gesture(
        "Add note",
        event -> {
          double end = snapped(layout.get().seconds(event.getX()), pitch, event);
          drag(state -> NoteEdits.add(state, track, pitch, onset, end - onset));
        },
        () -> {});
  }

  private void selectBand(double from, int fromY, MouseEvent event, Selection kept) {
    RollLayout now = layout.get();
    TimeSpan span = spanTo(from, event);
    Rectangle area = new Rectangle(now.x(span.from()), fromY, 1, 1);
    area.add(now.x(span.to()), event.getY());
    band.accept(area);
    List<EditorNote> inside = reachable(workspace.document().notes().during(span));
    inside.removeIf(note -> kept.contains(note) || !now.meets(note, area));
    boolean fresh = kept.isEmpty() && span.length() > 0;
    workspace.history().select(fresh ? Selection.of(inside, span) : kept.toggled(inside));
  }

  private Gesture onNote(EditorNote note, MouseEvent press, boolean doubled) {
    EditHistory history = workspace.history();
    boolean copies = press.isControlDown() || press.isMetaDown();
    boolean toggles = copies || press.isShiftDown();
    // One goes to a section to mend its notes one by one, so a drag does not move them all.
    boolean wasSelected = workspace.selection().contains(note) && (toggles || !isSectionSelected());
    if (press.isAltDown()) {
      history.select(Selection.of(List.of(note)));
      history.apply("Split", state -> NoteEdits.split(state, layout.get().seconds(press.getX())));
      // So that either piece can be dragged alone.
      List<EditorNote> pieces = workspace.selection().notes();
      history.select(Selection.of(pieces.subList(pieces.size() - 1, pieces.size())));
      return Gesture.NONE;
    }
    if (doubled && !toggles) {
      history.select(Selection.of(List.of(note)));
      history.apply("Delete", NoteEdits::delete);
      return Gesture.NONE;
    }
    Runnable toggle =
        () ->
            history.select(
                (toggles ? workspace.selection() : Selection.NONE).toggled(List.of(note)));
    if (!wasSelected) {
      toggle.run();
    }
    workspace.setTrack(note.track());
    workspace.player().touch(List.of(note));
    Runnable click = wasSelected ? toggle : () -> {};
    Grip grip = grip(note, press.getX());
    if (grip == Grip.BODY) {
      return new Gesture(copies ? "Copy" : "Move", moving(note, press, copies), click);
    }
    double pressed = layout.get().seconds(press.getX());
    return new Gesture(
        "Resize",
        event -> {
          double by =
              shift(grip == Grip.START ? note.onset() : note.offset(), note, pressed, event);
          drag(
              state ->
                  grip == Grip.START
                      ? NoteEdits.moveStarts(state, by)
                      : NoteEdits.moveEnds(state, by));
        },
        click);
  }

  private boolean isSectionSelected() {
    Document document = workspace.document();
    return workspace.selection().passage().stream()
        .anyMatch(
            span ->
                IntStream.range(0, document.timeline().sections().size())
                    .anyMatch(at -> SectionEdits.span(document, at).equals(span)));
  }

  /** How far an edge of a note goes with the pointer. */
  private double shift(double edge, EditorNote note, double pressed, MouseEvent event) {
    return snapped(edge + layout.get().seconds(event.getX()) - pressed, note.pitch(), event) - edge;
  }

  /** The time holds until the pointer has clearly gone sideways, so that a new pitch keeps it. */
  private Consumer<MouseEvent> moving(EditorNote note, MouseEvent press, boolean copies) {
    double pressed = layout.get().seconds(press.getX());
    int[] sounded = {0};
    return event -> {
      RollLayout now = layout.get();
      boolean sideways = Math.abs(event.getX() - now.x(pressed)) > DRAG_PIXELS + 2;
      double later = sideways ? shift(note.onset(), note, pressed, event) : 0;
      int up =
          note.isDrum()
              ? now.drumRow(event.getY()) - DrumRows.of(note.pitch())
              : now.pitch(event.getY()) - note.pitch();
      int semitones = note.isDrum() ? 0 : up;
      drag(
          state ->
              NoteEdits.move(
                  copies ? NoteEdits.copy(state) : state, later, semitones, up - semitones));
      if (up != sounded[0]) {
        sounded[0] = up;
        workspace.player().touch(workspace.selection().notes());
      }
    };
  }

  /** Takes the nearest stem, and with it the selection that it is in. */
  private Gesture onVelocity(MouseEvent press) {
    RollLayout now = layout.get();
    Optional<EditorNote> found =
        reachable(workspace.document().notes().startingIn(around(press.getX() - 2))).stream()
            .max(
                Comparator.comparingInt((EditorNote note) -> NotePainter.layer(workspace, note))
                    .thenComparingInt(
                        note -> -Math.abs(now.velocityY(note.velocity()) - press.getY())));
    if (found.isEmpty()) {
      return Gesture.NONE;
    }
    if (!workspace.selection().contains(found.get())) {
      workspace.touch(found.get());
    }
    return new Gesture(
        "Velocity",
        event -> {
          // The stem follows the pointer; with Shift it goes a step for each pixel.
          int pixels = press.getY() - event.getY();
          int louder =
              event.isShiftDown() ? pixels : pixels * 127 / (now.velocityY(0) - now.velocityY(127));
          drag(state -> NoteEdits.changeVelocity(state, velocity -> velocity + louder));
        },
        () -> {});
  }
}
