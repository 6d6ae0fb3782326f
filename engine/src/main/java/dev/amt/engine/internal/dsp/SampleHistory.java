package dev.amt.engine.internal.dsp;

/** The latest samples of a mono stream. Whatever it does not hold reads as silence. */
public final class SampleHistory {
  private final float[] ring;
  private long end;

  /** Makes a history that holds at least {@code capacity} samples. */
  public SampleHistory(int capacity) {
    ring = new float[Integer.highestOneBit(Math.max(1, capacity - 1)) * 2];
  }

  /** Makes a new history go on from this position, after silence. */
  public void startAt(long position) {
    end = position;
  }

  /** Appends samples. */
  public void append(float[] samples, int offset, int length) {
    int done = 0;
    while (done < length) {
      int at = (int) (end & (ring.length - 1));
      int count = Math.min(length - done, ring.length - at);
      System.arraycopy(samples, offset + done, ring, at, count);
      end += count;
      done += count;
    }
  }

  /** Returns how many samples have been appended. */
  public long end() {
    return end;
  }

  /** Copies the newest {@code length} samples to the start of {@code target}, oldest first. */
  public void latest(float[] target, int length) {
    read(end - length, target, length);
  }

  /** Fills {@code scratch} from position {@code start} on, and returns its RMS level in dB. */
  public double levelDb(long start, float[] scratch) {
    read(start, scratch, scratch.length);
    double energy = 1e-20; // Silence gets a level too, far below any gate.
    for (float sample : scratch) {
      energy += sample * sample;
    }
    return 10 * Math.log10(energy / scratch.length);
  }

  /** Copies the samples from position {@code start} on to the start of {@code target}. */
  public void read(long start, float[] target, int length) {
    long oldest = Math.max(0, end - ring.length);
    int done = 0;
    while (done < length) {
      long position = start + done;
      if (position < oldest || position >= end) {
        target[done++] = 0;
      } else {
        int at = (int) (position & (ring.length - 1));
        int count = (int) Math.min(Math.min(length - done, ring.length - at), end - position);
        System.arraycopy(ring, at, target, done, count);
        done += count;
      }
    }
  }
}
