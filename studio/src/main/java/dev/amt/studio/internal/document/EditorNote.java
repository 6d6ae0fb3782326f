package dev.amt.studio.internal.document;

import dev.amt.engine.Bend;
import dev.amt.engine.Note;
import dev.amt.engine.Syllable;
import dev.amt.io.project.Project;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A note or a drum hit on its track. Each of its other shapes is an edited note, which is certain.
 *
 * @param note a hit has no length here, so that it is a point to every command
 * @param edited whether a person made, changed or confirmed it, so that no decoding may replace it
 */
public record EditorNote(Note note, TrackId track, boolean edited) {
  /** No edit makes a note shorter. */
  static final double SHORTEST_SECONDS = 0.02;

  /** Two onsets this close are one stroke. */
  static final double SAME_SECONDS = 0.05;

  private static final double FORMER_HIT_SECONDS = 0.25;

  private static final Comparator<EditorNote> AT_ONE_TIME =
      Comparator.comparingInt(EditorNote::pitch)
          .thenComparing(EditorNote::track, TrackId.IN_ORDER)
          .thenComparingDouble(EditorNote::offset)
          .thenComparing(EditorNote::toString);

  /** Orders notes by onset, then from low to high. Only equal notes tie. */
  public static final Comparator<EditorNote> BY_ONSET =
      (one, other) ->
          one.onset() != other.onset()
              ? Double.compare(one.onset(), other.onset())
              : AT_ONE_TIME.compare(one, other);

  /** Takes a note of a performance. */
  static EditorNote of(Note note, TrackId track, boolean edited) {
    return new EditorNote(
        track.isDrums() ? note.retimed(any -> note.onsetSeconds()) : note, track, edited);
  }

  /** As a performance holds it. */
  Note played() {
    return isDrum()
        ? Note.hit(onset(), pitch(), velocity()).withConfidence(note.confidence())
        : note;
  }

  public double onset() {
    return note.onsetSeconds();
  }

  public double offset() {
    return note.offsetSeconds();
  }

  public int pitch() {
    return note.pitch();
  }

  public int velocity() {
    return note.velocity();
  }

  public List<Bend> bends() {
    return note.bends();
  }

  public Syllable lyric() {
    return note.lyric();
  }

  public boolean hasWord() {
    return !lyric().text().isEmpty();
  }

  public boolean isDrum() {
    return track.isDrums();
  }

  public boolean isOn(TrackId other) {
    return track.equals(other);
  }

  boolean startsWith(EditorNote other) {
    return Math.abs(onset() - other.onset()) < SAME_SECONDS;
  }

  /** Whether another starts with it, or while it sounds. */
  boolean covers(EditorNote other) {
    return startsWith(other)
        || (other.onset() > onset() && other.onset() < offset() - SAME_SECONDS);
  }

  private EditorNote shaped(
      double onset, double offset, int pitch, int velocity, List<Bend> bends) {
    return new EditorNote(
        new Note(onset, offset, pitch, velocity, bends).withLyric(lyric()), track, true);
  }

  /** With another syllable, which alone does not make it an edited note. */
  EditorNote singing(Syllable sung) {
    return new EditorNote(note.withLyric(sung), track, edited);
  }

  /** The rest of it from a time on, on which its syllable is held. */
  EditorNote from(double seconds) {
    return lasting(seconds, offset()).singing(hasWord() ? Syllable.HELD : lyric());
  }

  /** Moved in time with its bends, as far as the start and the end of time allow. */
  EditorNote delayed(double seconds) {
    return moved(seconds, pitch());
  }

  /** Delayed, and on another pitch. */
  EditorNote moved(double seconds, int pitch) {
    double by = Math.max(-onset(), Math.min(Project.LATEST_SECONDS - 1 - offset(), seconds));
    return shaped(onset() + by, offset() + by, pitch, velocity(), shiftedBends(by, 0));
  }

  /** On another pitch, with the contour still where it was heard. */
  EditorNote renamed(int pitch) {
    return shaped(onset(), offset(), pitch, velocity(), shiftedBends(0, 100 * (pitch() - pitch)));
  }

  private List<Bend> shiftedBends(double seconds, double cents) {
    return bends().isEmpty() || (seconds == 0 && cents == 0)
        ? bends()
        : bends().stream()
            .map(one -> new Bend(one.seconds() + seconds, one.cents() + cents))
            .toList();
  }

  EditorNote struck(int velocity) {
    return shaped(onset(), offset(), pitch(), Math.max(1, Math.min(127, velocity)), bends());
  }

  /** With other ends. The contour stays where it is in time, and is cut to them. */
  EditorNote lasting(double onset, double offset) {
    List<Bend> bends = new ArrayList<>();
    for (Bend bend : bends()) {
      if (bend.seconds() <= onset) {
        bends.clear();
        bends.add(new Bend(onset, bend.cents()));
      } else if (bend.seconds() <= offset) {
        bends.add(bend);
      }
    }
    return shaped(onset, offset, pitch(), velocity(), bends);
  }

  /** A note that becomes a hit takes a drum that is about as high. */
  EditorNote onTrack(TrackId other) {
    if (other.isDrums() == isDrum()) {
      return new EditorNote(note.withConfidence(1), other, true);
    }
    double end =
        isDrum() ? Math.min(Project.LATEST_SECONDS, onset() + FORMER_HIT_SECONDS) : onset();
    int pitch = isDrum() ? pitch() : DrumRows.drumLike(pitch());
    return new EditorNote(new Note(onset(), end, pitch, velocity()), other, true);
  }

  /** As it was heard, for a note that only stands for its place. */
  public EditorNote withoutBends() {
    return new EditorNote(note.withBends(List.of()).withLyric(Syllable.NONE), track, false);
  }

  /** Its pitch, or for a hit 128 more than its row: an open hi-hat is as good as a closed one. */
  public int row() {
    return isDrum() ? 128 + DrumRows.of(pitch()) : pitch();
  }
}
