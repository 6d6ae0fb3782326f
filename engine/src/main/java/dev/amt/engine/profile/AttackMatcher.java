package dev.amt.engine.profile;

import dev.amt.engine.Pitches;
import dev.amt.engine.internal.Clock;
import dev.amt.engine.internal.dsp.Spectrum;
import dev.amt.engine.internal.methods.common.Windows;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/**
 * Gives each of a row of named notes its attack. Strength alone will do for a struck instrument,
 * whose partials may lie anywhere. A bowed or blown note can start more faintly than its neighbour
 * swells, so there an attack counts for more the more of what it adds is harmonics of the name.
 */
final class AttackMatcher {
  private static final int WINDOW_HOPS = 8;
  private static final int HARMONICS = 10;
  private static final double SPREAD = Math.pow(2, 0.5 / 12);
  private static final double LOBE_HZ = 6;
  // The named number of attacks stand out beyond doubt if the next is this much weaker.
  private static final double CLEAR_GAP = 3;
  // A faint attack is taken only for a name whose harmonics hold this share of what it adds.
  private static final double LEAST_FIT = 0.5;
  // What a perfect fit is worth, against the logarithm of the strength.
  private static final double FIT_WEIGHT = 3;

  private AttackMatcher() {}

  /** Returns the frame at which each key starts; nothing if there are too few attacks. */
  static List<Integer> frames(LessonAudio take, AttackFinder attacks, List<Integer> pitches) {
    List<Integer> peaks = attacks.peaks();
    int count = pitches.size();
    if (count == 0 || peaks.size() < count) {
      return List.of();
    }
    int weakest = peaks.get(count - 1);
    if (!attacks.isFaint(weakest)
        && (peaks.size() == count
            || attacks.strength(weakest) > CLEAR_GAP * attacks.strength(peaks.get(count)))) {
      return peaks.stream().limit(count).sorted().toList();
    }
    return bestPath(take, attacks, pitches);
  }

  /**
   * Dynamic programming: {@code best[n]} is the score of the first n names on the attacks so far.
   */
  private static List<Integer> bestPath(
      LessonAudio take, AttackFinder attacks, List<Integer> pitches) {
    List<Integer> frames = attacks.peaks().stream().sorted().toList();
    Spectrum spectrum = Windows.hannSpectrum(WINDOW_HOPS * Clock.HOP);
    double[] best = new double[pitches.size() + 1];
    Arrays.fill(best, 1, best.length, Double.NEGATIVE_INFINITY);
    List<BitSet> taken = new ArrayList<>();
    for (int frame : frames) {
      double[] added = addedEnergy(take, spectrum, frame);
      BitSet names = new BitSet();
      for (int name = pitches.size() - 1; name >= 0; name--) {
        double fit = harmonicShare(added, spectrum.binHz(), pitches.get(name));
        double score = best[name] + Math.log(attacks.strength(frame)) + FIT_WEIGHT * fit;
        if (score > best[name + 1] && (fit >= LEAST_FIT || !attacks.isFaint(frame))) {
          best[name + 1] = score;
          names.set(name);
        }
      }
      taken.add(names);
    }
    Deque<Integer> path = new ArrayDeque<>();
    for (int i = frames.size() - 1; i >= 0 && path.size() < pitches.size(); i--) {
      if (taken.get(i).get(pitches.size() - 1 - path.size())) {
        path.addFirst(frames.get(i));
      }
    }
    return List.copyOf(path);
  }

  /** Returns the running sum, over the bins, of the energy that is new after a frame. */
  private static double[] addedEnergy(LessonAudio take, Spectrum spectrum, int frame) {
    float[] before = take.magnitudes(spectrum, frame);
    float[] after = take.magnitudes(spectrum, frame + WINDOW_HOPS + 1);
    double[] sums = new double[after.length + 1];
    for (int bin = 0; bin < after.length; bin++) {
      double rise = Math.max(0, after[bin] - before[bin]);
      sums[bin + 1] = sums[bin] + rise * rise;
    }
    return sums;
  }

  private static double harmonicShare(double[] sums, double binHz, int pitch) {
    int bins = sums.length - 1;
    double energy = 0;
    int to = 0;
    for (int harmonic = 1; harmonic <= HARMONICS; harmonic++) {
      double hertz = harmonic * Pitches.hertz(pitch);
      int from = (int) Math.max(to, Math.min(bins, Math.ceil((hertz / SPREAD - LOBE_HZ) / binHz)));
      to = (int) Math.min(bins, (hertz * SPREAD + LOBE_HZ) / binHz + 1);
      energy += sums[to] - sums[from];
    }
    return energy / (sums[bins] + Double.MIN_NORMAL);
  }
}
