package dev.amt.plugin.internal.input;

import dev.amt.plugin.internal.host.Threads;
import dev.amt.plugin.internal.live.LiveSession;
import dev.amt.plugin.internal.live.SourceConnection;
import dev.amt.plugin.internal.live.SourceKind;
import dev.amt.plugin.internal.pcm.Pcm;
import java.io.IOException;
import java.util.concurrent.locks.LockSupport;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.TargetDataLine;

/**
 * Reads a capture line. The JDK's blocking read sleeps for a quarter of the line's buffer whenever
 * it is short of data, so this asks what is available and sleeps a millisecond itself.
 */
public final class LinePump extends Pump {
  private static final double BLOCK_SECONDS = 0.004;
  private static final long POLL = Threads.MILLISECOND;
  private static final long POLL_AT_MOST = 250 * Threads.MILLISECOND;
  private static final long DEAD = 5 * Threads.SECOND;

  private final TargetDataLine line;
  private final Pcm pcm;
  private final boolean owned;
  private final byte[] bytes;
  private long heardAt;
  // Some lines report nothing available, ever, and can only be read blindly.
  private boolean reportsAvailable;

  private LinePump(
      LiveSession session,
      String name,
      TargetDataLine line,
      Pcm pcm,
      SourceKind source,
      boolean owned) {
    super(session, name, pcm, source, Math.max(0, line.getBufferSize()) / pcm.frameSize());
    this.line = line;
    this.pcm = pcm;
    this.owned = owned;
    bytes = new byte[pcm.frames(0.5) * pcm.frameSize()];
  }

  /** Starts reading the host's line. One that is not open is opened now, and closed at the end. */
  public static Pump start(LiveSession session, TargetDataLine line)
      throws LineUnavailableException {
    boolean owned = !line.isOpen();
    if (owned) {
      line.open();
    }
    return start(session, "the capture line", line, SourceKind.CAPTURE, owned);
  }

  static Pump start(
      LiveSession session, String name, TargetDataLine line, SourceKind source, boolean owned)
      throws LineUnavailableException {
    try {
      return new LinePump(session, name, line, new Pcm(line.getFormat()), source, owned).start();
    } catch (IllegalArgumentException e) {
      if (owned) {
        line.close();
      }
      throw new LineUnavailableException(name + " cannot be used: " + Threads.describe(e));
    }
  }

  @Override
  void begin() {
    line.start();
    heardAt = System.nanoTime();
  }

  @Override
  boolean move(SourceConnection connection) throws IOException {
    int frames = Math.min(line.available(), bytes.length) / pcm.frameSize();
    reportsAvailable |= frames > 0;
    if (frames <= 0 && (!reportsAvailable || System.nanoTime() - heardAt > POLL_AT_MOST)) {
      frames = pcm.frames(BLOCK_SECONDS);
    }
    int length = frames > 0 ? line.read(bytes, 0, frames * pcm.frameSize()) : 0;
    if (length > 0) {
      heardAt = System.nanoTime();
      connection.write(bytes, 0, length);
      return true;
    }
    if (length < 0 || !line.isOpen()) {
      return lost("it was closed");
    }
    // The host may stop its own line for as long as it likes.
    if (owned && frames > 0 && System.nanoTime() - heardAt > DEAD) {
      return lost("it gives no audio");
    }
    LockSupport.parkNanos(POLL);
    return true;
  }

  @Override
  void release() {
    if (owned) {
      line.close();
    }
  }

  /** The end of the host's own line is its own doing, and no failure. */
  private boolean lost(String cause) throws IOException {
    if (owned) {
      throw new IOException(cause);
    }
    return false;
  }
}
