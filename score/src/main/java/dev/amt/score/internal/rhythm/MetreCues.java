package dev.amt.score.internal.rhythm;

import static dev.amt.score.internal.rhythm.Accents.LONGEST_SECONDS;

import dev.amt.engine.Note;
import dev.amt.score.internal.learned.NotationOdds;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** What the search for the metre knows about each attack, and about the piece as a whole. */
final class MetreCues {
  /** How much a change of harmony counts beside the other signs of a downbeat. */
  private static final double HARMONY = 0.4;

  final List<Attack> attacks;
  final double[] seconds;
  final double[] accent;
  private final double[] barAccent;
  final RepeatedFigures echoes;
  final Texture texture;
  final LearnedCues learned;

  /** Whether a band, a guitar or a bass plays. */
  final boolean popular;

  /** How marked the accents are: near 1 in most music, near 0 where all notes are alike. */
  final double accentuation;

  /** The median time between attacks. */
  final double typicalGapSeconds;

  /** The share of gaps that are about as long as the one before. */
  final double evenness;

  /** For each pitch class, how much of it was struck before each attack. */
  private final double[][] struck;

  /** Needs two attacks or more. */
  MetreCues(List<Attack> attacks, NotationOdds odds, boolean popular) {
    this.popular = popular;
    learned = new LearnedCues(attacks, odds);
    this.attacks = attacks;
    texture = Texture.of(attacks);
    echoes = new RepeatedFigures(attacks);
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

    Accents accents = new Accents(attacks, texture);
    accent = accents.beat;
    barAccent = accents.bar;
    accentuation = Math.sqrt(Arrays.stream(accent).map(a -> a * a).average().orElseThrow());

    struck = new double[size() + 1][12];
    for (int i = 0; i < size(); i++) {
      struck[i + 1] = struck[i].clone();
      for (Note note : attacks.get(i).notes()) {
        struck[i + 1][note.pitch() % 12] += Math.min(note.durationSeconds(), LONGEST_SECONDS) + 0.1;
      }
    }
  }

  /** The same, once the network has revised the attacks of piano music. */
  static MetreCues of(List<Attack> attacks, NotationOdds odds, boolean popular) {
    List<Attack> revised =
        !popular && Texture.of(attacks) == Texture.KEYBOARD
            ? AttackGatherer.revised(attacks, odds)
            : attacks;
    return new MetreCues(revised.size() < 2 ? attacks : revised, odds, popular);
  }

  /** Is near 1 for a single line in even notes, which has no rhythm to show its bars by. */
  double monotony() {
    return texture == Texture.LINE ? Math.max(0, Math.min(1, (evenness - 0.62) / 0.2)) : 0;
  }

  int size() {
    return seconds.length;
  }

  /** Returns how strongly each attack asks to start a bar, in standard deviations. */
  double[] downbeatAccent(Metre metre, double beatSeconds) {
    double[] harmony = harmonicChange(metre, beatSeconds);
    double[] result = new double[size()];
    Arrays.setAll(result, i -> barAccent[i] + HARMONY * harmonicClarity() * harmony[i]);
    return result;
  }

  /** Returns how much the pitch classes after each attack differ from those before it. */
  double[] harmonicChange(Metre metre, double beatSeconds) {
    double windowSeconds = beatSeconds * Math.max(1, metre.beats() / 2.0);
    return Accents.contrast(
        size(),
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
}
