package dev.amt.synth.internal;

import java.io.IOException;
import javax.sound.midi.ShortMessage;

/** A running synthesizer with no device and no clock: time passes as blocks are pulled. */
public interface Voices extends AutoCloseable {
  /** Acts on a channel message at the start of the next block. All 16 channels are pitched. */
  void send(ShortMessage message);

  /** The length of every block: a few milliseconds, since it is the grain of all timing. */
  int blockFrames();

  /** Overwrites the array, of {@link #blockFrames} samples, with the next mono block. */
  void render(float[] block) throws IOException;

  @Override
  void close();
}
