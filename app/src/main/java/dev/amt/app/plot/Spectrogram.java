package dev.amt.app.plot;

import dev.amt.app.check.Tape;
import dev.amt.engine.Pitches;
import dev.amt.engine.internal.Clock;
import dev.amt.engine.internal.dsp.SampleHistory;
import dev.amt.engine.internal.dsp.Spectrum;
import dev.amt.engine.internal.stream.HopCutter;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/**
 * A spectrogram on the scale of pitch. Long windows part the low notes and short ones keep the high
 * notes' attacks sharp; all are centred on the time of their frame.
 */
final class Spectrogram {
  static final int SHOWN_DECIBELS = 60;

  private static final int SIZE = Spectrum.MAX_SIZE;
  private static final int DELAY_HOPS = SIZE / 2 / Clock.HOP;
  private static final double STORED_DECIBELS = 110;

  /** The longest window serves up to here, and each shorter one is reached so many keys higher. */
  private static final double LONG_WINDOW_PITCH = 48;

  private static final double KEYS_PER_WINDOW = 15;

  private final List<Spectrum> spectra =
      IntStream.of(SIZE, SIZE / 2, SIZE / 4).mapToObj(Spectrogram::centred).toList();
  private final SampleHistory audio = new SampleHistory(2 * SIZE);
  private final PitchMap map = new PitchMap();
  private final double[] fftBins = new double[PitchMap.BINS];
  private final double gain;
  private long hops;

  private Spectrogram(float peak) {
    gain = peak > 0 ? 1 / peak : 0;
    Arrays.setAll(fftBins, bin -> Pitches.hertz(PitchMap.pitch(bin)) * SIZE / Clock.RATE);
  }

  static PitchMap of(Tape tape, DoubleConsumer progress) {
    Spectrogram spectrogram = new Spectrogram(tape.peak());
    HopCutter cutter = new HopCutter(tape.sampleRate(), 1, spectrogram.audio, spectrogram::hop);
    tape.play((samples, count) -> cutter.push(samples, 0, count), progress);
    cutter.drain(DELAY_HOPS);
    spectrogram.map.keepTop(SHOWN_DECIBELS / STORED_DECIBELS);
    return spectrogram.map;
  }

  private static Spectrum centred(int length) {
    float[] window = new float[SIZE];
    System.arraycopy(Spectrum.window(length, length / 2), 0, window, (SIZE - length) / 2, length);
    return new Spectrum(window, SIZE);
  }

  private void hop() {
    if (++hops >= DELAY_HOPS) {
      float[][] magnitudes = spectra.stream().map(s -> s.magnitudes(audio)).toArray(float[][]::new);
      map.add(
          pitch -> 1 + 20 * Math.log10(gain * blend(magnitudes, pitch) + 1e-9) / STORED_DECIBELS);
    }
  }

  private double blend(float[][] magnitudes, double pitch) {
    double position = Math.max(0, Math.min(1.999, (pitch - LONG_WINDOW_PITCH) / KEYS_PER_WINDOW));
    int longer = (int) position;
    double bin = fftBins[PitchMap.bin(pitch)];
    double from = interpolate(magnitudes[longer], bin);
    return from + (position - longer) * (interpolate(magnitudes[longer + 1], bin) - from);
  }

  private static double interpolate(float[] magnitudes, double bin) {
    int below = (int) bin;
    return magnitudes[below] + (bin - below) * (magnitudes[below + 1] - magnitudes[below]);
  }
}
