package dev.amt.synth;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;

/**
 * Compares the attacks of a source and its resynthesis. A note is transcribed at the foot of its
 * attack, but heard halfway up, which a piano in a hall reaches 20 ms later than a synthesizer.
 */
final class AttackAlignment {
  private static final int BEFORE_MILLIS = 40;
  private static final int SPAN_MILLIS = 100;
  private static final int SMOOTHING_MILLIS = 2;
  private static final int MOST_MILLIS = 30;
  private static final int MOST_NOTES = 500;

  /** An attack that grows by less than this factor is too faint to be timed. */
  private static final double LEAST_RISE = 1.3;

  private AttackAlignment() {}

  /** By how many frames to delay the resynthesis; 0 if either sound has no clear attack. */
  static long delayFrames(StoredSound source, StoredSound resynthesis, List<Double> onsets) {
    OptionalInt wanted = halfway(meanAttack(source, onsets));
    OptionalInt found = halfway(meanAttack(resynthesis, onsets));
    if (wanted.isEmpty() || found.isEmpty()) {
      return 0;
    }
    long millis = (long) wanted.getAsInt() - found.getAsInt();
    return Math.max(-MOST_MILLIS, Math.min(MOST_MILLIS, millis)) * source.sampleRate() / 1000;
  }

  /** The amplitude at each millisecond around an onset, with every note counting alike. */
  private static double[] meanAttack(StoredSound sound, List<Double> onsets) {
    double[] sum = new double[SPAN_MILLIS];
    for (int i = 0; i < onsets.size(); i += 1 + onsets.size() / MOST_NOTES) {
      double[] power = power(sound, onsets.get(i) - BEFORE_MILLIS / 1000.0);
      double total = Arrays.stream(power).sum();
      if (total > 0) {
        Arrays.setAll(sum, at -> sum[at] + power[at] / total);
      }
    }
    double[] smooth = new double[SPAN_MILLIS];
    Arrays.setAll(
        smooth,
        at -> {
          int from = Math.max(0, at - SMOOTHING_MILLIS);
          int to = Math.min(SPAN_MILLIS, at + SMOOTHING_MILLIS + 1);
          return Math.sqrt(Arrays.stream(sum, from, to).sum() / (to - from));
        });
    return smooth;
  }

  /** Of the steps between samples, which play down the bass notes that ring on. */
  private static double[] power(StoredSound sound, double fromSeconds) {
    double[] power = new double[SPAN_MILLIS];
    float[] samples = new float[sound.sampleRate() / 1000 + 1];
    for (int at = 0; at < SPAN_MILLIS; at++) {
      sound.read(
          Math.round((fromSeconds + at / 1000.0) * sound.sampleRate()), samples, samples.length);
      for (int i = 1; i < samples.length; i++) {
        double step = samples[i] - samples[i - 1];
        power[at] += step * step;
      }
    }
    return power;
  }

  /** When the attack is first halfway from the trough before its peak to that peak. */
  private static OptionalInt halfway(double[] attack) {
    int peak = BEFORE_MILLIS;
    for (int at = peak; at < SPAN_MILLIS; at++) {
      peak = attack[at] > attack[peak] ? at : peak;
    }
    int trough = 0;
    for (int at = 0; at < peak; at++) {
      trough = attack[at] <= attack[trough] ? at : trough;
    }
    if (attack[peak] <= LEAST_RISE * attack[trough]) {
      return OptionalInt.empty();
    }
    int at = trough;
    while (attack[at] < (attack[trough] + attack[peak]) / 2) {
      at++;
    }
    return OptionalInt.of(at);
  }
}
