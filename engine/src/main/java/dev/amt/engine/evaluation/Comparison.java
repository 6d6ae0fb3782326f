package dev.amt.engine.evaluation;

import dev.amt.engine.Beat;
import dev.amt.engine.DrumKind;
import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.engine.Performance;
import java.util.BitSet;
import java.util.List;

/**
 * A transcription beside the truth.
 *
 * <pre>{@code
 * NoteMatching bass = new Comparison(reference, found).notes(Part.BASS);
 * System.out.println("F1 " + bass.accuracy().f1() + ", missed " + bass.missed());
 * }</pre>
 *
 * @param tolerance for notes and drums
 */
public record Comparison(Performance reference, Performance found, Tolerance tolerance) {
  private static final int FRAMES_PER_SECOND = 100;

  /** Compares by {@link Tolerance#ONSETS}. */
  public Comparison(Performance reference, Performance found) {
    this(reference, found, Tolerance.ONSETS);
  }

  /** Pairs the pitched notes, whatever tracks they are on. */
  public NoteMatching notes() {
    return new NoteMatching(reference.notes(), found.notes(), tolerance);
  }

  /** Pairs the notes of the tracks with one role. A note in another role is wrong. */
  public NoteMatching notes(Part role) {
    return role == Part.DRUMS
        ? drums()
        : new NoteMatching(reference.notes(role), found.notes(role), tolerance);
  }

  /** Pairs the hits on the same {@link DrumKind}, and leaves out {@link DrumKind#OTHER}. */
  @SuppressWarnings("EnumOrdinal") // Any distinct numbers would do.
  public NoteMatching drums() {
    return new NoteMatching(
        kit(reference),
        kit(found),
        tolerance,
        hit -> Note.hit(hit.onsetSeconds(), DrumKind.of(hit.pitch()).ordinal(), 1));
  }

  /** Pairs the beats, by {@link Tolerance#BEATS}. */
  public NoteMatching beats() {
    return NoteMatching.ofTimes(times(reference, false), times(found, false), Tolerance.BEATS);
  }

  /** Likewise pairs the first beats of the bars. */
  public NoteMatching downbeats() {
    return NoteMatching.ofTimes(times(reference, true), times(found, true), Tolerance.BEATS);
  }

  /** Compares which pitches sound, every 10 ms. */
  public Accuracy frames() {
    Accuracy sum = new Accuracy(0, 0, 0);
    List<Note> played = reference.notes();
    List<Note> transcribed = found.notes();
    for (int pitch = 0; pitch < 128; pitch++) {
      BitSet truth = sounding(played, pitch);
      BitSet heard = sounding(transcribed, pitch);
      long both = truth.stream().filter(heard::get).count();
      sum = sum.plus(new Accuracy(both, truth.cardinality(), heard.cardinality()));
    }
    return sum;
  }

  private static List<Note> kit(Performance played) {
    return played.drums().stream()
        .filter(hit -> DrumKind.of(hit.pitch()) != DrumKind.OTHER)
        .toList();
  }

  private static List<Double> times(Performance played, boolean downbeats) {
    return played.beats().stream()
        .filter(beat -> beat.downbeat() || !downbeats)
        .map(Beat::seconds)
        .toList();
  }

  private static BitSet sounding(List<Note> notes, int pitch) {
    BitSet frames = new BitSet();
    for (Note note : notes) {
      if (note.pitch() == pitch) {
        frames.set(
            (int) Math.round(note.onsetSeconds() * FRAMES_PER_SECOND),
            (int) Math.round(note.offsetSeconds() * FRAMES_PER_SECOND));
      }
    }
    return frames;
  }
}
