package dev.amt.engine.internal.rhythm;

import dev.amt.engine.Part;
import dev.amt.engine.internal.ActivationFrame;
import dev.amt.engine.internal.Frame;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Tells how much the harmony of a band changes at each beat. Chords change most on the bar line, so
 * they tell the first beat from the third, which a groove seldom does. It keeps three bytes a
 * frame.
 */
final class HarmonyChanges {
  private static final int FRAMES_PER_STEP = 4;
  private static final int BYTES_PER_NOTE = 32;

  /** How many beats before and after each are compared. */
  private static final int[] REACHES = {2, 4};

  /** Less activation than this is no note. */
  private static final float FAINT = 0.2f;

  /** The log odds of a downbeat at which every note changes. */
  private static final double WEIGHT = 20;

  private final float[] step = new float[12];
  private byte[] chroma = new byte[12 * 256];
  private int steps;

  /** Takes the next frame. */
  void add(ActivationFrame all) {
    Frame frame = all.of(Part.ACCOMPANIMENT);
    Frame bass = all.of(Part.BASS);
    for (int key = 0; key < Frame.KEYS; key++) {
      step[key % 12] +=
          Math.max(0, frame.sounding[key] - FAINT) + Math.max(0, bass.sounding[key] - FAINT);
    }
    if (Math.floorMod(frame.index + 1, FRAMES_PER_STEP) == 0) {
      steps = (int) Math.max(1, (frame.index + 1) / FRAMES_PER_STEP);
      if (12 * steps > chroma.length) {
        chroma = Arrays.copyOf(chroma, 24 * steps);
      }
      for (int pitch = 0; pitch < 12; pitch++) {
        chroma[12 * (steps - 1) + pitch] =
            (byte) Math.min(Byte.MAX_VALUE, BYTES_PER_NOTE * step[pitch] / FRAMES_PER_STEP);
      }
      Arrays.fill(step, 0);
    }
  }

  /**
   * Takes the frame of each beat, and returns what the harmony adds to its log odds of starting a
   * bar.
   */
  double[] downbeatOdds(List<Long> beats) {
    double[] odds = new double[beats.size()];
    for (int reach : REACHES) {
      double[] changes =
          IntStream.range(reach, odds.length - reach)
              .mapToDouble(i -> change(beats.get(i - reach), beats.get(i), beats.get(i + reach)))
              .toArray();
      double usual = Arrays.stream(changes).average().orElse(0);
      for (int i = 0; i < changes.length; i++) {
        odds[i + reach] += WEIGHT * (changes[i] - usual) / REACHES.length;
      }
    }
    return odds;
  }

  /** Returns from 0 for the same harmony on both sides of a frame, to 1 for no note in common. */
  private double change(long from, long at, long to) {
    double[] before = weights(from, at);
    double[] after = weights(at, to);
    return 1
        - (dot(before, after) + 0.1) / (Math.sqrt(dot(before, before) * dot(after, after)) + 0.1);
  }

  /** A doubled note says less than a new one. */
  private double[] weights(long from, long to) {
    double[] sums = new double[12];
    for (long at = from / FRAMES_PER_STEP; at < Math.min(steps, to / FRAMES_PER_STEP); at++) {
      for (int pitch = 0; pitch < 12; pitch++) {
        sums[pitch] += chroma[12 * (int) at + pitch];
      }
    }
    double full = (double) BYTES_PER_NOTE * (to - from) / FRAMES_PER_STEP;
    return Arrays.stream(sums).map(sum -> Math.pow(sum / full, 0.7)).toArray();
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
