package dev.amt.studio.internal.roll;

import dev.amt.engine.Part;
import dev.amt.studio.internal.document.Document;
import dev.amt.studio.internal.document.EditorNote;
import dev.amt.studio.internal.document.Selection;
import dev.amt.studio.internal.document.TimeSpan;
import dev.amt.studio.internal.document.TrackId;
import dev.amt.studio.internal.plot.PitchAxis;
import dev.amt.studio.internal.plot.PitchRange;
import dev.amt.studio.internal.plot.Viewport;
import dev.amt.studio.internal.sound.DocumentPlayer;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Where the user is in the piece: which times and pitches are in sight, and what loops. */
public final class Navigation {
  private static final double FIRST_SECONDS = 10;
  private static final double LEAST_SECONDS = 0.5;

  /** The pitches in sight are fitted to the notes that lie this near to the times in sight. */
  private static final double NEAR_SECONDS = 120;

  private static final double LEAST_FITTED_SECONDS = 2;
  private static final double FEWEST_SEMITONES = 12;

  /** One note in so many at each end of a track's range may be left out of sight. */
  private static final int STRAYS = 25;

  private static final int MIDI_NOTES = 128;

  private final Supplier<Document> document;
  private final DocumentPlayer player;
  private TimeSpan visible;
  private double bottomPitch;
  private double semitones;
  private @Nullable TimeSpan lastLoop;
  private @Nullable TimeSpan audition;
  private boolean playheadWasInSight = true;

  Navigation(Supplier<Document> document, DocumentPlayer player) {
    this.document = document;
    this.player = player;
    // A take or an excerpt may start with a long silence.
    double first =
        document.get().notes().first(0, 1, note -> true).map(EditorNote::onset).orElse(0.0);
    double start = first > FIRST_SECONDS / 2 ? first - 1 : 0;
    visible = new TimeSpan(start, start + FIRST_SECONDS).within(end());
    player.seek(start);
    fitPitchesToWhatIsHeard();
  }

  void fitPitchesToWhatIsHeard() {
    fitPitches(heard(visible.widened(NEAR_SECONDS)));
  }

  private List<EditorNote> heard(TimeSpan span) {
    Set<TrackId> audible = player.audible();
    List<EditorNote> notes = document.get().notes().during(span);
    notes.removeIf(note -> !audible.contains(note.track()));
    return notes;
  }

  public DocumentPlayer player() {
    return player;
  }

  /** The length of the piece, but never so short that it cannot be drawn. */
  public double end() {
    return Math.max(LEAST_SECONDS, document.get().seconds());
  }

  public TimeSpan visible() {
    return visible;
  }

  /** The pitches in sight, laid over a viewport. */
  PitchAxis axis(Viewport viewport) {
    return new PitchAxis(viewport, bottomPitch, semitones);
  }

  public int middlePitch() {
    return (int) Math.round(bottomPitch + semitones / 2);
  }

  public void scrollTo(double start) {
    playheadWasInSight = false;
    visible = visible.movedTo(start).within(end());
  }

  /** Scrolls by a share of what is in sight. */
  public void scrollBy(double share) {
    scrollTo(visible.from() + share * visible.length());
  }

  /** A factor over 1 shows more time. */
  public void zoom(double factor, double pivot) {
    double length = Math.max(LEAST_SECONDS, Math.min(end(), factor * visible.length()));
    visible = visible.scaled(length / visible.length(), pivot).within(end());
  }

  /** Zooms about the playhead if it is in sight. */
  public void zoom(double factor) {
    zoom(factor, visible.contains(player.seconds()) ? player.seconds() : visible.middle());
  }

  public void scrollPitches(double up) {
    bottomPitch = Math.max(-0.5, Math.min(MIDI_NOTES - 0.5 - semitones, bottomPitch + up));
  }

  /** A factor over 1 shows more semitones. */
  public void zoomPitches(double factor) {
    double before = semitones;
    semitones = Math.max(FEWEST_SEMITONES, Math.min(MIDI_NOTES, factor * semitones));
    scrollPitches((before - semitones) / 2);
  }

  /** Shows the selection, or else all that can be heard. */
  public void fit(Selection selection) {
    TimeSpan span = selection.span().orElse(new TimeSpan(0, end()));
    TimeSpan wanted =
        span.widened(Math.max(span.length() / 20, (LEAST_FITTED_SECONDS - span.length()) / 2));
    zoom(wanted.length() / visible.length(), 0);
    scrollTo(span.middle() - visible.length() / 2);
    fitPitches(selection.isEmpty() ? heard(span) : selection.notes());
  }

