package dev.amt.score;

import dev.amt.engine.Beat;
import dev.amt.engine.ChordChange;
import dev.amt.engine.Key;
import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.engine.PedalPress;
import dev.amt.engine.Performance;
import dev.amt.engine.TimeSignature;
import dev.amt.engine.Timeline;
import dev.amt.engine.Track;
import dev.amt.engine.internal.tempo.BeatValue;
import dev.amt.score.internal.tab.StringBend;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The music that a {@link Score} is made of: one instrument or the parts of a song, and what is
 * known of its bars and chords. The rest is found from the notes. Immutable.
 *
 * <pre>{@code
 * Arrangement piano = Arrangement.of(notes).withPedal(presses);
 * Arrangement song = Arrangement.of(performance).withChords(chords);
 * }</pre>
 */
public final class Arrangement {
  /** General MIDI's fingered bass, counted from 0. */
  public static final int BASS_PROGRAM = 33;

  private final List<Note> melody;
  private final List<Note> bass;
  private List<Note> accompaniment;
  private final List<Note> drums;
  private List<PedalPress> pedal = List.of();
  private List<Beat> beats = List.of();
  private List<ChordChange> chords = List.of();
  private int program;
  private Timeline stated = Timeline.EMPTY;
  private @Nullable Key key;
  private @Nullable TimeSignature timeSignature;

  private Arrangement(
      List<Note> melody, List<Note> bass, List<Note> accompaniment, List<Note> drums) {
    this.melody = sorted(melody.stream());
    this.bass = sorted(bass.stream());
    this.accompaniment = sorted(accompaniment.stream());
    this.drums = sorted(drums.stream());
  }

  /** Takes the notes of one instrument, in any order. They count as the accompaniment. */
  public static Arrangement of(List<Note> notes) {
    return new Arrangement(List.of(), List.of(), notes, List.of());
  }

  /** Takes a transcription with its parts, drums, pedal and beats, and its instrument's program. */
  public static Arrangement of(Performance played) {
    Arrangement music =
        new Arrangement(
            played.notes(Part.MELODY),
            played.notes(Part.BASS),
            played.only(Set.of(Part.ACCOMPANIMENT)).notes(),
            played.drums());
    music.pedal = played.pedal();
    music.beats = played.beats();
    music.program = played.tracks().stream().findFirst().map(Track::program).orElse(0);
    return music;
  }

  /**
   * Takes the parts of a song, any of which may be empty. A drum's pitch is its General MIDI key.
   */
  public static Arrangement ofParts(
      List<Note> melody, List<Note> bass, List<Note> accompaniment, List<Note> drums) {
    return new Arrangement(melody, bass, accompaniment, drums);
  }

  /** Sets the presses of the sustain pedal, in time order. */
  public Arrangement withPedal(List<PedalPress> presses) {
    return change(copy -> copy.pedal = List.copyOf(presses));
  }

  /**
   * Says what a single instrument is, by its General MIDI program from 0. The default is a piano.
   */
  public Arrangement withProgram(int value) {
    if (value < 0 || value > 127) {
      throw new IllegalArgumentException("a program is from 0 to 127, not " + value);
    }
    return change(copy -> copy.program = value);
  }

  /**
   * Takes the bent strings of one instrument from a second transcription, which followed its bends.
   * Each replaces what was heard on its way up. All other notes stay.
   */
  public Arrangement withStringBends(List<Note> followed) {
    return change(copy -> copy.accompaniment = sorted(StringBend.graft(followed, accompaniment)));
  }

  /** Sets the bars that a file states. They are kept if the notes lie on them. */
  public Arrangement withTimeline(Timeline timeline) {
    return change(copy -> copy.stated = timeline);
  }

  /**
   * Sets the beats, which the page follows. A bar runs from one downbeat to the next.
   *
   * @throws IllegalArgumentException if they are not in time order
   */
  public Arrangement withBeats(List<Beat> values) {
    for (int i = 1; i < values.size(); i++) {
      if (values.get(i).seconds() <= values.get(i - 1).seconds()) {
        throw new IllegalArgumentException(
            "the beat at " + values.get(i).seconds() + " s is out of order");
      }
    }
    return change(copy -> copy.beats = List.copyOf(values));
  }

  /** Sets the chords, at concert pitch. Without any, they are found. */
  public Arrangement withChords(List<ChordChange> changes) {
    return change(
        copy ->
            copy.chords =
                changes.stream().sorted(Comparator.comparingDouble(ChordChange::seconds)).toList());
  }

  /** Sets the key, which {@link ScoreSettings#withKey} overrules. */
  public Arrangement withKey(Key value) {
    return change(copy -> copy.key = Objects.requireNonNull(value));
  }

  /** Sets the time signature, which {@link ScoreSettings#withTimeSignature} overrules. */
  public Arrangement withTimeSignature(TimeSignature value) {
    return change(copy -> copy.timeSignature = Objects.requireNonNull(value));
  }

  /** Returns whether it is a song, and not one instrument. */
  public boolean hasParts() {
    return !melody.isEmpty() || !bass.isEmpty() || !drums.isEmpty();
  }

  /** Returns the melody, ordered by {@link Note#BY_ONSET} like every list here. */
  public List<Note> melody() {
    return melody;
  }

  /** Returns the bass line. */
  public List<Note> bass() {
    return bass;
  }

  /** Returns the other pitched notes. */
  public List<Note> accompaniment() {
    return accompaniment;
  }

  /** Returns the hits of the drums. */
  public List<Note> drums() {
    return drums;
  }

  /** Returns all the pitched notes. */
  public List<Note> notes() {
    return sorted(Stream.of(melody, bass, accompaniment).flatMap(List::stream));
  }

  /** Returns the presses of the pedal. */
  public List<PedalPress> pedal() {
    return pedal;
  }

  /** Returns the General MIDI program. */
  public int program() {
    return program;
  }

  /** Returns the bars that a file states, if any. */
  public Timeline timeline() {
    return beats.size() < 2
        ? stated
        : stated.withTempoMap(
            BeatValue.count(beats, Stream.concat(notes().stream(), drums.stream()).toList()));
  }

  List<ChordChange> chords() {
    return chords;
  }

  /** Adds its key and time signature to settings that have none. */
  ScoreSettings complete(ScoreSettings settings) {
    ScoreSettings keyed =
        key == null || settings.key().isPresent() ? settings : settings.withKey(key);
    return timeSignature == null || settings.timeSignature().isPresent()
        ? keyed
        : keyed.withTimeSignature(timeSignature);
  }

  private static List<Note> sorted(Stream<Note> notes) {
    return notes.sorted(Note.BY_ONSET).toList();
  }

  private Arrangement change(Consumer<Arrangement> edit) {
    Arrangement copy = new Arrangement(melody, bass, accompaniment, drums);
    copy.pedal = pedal;
    copy.beats = beats;
    copy.chords = chords;
    copy.program = program;
    copy.stated = stated;
    copy.key = key;
    copy.timeSignature = timeSignature;
    edit.accept(copy);
    return copy;
  }
}
