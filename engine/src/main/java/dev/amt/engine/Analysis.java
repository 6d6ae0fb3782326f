package dev.amt.engine;

import dev.amt.engine.internal.ActivationFrame;
import dev.amt.engine.internal.Clock;
import dev.amt.engine.internal.Drum;
import dev.amt.engine.internal.Frame;
import dev.amt.engine.internal.ModelOutputs;
import dev.amt.engine.internal.dsp.KernelChoice;
import dev.amt.engine.internal.dsp.SampleHistory;
import dev.amt.engine.internal.file.Decoding;
import dev.amt.engine.internal.file.FileDriver;
import dev.amt.engine.internal.file.FrameFile;
import dev.amt.engine.internal.file.FrameSink;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a recording's activations, so that they can be drawn, or decoded again with another
 * sensitivity in a moment. They lie in a temporary file until it is closed: 0.9 GB for an hour. Any
 * thread may read it.
 *
 * <pre>{@code
 * try (Analysis analysis = Analysis.of(source, settings, seconds -> {})) {
 *   Performance more = analysis.performance(settings.withSensitivity(0.8));
 * }
 * }</pre>
 *
 * <p>If the file fails, methods throw {@link java.io.UncheckedIOException}.
 */
public final class Analysis implements AutoCloseable {
  private static final int HISTORY = FileDriver.HISTORY_SECONDS * Clock.RATE;

  // A passage is decoded with this much on each side, for the trackers to settle and notes to end.
  private static final double CONTEXT_SECONDS = 30;

  private final FrameFile frames;

  private Analysis(FrameFile frames) {
    this.frames = frames;
  }

  /** Reads a recording to its end; the arguments are those of {@link SampleSource#transcribe}. */
  public static Analysis of(SampleSource source, Settings settings, DoubleConsumer secondsDone) {
    return of(source, settings, 1, secondsDone);
  }

  /** The same, on up to so many threads. */
  public static Analysis of(
      SampleSource source, Settings settings, int threads, DoubleConsumer secondsDone) {
    KernelChoice.expect(source.expectedSeconds());
    boolean anyPreset = settings.latency() == Latency.BEST;
    List<FrameFile> opened = new ArrayList<>();
    FrameSink.Factory<FrameFile> files =
        (heard, outputs, audio) -> {
          opened.add(new FrameFile(heard, outputs, audio));
          return opened.get(0);
        };
    try {
      return new Analysis(
          new FileDriver<>(
                  anyPreset ? settings.withPreset(Preset.AUTO) : settings,
                  anyPreset ? ModelOutputs.ALL : ModelOutputs.partsFor(settings),
                  source.sampleRate(),
                  source.channels(),
                  threads,
                  files,
                  secondsDone)
              .run(input -> source.pushTo(input::push))
              .filled());
    } catch (RuntimeException | Error e) {
      opened.forEach(FrameFile::close);
      throw e;
    }
  }

  /** Returns whether the notes can be decoded with these settings, with no new analysis. */
  public boolean serves(Settings other) {
    Settings first = frames.settings;
    return other.method().equals(first.method())
        && other.methodOptions().equals(first.methodOptions())
        && other.profile().equals(first.profile())
        && other.latency() == first.latency()
        && other.channel().equals(first.channel())
        && other.tuningHz().equals(first.tuningHz())
        && frames.outputs.parts().containsAll(ModelOutputs.partsFor(other));
  }

  /** Returns the length of the recording. */
  public double durationSeconds() {
    return frames.seconds();
  }

  /** Returns the activation, from 0 to 1, of a MIDI pitch that sounds; 0 outside the audio. */
  public double salience(double seconds, int pitch) {
    double sum = 0;
    for (Part part : Part.PITCHED) {
      sum += salience(part, seconds, pitch);
    }
    return Math.max(salience(Part.INSTRUMENT, seconds, pitch), Math.min(1, sum));
  }

  /** The same in one part. Drums have no salience. */
  public double salience(Part part, double seconds, int pitch) {
    return activation(part, seconds, pitch, frame -> frame.sounding);
  }

  /** Likewise that of a note that starts, or of a hit on the drum with this General MIDI note. */
  @SuppressWarnings("EnumOrdinal") // The network's outputs are in the order of the drums.
  public double attack(Part part, double seconds, int pitch) {
    ActivationFrame all = part == Part.DRUMS && frames.outputs.song() ? frameAt(seconds) : null;
    return all != null
        ? Drum.of(pitch).map(drum -> all.hits[drum.ordinal()]).orElse(0f)
        : activation(part, seconds, pitch, frame -> frame.onset);
  }

  private double activation(Part part, double seconds, int pitch, Function<Frame, float[]> row) {
    int key = pitch - Frame.LOWEST_PITCH;
    ActivationFrame all = frameAt(seconds);
    return all == null || key < 0 || key >= Frame.KEYS || !frames.outputs.parts().contains(part)
        ? 0
        : row.apply(all.of(part))[key];
  }

  private @Nullable ActivationFrame frameAt(double seconds) {
    long at = frames.numberOf(Clock.frame(seconds));
    return at < 0 || at >= frames.size() ? null : frames.get((int) at).frame();
  }

  /** Decodes the recording, with any settings that it {@link #serves}. */
  public Performance performance(Settings settings) {
    return performance(settings, 0, durationSeconds(), done -> {});
  }

  /**
   * Decodes a passage, in a time that does not depend on the length of the recording. The result
   * also has notes from around the passage, which are less reliable, and ends with those.
   *
   * @param progress runs from 0 to 1, and may throw to stop the work
   */
  public Performance performance(
      Settings settings, double fromSeconds, double toSeconds, DoubleConsumer progress) {
    if (!frames.outputs.parts().containsAll(ModelOutputs.partsFor(settings))) {
      throw new IllegalArgumentException("these settings need an analysis of their own");
    }
    SampleHistory audio = new SampleHistory(HISTORY);
    Decoding decoding = new Decoding(settings, frames.outputs, audio);
    double end = Math.min(durationSeconds(), toSeconds + CONTEXT_SECONDS);
    long last = frames.numberOf((long) Math.ceil(end / Clock.HOP_SECONDS) + decoding.endAt(end));
    int start = (int) Math.max(0, (fromSeconds - CONTEXT_SECONDS) / Clock.HOP_SECONDS);
    int firstHop = Math.max(0, start - HISTORY / Clock.HOP);
    audio.startAt((long) firstHop * Clock.HOP);
    FrameFile.Entry entry = frames.entry();
    for (int at = firstHop; at < frames.size() && at <= last; at++) {
      frames.read(at, entry);
      audio.append(entry.hop(), 0, Clock.HOP);
      if (at >= start) {
        progress.accept((at - start) / Math.max(1.0, (double) (last - start)));
        decoding.accept(entry.frame());
      }
    }
    return decoding.finish();
  }

  /** Deletes the file. Idempotent. */
  @Override
  public void close() {
    frames.close();
  }
}
