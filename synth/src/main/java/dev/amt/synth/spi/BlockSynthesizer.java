package dev.amt.synth.spi;

import javax.sound.midi.ShortMessage;

/** A running synthesizer with no device and no clock: time passes as blocks are pulled. */
public interface BlockSynthesizer extends AutoCloseable {
  /** Acts on a channel message at the start of the next block. Channel 10 plays drums. */
  void send(ShortMessage message);

  /**
   * The length of every block: a few milliseconds, since it is the grain of all timing, and at 44.1
   * kHz no more than 1,024.
   */
  int blockFrames();

  /**
   * Overwrites the array, of {@link #blockFrames} samples, with the next mono block.
   *
   * @throws java.io.UncheckedIOException if the synthesizer has failed
   */
  void render(float[] block);

  @Override
  void close();
}
