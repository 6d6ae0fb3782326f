package dev.amt.engine.internal.methods.common;

import dev.amt.engine.internal.Clock;
import dev.amt.engine.internal.dsp.KernelChoice;
import dev.amt.engine.internal.dsp.SampleHistory;
import dev.amt.engine.internal.dsp.Spectrum;
import dev.amt.engine.internal.stream.HopCutter;
import java.util.function.ObjDoubleConsumer;

/** Runs one window after another over a stream, for the public views of single methods. */
public final class FrameStream {
  private final SampleHistory audio = new SampleHistory(Spectrum.MAX_SIZE);
  private final HopCutter cutter;
  private final int delaySamples;
  private final ObjDoubleConsumer<SampleHistory> onFrame;
  private boolean closed;

  /** Calls {@code onFrame} with the audio and the time that lies {@code delaySamples} back. */
  public FrameStream(
      double sampleRate, int channels, int delaySamples, ObjDoubleConsumer<SampleHistory> onFrame) {
    this.delaySamples = delaySamples;
    this.onFrame = onFrame;
    KernelChoice.expect(Double.POSITIVE_INFINITY);
    cutter = new HopCutter(sampleRate, channels, audio, this::hop);
  }

  /** Takes interleaved samples. */
  public void push(float[] samples, int offset, int length) {
    if (closed) {
      throw new IllegalStateException("the stream is closed");
    }
    cutter.push(samples, offset, length);
  }

  /** Delivers the last frames. Idempotent. */
  public void close() {
    if (!closed) {
      closed = true;
      cutter.drain(delaySamples / Clock.HOP + 1);
    }
  }

  private void hop() {
    double seconds = (double) (audio.end() - delaySamples) / Clock.RATE;
    if (seconds >= 0 && seconds < cutter.seconds()) {
      onFrame.accept(audio, seconds);
    }
  }
}
