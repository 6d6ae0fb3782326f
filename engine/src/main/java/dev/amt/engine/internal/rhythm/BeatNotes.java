package dev.amt.engine.internal.rhythm;

import dev.amt.engine.DrumKind;
import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.engine.Performance;
import dev.amt.engine.Track;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** What is played on and between the beats of a song, and what that says of its bars. */
final class BeatNotes {
  /** A note that comes so much early is on the beat. */
  private static final double EARLY_SECONDS = 0.05;

  // The log odds of a downbeat on which every note changes.
  private static final double CHANGE = 4.5;
  // Those that a bass note adds: for the share that its pitch class has of the song, for each
  // octave
  // below its usual height, and for being the root of a chord and not its fifth.
  private static final double HOME = 8;
  private static final double LOW = 1.5;
  private static final double ROOT = 1;

  // Whose strokes make a pattern.
  private static final List<DrumKind> DRUMS = List.of(DrumKind.KICK, DrumKind.SNARE);
  private static final int BASS = 2;
  private static final int CHORDS = 3;
  private static final int CHORD_NOTES = 3;

  // For each beat: for how much of it each pitch sounds, in the whole backing and in the bass.
  private final float[][] backing;
  private final float[][] bass;
  // For each player and each half of a beat: whether it is struck, beat by beat.
  private final double[][] strokes;
  private final int count;

  /** Takes the times of two beats or more. The last only ends the one before it. */
  BeatNotes(double[] beats, Performance played) {
    count = beats.length - 1;
    backing = new float[count][128];
    bass = new float[count][128];
    strokes = new double[2 * (CHORDS + 1)][count];
    for (Track track : played.tracks()) {
      if (track.role() != Part.MELODY) {
        track.notes().forEach(note -> add(note, track.role(), beats));
      }
    }
  }

  private void add(Note note, Part role, double[] beats) {
    double onset = note.onsetSeconds() + EARLY_SECONDS;
    int found = Arrays.binarySearch(beats, onset);
    int first = found < 0 ? -found - 2 : found;
    int player =
        role == Part.DRUMS
            ? DRUMS.indexOf(DrumKind.of(note.pitch()))
            : role == Part.BASS ? BASS : CHORDS;
    if (first >= 0 && first < count && player >= 0) {
      double[] row = strokes[2 * player + (2 * onset > beats[first] + beats[first + 1] ? 1 : 0)];
      row[first] = Math.min(1, row[first] + (player == CHORDS ? 1.0 / CHORD_NOTES : 1));
    }
    for (int beat = Math.max(0, first);
        role != Part.DRUMS && beat < count && beats[beat] < note.offsetSeconds();
        beat++) {
      double seconds =
          Math.min(beats[beat + 1], note.offsetSeconds())
              - Math.max(beats[beat], note.onsetSeconds());
      float share = (float) (seconds / (beats[beat + 1] - beats[beat]));
      backing[beat][note.pitch()] += share;
      bass[beat][note.pitch()] += role == Part.BASS ? share : 0;
    }
  }

  /** Returns the share of the strokes that fall in the first half of a beat. */
  double shareOnBeats() {
    double[] halves = new double[2];
    for (int row = 0; row < strokes.length; row++) {
      halves[row % 2] += Arrays.stream(strokes[row]).sum();
    }
    return halves[0] / (halves[0] + halves[1] + 1);
  }

  /** Returns the correlation of the strokes with those so many beats later. */
  double repeats(int lag) {
    double together = 0;
    double spread = 1;
    for (double[] struck : strokes) {
      double usual = Arrays.stream(struck).average().orElse(0);
      for (int beat = lag; beat < count; beat++) {
        together += (struck[beat] - usual) * (struck[beat - lag] - usual);
        spread += (struck[beat] - usual) * (struck[beat] - usual);
      }
    }
    return together / spread;
  }

  /**
   * Returns what the notes add to each beat's log odds of starting a bar. They tell the first beat
   * from the third, which a groove seldom does: chords change on it, and the bass comes home.
   */
  double[] downbeatOdds() {
    double[] odds = new double[count + 1];
    for (int reach : new int[] {1, 2, 4}) {
      addCue(
          odds,
          reach,
          count - reach,
          beat -> CHANGE * (change(beat, reach, 128) + (reach > 1 ? change(beat, reach, 12) : 0)));
    }
    double[] key = mean(backing, 0, count, 12);
    double[] register = mean(bass, 0, count, 128);
    double sounding = Arrays.stream(key).sum() + 1e-9;
    double middle =
        IntStream.range(0, 128).mapToDouble(pitch -> pitch * register[pitch]).sum()
            / (Arrays.stream(register).sum() + 1e-9);

    addCue(
        odds,
        0,
        count - 1,
        beat -> {
          double[] chord = mean(backing, beat, beat + 1, 12);
          double sum = 0;
          for (int pitch = 0; pitch < 128; pitch++) {
            double root =
                Math.min(1, chord[(pitch + 7) % 12]) - Math.min(1, chord[(pitch + 5) % 12]);
            sum +=
                bass[beat][pitch]
                    * (HOME * key[pitch % 12] / sounding
                        + LOW * (middle - pitch) / 12
                        + ROOT * root);
          }
          return sum;
        });
    return odds;
  }

  /** Adds by how much a cue lies above its mean, for the beats from one to another. */
  private static void addCue(double[] odds, int first, int last, IntToDoubleFunction cue) {
    double[] values = IntStream.rangeClosed(first, last).mapToDouble(cue).toArray();
    double usual = Arrays.stream(values).average().orElse(0);
    for (int i = 0; i < values.length; i++) {
      odds[first + i] += values[i] - usual;
    }
  }

  /** Returns from 0 for the same notes on both sides of a beat, to 1 for none in common. */
  private double change(int beat, int reach, int classes) {
    double[] before = mean(backing, beat - reach, beat, classes);
    double[] after = mean(backing, beat, beat + reach, classes);
    return 1
        - (overlap(before, after) + 0.1)
            / (Math.sqrt(overlap(before, before) * overlap(after, after)) + 0.1);
  }

  /** A doubled note says less than a new one. */
  private static double overlap(double[] a, double[] b) {
    return IntStream.range(0, a.length)
        .filter(i -> a[i] * b[i] > 0)
        .mapToDouble(i -> Math.pow(a[i] * b[i], 0.7))
        .sum();
  }

  /** Returns the mean of some beats: for 128 pitches, or folded into 12 classes. */
  private static double[] mean(float[][] rows, int from, int to, int classes) {
    double[] mean = new double[classes];
    for (int beat = from; beat < to; beat++) {
      for (int pitch = 0; pitch < 128; pitch++) {
        mean[pitch % classes] += rows[beat][pitch] / (to - from);
      }
    }
    return mean;
  }
}
