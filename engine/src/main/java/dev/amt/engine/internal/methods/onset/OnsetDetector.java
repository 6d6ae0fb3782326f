package dev.amt.engine.internal.methods.onset;

import dev.amt.engine.Latency;
import dev.amt.engine.Pitches;
import dev.amt.engine.internal.Clock;
import dev.amt.engine.internal.Frame;
import dev.amt.engine.internal.dsp.SampleHistory;
import dev.amt.engine.internal.dsp.Spectrum;
import dev.amt.engine.internal.methods.common.CurvePeaks;
import dev.amt.engine.internal.methods.common.MethodSetup;
import dev.amt.engine.internal.methods.common.PitchActivations;
import dev.amt.engine.internal.methods.common.Windows;
import java.util.function.IntFunction;

/**
 * Says for each key whether a note starts. High-frequency content tells that something was struck,
 * but not what, and misses slurred notes; so the activation is the share of a key's partials that
 * is new, which counts in full at an attack and for less elsewhere.
 */
public final class OnsetDetector {

  private static final int RING = 8;
  private static final int RISE_FRAMES = 2;
  // The root of a magnitude rises fastest a frame before the middle of the window meets the onset.
  private static final int EARLY = 1;
  private static final double WITHOUT_ATTACK = 0.8;
  private static final double PARTIAL_SEMITONES = 0.35;
  private static final double QUIET = 0.02;
  private static final double NEW_SHARE = 0.2;
  private static final double LEVEL_DECAY = 0.997;
  private static final double LOWEST_LEVEL = 3e-4;
  private static final double TONE_OVER_NOISE = 5.5;

  private final Spectrum spectrum;
  private final HighFrequencyContent content;
  private final int window;
  private final int lookAhead;
  private final double[][] ratios = new double[Frame.KEYS][];
  // The partials of all keys in a row; those of a key start at first[key].
  private final int[] first = new int[Frame.KEYS + 1];
  private final int[] fromBin;
  private final int[] toBin;
  private final float[] weights;
  private final float[][] partials;
  private final float[][] rises = new float[RING][Frame.KEYS];
  private final float[][] sums = new float[RING][Frame.KEYS];
  private final float[] amplitudes = new float[Frame.KEYS];
  private final float[] tilt;
  private long hops;
  private long attacks;
  private double level = LOWEST_LEVEL;
  private double tuningHz;
  private boolean pitched;

  /** Makes a detector that watches each MIDI note at the given multiples of its frequency. */
  public OnsetDetector(MethodSetup setup, IntFunction<double[]> partialRatios) {
    content = new HighFrequencyContent(setup);
    Latency latency = setup.settings().latency();
    window = latency == Latency.LOW ? 512 : 1024;
    spectrum = new Spectrum(Windows.hann(window), 2 * window);
    lookAhead =
        switch (latency) {
          case LOW -> 0;
          case BALANCED -> 1;
          case BEST -> 2;
        };
    for (int key = 0; key < Frame.KEYS; key++) {
      ratios[key] = partialRatios.apply(key + Frame.LOWEST_PITCH);
      first[key + 1] = first[key] + ratios[key].length;
    }
    int count = first[Frame.KEYS];
    fromBin = new int[count];
    toBin = new int[count];
    weights = new float[count];
    partials = new float[RING][count];
    for (int key = 0; key < Frame.KEYS; key++) {
      for (int i = 0; i < ratios[key].length; i++) {
        weights[first[key] + i] = 1f / (i + 1);
      }
    }
    // Halfway between white and pink noise, so that neither looks like a peak.
    tilt = new float[(int) (4500 / spectrum.binHz())];
    for (int bin = (int) (30 / spectrum.binHz()); bin < tilt.length; bin++) {
      tilt[bin] = (float) Math.pow(bin, 0.25);
    }
  }

  /** Returns how many frames {@link #onset} lags. */
  public int delayFrames() {
    return levelDelayFrames() + RISE_FRAMES / 2 + lookAhead + EARLY;
  }

