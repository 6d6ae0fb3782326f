package dev.amt.engine.internal.stream;

import dev.amt.engine.Settings;
import dev.amt.engine.internal.ActivationFrame;
import dev.amt.engine.internal.ModelOutputs;
import dev.amt.engine.internal.dsp.SampleHistory;
import java.util.function.Consumer;

/**
 * A transcription method at work on one stream: samples in, activations out.
 *
 * <p>Activations do not depend on the sensitivity: that is the tracker's business, so that kept
 * activations can be decoded again.
 */
public interface Analyzer extends AutoCloseable {
  /**
   * Takes the next hop. After the n-th call the history ends just before sample {@code n *
   * Clock.HOP}, and the analyzer owes the frames up to {@code n} less its delay.
   */
  void hop(SampleHistory audio, Consumer<ActivationFrame> out);

  /** Declares its outputs. A driver ends a stream with as much silence as they lag. */
  ModelOutputs outputs();

  /** Returns the most frames that it holds back, while other threads work on them. */
  default int heldFrames() {
    return 0;
  }

  /** Hands over the frames that the analyzer holds back to work in batches. */
  default void flush(Consumer<ActivationFrame> out) {}

  /** Takes settings that differ only in what may change while running, such as the tuning. */
  default void update(Settings settings) {}

  @Override
  default void close() {}
}
