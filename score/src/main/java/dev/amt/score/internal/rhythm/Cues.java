package dev.amt.score.internal.rhythm;

import dev.amt.engine.Note;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * What marks an attack as metrically strong. Long notes, full chords, bass notes, loud notes and
 * changes of harmony tend to fall on strong beats. Each cue is in standard deviations from the
 * attacks around it.
 */
final class Cues {
  private static final int NEIGHBOURS = 8;
  private static final double LONGEST_SECONDS = 3;

  final List<Attack> attacks;
  final double[] seconds;
  final double[] accent;
  final Echoes echoes;
  final Texture texture;

  /** How marked the accents are: near 1 in most music, near 0 where all notes are alike. */
  final double accentuation;

  /** The median time between attacks. */
  final double typicalGapSeconds;

  /** The share of gaps that are about as long as the one before. */
  final double evenness;

  /** For each pitch class, how much of it was struck before each attack. */
  private final double[][] struck;

  /** Needs two attacks or more. */
  Cues(List<Attack> attacks) {
    this.attacks = attacks;
    texture = Texture.of(attacks);
    echoes = new Echoes(attacks);
    seconds = attacks.stream().mapToDouble(Attack::seconds).toArray();
    double[] gaps =
        IntStream.range(1, size()).mapToDouble(i -> seconds[i] - seconds[i - 1]).toArray();
    evenness =
        IntStream.range(1, gaps.length)
                .filter(i -> Math.abs(Math.log(gaps[i] / gaps[i - 1])) < 0.3)
                .count()
            / (gaps.length + 1.0);
    Arrays.sort(gaps);
    typicalGapSeconds = Math.max(0.05, Math.min(LONGEST_SECONDS, gaps[gaps.length / 2]));

    accent = accents();
    accentuation = Math.sqrt(Arrays.stream(accent).map(a -> a * a).average().orElseThrow());

    struck = new double[size() + 1][12];
    for (int i = 0; i < size(); i++) {
      struck[i + 1] = struck[i].clone();
      for (Note note : attacks.get(i).notes()) {
        struck[i + 1][note.pitch() % 12] += Math.min(note.durationSeconds(), LONGEST_SECONDS) + 0.1;
      }
    }
  }

  private double[] accents() {
    boolean line = texture == Texture.LINE;
    double[] length =
        contrast(
            i ->
                Math.log(
                    attacks.get(i).notes().stream()
                        .mapToDouble(n -> Math.min(n.durationSeconds(), LONGEST_SECONDS) + 0.05)
                        .sum()),
            0.2);
    double[] room =
        contrast(this::roomInRegister, 0.2);
    double[] lowAhead =
        contrast(
            i -> logWait(i, 1, j -> attacks.get(j).lowest() <= attacks.get(i).lowest() + 2), 0.8);
    double[] lowBehind =
        contrast(i -> logWait(i, -1, j -> attacks.get(j).lowest() <= attacks.get(i).lowest()), 0.8);
    double[] full = contrast(i -> Math.log(attacks.get(i).notes().size()), 0.2);
    double[] gap = contrast(i -> logWait(Math.min(i, size() - 2), 1, j -> true), 0.2);
    double[] bassLength =
        contrast(
            i ->
                Math.log(
                    Math.min(attacks.get(i).notes().get(0).durationSeconds(), LONGEST_SECONDS)
                        + 0.05),
            0.2);
    double[] newBass = contrast(i -> logWait(i, -1, j -> holds(j, attacks.get(i).lowest())), 0.4);
    double[] loud = contrast(i -> attacks.get(i).loudest(), 4);
    double[] louder =
        contrast(
            i -> attacks.get(i).loudest() - attacks.get(Math.min(i + 1, size() - 1)).loudest(), 4);
    // The low notes of a melody are no bass.
    double bass = line ? 0.1 : 1;
    return contrast(
        i ->
            1.5 * length[i]
                + (line ? gap[i] : room[i])
                + 0.4 * (gap[i] + bassLength[i] + newBass[i])
                + bass * (lowAhead[i] + 0.8 * lowBehind[i])
                + 0.3 * full[i]
                + 0.4 * loud[i]
                + 0.7 * louder[i],
        1.5);
  }

  /** Whether an attack has a pitch in any octave. */
  private boolean holds(int i, int pitch) {
    return attacks.get(i).notes().stream().anyMatch(note -> (note.pitch() - pitch) % 12 == 0);
  }

  int size() {
    return seconds.length;
  }

  /** Returns how much the pitch classes after each attack differ from those before it. */
  double[] harmonicChange(Metre metre, double beatSeconds) {
    double windowSeconds = beatSeconds * Math.max(1, metre.beats() / 2.0);
    return contrast(
        i -> {
          double[] from = struck[indexAt(seconds[i] - 1.05 * windowSeconds)];
          double[] to = struck[indexAt(seconds[i] + 0.95 * windowSeconds)];
          double shared = 0;
          double before = 0;
          double after = 0;
          for (int pitchClass = 0; pitchClass < 12; pitchClass++) {
            double old = struck[i][pitchClass] - from[pitchClass];
            double fresh = to[pitchClass] - struck[i][pitchClass];
            shared += Math.sqrt(old * fresh);
            before += old;
            after += fresh;
          }
          return shared == 0 ? 1 : 1 - shared / Math.sqrt(before * after);
        },
        0.05);
  }

  /** Returns how far changes of pitch can be taken for changes of harmony, from 0 to 1. */
  double harmonicClarity() {
    return texture == Texture.LINE ? 0.4 : 1;
  }

  private int indexAt(double time) {
    int found = Arrays.binarySearch(seconds, time);
    return found < 0 ? -found - 1 : found;
  }

  /** A note is heard as long until another takes its place within a fifth, however it is held. */
  private double roomInRegister(int i) {
    return attacks.get(i).notes().stream()
        .mapToDouble(
            note ->
                logWait(
                    i,
                    1,
                    j ->
                        attacks.get(j).notes().stream()
                            .anyMatch(next -> Math.abs(next.pitch() - note.pitch()) <= 7)))
        .max()
        .orElseThrow();
  }

  private double logWait(int i, int step, IntPredicate ends) {
    for (int j = i + step;
        j >= 0 && j < size() && Math.abs(seconds[j] - seconds[i]) < LONGEST_SECONDS;
        j += step) {
      if (ends.test(j)) {
        return Math.log(Math.abs(seconds[j] - seconds[i]));
      }
    }
    return Math.log(LONGEST_SECONDS);
  }

  /** Standardises a cue; differences below {@code noise} are not blown up into accents. */
  private double[] contrast(IntToDoubleFunction cue, double noise) {
    double[] raw = IntStream.range(0, size()).mapToDouble(cue).toArray();
    double[] result = new double[raw.length];
    double squares = 0;
    for (int i = 0; i < raw.length; i++) {
      int from = Math.max(0, i - NEIGHBOURS);
      int to = Math.min(raw.length, i + NEIGHBOURS + 1);
      double sum = 0;
      for (int j = from; j < to; j++) {
        sum += raw[j];
      }
      result[i] = raw[i] - sum / (to - from);
      squares += result[i] * result[i];
    }
    double deviation = Math.sqrt(squares / raw.length + noise * noise);
    for (int i = 0; i < raw.length; i++) {
      result[i] = Math.max(-3, Math.min(3, result[i] / deviation));
    }
    return result;
  }
}
