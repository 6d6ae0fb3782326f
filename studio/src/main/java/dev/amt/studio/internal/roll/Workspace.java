package dev.amt.studio.internal.roll;

import dev.amt.engine.Part;
import dev.amt.engine.Timeline;
import dev.amt.studio.internal.document.Document;
import dev.amt.studio.internal.document.EditHistory;
import dev.amt.studio.internal.document.EditState;
import dev.amt.studio.internal.document.EditorNote;
import dev.amt.studio.internal.document.FaintNote;
import dev.amt.studio.internal.document.NoteEdits;
import dev.amt.studio.internal.document.SectionEdits;
import dev.amt.studio.internal.document.Selection;
import dev.amt.studio.internal.document.SnapGrid;
import dev.amt.studio.internal.document.Suggestions;
import dev.amt.studio.internal.document.TimeSpan;
import dev.amt.studio.internal.document.TrackId;
import dev.amt.studio.internal.document.TrackSpan;
import dev.amt.studio.internal.sound.DocumentPlayer;
import dev.amt.synth.Synth;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** A document that is being edited, and the tools as the user has set them. */
public final class Workspace {
  /** What a note that is added or dragged lands on. */
  public enum Snap {
    ATTACKS,
    GRID,
    OFF
  }

  /** A new note looks at least this far for its attack. */
  public static final double ATTACK_REACH_SECONDS = 0.1;

  /** The grids that there are. */
  public static final List<Integer> LINES_PER_BEAT = List.of(1, 2, 3, 4, 6, 8);

  private final EditHistory history;
  private final Navigation navigation;
  private Suggestions suggestions = Suggestions.NONE;
  private TrackId track;
  private TrackId pitchedTrack = TrackId.of(Part.ACCOMPANIMENT);
  private Snap snap = Snap.ATTACKS;
  private int linesPerBeat = 4;
  private boolean showsFaint = true;
  private Optional<EditorNote> doubt = Optional.empty();

  public Workspace(Document document, Synth synth, Consumer<Throwable> onFailure) {
    history = new EditHistory(document);
    navigation =
        new Navigation(history::document, new DocumentPlayer(history::document, synth, onFailure));
    track = pitchedTrack;
    selectLeadingTrack();
  }

  /**
   * Selects the track that it opens with, as is due when the recording is heard as something else.
   */
  public void selectLeadingTrack() {
    boolean sung = document().notes().count(TrackId.of(Part.MELODY)) > 0;
    setTrack(
        TrackId.of(document().isKitAlone() ? Part.DRUMS : sung ? Part.MELODY : Part.ACCOMPANIMENT));
  }

  public EditHistory history() {
    return history;
  }

  public Document document() {
    return history.document();
  }

  public Selection selection() {
    return history.selection();
  }

  public Navigation navigation() {
    return navigation;
  }

  public DocumentPlayer player() {
    return navigation.player();
  }

  public Suggestions suggestions() {
    return suggestions;
  }

  public void setSuggestions(Suggestions found) {
    suggestions = found;
  }

  /** The selected track: new notes go into it, and the suggestions are for it. */
  public TrackId track() {
    return document().track(track).id();
  }

  /** The track that the selected one's notes were heard on. */
  public TrackId sourceTrack() {
    return document().source(track());
  }

  /** The tracks that the mouse can take: the selected one, and those that can be heard. */
  Set<TrackId> reachable() {
    Set<TrackId> tracks = player().audible();
    tracks.add(track());
    return tracks;
  }

  /**
   * What the sensitivity and the range act on, unless that is the whole: the selected passage, of
   * the selected track if several were heard.
   */
  public Optional<TrackSpan> passage() {
    Optional<TrackId> own = Optional.of(track()).filter(any -> document().soloist().isEmpty());
    return selection().passage().map(span -> new TrackSpan(span, own));
  }

  /**
   * A track that is soloed is selected too, and the pitches in sight are fitted to what is heard.
   */
  public void toggleSolo(TrackId chosen) {
    player().transport().toggleSolo(chosen);
    setTrack(player().transport().isSoloed(chosen) ? chosen : track);
    navigation.fitPitchesToWhatIsHeard();
  }

  /** Moves a track's fader. All the moves in a row are one step. */
  public void setVolume(TrackId id, int volume) {
    history.apply(
        "Volume",
        List.of("Volume", id),
        state -> state.with(state.document().track(id).withVolume(volume)));
  }

