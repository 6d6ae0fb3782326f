package dev.amt.plugin.internal.playback;

import dev.amt.plugin.internal.live.LiveSession;
import dev.amt.plugin.internal.live.SourceConnection;
import dev.amt.plugin.internal.live.SourceKind;
import dev.amt.plugin.internal.pcm.Pcm;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import javax.sound.sampled.SourceDataLine;
import org.jspecify.annotations.Nullable;

/** An open line: what its playout takes goes to the analysis in the same moment. Thread-safe. */
public final class Playback {
  private static final double STEP_SECONDS = 0.008;

  private final AtomicInteger interruptions = new AtomicInteger();
  private final Pcm pcm;
  private final Playout playout;
  private final SourceConnection connection;

  /** Joins a playout to a session, and waits until the analysis is ready. */
  public Playback(Supplier<@Nullable LiveSession> sessions, Pcm pcm, Playout playout) {
    this.pcm = pcm;
    this.playout = playout;
    connection =
        new SourceConnection(sessions, pcm, SourceKind.PLAYBACK, Math.max(0, playout.capacity()));
    connection.prepare();
  }

  public Pcm pcm() {
    return pcm;
  }

  public Playout playout() {
    return playout;
  }

  /** Keeps the contract of {@link SourceDataLine#write}. */
  public int write(byte[] bytes, int offset, int length) {
    int frameSize = pcm.frameSize();
    if (length < 0 || length % frameSize != 0) {
      throw new IllegalArgumentException(
          "cannot write " + length + " bytes: a frame has " + frameSize);
    }
    if (offset < 0 || length > bytes.length - offset) {
      throw new ArrayIndexOutOfBoundsException(
          "cannot write " + length + " bytes from index " + offset + " of " + bytes.length);
    }
    int before = interruptions.get();
    int done = 0;
    while (done < length && before == interruptions.get()) {
      // In steps, so that the start of a long write is not kept from the analysis by its end.
      int step = Math.max(playout.available(), pcm.frames(STEP_SECONDS));
      int frames = Math.min((length - done) / frameSize, step);
      int taken = playout.write(bytes, offset + done, frames);
      connection.write(bytes, offset + done, taken * frameSize);
      done += taken * frameSize;
      if (taken < frames) {
        break;
      }
    }
    return done;
  }

  public void start() {
    connection.resume();
    playout.start();
  }

  public void stop() {
    interruptions.incrementAndGet();
    playout.stop();
    connection.pause();
  }

  public void flush() {
    interruptions.incrementAndGet();
    playout.flush();
    connection.flush();
  }

  /** Returns when the audio has been played, and the receivers have what it decides. */
  public void drain() {
    playout.drain();
    connection.drain();
  }

  /** Returns when the receivers have the last note-off. */
  public void close() {
    interruptions.incrementAndGet();
    try {
      playout.close();
    } finally {
      connection.close();
    }
  }
}
