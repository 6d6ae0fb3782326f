package dev.amt.app.studio;

import dev.amt.app.check.Tape;
import java.util.function.DoubleConsumer;

/** The outline of a whole recording. */
final class Waveform {
  private static final int POINTS = 4096;

  private final float[] peaks = new float[POINTS];
  private final Tape tape;
  private long position;

  private Waveform(Tape tape) {
    this.tape = tape;
  }

  static Waveform of(Tape tape, DoubleConsumer progress) {
    Waveform waveform = new Waveform(tape);
    tape.play(waveform::add, progress);
    return waveform;
  }

  private void add(float[] samples, int count) {
    double pointsPerFrame = (double) POINTS / tape.frames();
    for (int i = 0; i < count; i++) {
      int point = (int) (position++ * pointsPerFrame);
      peaks[point] = Math.max(peaks[point], Math.abs(samples[i]));
    }
  }

  /** The peak of one of so many equal parts, as a share of the whole recording's. */
  double peak(int part, int parts) {
    float peak = 0;
    for (int point = part * POINTS / parts; point <= ((part + 1) * POINTS - 1) / parts; point++) {
      peak = Math.max(peak, peaks[point]);
    }
    return peak == 0 ? 0 : peak / tape.peak();
  }
}