  /** Selects a section as a passage, with the notes that the selected track has in it. */
  public void selectSection(int index) {
    TimeSpan span = SectionEdits.span(document(), index);
    history.select(
        Selection.of(
            document().notes().startingIn(span.movedTo(span.from() - ATTACK_REACH_SECONDS)).stream()
                .filter(note -> note.isOn(track()))
                .toList(),
            span));
  }

  /** Selects a track, and brings it into sight. */
  public void workOn(TrackId chosen) {
    setTrack(chosen);
    if (!navigation.fitPitches(chosen) && !chosen.isDrums()) {
      navigation.fitPitchesToWhatIsHeard();
    }
    navigation.reveal(chosen);
  }

  public void setTrack(TrackId chosen) {
    track = chosen;
    pitchedTrack = chosen.isDrums() ? pitchedTrack : chosen;
  }

  /** The selected track, or the last one that was for the other lane. */
  TrackId trackFor(boolean drums) {
    return drums && !track.isDrums()
        ? TrackId.of(Part.DRUMS)
        : drums ? track() : document().track(pitchedTrack).id();
  }

  public Snap snap() {
    return snap;
  }

  public void setSnap(Snap chosen) {
    snap = chosen;
  }

  public SnapGrid grid() {
    return new SnapGrid(document().bars(), linesPerBeat);
  }

  public void setLinesPerBeat(int lines) {
    linesPerBeat = lines;
  }

  /** Takes the next finer (1) or coarser (-1) grid. */
  public void stepGrid(int step) {
    int at = LINES_PER_BEAT.indexOf(linesPerBeat) + step;
    linesPerBeat = LINES_PER_BEAT.get(Math.max(0, Math.min(LINES_PER_BEAT.size() - 1, at)));
  }

  public boolean showsFaint() {
    return showsFaint;
  }

  public void toggleFaint() {
    showsFaint = !showsFaint;
  }

  /** Goes on to the next (1) or the previous (-1) doubtful note, from the least sure one. */
  public Optional<EditorNote> stepDoubt(int step) {
    doubt = suggestions.nextDoubt(document(), sourceTrack(), doubt, step);
    return doubt;
  }

  /** The selected track's faint notes in a span, if they are shown. */
  public List<FaintNote> faint(TimeSpan span) {
    return showsFaint ? suggestions.faint(document(), sourceTrack(), span) : List.of();
  }

  /** Where a time lands, for a note of a pitch that looks so far for an attack. */
  public double snapped(double seconds, double reach, int pitch) {
    return switch (snap) {
      case ATTACKS -> suggestions.attackNear(seconds, reach, sourceTrack(), pitch).orElse(seconds);
      case GRID -> grid().nearest(seconds);
      case OFF -> seconds;
    };
  }

  /** Selects one note, and sounds it. New notes then go into its track. */
  public void touch(EditorNote note) {
    history.select(Selection.of(List.of(note)));
    setTrack(note.track());
    player().touch(List.of(note));
  }

  /** Changes the timeline as a step of its own, and returns whether it is any different. */
  public boolean editTimeline(String name, UnaryOperator<Timeline> change) {
    return history.apply(name, state -> state.withTimeline(change));
  }

  /**
   * Runs a command on so many notes, sounds what it leaves selected, and tells whether anything has
   * changed.
   */
  public void applyAloud(
      String name, int notes, UnaryOperator<EditState> command, Consumer<Boolean> then) {
    history.start(
        name,
        notes,
        command,
        changed -> {
          if (changed) {
            player().touch(selection().notes());
          }
          then.accept(changed);
        });
  }

  /** The command that adds a note: as long as the rest of its chord, or else up to a beat. */
  public UnaryOperator<EditState> adding(TrackId into, int pitch, double onset) {
    double seconds =
        document().notes().startingIn(TimeSpan.around(onset, 0.05)).stream()
            .filter(other -> other.isOn(into) && into.part() == Part.ACCOMPANIMENT)
            .mapToDouble(other -> other.note().durationSeconds())
            .min()
            .orElseGet(() -> untilTheNext(into, onset, grid().beatSeconds(onset)));
    return state -> NoteEdits.add(state, into, pitch, onset, seconds);
  }

  private double untilTheNext(TrackId in, double onset, double most) {
    return document().notes().startingIn(new TimeSpan(onset + 0.1, onset + most)).stream()
        .filter(next -> next.isOn(in))
        .mapToDouble(next -> next.onset() - onset)
        .findFirst()
        .orElse(most);
  }
}
