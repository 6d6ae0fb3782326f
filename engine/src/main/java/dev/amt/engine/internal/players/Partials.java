package dev.amt.engine.internal.players;

import dev.amt.engine.Note;
import dev.amt.engine.internal.Clock;
import dev.amt.engine.internal.Frame;
import dev.amt.engine.internal.dsp.RealFft;
import dev.amt.engine.internal.dsp.SampleHistory;
import dev.amt.engine.internal.dsp.Spectrum;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Measures the partials of whatever sounds, as a recording's frames go by, and later gives those of
 * each note. An hour of a quartet takes about 5 MB.
 */
public final class Partials {
  /** How many partials are measured. */
  static final int COUNT = 12;

  /** How far each lies above the first. */
  static final int[] SEMITONES =
      IntStream.rangeClosed(1, COUNT)
          .map(number -> (int) Math.round(12 * Math.log(number) / Math.log(2)))
          .toArray();

  /**
   * The sound of one note. All is NaN that was not measured.
   *
   * @param levelsDb the mean of each partial while it was clear of other notes
   * @param ceilingsDb for one that never was, the mean of all that lay there
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Sound(float[] levelsDb, float[] ceilingsDb) {}

  private static final int EVERY_FRAMES = 4;
  private static final int WINDOW = 2048;
  private static final float SOUNDS = 0.4f;
  private static final int MOST_KEYS = 16;
  // A partial lies within this share of its frequency, and blurs over so many bins on each side.
  private static final double DETUNING = 0.015;
  private static final double BLUR_BINS = 1.5;
  private static final int HIGHEST_PITCH = 116;
  // Is added to the level of a partial that is not clear, which makes it positive.
  private static final int COVERED = 127;
  // The window reaches so far into a note's attack, and into the next note.
  private static final double EDGE_SECONDS = 0.04;

  private final SampleHistory audio;
  private final int transposition;
  private final RealFft fft = new RealFft(WINDOW);
  private final float[] window = Spectrum.window(WINDOW, WINDOW / 2);
  private final float[] samples = new float[WINDOW];
  private final float[] power = new float[WINDOW / 2];
  // For each moment and each key that sounds then: the key, and its partials in dB.
  private final List<byte[]> moments = new ArrayList<>();
  private long firstMoment;

  /** Takes the audio around each frame, and by how many semitones the notes will be moved. */
  public Partials(SampleHistory audio, int transposition) {
    this.audio = audio;
    this.transposition = transposition;
  }

  /** Takes the next frame. */
  public void add(Frame frame) {
    if (frame.index % EVERY_FRAMES != 0) {
      return;
    }
    firstMoment = frame.index / EVERY_FRAMES - moments.size();
    int[] keys =
        IntStream.range(0, Frame.KEYS)
            .filter(key -> frame.sounding[key] > SOUNDS)
            .limit(MOST_KEYS)
            .toArray();
    if (keys.length > 0) {
      long end =
          Math.min(frame.index * Clock.HOP + WINDOW / 2, Math.min(frame.heardSamples, audio.end()));
      audio.read(end - WINDOW, samples, WINDOW);
      for (int i = 0; i < WINDOW; i++) {
        samples[i] *= window[i] * 4 / WINDOW;
      }
      fft.power(samples, power);
    }
    double[] bins =
        Arrays.stream(keys)
            .mapToDouble(
                key ->
                    frame.tuningHz
                        * Math.pow(2, (key + Frame.LOWEST_PITCH - 69) / 12.0)
                        * WINDOW
                        / Clock.RATE)
            .toArray();
    ByteBuffer moment = ByteBuffer.allocate(keys.length * (1 + COUNT));
    for (int i = 0; i < keys.length; i++) {
      moment.put((byte) keys[i]);
      for (int partial = 1; partial <= COUNT; partial++) {
        moment.put(
            (byte) (decibels(partial * bins[i]) + (isClear(bins, i, partial) ? 0 : COVERED)));
      }
    }
    moments.add(moment.array());
  }

  private static boolean isClear(double[] fundamentals, int own, int partial) {
    double bin = partial * fundamentals[own];
    for (int other = 0; other < fundamentals.length; other++) {
      double nearest = Math.max(1, Math.rint(bin / fundamentals[other]));
      // One far higher in its series is too weak to matter.
      if (other != own
          && nearest <= 2 * partial + 2
          && Math.abs(nearest * fundamentals[other] - bin) < DETUNING * bin + BLUR_BINS) {
        return false;
      }
    }
    return true;
  }

  private int decibels(double bin) {
    float peak = 1e-12f;
    for (int at = (int) (bin * (1 - DETUNING));
        at < Math.min(power.length, bin * (1 + DETUNING) + 1);
        at++) {
      peak = Math.max(peak, power[at]);
    }
    return (int) Math.min(0, Math.round(10 * Math.log10(peak)));
  }

  /** Returns the sound of a note that was decoded from these frames. */
  Sound of(Note note) {
    int pitch = note.pitch() - transposition;
    double edge = Math.min(EDGE_SECONDS, note.durationSeconds() / 4);
    double step = EVERY_FRAMES * Clock.HOP_SECONDS;
    long from = (long) Math.ceil((note.onsetSeconds() + edge) / step) - firstMoment;
    long to = (long) ((note.offsetSeconds() - edge) / step) - firstMoment;
    float[][] sums = new float[2][COUNT];
    int[][] counts = new int[2][COUNT];

    for (long at = Math.max(0, from); at <= Math.min(to, moments.size() - 1); at++) {
      byte[] moment = moments.get((int) at);
      for (int row = 0; row < moment.length; row += 1 + COUNT) {
        if (moment[row] == pitch - Frame.LOWEST_PITCH) {

          for (int i = 0; i < COUNT && pitch + SEMITONES[i] <= HIGHEST_PITCH; i++) {
            int covered = moment[row + 1 + i] > 0 ? 1 : 0;
            int level = moment[row + 1 + i] - covered * COVERED;
            sums[covered][i] += level;
            counts[covered][i]++;
          }
        }
      }
    }
    for (int i = 0; i < COUNT; i++) {
      sums[0][i] /= counts[0][i];
      sums[1][i] = counts[0][i] > 0 ? Float.NaN : sums[1][i] / counts[1][i];
    }
    return new Sound(sums[0], sums[1]);
  }
}
