package dev.amt.score;

import dev.amt.engine.Note;
import dev.amt.engine.PedalPress;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The notes that a {@link Score} is made of: those of one instrument, or the parts of a song.
 * Immutable.
 *
 * <pre>{@code
 * Arrangement piano = Arrangement.of(notes).withPedal(presses);
 * Arrangement song = Arrangement.ofParts(melody, bass, accompaniment, drums);
 * }</pre>
 */
public final class Arrangement {
  /** General MIDI's fingered bass, counted from 0. */
  public static final int BASS_PROGRAM = 33;

  private final List<Note> melody;
  private final List<Note> bass;
  private final List<Note> accompaniment;
  private final List<Note> drums;
  private List<PedalPress> pedal = List.of();
  private int program;
  private @Nullable ConductorTrack conductorTrack;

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

  /**
   * Takes the parts of a song, any of which may be empty. A drum's pitch is its General MIDI key.
   */
  public static Arrangement ofParts(
      List<Note> melody, List<Note> bass, List<Note> accompaniment, List<Note> drums) {
    return new Arrangement(melody, bass, accompaniment, drums);
  }

  /** Sets the presses of the sustain pedal, in time order. */
  public Arrangement withPedal(List<PedalPress> presses) {
    Arrangement copy = copy();
    copy.pedal = List.copyOf(presses);
    return copy;
  }

  /**
   * Says what a single instrument is, by its General MIDI program from 0. The default is a piano.
   */
  public Arrangement withProgram(int value) {
    if (value < 0 || value > 127) {
      throw new IllegalArgumentException("a program is from 0 to 127, not " + value);
    }
    Arrangement copy = copy();
    copy.program = value;
    return copy;
  }

  /** Sets the bars that a file states. They are kept if the notes lie on them. */
  public Arrangement withConductorTrack(ConductorTrack track) {
    Arrangement copy = copy();
    copy.conductorTrack = Objects.requireNonNull(track);
    return copy;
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
  public Optional<ConductorTrack> conductorTrack() {
    return Optional.ofNullable(conductorTrack);
  }

  private static List<Note> sorted(Stream<Note> notes) {
    return notes.sorted(Note.BY_ONSET).toList();
  }

  private Arrangement copy() {
    Arrangement copy = new Arrangement(melody, bass, accompaniment, drums);
    copy.pedal = pedal;
    copy.program = program;
    copy.conductorTrack = conductorTrack;
    return copy;
  }
}