  private void fitPitches(List<EditorNote> notes) {
    PitchRange range =
        PitchRange.around(notes.stream().filter(note -> !note.isDrum()).map(EditorNote::note));
    bottomPitch = range.lowest() - 0.5;
    semitones = range.size();
  }

  /** Shows no more than so many of the pitches that are in sight: those around a track. */
  void narrowPitches(double most, TrackId track) {
    double lowest = bottomPitch;
    double highest = bottomPitch + semitones;
    semitones = Math.min(semitones, Math.max(FEWEST_SEMITONES, most));
    centreOn(pitchesOf(track, visible.widened(NEAR_SECONDS)));
    bottomPitch = Math.max(lowest, Math.min(highest - semitones, bottomPitch));
  }

  /**
   * Fills the height with a melody or a bass, but for its few stray notes. Returns false for any
   * other track.
   */
  boolean fitPitches(TrackId track) {
    int[] used = pitchesOf(track, visible.widened(NEAR_SECONDS));
    if (used.length == 0 || track.part() == Part.ACCOMPANIMENT) {
      return false;
    }
    int lowest = used[used.length / STRAYS];
    int highest = used[used.length - 1 - used.length / STRAYS];
    semitones =
        Math.min(MIDI_NOTES, Math.max(2 * FEWEST_SEMITONES, highest - lowest + FEWEST_SEMITONES));
    scrollPitches((lowest + highest - semitones) / 2 - bottomPitch);
    return true;
  }

  /** Scrolls up or down to a track, if its notes at these times are all out of sight. */
  public void reveal(TrackId track) {
    int[] used = pitchesOf(track, visible);
    if (IntStream.of(used)
        .noneMatch(pitch -> pitch > bottomPitch && pitch < bottomPitch + semitones)) {
      centreOn(used);
    }
  }

  /** One for each note, from low to high. */
  private int[] pitchesOf(TrackId track, TimeSpan span) {
    return document.get().notes().during(span).stream()
        .filter(note -> note.isOn(track) && !note.isDrum())
        .mapToInt(EditorNote::pitch)
        .sorted()
        .toArray();
  }

  private void centreOn(int[] sorted) {
    if (sorted.length > 0) {
      scrollPitches(sorted[sorted.length / 2] - semitones / 2 - bottomPitch);
    }
  }

  /** Scrolls, if need be, to bring a note into sight. */
  public void reveal(EditorNote note) {
    if (note.offset() < visible.from() || note.onset() > visible.to() - visible.length() / 50) {
      scrollTo(note.onset() - visible.length() / 3);
    }
    if (!note.isDrum()) {
      scrollPitches(Math.min(0, note.pitch() - 1.5 - bottomPitch));
      scrollPitches(Math.max(0, note.pitch() + 1.5 - bottomPitch - semitones));
    }
  }

  /** Moves the playhead. Going outside the loop leaves it. */
  public void seek(double seconds) {
    audition = null;
    if (loop().filter(loop -> !loop.contains(seconds)).isPresent()) {
      setLooping(false);
    }
    player.seek(Math.min(end(), seconds));
  }

  /** Moves the playhead, and brings it into sight with some of what follows. */
  public void goTo(double seconds) {
    seek(seconds);
    if (seconds < visible.from() || seconds > visible.middle()) {
      scrollTo(seconds - visible.length() / 10);
    }
  }

  /** Plays a span once, and goes back to its start. */
  public void audition(TimeSpan span) {
    seek(span.from());
    player.play();
    audition = loop().isEmpty() ? span : null;
  }

  public Optional<TimeSpan> loop() {
    return player.transport().loop();
  }

  /** Loops a passage from its start. */
  public void loop(TimeSpan passage) {
    lastLoop = passage.within(end());
    setLooping(true);
    player.seek(lastLoop.from());
  }

  /** Loops the last passage, or the whole piece if there was none. */
  public void setLooping(boolean looping) {
    TimeSpan span = Objects.requireNonNullElse(lastLoop, new TimeSpan(0, end()));
    player.transport().setLoop(looping ? span : null);
  }

  /** Turns the page when playing runs out of sight, unless the user has scrolled away. */
  public void follow() {
    TimeSpan once = audition;
    if (once != null && (!player.isPlaying() || loop().isPresent())) {
      audition = null;
    } else if (once != null && player.seconds() > once.to()) {
      player.pause();
      seek(once.from());
    }
    double playhead = player.seconds();
    if (player.isPlaying()
        && audition == null
        && playheadWasInSight
        && !visible.contains(playhead)) {
      scrollTo(playhead - visible.length() / 20);
    }
    playheadWasInSight = visible.contains(playhead) || !player.isPlaying();
  }
}