  /** Returns how many frames the amplitudes and {@link #isPitched} lag. */
  public int levelDelayFrames() {
    return window / 2 / Clock.HOP;
  }

  /** Takes the next hop. */
  public void hop(SampleHistory audio, double tuningHz) {
    float[] magnitudes = spectrum.magnitudes(audio);
    if (tuningHz != this.tuningHz) {
      tune(tuningHz, magnitudes.length);
    }
    hops++;
    attacks = attacks << 1 | (content.followsAttack(magnitudes) || content.isRising() ? 1 : 0);
    level =
        Math.max(
            Math.max(LOWEST_LEVEL, LEVEL_DECAY * level),
            CurvePeaks.largest(magnitudes, 0, magnitudes.length));
    pitched = standsOut(magnitudes);
    float[] now = partials[slot(0)];
    float[] before = partials[slot(RISE_FRAMES)];
    float[] earlier = partials[slot(RISE_FRAMES + 1)];
    for (int key = 0; key < Frame.KEYS; key++) {
      float rise = 0;
      float sum = 0;
      float energy = 0;
      for (int i = first[key]; i < first[key + 1]; i++) {
        now[i] = CurvePeaks.largest(magnitudes, fromBin[i], toBin[i]);
        energy += now[i] * now[i];
        now[i] = (float) Math.sqrt(now[i]); // So that one strong partial does not decide alone.
        rise += weights[i] * Math.max(0, now[i] - Math.max(before[i], earlier[i]));
        sum += weights[i] * now[i];
      }
      rises[slot(0)][key] = rise;
      sums[slot(0)][key] = sum;
      amplitudes[key] = (float) Math.sqrt(energy);
    }
  }

  /** Returns the activation, from 0 to 1, that a note started on a key {@link #delayFrames} ago. */
  public float onset(int key) {
    // Against the level that the note goes on to reach, the rise peaks where it is steepest.
    float reached = 0;
    for (int back = 0; back <= lookAhead; back++) {
      reached = Math.max(reached, sums[slot(back)][key]);
    }
    double share = rises[slot(lookAhead)][key] / (reached + QUIET * Math.sqrt(level));
    return PitchActivations.grade(
        (attacks >> lookAhead & 1) != 0 ? share : WITHOUT_ATTACK * share, NEW_SHARE);
  }

  /** Returns the amplitude of a key's partials in the newest window; 1 is a full-scale sine. */
  public double amplitude(int key) {
    return 2 * amplitudes[key];
  }

  /** Returns a key's amplitude as a share of the loudest partial of the last seconds. */
  public double relativeAmplitude(int key) {
    return amplitudes[key] / level;
  }

  /** Returns whether the newest window holds more than silence or hiss. */
  public boolean isPitched() {
    return pitched;
  }

  private boolean standsOut(float[] magnitudes) {
    float sum = 0;
    float largest = 0;
    for (int bin = 0; bin < tilt.length; bin++) {
      float value = magnitudes[bin] * tilt[bin];
      sum += value;
      largest = value > largest ? value : largest;
    }
    return largest > TONE_OVER_NOISE * sum / tilt.length;
  }

  private void tune(double hertz, int bins) {
    tuningHz = hertz;
    double spread = Math.pow(2, PARTIAL_SEMITONES / 12);
    for (int key = 0; key < Frame.KEYS; key++) {
      double fundamental =
          Pitches.hertz(key + Frame.LOWEST_PITCH)
              * hertz
              / Pitches.STANDARD_TUNING_HZ
              / spectrum.binHz();
      for (int i = 0; i < ratios[key].length; i++) {
        double bin = fundamental * ratios[key][i];
        fromBin[first[key] + i] = (int) Math.min(bins, Math.round(bin / spread));
        toBin[first[key] + i] = (int) Math.min(bins, Math.round(bin * spread) + 1);
      }
    }
  }

  private int slot(int back) {
    return (int) ((hops - back) & (RING - 1));
  }
}
