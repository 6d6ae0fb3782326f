package dev.amt.io.internal.audio;

import java.io.IOException;
import java.nio.FloatBuffer;
import java.util.stream.IntStream;

/** Reads a decoder as stereo at another rate, through a windowed sinc. */
final class RateConverter {
  private static final int ZERO_CROSSINGS = 12;
  private static final int TABLE_STEPS = 512;
  private static final int BLOCK_FRAMES = 2048;
  private static final double[] KERNEL =
      IntStream.rangeClosed(0, (ZERO_CROSSINGS + 1) * TABLE_STEPS)
          .mapToDouble(i -> kernel(Math.PI * i / TABLE_STEPS))
          .toArray();

  private final AudioDecoder decoder;
  private final int channels;
  private final double step;
  private final double band;
  private final int reach;
  private final byte[] bytes;
  private final float[] block;

  /** The latest frames, each at twice its number modulo the length. */
  private final float[] ring;

  private long read;
  private long written;
  private boolean ended;

  RateConverter(AudioDecoder decoder, double rate) {
    this.decoder = decoder;
    channels = decoder.layout().channels();
    step = decoder.layout().sampleRate() / rate;
    band = Math.min(1, 1 / step);
    reach = step == 1 ? 0 : (int) Math.ceil(ZERO_CROSSINGS / band);
    bytes = new byte[BLOCK_FRAMES * decoder.layout().frameBytes()];
    block = new float[BLOCK_FRAMES * channels];
    ring = new float[2 * (BLOCK_FRAMES + 2 * reach + 2)];
  }

  private static double kernel(double x) {
    double window = Math.cos(Math.min(Math.PI, x / ZERO_CROSSINGS) / 2);
    return x == 0 ? 1 : Math.sin(x) / x * window * window;
  }

  /** Fills the buffer, as far as the sound goes. */
  void fill(FloatBuffer stereo) throws IOException {
    while (stereo.hasRemaining()) {
      double at = written * step;
      while (!ended && read <= at + reach) {
        decode();
      }
      if (at >= read) {
        return;
      }
      double left = 0;
      double right = 0;
      for (long frame = Math.max(0, (long) Math.ceil(at - reach));
          frame <= at + reach && frame < read;
          frame++) {
        double weight = band * KERNEL[(int) (Math.abs(frame - at) * band * TABLE_STEPS + 0.5)];
        int slot = (int) (2 * frame % ring.length);
        left += weight * ring[slot];
        right += weight * ring[slot + 1];
      }
      stereo.put((float) left).put((float) right);
      written++;
    }
  }

  /** Further channels go to the two sides in turn. */
  private void decode() throws IOException {
    int frames = decoder.read(bytes, BLOCK_FRAMES);
    ended = frames < BLOCK_FRAMES;
    decoder.layout().pcm().decode(bytes, 0, frames * decoder.layout().frameBytes(), block);
    for (int frame = 0; frame < frames; frame++) {
      int slot = (int) (2 * read++ % ring.length);
      ring[slot] = 0;
      ring[slot + 1] = channels == 1 ? block[frame] : 0;
      for (int channel = 0; channel < channels; channel++) {
        ring[slot + channel % 2] += block[frame * channels + channel];
      }
    }
  }
}
