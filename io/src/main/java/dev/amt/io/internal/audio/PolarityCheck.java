package dev.amt.io.internal.audio;

/** Notices a stereo recording whose channels cancel when mixed, as a miswired cable makes them. */
public final class PolarityCheck {
  /** A sample of the frames is enough, and a prime step keeps clear of steady tones. */
  private static final int STEP = 37;

  /** The mix is 20 dB below what the channels differ by. */
  private static final double CANCELLED = 0.01;

  private double sum;
  private double difference;

  public void measure(float[] stereo, int frames) {
    for (int i = 0; i < frames; i += STEP) {
      double left = stereo[2 * i];
      double right = stereo[2 * i + 1];
      sum += (left + right) * (left + right);
      difference += (left - right) * (left - right);
    }
  }

  public boolean cancels() {
    return sum < CANCELLED * difference;
  }
}
