package dev.amt.studio.internal.plot;

import dev.amt.synth.StoredSound;
import java.util.function.DoubleConsumer;

/** The outline of a whole recording. */
public final class Waveform {
  private static final int POINTS = 4096;

  private final float[] peaks = new float[POINTS];
  private final StoredSound sound;
  private long position;

  public Waveform(StoredSound sound, DoubleConsumer progress) {
    this.sound = sound;
    sound.samples(progress).pushTo(this::add);
  }

  private void add(float[] samples, int offset, int count) {
    double pointsPerFrame = (double) POINTS / sound.frames();
    for (int i = 0; i < count; i++) {
      int point = (int) (position++ * pointsPerFrame);
      peaks[point] = Math.max(peaks[point], Math.abs(samples[offset + i]));
    }
  }

  /** The peak between two times, as a share of the whole recording's. */
  public double peak(double from, double to) {
    float peak = 0;
    int last = (int) Math.min(POINTS - 1, to / sound.seconds() * POINTS);
    for (int point = (int) (from / sound.seconds() * POINTS); point <= last; point++) {
      peak = Math.max(peak, peaks[point]);
    }
    return peak == 0 ? 0 : peak / sound.peak();
  }
}
