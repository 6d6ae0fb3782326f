package dev.amt.training.sound;

import dev.amt.engine.Pitches;
import dev.amt.engine.internal.Clock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Some seconds of a real voice, speaking or singing, with its syllables found. */
public final class VoiceRecording {
  static final int FRAME = Clock.RATE / 100;

  private static final int SHORTEST_PERIOD = 14;
  private static final int LONGEST_PERIOD = 115;
  private static final int WINDOW = 160;

  /** Frames of one syllable: its consonant, its vowel, and the steady part of that. */
  record Syllable(int start, int vowel, int steady, int end) {}

  final float[] audio;
  final List<Syllable> syllables = new ArrayList<>();
  // In samples, for each frame; 0 where it is not voiced.
  private final double[] periods;
  private final double[] levelsDb;

  VoiceRecording(float[] audio) {
    this.audio = audio;
    periods = new double[Math.max(0, audio.length / FRAME - 4)];
    levelsDb = new double[periods.length];
    float[] halved = new float[audio.length / 2];
    float[] bright = new float[audio.length];
    double low = 0;
    for (int i = 1; i < audio.length; i++) {
      halved[(i - 1) / 2] += audio[i];
      low += 0.3 * (audio[i] - low);
      bright[i] = (float) (audio[i] - low); // A vowel, unlike a nasal, is strong above 600 Hz.
    }
    for (int frame = 1; frame < periods.length; frame++) {
      levelsDb[frame] =
          20 * Math.log10(Signals.rms(bright, (frame - 1) * FRAME, (frame + 1) * FRAME));
      periods[frame] = 2 * yin(halved, (frame - 1) * FRAME / 2);
    }
    findSyllables();
  }

  /** Returns whether it has syllables enough to sing with. */
  public boolean canSing() {
    return syllables.size() >= 4;
  }

  /** Returns the voice's usual MIDI pitch. */
  public double pitch() {
    double[] all = syllables.stream().mapToDouble(s -> periods[s.steady]).sorted().toArray();
    return Pitches.pitch(Clock.RATE / all[all.length / 2]);
  }

  /** Returns it as it was spoken, as long as a piece. */
  public float[] asSpoken() {
    return Arrays.copyOf(audio, Signals.LENGTH);
  }

  /** Returns the fractional MIDI pitch at a moment; 0 where the voice has none. */
  public double pitchAt(double seconds) {
    double period = period(seconds * Clock.RATE);
    return period > 0 ? Pitches.pitch(Clock.RATE / period) : 0;
  }

  /** Returns the period at a sample; 0 where the voice has none. */
  double period(double sample) {
    return periods[Math.max(0, Math.min(periods.length - 1, (int) Math.round(sample / FRAME)))];
  }

  /** Returns one sample in each period of a syllable's voiced end, all at the same phase. */
  double[] marks(Syllable syllable) {
    int peak = syllable.steady * FRAME;
    for (int i = peak, end = peak + (int) period(peak); i < end; i++) {
      peak = Math.abs(audio[i]) > Math.abs(audio[peak]) ? i : peak;
    }
    List<Double> marks = new ArrayList<>(List.of((double) peak));
    for (int direction = -1; direction <= 1; direction += 2) {
      double mark = peak;
      while (period(mark) > 0
          && mark > Math.max(3, syllable.start) * FRAME
          && mark <= syllable.end * FRAME) {
        mark += repeat((int) mark, direction * period(mark));
        marks.add(mark);
      }
    }
    return marks.stream().mapToDouble(Double::doubleValue).sorted().toArray();
  }

  /** Returns the lag near a guess at which the wave around a sample comes again. */
  private double repeat(int centre, double guess) {
    int half = (int) Math.abs(guess) / 2;
    int reach = 2 + half / 6;
    int first = (int) Math.round(guess) - reach;
    double[] likeness = new double[2 * reach + 1];
    int best = 1;
    for (int i = 0; i < likeness.length; i++) {
      for (int at = centre - half; at < centre + half; at++) {
        likeness[i] += audio[at] * audio[at + first + i];
      }
      best = i > 0 && i < 2 * reach && likeness[i] > likeness[best] ? i : best;
    }
    double curve = 2 * likeness[best] - likeness[best - 1] - likeness[best + 1];
    double shift = curve > 0 ? (likeness[best + 1] - likeness[best - 1]) / (2 * curve) : 0;
    return first + best + Math.max(-0.5, Math.min(0.5, shift));
  }

  /** YIN (de Cheveigné and Kawahara, 2002); 0 if nothing repeats. */
  private static int yin(float[] audio, int start) {
    float[] differences = new float[LONGEST_PERIOD + 1];
    float[] ahead = new float[differences.length];
    for (int at = start; at < start + WINDOW; at++) {
      System.arraycopy(audio, at, ahead, 0, ahead.length);
      float here = audio[at];
      for (int lag = 0; lag < ahead.length; lag++) {
        differences[lag] += (here - ahead[lag]) * (here - ahead[lag]);
      }
    }
    double sum = 0;
    for (int lag = 1; lag < LONGEST_PERIOD; lag++) {
      sum += differences[lag];
      if (lag >= SHORTEST_PERIOD
          && differences[lag] * lag < 0.25 * sum
          && differences[lag] <= differences[lag + 1]) {
        return lag;
      }
    }
    return 0;
  }

  /** Takes the loudest voiced frames in turn, each with the stretch around it that is as loud. */
  private void findSyllables() {
    boolean[] taken = new boolean[periods.length];
    List<Integer> frames = new ArrayList<>();
    for (int frame = 20; frame < periods.length - 2; frame++) {
      if (periods[frame] > 0) {
        frames.add(frame);
      }
    }
    frames.sort((a, b) -> Double.compare(levelsDb[b], levelsDb[a]));
    for (int peak : frames) {
      if (taken[peak] || levelsDb[peak] < levelsDb[frames.get(0)] - 16) {
        continue;
      }
      int steady = edge(peak, -1, levelsDb[peak] - 4, 100);
      int end = edge(peak, 1, levelsDb[peak] - 6, 100);
      int vowel = edge(steady, -1, levelsDb[peak] - 9, 3);
      int start = vowel;
      while (start > Math.max(3, vowel - 14)
          && !taken[start - 1]
          && levelsDb[start - 1] < levelsDb[peak] - 6) {
        start--;
      }
      if (end - steady >= 6 && vowel - start >= 3 && !taken[steady] && !taken[end]) {
        syllables.add(new Syllable(start, vowel, steady, end));
      }
      Arrays.fill(taken, steady, end + 1, true);
    }
  }

  private int edge(int from, int direction, double leastDb, int furthest) {
    int frame = from;
    for (int next = from + direction;
        Math.abs(next - from) <= furthest
            && next > 3
            && next < periods.length - 2
            && levelsDb[next] > leastDb
            && Math.abs(periods[next] / periods[frame] - 1) < 0.12;
        next += direction) {
      frame = next;
    }
    return frame;
  }
}
