package dev.amt.score.internal.rhythm;

import dev.amt.engine.Note;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * What marks an attack as metrically strong. Some cues tell a beat from the notes between beats,
 * others tell a downbeat from the other beats. Each is measured in standard deviations from the
 * attacks around it.
 */
final class Accents {
  /** Longer notes and waits are no stronger. */
  static final double LONGEST_SECONDS = 3;

  private static final int NEIGHBOURS = 8;
  private static final int FIFTH = 7;

  /** How strongly each attack asks to be on a beat. */
  final double[] beat;

  /** How strongly each attack asks to start a bar, if it is on a beat. */
  final double[] bar;

  private final List<Attack> attacks;
  private final int last;

  /** Needs two attacks or more. */
  Accents(List<Attack> attacks, Texture texture) {
    this.attacks = attacks;
    last = attacks.size() - 1;
    double[] beats = new double[attacks.size()];
    double[] bars = new double[attacks.size()];
    for (Cue cue : texture == Texture.LINE ? melodicCues() : harmonicCues(texture)) {
      double[] values = contrast(attacks.size(), cue.measure(), cue.noise());
      for (int i = 0; i <= last; i++) {
        beats[i] += cue.beat() * values[i];
        bars[i] += cue.bar() * values[i];
      }
    }
    beat = contrast(beats.length, i -> beats[i], 0.5);
    bar = contrast(bars.length, i -> bars[i], 0.4);
  }

  /**
   * One sign of strength.
   *
   * @param beat its log odds, for each standard deviation, that an attack is on a beat
   * @param bar the same, that a beat is a downbeat
   * @param noise differences smaller than this mean little
   */
  private record Cue(double beat, double bar, double noise, IntToDoubleFunction measure) {}

  private List<Cue> melodicCues() {
    return List.of(
        new Cue(0.8, 0.65, 0.2, this::length),
        new Cue(0.75, -0.1, 0.2, this::gapAfter),
        new Cue(0.2, -0.15, 0.2, this::gapBefore),
        new Cue(0.4, 0.1, 0.2, i -> slowing(i, 1)),
        new Cue(-0.1, 0.2, 0.2, i -> slowing(i, -1)),
        new Cue(0.12, 0.25, 0.4, i -> logWait(i, -1, j -> isNear(j, at(i).highest(), 0))),
        new Cue(0.1, 0.15, 8, i -> at(i).loudest()),
        new Cue(0.4, 0.15, 10, this::louderThanNext),
        new Cue(0.15, 0, 0.2, this::turns),
        new Cue(0.2, 0.05, 0.2, this::repeats));
  }

  private List<Cue> harmonicCues(Texture texture) {
    // The bass of a chorale is a melody: its low notes are not its strong ones.
    double bass = texture == Texture.CHORALE ? 0 : 1;
    return List.of(
        new Cue(0.45, 0.2, 0.2, this::length),
        new Cue(0.12, 0.12, 0.2, i -> logSeconds(at(i).notes().get(0))),
        new Cue(0.15, 0.12, 0.2, this::roomInRegister),
        new Cue(-0.1, -0.05, 0.2, this::gapAfter),
        new Cue(0.2, 0.1, 0.2, this::gapBefore),
        new Cue(0.45, 0.25, 0.2, i -> slowing(i, 1)),
        new Cue(-0.05, 0.12, 0.2, i -> slowing(i, -1)),
        new Cue(0.4 * bass, 0.3 * bass, 0.8, i -> waitForBass(i, 1, 2)),
        new Cue(0.22 * bass, 0.1 * bass, 0.8, i -> waitForBass(i, -1, 0)),
        new Cue(0.15, 0, 0.4, i -> waitForBass(i, 1, FIFTH) + waitForBass(i, -1, FIFTH)),
        new Cue(0.1, 0, 3, i -> -at(i).lowest()),
        new Cue(0.15, 0.12, 0.4, i -> logWait(i, -1, j -> holds(j, at(i).lowest()))),
        new Cue(0.1, 0.12, 0.4, this::novelty),
        new Cue(-0.1, -0.2, 0.4, i -> mean(i, n -> logWait(i, 1, j -> holds(j, n.pitch())))),
        new Cue(-0.15, -0.33, 0.2, this::heldOver),
        new Cue(0.12, 0.18, 4, i -> at(i).loudest()),
        new Cue(0.3, 0, 4, this::louderThanNext),
        new Cue(0.12, 0, 0.2, this::turns),
        new Cue(0.25, 0.05, 0.2, this::repeats));
  }

