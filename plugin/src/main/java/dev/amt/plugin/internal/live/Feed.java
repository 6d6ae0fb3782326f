package dev.amt.plugin.internal.live;

import dev.amt.engine.InstrumentFamily;
import dev.amt.engine.PerformanceListener;
import dev.amt.engine.Settings;
import dev.amt.engine.Transcriber;
import dev.amt.plugin.internal.host.Threads;
import dev.amt.plugin.internal.output.Hub;
import dev.amt.plugin.internal.pcm.Pcm;
import javax.sound.sampled.AudioFormat;
import org.jspecify.annotations.Nullable;

/** The analysis of one source. Only its own thread touches the fields that change. */
final class Feed implements PerformanceListener {
  private static final double BLOCK_SECONDS = 0.016;

  private final Session session;
  private final Pcm pcm;
  private final Source source;
  private final Backlog backlog;
  private final Hub.Voice voice;
  private final Backlog.Block block;
  private final float[] samples;
  private final Thread thread = Threads.daemon("analysis", this::run);
  private @Nullable Transcriber transcriber;
  private Settings settings;
  // The source's frames that the transcriber has had, and the hub's time of the first.
  private long frames;
  private long nextFrame;
  private double startSeconds;

  Feed(Session session, Pcm pcm, Source source, Backlog backlog) {
    this.session = session;
    this.pcm = pcm;
    this.source = source;
    this.backlog = backlog;
    settings = session.settings();
    voice = session.hub().addVoice();
    int blockFrames = pcm.frames(BLOCK_SECONDS);
    block = new Backlog.Block(blockFrames * pcm.frameSize());
    samples = new float[blockFrames * pcm.format().getChannels()];
  }

  void start() {
    thread.start();
  }

  Backlog backlog() {
    return backlog;
  }

  boolean isAlive() {
    return thread.isAlive();
  }

  boolean silencesFallback() {
    return source != Source.FALLBACK && backlog.isFeeding();
  }

  /** Waits for the thread, after the backlog has been ended or aborted. */
  void join() {
    Threads.join(thread, Threads.OWN_PATIENCE);
  }

  @Override
  public void noteOn(int pitch, int velocity, double seconds) {
    voice.noteOn(pitch, velocity, startSeconds + seconds);
  }

  @Override
  public void noteOff(int pitch, double seconds) {
    voice.noteOff(pitch, startSeconds + seconds);
  }

  @Override
  public void bend(int pitch, double cents, double seconds) {
    voice.bend(pitch, cents, startSeconds + seconds);
  }

  @Override
  public void instrument(InstrumentFamily family, double seconds) {
    voice.instrument(family, startSeconds + seconds);
  }

  @Override
  public void pedal(boolean down, double seconds) {
    voice.pedal(down, startSeconds + seconds);
  }

  @Override
  public void expression(int value, double seconds) {
    voice.expression(value, startSeconds + seconds);
  }

  private void run() {
    try {
      transcriber();
      for (boolean more = true; more; ) {
        more = perform(backlog.take(block));
      }
    } catch (RuntimeException | Error e) {
      session.fail("the analysis has stopped: " + Threads.describe(e));
    } finally {
      voice.remove(endSeconds());
      backlog.abort();
    }
  }

  private boolean perform(Backlog.Step step) {
    switch (step) {
      case AUDIO -> analyse();
      case STALL -> voice.release(endSeconds());
      case CUT -> {
        endSound();
        // Made now, in the silence, so that the next note does not wait for it.
        transcriber();
      }
      case END -> endSound();
      case ABORT -> {}
    }
    return step != Backlog.Step.END && step != Backlog.Step.ABORT;
  }

  private void analyse() {
    boolean ignored = source == Source.FALLBACK && session.hasOtherAudio();
    if (ignored || block.first != nextFrame) {
      endSound();
    }
    if (ignored) {
      return;
    }
    Transcriber current = transcriber();
    startSeconds =
        session.hub().secondsOfAudioAt(block.originNanos + pcm.nanos(block.first - frames));
    frames += block.frames;
    nextFrame = block.first + block.frames;
    if (source == Source.STREAM) {
      session.hub().streamedTo(endSeconds());
    }
    int count = pcm.decode(block.bytes, 0, block.frames * pcm.frameSize(), samples);
    session.meter().measure(samples, count);
    current.push(samples, 0, count);
  }

  /** Returns a transcriber with the session's present settings. */
  @SuppressWarnings("ReferenceEquality") // Equality allocates, and this runs for each block.
  private Transcriber transcriber() {
    Settings wanted = session.settings();
    if (transcriber != null && wanted != settings) {
      if (transcriber.canUpdate(wanted)) {
        transcriber.update(wanted);
      } else {
        endSound();
        transcriber = null;
      }
    }
    settings = wanted;
    if (transcriber == null) {
      AudioFormat format = pcm.format();
      transcriber = Transcriber.create(wanted, format.getSampleRate(), format.getChannels(), this);
    }
    return transcriber;
  }

  private void endSound() {
    if (transcriber != null && frames > 0) {
      transcriber.close();
      transcriber = null;
      startSeconds = endSeconds();
      frames = 0;
    }
  }

  private double endSeconds() {
    return startSeconds + pcm.nanos(frames) / 1e9;
  }
}
