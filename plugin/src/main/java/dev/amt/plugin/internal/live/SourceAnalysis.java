package dev.amt.plugin.internal.live;

import dev.amt.engine.Settings;
import dev.amt.engine.Transcriber;
import dev.amt.plugin.internal.host.Threads;
import dev.amt.plugin.internal.output.NoteMerger;
import dev.amt.plugin.internal.output.SessionClock;
import dev.amt.plugin.internal.pcm.Pcm;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The analysis of one source. Only its own thread touches the fields that change. */
final class SourceAnalysis {
  /** What an analysis needs of the session that it is part of. */
  interface Owner {
    Settings settings();

    NoteMerger merger();

    PeakMeter meter();

    boolean hasOtherAudio();

    void fail(String message);
  }

  private static final double BLOCK_SECONDS = 0.016;

  private final Owner session;
  private final Pcm pcm;
  private final SourceKind source;
  private final AudioQueue audio;
  private final NoteMerger.Input input;
  private final AudioQueue.Block block;
  private final float[] samples;
  private final Thread thread = Threads.daemon("analysis", this::run);
  private @Nullable Transcriber transcriber;
  private Settings asked;
  // What the transcriber makes of those.
  private Settings settings;
  // The source's frames that the transcriber has had.
  private long frames;
  private long nextFrame;

  SourceAnalysis(Owner session, Pcm pcm, SourceKind source, AudioQueue audio) {
    this.session = session;
    this.pcm = pcm;
    this.source = source;
    this.audio = audio;
    asked = settings = session.settings();
    input = session.merger().addInput();
    int blockFrames = pcm.frames(BLOCK_SECONDS);
    block = new AudioQueue.Block(blockFrames * pcm.frameSize());
    samples = new float[blockFrames * pcm.format().getChannels()];
  }

  void start() {
    thread.start();
  }

  AudioQueue audio() {
    return audio;
  }

  int channels() {
    return pcm.format().getChannels();
  }

  boolean isAlive() {
    return thread.isAlive();
  }

  /** Returns whether this is an input that is still heard, and no audio that the host plays. */
  boolean isInput() {
    return isAlive() && source != SourceKind.PLAYBACK && source != SourceKind.TAP;
  }

  boolean silencesFallback() {
    return source != SourceKind.FALLBACK && audio.isFeeding();
  }

  /** Waits for the thread, after the audio has been ended or aborted. */
  void join() {
    Threads.join(thread, Threads.OWN_PATIENCE);
  }

  private void run() {
    try {
      transcriber();
      for (boolean more = true; more; ) {
        more = perform(audio.take(block));
      }
    } catch (RuntimeException | Error e) {
      session.fail("the analysis has stopped: " + Threads.describe(e));
    } finally {
      input.remove(endSeconds());
      audio.abort();
    }
  }

  private boolean perform(AudioQueue.Step step) {
    switch (step) {
      case AUDIO -> analyse();
      case STALL -> input.release(endSeconds());
      case CUT -> {
        endSound();
        // Made now, in the silence, so that the next note does not wait for it.
        transcriber();
      }
      case END -> endSound();
      case ABORT -> {}
    }
    return step != AudioQueue.Step.END && step != AudioQueue.Step.ABORT;
  }

  private void analyse() {
    boolean ignored = source == SourceKind.FALLBACK && session.hasOtherAudio();
    if (ignored || block.first != nextFrame) {
      endSound();
    }
    if (ignored) {
      return;
    }
    Transcriber current = transcriber();
    SessionClock clock = session.merger().clock();
    double start = clock.secondsOfAudioAt(block.originNanos + pcm.nanos(block.first - frames));
    input.startsAt(start);
    frames += block.frames;
    nextFrame = block.first + block.frames;
    if (source == SourceKind.STREAM) {
      clock.streamedTo(start + endSeconds());
    }
    int count = pcm.decode(block.bytes, 0, block.frames * pcm.frameSize(), samples);
    OptionalInt channel = settings.channel();
    session
        .meter()
        .measure(samples, channel.orElse(1) - 1, channel.isPresent() ? channels() : 1, count);
    current.push(samples, 0, count);
  }

  /** Returns a transcriber with the session's present settings. */
  @SuppressWarnings("ReferenceEquality") // Equality allocates, and this runs for each block.
  private Transcriber transcriber() {
    Settings latest = session.settings();
    if (transcriber != null && latest == asked) {
      return transcriber;
    }
    asked = latest;
    // The channel is meant for an input: a host's own mono line is heard as it is.
    Settings wanted = latest.channel().orElse(1) > channels() ? latest.withAllChannels() : latest;
    if (transcriber != null) {
      if (transcriber.canUpdate(wanted)) {
        transcriber.update(wanted);
      } else {
        endSound();
        transcriber = null;
      }
    }
    settings = wanted;
    if (transcriber == null) {
      transcriber = Transcriber.create(wanted, pcm.format().getSampleRate(), channels(), input);
    }
    return transcriber;
  }

  private void endSound() {
    if (transcriber != null && frames > 0) {
      transcriber.close();
      input.release(endSeconds());
      transcriber = null;
      frames = 0;
    }
  }

  private double endSeconds() {
    return pcm.nanos(frames) / 1e9;
  }
}
