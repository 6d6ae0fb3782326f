package dev.amt.engine;

import dev.amt.engine.internal.BandFrame;
import dev.amt.engine.internal.Clock;
import dev.amt.engine.internal.Drum;
import dev.amt.engine.internal.Frame;
import dev.amt.engine.internal.decode.FrameDecoder;
import dev.amt.engine.internal.decode.FrameDecoders;
import dev.amt.engine.internal.decode.StrayParts;
import dev.amt.engine.internal.dsp.SampleHistory;
import dev.amt.engine.internal.methods.Methods;
import dev.amt.engine.internal.network.BandFinder;
import dev.amt.engine.internal.stream.Analyzer;
import dev.amt.engine.internal.stream.HopCutter;
import dev.amt.engine.internal.stream.SpilledList;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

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
  // A passage is decoded with this much on each side, for the trackers to settle and notes to end.
  private static final double CONTEXT_SECONDS = 30;

  private final SampleHistory audio = new SampleHistory(BandFinder.MOST_SECONDS * Clock.RATE);
  private final List<float[]> hops;
  private final List<Frame> frames;
  private final HopCutter cutter;
  private Settings first;
  private Analyzer analyzer;
  private @Nullable BandFinder finder;
  private long firstIndex;
  private boolean finished;

  private Analysis(
      Settings settings, double sampleRate, int channels, @Nullable FileChannel scratch) {
    first = settings;
    finder = BandFinder.appliesTo(settings) ? new BandFinder(settings) : null;
    hops = scratch == null ? new ArrayList<>() : new SpilledList<>(scratch, float[].class);
    frames = scratch == null ? new ArrayList<>() : new SpilledList<>(scratch, Frame.class);
    cutter = new HopCutter(sampleRate, channels, audio, this::hop);
    analyzer = Methods.create(settings, 1);
  }

  /** Makes an empty analysis; the arguments are those of {@link Transcriber#create}. */
  public static Analysis create(Settings settings, double sampleRate, int channels) {
    return new Analysis(settings, sampleRate, channels, null);
  }

  /**
   * Makes an analysis that grows in a file, and not in memory.
   *
   * @param scratch private, and open for reading and writing; the caller closes it after the last
   *     use. If it fails, methods throw {@link java.io.UncheckedIOException}
   */
  public static Analysis create(
      Settings settings, double sampleRate, int channels, FileChannel scratch) {
    return new Analysis(settings, sampleRate, channels, scratch);
  }

  /** Returns whether the notes can be decoded with these settings, with no new analysis. */
  public boolean serves(Settings other) {
    return other.method().equals(first.method())
        && other.methodOptions().equals(first.methodOptions())
        && other.profile().equals(first.profile())
        && other.latency() == first.latency()
        && other.tuningHz().equals(first.tuningHz())
        && (first.preset().hasParts()
            ? other.preset() == first.preset()
                || (first.preset() == Preset.BAND && BandFinder.appliesTo(other))
            : !other.preset().hasParts());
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
      stopFinding();
      try (Analyzer last = analyzer) {
        cutter.drain(last.delayFrames() + PADDING_HOPS);
        last.flush(this::keep);
      }
    }
  }

  /** Returns the length of the audio pushed so far. */
  public double durationSeconds() {
    return cutter.seconds();
  }

  /** Returns the evidence, from 0 to 1, that a MIDI key sounds at a time; 0 outside the audio. */
  public double salience(double seconds, int pitch) {
    Frame whole = frameAt(seconds);
    double sum = 0;
    for (Part part : Part.PITCHED) {
      Frame frame = ofPart(whole, part);
      sum += frame == null ? 0 : ofKey(frame.sounding, pitch);
    }
    return Math.min(1, sum);
  }

  /** The same in one part. One instrument is the accompaniment, and drums have no salience. */
  public double salience(Part part, double seconds, int pitch) {
    Frame frame = ofPart(frameAt(seconds), part);
    return frame == null || part == Part.DRUMS ? 0 : ofKey(frame.sounding, pitch);
  }

  /** Likewise the evidence that a note starts, or that the drum of a General MIDI key is hit. */
  @SuppressWarnings("EnumOrdinal") // The network's outputs are in the order of the drums.
  public double attack(Part part, double seconds, int pitch) {
    Frame frame = ofPart(frameAt(seconds), part);
    if (part == Part.DRUMS && frame instanceof BandFrame band) {
      return Drum.of(pitch).map(drum -> band.hits[drum.ordinal()]).orElse(0f);
    }
    return frame == null ? 0 : ofKey(frame.onset, pitch);
  }

  private @Nullable Frame frameAt(double seconds) {
    long at = frames.isEmpty() ? -1 : Math.round(seconds / Clock.HOP_SECONDS) - firstIndex;
    return at < 0 || at >= frames.size() ? null : frames.get((int) at);
  }

  private static @Nullable Frame ofPart(@Nullable Frame frame, Part part) {
    if (frame instanceof BandFrame band) {
      return part == Part.MELODY ? band.melody : part == Part.BASS ? band.bass : band;
    }
    return part == Part.ACCOMPANIMENT ? frame : null;
  }

  private static double ofKey(float[] evidence, int pitch) {
    int key = pitch - Frame.LOWEST_PITCH;
    return key < 0 || key >= Frame.KEYS ? 0 : evidence[key];
  }

  /**
   * Decodes the notes. The settings may be any that it {@link #serves}. What was found to be a band
   * is always decoded as one.
   *
   * @throws IllegalStateException before {@link #finish()}
   */
  public Transcription transcription(Settings settings) {
    return performance(settings).transcription();
  }

  /** Like {@link #transcription}, with the pedal and the loudness. */
  public Performance performance(Settings settings) {
    return performance(settings, 0, durationSeconds(), done -> {});
  }

  /**
   * Decodes a passage, in a time that does not depend on the length of the recording. The result
   * also has notes from around the passage, which are less reliable.
   *
   * @param progress runs from 0 to 1, and may throw to stop the work
   */
  public Performance performance(
      Settings settings, double fromSeconds, double toSeconds, DoubleConsumer progress) {
    if (!finished) {
      throw new IllegalStateException("the analysis is not finished");
    }
    PerformanceBuilder notes = new PerformanceBuilder();
    SampleHistory replay = new SampleHistory(HISTORY);
    FrameDecoder decoder = FrameDecoders.create(decodable(settings), replay, notes);
    double end = Math.min(durationSeconds(), toSeconds + CONTEXT_SECONDS);
    decoder.endAt(end);
    double last = Math.ceil(end / Clock.HOP_SECONDS) + decoder.delayFrames();
    int start = (int) Math.max(0, (fromSeconds - CONTEXT_SECONDS) / Clock.HOP_SECONDS);
    int hop = Math.max(0, start - HISTORY / Clock.HOP);
    replay.startAt((long) hop * Clock.HOP);
    for (int at = start; at < frames.size() && frames.get(at).index <= last; at++) {
      progress.accept(Math.min(1, (at - start) / Math.max(1, last - start)));
      Frame frame = frames.get(at);
      for (; hop < Math.min(hops.size(), frame.index + analyzer.delayFrames()); hop++) {
        replay.append(hops.get(hop), 0, Clock.HOP);
      }
      decoder.accept(frame);
    }
    decoder.finish(end);
    return StrayParts.removed(
        notes.build(durationSeconds(), decoder.tuningHz(), decoder.family()), decodable(settings));
  }

  private Settings decodable(Settings settings) {
    if (settings.preset().hasParts() && !first.preset().hasParts()) {
      throw new IllegalArgumentException(
          "the presets band and drums need an analysis of their own");
    }
    return first.preset().hasParts()
        ? settings
            .withTracker("auto")
            .withMpe(false)
            .withMidiChannel(1)
            .withoutExpression()
            .withPreset(first.preset())
        : settings;
  }

  private void stopFinding() {
    if (finder != null) {
      first = finder.verdict();
      finder = null;
      analyzer = Methods.create(first, 1);
      analyzer.catchUp(audio, this::keep);
    }
  }

  private void hop() {
    float[] hop = new float[Clock.HOP];
    audio.latest(hop, hop.length);
    hops.add(hop);
    if (finder == null) {
      analyzer.hop(audio, this::keep);
    } else if (finder.hop(audio)) {
      stopFinding();
    }
  }

  private void keep(Frame frame) {
    firstIndex = frames.isEmpty() ? frame.index : firstIndex;
    frames.add(frame.copy());
  }
}