  /** Long notes and full chords. */
  private double length(int i) {
    return Math.log(at(i).notes().stream().mapToDouble(n -> Math.exp(logSeconds(n))).sum());
  }

  private double gapAfter(int i) {
    return logWait(Math.min(i, last - 1), 1, j -> true);
  }

  private double gapBefore(int i) {
    return logWait(Math.max(i, 1), -1, j -> true);
  }

  /** Quick notes lead to a strong one; with a sign of -1, they set out from one. */
  private double slowing(int i, int sign) {
    return Math.max(0, Math.min(1, sign * (gapAfter(i) - gapBefore(i)) - 0.15));
  }

  private double louderThanNext(int i) {
    return at(i).loudest() - at(i + 1).loudest();
  }

  /** How long its pitch classes have not been heard. */
  private double novelty(int i) {
    return mean(i, note -> logWait(i, -1, j -> holds(j, note.pitch())));
  }

  /** Whether the top line changes direction. */
  private double turns(int i) {
    int top = at(i).highest();
    return (top - at(i - 1).highest()) * (at(i + 1).highest() - top) < 0 ? 1 : 0;
  }

  /** The share of its notes that the attack before anticipated. */
  private double repeats(int i) {
    return i == 0 ? 0 : mean(i, note -> isNear(i - 1, note.pitch(), 0) ? 1 : 0);
  }

  /** How many earlier notes sound on through it, as few do through a bar line. */
  private double heldOver(int i) {
    return Math.log1p(
        (double)
            attacks.subList(Math.max(0, i - 2 * NEIGHBOURS), i).stream()
                .flatMap(attack -> attack.notes().stream())
                .filter(note -> note.offsetSeconds() > at(i).seconds() + 0.12)
                .count());
  }

  /** A note is heard as long until another takes its place within a fifth, however it is held. */
  private double roomInRegister(int i) {
    return at(i).notes().stream()
        .mapToDouble(note -> logWait(i, 1, j -> isNear(j, note.pitch(), FIFTH)))
        .max()
        .orElseThrow();
  }

  private double waitForBass(int i, int step, int semitonesAbove) {
    return logWait(i, step, j -> at(j).lowest() <= at(i).lowest() + semitonesAbove);
  }

  private boolean isNear(int i, int pitch, int semitones) {
    return at(i).notes().stream().anyMatch(note -> Math.abs(note.pitch() - pitch) <= semitones);
  }

  /** Whether an attack has a pitch in any octave. */
  private boolean holds(int i, int pitch) {
    return at(i).notes().stream().anyMatch(note -> (note.pitch() - pitch) % 12 == 0);
  }

  private double mean(int i, ToDoubleFunction<Note> measure) {
    return at(i).notes().stream().mapToDouble(measure).average().orElseThrow();
  }

  /** Returns the log of the time to the nearest attack, ahead or behind, that ends a wait. */
  private double logWait(int i, int step, IntPredicate ends) {
    for (int j = i + step; j >= 0 && j <= last; j += step) {
      double seconds = Math.abs(at(j).seconds() - at(i).seconds());
      if (seconds >= LONGEST_SECONDS || ends.test(j)) {
        return Math.log(Math.max(0.01, Math.min(seconds, LONGEST_SECONDS)));
      }
    }
    return Math.log(LONGEST_SECONDS);
  }

  private static double logSeconds(Note note) {
    return Math.log(Math.min(note.durationSeconds(), LONGEST_SECONDS) + 0.05);
  }

  private Attack at(int i) {
    return attacks.get(Math.max(0, Math.min(last, i)));
  }

  /** Standardises a cue; differences below {@code noise} are not blown up into accents. */
  static double[] contrast(int size, IntToDoubleFunction cue, double noise) {
    double[] raw = IntStream.range(0, size).mapToDouble(cue).toArray();
    double[] result = new double[size];
    double squares = 0;
    for (int i = 0; i < size; i++) {
      int from = Math.max(0, i - NEIGHBOURS);
      int to = Math.min(size, i + NEIGHBOURS + 1);
      double sum = 0;
      for (int j = from; j < to; j++) {
        sum += raw[j];
      }
      result[i] = raw[i] - sum / (to - from);
      squares += result[i] * result[i];
    }
    double deviation = Math.sqrt(squares / size + noise * noise);
    for (int i = 0; i < size; i++) {
      result[i] = Math.max(-3, Math.min(3, result[i] / deviation));
    }
    return result;
  }
}
