package dev.amt.engine;

import dev.amt.engine.internal.Clock;
import dev.amt.engine.internal.Frame;
import dev.amt.engine.internal.dsp.SampleHistory;
import dev.amt.engine.internal.methods.Methods;
import dev.amt.engine.internal.stream.Analyzer;
import dev.amt.engine.internal.stream.HopCutter;
import dev.amt.engine.internal.track.NoteDecoder;
import java.util.ArrayList;
import java.util.List;

/**
 * Keeps what a method makes of a recording, so that it can be drawn, or decoded again with another
 * sensitivity in a moment. Unlike a {@link Transcriber} it grows with the recording.
 *
 * <pre>{@code
 * Analysis analysis = Analysis.create(settings, 44100, 2);
 * analysis.push(samples, 0, samples.length);
 * analysis.finish();
 * Transcription more = analysis.transcription(settings.withSensitivity(0.8));
 * }</pre>
 *
 * <p>Once finished, it may be read by several threads.
 */
public final class Analysis {
  // More than any tracker waits for.
  private static final int PADDING_HOPS = 64;
  private static final int HISTORY = 8 * Clock.RATE;

  private final SampleHistory audio = new SampleHistory(HISTORY);
  private final List<float[]> hops = new ArrayList<>();
  private final List<Frame> frames = new ArrayList<>();
  private final HopCutter cutter;
  private final Analyzer analyzer;
  private boolean finished;

  private Analysis(Settings settings, double sampleRate, int channels) {
    cutter = new HopCutter(sampleRate, channels, audio, this::hop);
    analyzer = Methods.create(settings, 1);
  }

  /** Makes an empty analysis; the arguments are those of {@link Transcriber#create}. */
  public static Analysis create(Settings settings, double sampleRate, int channels) {
    return new Analysis(settings, sampleRate, channels);
  }

  /** Takes interleaved samples, like {@link Transcriber#push(float[], int, int)}. */
  public void push(float[] samples, int offset, int length) {
    if (finished) {
      throw new IllegalStateException("the analysis is finished");
    }
    cutter.push(samples, offset, length);
  }

  /** Ends the recording. Idempotent. */
  public void finish() {
    if (!finished) {
      finished = true;
      try (analyzer) {
        cutter.drain(analyzer.delayFrames() + PADDING_HOPS);
        analyzer.flush(this::keep);
      }
    }
  }

  /** Returns the length of the audio pushed so far. */
  public double durationSeconds() {
    return cutter.seconds();
  }

  /** Returns the evidence, from 0 to 1, that a MIDI key sounds at a time; 0 outside the audio. */
  public double salience(double seconds, int pitch) {
    int key = pitch - Frame.LOWEST_PITCH;
    long at = frames.isEmpty() ? -1 : Math.round(seconds / Clock.HOP_SECONDS) - frames.get(0).index;
    return key < 0 || key >= Frame.KEYS || at < 0 || at >= frames.size()
        ? 0
        : frames.get((int) at).sounding[key];
  }

  /**
   * Decodes the notes. The settings may differ from the first ones in all but method, method
   * options, profile, latency and tuning.
   *
   * @throws IllegalStateException before {@link #finish()}
   */
  public Transcription transcription(Settings settings) {
    return performance(settings).transcription();
  }

  /** Like {@link #transcription}, with the pedal and the loudness. */
  public Performance performance(Settings settings) {
    if (!finished) {
      throw new IllegalStateException("the analysis is not finished");
    }
    PerformanceBuilder notes = new PerformanceBuilder();
    SampleHistory replay = new SampleHistory(HISTORY);
    NoteDecoder decoder = new NoteDecoder(settings, replay, notes);
    decoder.endAt(durationSeconds());
    double last = Math.ceil(durationSeconds() / Clock.HOP_SECONDS) + decoder.delayFrames();
    int hop = 0;
    for (Frame frame : frames) {
      for (; hop < Math.min(hops.size(), frame.index + analyzer.delayFrames()); hop++) {
        replay.append(hops.get(hop), 0, Clock.HOP);
      }
      if (frame.index <= last) {
        decoder.accept(frame);
      }
    }
    decoder.finish(durationSeconds());
    return notes.build(durationSeconds(), decoder.tuningHz(), decoder.family());
  }

  private void hop() {
    float[] hop = new float[Clock.HOP];
    audio.latest(hop, hop.length);
    hops.add(hop);
    analyzer.hop(audio, this::keep);
  }

  private void keep(Frame frame) {
    frames.add(frame.copy());
  }
}
