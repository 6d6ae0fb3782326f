package dev.amt.studio.internal.roll;

import dev.amt.engine.Part;
import dev.amt.io.project.ProjectNote;
import dev.amt.studio.internal.document.Document;
import dev.amt.studio.internal.document.Selection;
import dev.amt.studio.internal.document.TimeSpan;
import dev.amt.studio.internal.plot.PitchRange;
import dev.amt.studio.internal.sound.DocumentPlayer;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Where the user is in the piece: which times and keys are in sight, and what loops. */
public final class Navigation {
  private static final double FIRST_SECONDS = 10;
  private static final double LEAST_SECONDS = 0.5;

  /** The keys in sight are fitted to the notes that lie this near to the times in sight. */
  private static final double NEAR_SECONDS = 120;

  private static final double LEAST_FITTED_SECONDS = 2;
  private static final double FEWEST_KEYS = 12;
  private static final int KEYS = 128;

  private final Supplier<Document> document;
  private final DocumentPlayer player;
  private TimeSpan visible;
  private double bottomPitch;
  private double keys;
  private @Nullable TimeSpan lastLoop;
  private @Nullable TimeSpan audition;
  private boolean playheadWasInSight = true;

  Navigation(Supplier<Document> document, DocumentPlayer player) {
    this.document = document;
    this.player = player;
    // A take or an excerpt may start with a long silence.
    double first =
        document.get().notes().first(0, 1, note -> true).map(ProjectNote::onset).orElse(0.0);
    double start = first > FIRST_SECONDS / 2 ? first - 1 : 0;
    visible = new TimeSpan(start, start + FIRST_SECONDS).within(end());
    player.seek(start);
    fitKeysToWhatIsHeard();
  }

  void fitKeysToWhatIsHeard() {
    fitKeys(heard(visible.widened(NEAR_SECONDS)));
  }

  private List<ProjectNote> heard(TimeSpan span) {
    Set<Part> audible = player.transport().audible();
    List<ProjectNote> notes = document.get().notes().during(span);
    notes.removeIf(note -> !audible.contains(note.part()));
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

  /** The pitch at the bottom edge; a key reaches half a semitone to each side. */
  double bottomPitch() {
    return bottomPitch;
  }

  double keys() {
    return keys;
  }

  public int middleKey() {
    return (int) Math.round(bottomPitch + keys / 2);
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

  public void scrollKeys(double semitones) {
    bottomPitch = Math.max(-0.5, Math.min(KEYS - 0.5 - keys, bottomPitch + semitones));
  }

  /** A factor over 1 shows more keys. */
  public void zoomKeys(double factor) {
    double before = keys;
    keys = Math.max(FEWEST_KEYS, Math.min(KEYS, factor * keys));
    scrollKeys((before - keys) / 2);
  }

  /** Shows the selection, or else all that can be heard. */
  public void fit(Selection selection) {
    TimeSpan span = selection.span().orElse(new TimeSpan(0, end()));
    TimeSpan wanted =
        span.widened(Math.max(span.length() / 20, (LEAST_FITTED_SECONDS - span.length()) / 2));
    zoom(wanted.length() / visible.length(), 0);
    scrollTo(span.middle() - visible.length() / 2);
    fitKeys(selection.isEmpty() ? heard(span) : selection.notes());
  }

  private void fitKeys(List<ProjectNote> notes) {
    PitchRange range =
        PitchRange.around(notes.stream().filter(note -> !note.isDrum()).map(ProjectNote::note));
    bottomPitch = range.lowest() - 0.5;
    keys = range.highest() - range.lowest() + 1;
  }

  /** Shows no more than so many of the keys that are in sight: those around a part. */
  void narrowKeys(double most, Part part) {
    double lowest = bottomPitch;
    double highest = bottomPitch + keys;
    keys = Math.min(keys, Math.max(FEWEST_KEYS, most));
    centreOn(keysOf(part, visible.widened(NEAR_SECONDS)));
    bottomPitch = Math.max(lowest, Math.min(highest - keys, bottomPitch));
  }

  /** Scrolls up or down to a part, if its notes at these times are all out of sight. */
  void reveal(Part part) {
    int[] used = keysOf(part, visible);
    if (IntStream.of(used).noneMatch(key -> key > bottomPitch && key < bottomPitch + keys)) {
      centreOn(used);
    }
  }

  /** One for each note, from low to high. */
  private int[] keysOf(Part part, TimeSpan span) {
    return document.get().notes().during(span).stream()
        .filter(note -> note.part() == part && !note.isDrum())
        .mapToInt(ProjectNote::pitch)
        .sorted()
        .toArray();
  }

  private void centreOn(int[] sorted) {
    if (sorted.length > 0) {
      scrollKeys(sorted[sorted.length / 2] - keys / 2 - bottomPitch);
    }
  }

  /** Scrolls, if need be, to bring a note into sight. */
  public void reveal(ProjectNote note) {
    if (note.offset() < visible.from() || note.onset() > visible.to() - visible.length() / 50) {
      scrollTo(note.onset() - visible.length() / 3);
    }
    if (!note.isDrum()) {
      scrollKeys(Math.min(0, note.pitch() - 1.5 - bottomPitch));
      scrollKeys(Math.max(0, note.pitch() + 1.5 - bottomPitch - keys));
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
    player
        .transport()
        .setLoop(looping ? Objects.requireNonNullElse(lastLoop, new TimeSpan(0, end())) : null);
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
