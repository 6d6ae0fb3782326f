package dev.amt.engine.profile;

import dev.amt.engine.Note;
import dev.amt.engine.internal.Clock;
import dev.amt.engine.internal.dsp.Spectrum;
import dev.amt.engine.internal.methods.common.CurvePeaks;
import dev.amt.engine.internal.methods.common.Windows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Where notes start in a take, judged by how much of the spectrum is new and stays. */
final class AttackFinder {
  private static final int WINDOW_HOPS = 4;
  private static final int APART_FRAMES = 9;
  private static final int MOST_SHIFT_FRAMES = (int) (10 / Clock.HOP_SECONDS);
  private static final double FAINTEST = 0.003;
  private static final double FAINT = 0.08;
  private static final double CLEAR = 0.5;

  private final float[] strength;
  private final List<Integer> peaks = new ArrayList<>();

  AttackFinder(LessonAudio take) {
    Spectrum spectrum =
        new Spectrum(Windows.hann(WINDOW_HOPS * Clock.HOP), WINDOW_HOPS * Clock.HOP);
    strength = new float[take.frames()];
    List<float[]> recent = new ArrayList<>();
    for (int end = -WINDOW_HOPS; end < strength.length + WINDOW_HOPS; end++) {
      recent.add(take.magnitudes(spectrum, end));
      if (recent.size() > 2 * WINDOW_HOPS) {
        // The middle windows meet at the frame; the outer ones rule out beats and clicks.
        strength[end - WINDOW_HOPS] =
            rise(recent.get(1), recent.get(4), recent.get(7), recent.get(8));
        recent.remove(0);
      }
    }
    float strongest = CurvePeaks.largest(strength, 0, strength.length);
    IntStream.range(0, strength.length)
        .filter(
            frame ->
                strength[frame] > Math.max(1e-5, FAINTEST * strongest)
                    && strength[frame] >= near(frame, APART_FRAMES))
        .boxed()
        .sorted(Comparator.comparingDouble(frame -> -strength[frame]))
        .forEach(peaks::add);
  }

  /** Returns the frames of the attacks, the strongest first. */
  List<Integer> peaks() {
    return peaks;
  }

  double strength(int frame) {
    return strength[frame];
  }

  double medianStrength(List<Integer> frames) {
    return frames.stream()
        .mapToDouble(this::strength)
        .sorted()
        .skip(frames.size() / 2)
        .findFirst()
        .orElse(0);
  }

  /** Returns whether an attack is too weak to pass for a note by its strength alone. */
  boolean isFaint(int frame) {
    return strength[frame] <= FAINT * strength[peaks.get(0)];
  }

  /** Returns how many attacks are strong enough to be notes beyond doubt. */
  int clearCount() {
    return (int)
        peaks.stream().filter(frame -> strength[frame] > CLEAR * strength[peaks.get(0)]).count();
  }

  /** Returns the seconds to add to the notes so that they fall on attacks; 0 unless that helps. */
  double bestShift(List<Note> notes) {
    int[] onsets =
        notes.stream()
            .mapToInt(
                note -> (int) Math.min(1e8, Math.rint(note.onsetSeconds() / Clock.HOP_SECONDS)))
            .distinct()
            .toArray();
    int best = 0;
    double bestFit = 1.1 * fit(onsets, 0);
    for (int shift = -MOST_SHIFT_FRAMES; shift <= MOST_SHIFT_FRAMES; shift++) {
      double fit = fit(onsets, shift);
      if (fit > bestFit) {
        bestFit = fit;
        best = shift;
      }
    }
    return best * Clock.HOP_SECONDS;
  }

  private double fit(int[] onsets, int shift) {
    return Arrays.stream(onsets).mapToDouble(onset -> near(onset + shift, 0)).sum();
  }

  private float near(int frame, int reach) {
    return CurvePeaks.largest(
        strength, Math.max(0, frame - reach), Math.min(strength.length, frame + reach + 1));
  }

  private static float rise(float[] earlier, float[] before, float[] after, float[] later) {
    double energy = 0;
    for (int bin = 2; bin < after.length - 1; bin++) {
      float old =
          Math.max(
              CurvePeaks.largest(earlier, bin - 1, bin + 2),
              CurvePeaks.largest(before, bin - 1, bin + 2));
      double rise = Math.max(0, Math.min(after[bin], later[bin]) - old);
      energy += rise * rise;
    }
    return (float) Math.sqrt(energy);
  }
}
