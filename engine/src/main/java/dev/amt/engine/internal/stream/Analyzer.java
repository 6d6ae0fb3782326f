package dev.amt.engine.internal.stream;

import dev.amt.engine.Settings;
import dev.amt.engine.internal.Clock;
import dev.amt.engine.internal.Frame;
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
   * Clock.HOP}, and the analyzer owes the frames up to {@code n - delayFrames()}.
   */
  void hop(SampleHistory audio, Consumer<Frame> out);

  /** Takes, as its first hops, all that a history has had. It must still hold them. */
  default void catchUp(SampleHistory audio, Consumer<Frame> out) {
    SampleHistory again = new SampleHistory(Clock.RATE);
    float[] samples = new float[Clock.HOP];
    while (again.end() < audio.end()) {
      audio.read(again.end(), samples, samples.length);
      again.append(samples, 0, samples.length);
      hop(again, out);
    }
  }

  /**
   * Returns how many frames the activations lag; the engine ends a stream with that much silence.
   */
  int delayFrames();

  /** Hands over the frames that the analyzer holds back to work in batches. */
  default void flush(Consumer<Frame> out) {}

  /** Takes settings that differ only in what may change while running, such as the tuning. */
  default void update(Settings settings) {}

  @Override
  default void close() {}
}
