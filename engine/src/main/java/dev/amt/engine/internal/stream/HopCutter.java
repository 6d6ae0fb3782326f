package dev.amt.engine.internal.stream;

import dev.amt.engine.internal.Clock;
import dev.amt.engine.internal.dsp.Resampler;
import dev.amt.engine.internal.dsp.SampleHistory;
import dev.amt.engine.pcm.MonoMixer;
import java.util.Arrays;
import java.util.Objects;
import java.util.OptionalInt;

/** The head of the stream: any rate and channels in, hops of clean 16 kHz mono out. */
public final class HopCutter {
  /** The lowest sample rate taken. */
  public static final int MIN_RATE = 1_000;

  /** The highest sample rate taken. */
  public static final int MAX_RATE = 1_536_000;

  /** The most channels taken. */
  public static final int MAX_CHANNELS = 256;

  // Smaller values would decay into denormals, which are slow.
  private static final float SMALLEST = 1e-12f;
  // A high-pass at 5 Hz removes DC offset.
  private static final float DC_POLE = 0.998f;

  private final double rate;
  private final MonoMixer mixer;
  private final SampleHistory history;
  private final Runnable onHop;
  private final Resampler resampler;
  private final Resampler.Sink sink = this::cut;
  private final float[] mono = new float[1024];
  private final float[] hop = new float[Clock.HOP];
  private int filled;

  private long inputFrames;
  private float lastInput;
  private float lastOutput;

  /** Appends each hop to {@code history}, then runs {@code onHop}. */
  public HopCutter(double rate, int channels, SampleHistory history, Runnable onHop) {
    if (!(rate >= MIN_RATE && rate <= MAX_RATE)) {
      throw new IllegalArgumentException(
          "the sample rate must be from " + MIN_RATE + " to " + MAX_RATE + " Hz, not " + rate);
    }
    if (channels < 1 || channels > MAX_CHANNELS) {
      throw new IllegalArgumentException(
          "there must be 1 to " + MAX_CHANNELS + " channels, not " + channels);
    }
    this.rate = rate;
    mixer = new MonoMixer(rate, channels);
    this.history = history;
    this.onHop = onHop;
    resampler = new Resampler(rate);
  }

  /** Takes interleaved samples; a block may end in the middle of a sample frame. */
  public void push(float[] samples, int offset, int length) {
    Objects.checkFromIndexSize(offset, length, samples.length);
    for (int done = 0; done < length; done += mono.length) {
      resample(mixer.mix(samples, offset + done, Math.min(mono.length, length - done), mono));
    }
  }

  /** From now on takes only this channel, counted from 1; or else all. */
  public void listenTo(OptionalInt channel) {
    mixer.listenTo(channel);
  }

  /** Returns the length of the audio pushed so far. */
  public double seconds() {
    return inputFrames / rate;
  }

  /** Pads the stream with silence until {@code extraHops} have passed after its last sample. */
  public void drain(int extraHops) {
    long goal = ((long) Math.ceil(seconds() / Clock.HOP_SECONDS) + extraHops) * Clock.HOP;
    Arrays.fill(mono, 0);
    int block = (int) Math.min(mono.length, rate / 250);
    while (history.end() < goal) {
      resampler.push(mono, 0, block, sink);
    }
  }

  private void resample(int count) {
    inputFrames += count;
    resampler.push(mono, 0, count, sink);
  }

  private void cut(float[] samples, int length) {
    for (int i = 0; i < length; i++) {
      float output = samples[i] - lastInput + DC_POLE * lastOutput;
      lastInput = samples[i];
      lastOutput = Math.abs(output) > SMALLEST ? output : 0;
      hop[filled++] = lastOutput;
      if (filled == hop.length) {
        filled = 0;
        history.append(hop, 0, hop.length);
        onHop.run();
      }
    }
  }
}
