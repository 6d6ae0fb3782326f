package dev.amt.studio.internal.sound;

import dev.amt.synth.StoredSound;

/**
 * Reads a sound more slowly at the same pitch, by waveform-similarity overlap-add (WSOLA): each hop
 * fades from where the sound would go on into the most similar place near where it should be.
 */
final class TimeStretcher {
  private static final double HOP_SECONDS = 0.03;
  private static final int SEARCH_RATE = 8000;
  private static final int MOST_READ_FRAMES = 8192;

  private final StoredSound sound;
  private final int hop;
  private final int stride;
  private final float[] goingOn;
  private final float[] region;
  private final float[] ready;
  private final float[] chunk = new float[MOST_READ_FRAMES];
  private int used;
  private boolean stretching;

  TimeStretcher(StoredSound sound) {
    this.sound = sound;
    hop = (int) (HOP_SECONDS * sound.sampleRate());
    stride = Math.max(1, sound.sampleRate() / SEARCH_RATE);
    goingOn = new float[hop];
    ready = new float[hop];
    region = new float[3 * hop];
    used = hop;
  }

  /** Fills the start of the array with a slice of the sound. */
  void read(Transport.Slice slice, float[] into) {
    long position = Math.round(slice.from() * sound.sampleRate());
    boolean goesOn = stretching && !slice.jumped();
    stretching = slice.speed() < 1;
    if (!stretching) {
      sound.read(position, into, slice.frames());
      return;
    }
    if (!goesOn) {
      fill(goingOn, position);
      used = hop;
    }
    for (int i = 0; i < slice.frames(); i++) {
      if (used == hop) {
        // The end of the hop is where the new place is heard alone, so that is what must be on
        // time.
        nextHop(position + Math.round((i + hop) * slice.speed()) - hop);
      }
      into[i] = ready[used++];
    }
  }

  private void nextHop(long wanted) {
    fill(region, wanted - hop / 2);
    int coarse = mostSimilar(0, hop, stride);
    int best = mostSimilar(Math.max(0, coarse - stride), Math.min(hop, coarse + stride), 1);
    for (int i = 0; i < hop; i++) {
      float fade = (float) (0.5 - 0.5 * Math.cos(Math.PI * i / hop));
      ready[i] = (1 - fade) * goingOn[i] + fade * region[best + i];
    }
    System.arraycopy(region, best + hop, goingOn, 0, hop);
    used = 0;
  }

  private int mostSimilar(int first, int last, int step) {
    int best = (first + last) / 2;
    double highest = 0;
    for (int start = first; start <= last; start += step) {
      double product = 0;
      double energy = 1e-12;
      for (int i = 0; i < hop; i += stride) {
        product += goingOn[i] * region[start + i];
        energy += region[start + i] * region[start + i];
      }
      if (product / Math.sqrt(energy) > highest) {
        highest = product / Math.sqrt(energy);
        best = start;
      }
    }
    return best;
  }

  private void fill(float[] into, long position) {
    for (int done = 0; done < into.length; done += chunk.length) {
      int count = Math.min(chunk.length, into.length - done);
      sound.read(position + done, chunk, count);
      System.arraycopy(chunk, 0, into, done, count);
    }
  }
}
