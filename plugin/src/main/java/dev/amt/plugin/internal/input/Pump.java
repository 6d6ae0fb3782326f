package dev.amt.plugin.internal.input;

import dev.amt.engine.pcm.MonoMixer;
import dev.amt.plugin.internal.host.SoundCards;
import dev.amt.plugin.internal.host.Threads;
import dev.amt.plugin.internal.live.LiveSession;
import dev.amt.plugin.internal.live.SourceConnection;
import dev.amt.plugin.internal.live.SourceKind;
import dev.amt.plugin.internal.pcm.Pcm;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.Mixer;
import javax.sound.sampled.TargetDataLine;

/** A thread that moves audio from a stream or a capture line to a session, until either ends. */
public final class Pump {
  private static final double PACED_SECONDS = 0.004;
  // Small, since some streams fill the whole array before they return.
  private static final double STREAM_SECONDS = 0.008;
  // All that a line holds is taken at once.
  private static final double LINE_SECONDS = 0.5;

  private final Runnable closer = this::stop;
  private final AtomicBoolean released = new AtomicBoolean();

  private final LiveSession session;
  private final String name;
  private final AudioInputStream audio;
  private final Pcm pcm;
  private final SourceKind source;
  private final int bufferFrames;
  // One for each of the session's hearers. After the start, only the pump's thread uses these.
  private final Map<LiveSession, SourceConnection> byHearer = new LinkedHashMap<>();
  private List<SourceConnection> connections = List.of();
  private List<LiveSession> hearers = List.of();
  private final Thread thread;
  private volatile boolean stopped;

  private Pump(
      LiveSession session,
      String name,
      AudioInputStream audio,
      SourceKind source,
      int bufferBytes,
      boolean paced) {
    this.session = session;
    this.name = name;
    this.audio = audio;
    pcm = new Pcm(audio.getFormat());
    this.source = source;
    bufferFrames = bufferBytes / pcm.frameSize();
    thread = Threads.daemon("input", () -> run(paced));
  }

  /**
   * Reads a stream to its end, and closes it.
   *
   * @param paced whether to keep to real time, or else to read as fast as the stream allows
   * @throws IllegalArgumentException if the audio cannot be decoded, or lacks the channel
   */
  public static Pump read(
      LiveSession session, AudioInputStream audio, SourceKind source, boolean paced) {
    return new Pump(session, "the audio stream", Pcm.decodable(audio), source, 0, paced).start();
  }

  /** Reads the host's line. One that is not open is opened now, and closed at the end. */
  public static Pump listen(LiveSession session, TargetDataLine line)
      throws LineUnavailableException {
    boolean owned = !line.isOpen();
    if (owned) {
      line.open();
    }
    return listen(session, "the capture line", line, SourceKind.CAPTURE, owned);
  }

  /** Opens a sound card's input, and reads it. */
  public static Pump listen(LiveSession session, Mixer card, SourceKind source)
      throws LineUnavailableException {
    return listen(
        session,
        SoundCards.INPUTS.describe(card),
        Microphones.open(card, session.channelsNeeded()),
        source,
        true);
  }

  private static Pump listen(
      LiveSession session, String name, TargetDataLine line, SourceKind source, boolean owned)
      throws LineUnavailableException {
    try {
      int bufferBytes = Math.max(0, line.getBufferSize());
      return new Pump(session, name, new LineStream(line, owned), source, bufferBytes, false)
          .start();
    } catch (IllegalArgumentException e) {
      if (owned) {
        line.close();
      }
      throw new LineUnavailableException(name + " cannot be used: " + Threads.describe(e));
    }
  }

  private Pump start() {
    try {
      MonoMixer.checkChannel(OptionalInt.of(session.channelsNeeded()), pcm.format().getChannels());
      session.onClose(closer);
      connect();
      connections.forEach(SourceConnection::prepare);
      if (audio instanceof LineStream line) {
        line.start();
      }
    } catch (RuntimeException e) {
      finish();
      throw e;
    }
    thread.start();
    return this;
  }

  @SuppressWarnings("ReferenceEquality") // The list is replaced when it changes.
  private void connect() {
    if (session.hearers() != hearers) {
      hearers = session.hearers();
      byHearer.keySet().retainAll(hearers);
      hearers.forEach(
          hearer ->
              byHearer.computeIfAbsent(
                  hearer, one -> new SourceConnection(() -> one, pcm, source, bufferFrames)));
      connections = List.copyOf(byHearer.values());
    }
  }

  private void run(boolean paced) {
    try {
      move(paced);
    } catch (IOException | RuntimeException | Error e) {
      if (!stopped) {
        session.fail(name + " was lost: " + Threads.describe(e));
      }
    } finally {
      finish();
    }
  }

  private void finish() {
    releaseOnce();
    connections.forEach(SourceConnection::close);
    session.forget(closer);
  }

  private void move(boolean paced) throws IOException {
    double seconds =
        audio instanceof LineStream ? LINE_SECONDS : paced ? PACED_SECONDS : STREAM_SECONDS;
    byte[] bytes = new byte[pcm.frames(seconds) * pcm.frameSize()];
    long startNanos = 0;
    long frames = 0;
    int emptyReads = 0;
    for (int length = 0; length >= 0 && !stopped; ) {
      length = audio.read(bytes, 0, bytes.length);
      if (length > 0) {
        startNanos = frames == 0 ? System.nanoTime() : startNanos;
        frames += length / pcm.frameSize();
        emptyReads = 0;
        if (paced) {
          LockSupport.parkNanos(startNanos + pcm.nanos(frames) - System.nanoTime());
        }
        connect();
        for (int i = 0; i < connections.size(); i++) { // An iterator would be allocated.
          connections.get(i).write(bytes, 0, length);
        }
      } else if (length == 0 && ++emptyReads > pcm.frameSize()) {
        // Fewer may each have taken one byte of the next frame.
        emptyReads = 0;
        LockSupport.parkNanos(Threads.MILLISECOND);
      }
    }
  }

  /** Lets go of the input, and ends its notes. */
  public void stop() {
    stopped = true;
    thread.interrupt();
    // A stream may hold its own lock while it blocks, and then its close blocks too.
    Thread releaser = Threads.daemon("release", this::releaseOnce);
    releaser.start();
    Threads.join(releaser, Threads.PATIENCE);
    Threads.join(thread, Threads.PATIENCE);
  }

  private void releaseOnce() {
    try {
      if (!released.getAndSet(true)) {
        audio.close();
      }
    } catch (IOException | RuntimeException ignored) {
      // An input that has failed often cannot be closed either; nothing more can be done for it.
    }
  }
}
