package dev.amt.plugin.internal.input;

import dev.amt.plugin.internal.host.Threads;
import dev.amt.plugin.internal.pcm.Pcm;
import java.io.IOException;
import java.util.concurrent.locks.LockSupport;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.TargetDataLine;

/**
 * A capture line as a stream. The JDK's blocking read sleeps for a quarter of the line's buffer
 * whenever it is short of data, so this asks what is available and sleeps a millisecond itself.
 */
final class LineStream extends AudioInputStream {
  private static final double BLOCK_SECONDS = 0.004;
  private static final long POLL = Threads.MILLISECOND;
  private static final long POLL_AT_MOST = 250 * Threads.MILLISECOND;
  private static final long DEAD = 5 * Threads.SECOND;

  private final TargetDataLine line;
  private final Pcm pcm;
  private final boolean owned;
  private volatile boolean closed;
  private long heardAt;
  // Some lines report nothing available, ever, and can only be read blindly.
  private boolean reportsAvailable;

  /**
   * Wraps an open line.
   *
   * @param owned whether it is closed with the stream
   */
  LineStream(TargetDataLine line, boolean owned) {
    super(line);
    this.line = line;
    this.owned = owned;
    pcm = new Pcm(format);
  }

  void start() {
    line.start();
    heardAt = System.nanoTime();
  }

  @Override
  public int read(byte[] bytes, int offset, int most) throws IOException {
    while (!closed) {
      int frames = Math.min(line.available(), most) / frameSize;
      reportsAvailable |= frames > 0;
      if (frames <= 0 && (!reportsAvailable || System.nanoTime() - heardAt > POLL_AT_MOST)) {
        frames = pcm.frames(BLOCK_SECONDS);
      }
      int length = frames > 0 ? line.read(bytes, offset, frames * frameSize) : 0;
      if (length > 0) {
        heardAt = System.nanoTime();
        return length;
      }
      if (length < 0 || !line.isOpen()) {
        return lost("it was closed");
      }
      // The host may stop its own line for as long as it likes.
      if (owned && frames > 0 && System.nanoTime() - heardAt > DEAD) {
        return lost("it gives no audio");
      }
      LockSupport.parkNanos(POLL);
    }
    return -1;
  }

  @Override
  public void close() {
    closed = true;
    if (owned) {
      line.close();
    }
  }

  /** The end of the host's own line is its own doing, and no failure. */
  private int lost(String cause) throws IOException {
    if (owned) {
      throw new IOException(cause);
    }
    return -1;
  }
}
