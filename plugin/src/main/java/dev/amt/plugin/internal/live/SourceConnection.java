package dev.amt.plugin.internal.live;

import dev.amt.plugin.internal.pcm.Pcm;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Where a source puts its audio. It outlives sessions: a line may be opened before the device, and
 * go on playing while that is closed and opened again. Without a session the audio goes nowhere.
 *
 * <p>The monitor guards the fields, and is not held while waiting.
 */
public final class SourceConnection {
  private final Supplier<@Nullable LiveSession> sessions;
  private final Pcm pcm;
  private final SourceKind source;
  private final int bufferFrames;
  private @Nullable LiveSession session;
  private @Nullable SourceAnalysis analysis;
  private boolean paused;
  private boolean closed;

  /** Makes a connection, which is running, for a source whose own buffer holds so many frames. */
  public SourceConnection(
      Supplier<@Nullable LiveSession> sessions, Pcm pcm, SourceKind source, int bufferFrames) {
    this.sessions = sessions;
    this.pcm = pcm;
    this.source = source;
    this.bufferFrames = bufferFrames;
  }

  /** Gets the analysis ready, so that the first audio does not wait for it. */
  public void prepare() {
    SourceAnalysis current = connect();
    if (current != null) {
      current.audio().awaitAnalysed();
    }
  }

  /** Copies whole frames to the analysis. */
  public void write(byte[] bytes, int offset, int length) {
    SourceAnalysis current = connect();
    if (current != null) {
      current.audio().offer(bytes, offset, length);
    }
  }

  /** Ends the notes after what has been written, and holds back what comes next. */
  public synchronized void pause() {
    paused = true;
    if (analysis != null) {
      analysis.audio().pause();
    }
  }

  public synchronized void resume() {
    paused = false;
    if (analysis != null) {
      analysis.audio().resume();
    }
  }

  /** Ends the notes, and forgets what is still to sound. */
  public synchronized void flush() {
    if (analysis != null) {
      analysis.audio().flush();
    }
  }

  /** Waits until the receivers have what the audio so far decides. */
  public void drain() {
    settle(current -> current.audio().awaitAnalysed(), true);
  }

  /**
   * Ends the sound, and waits for its last notes. Audio that is written later starts a new one.
   *
   * @param delivered whether to wait for the receivers too, which an audio thread must not
   */
  public void finish(boolean delivered) {
    settle(
        current -> {
          current.audio().end();
          current.join();
        },
        delivered);
  }

  /** Finishes for good. */
  public void close() {
    synchronized (this) {
      closed = true;
    }
    finish(true);
  }

  private void settle(Consumer<SourceAnalysis> wait, boolean delivered) {
    SourceAnalysis current;
    LiveSession owner;
    synchronized (this) {
      current = analysis;
      owner = session;
    }
    if (current != null && owner != null) {
      wait.accept(current);
      if (delivered) {
        owner.awaitDelivered();
      }
    }
  }

  private synchronized @Nullable SourceAnalysis connect() {
    if (closed) {
      return null;
    }
    LiveSession present = sessions.get();
    // Only a tap starts again by itself: any other analysis that has ended has failed.
    boolean again = source == SourceKind.TAP && analysis != null && analysis.audio().isEnded();
    if (again || !Objects.equals(present, session)) {
      session = present;
      analysis = present == null ? null : present.startAnalysis(pcm, source, bufferFrames);
      if (analysis != null && paused) {
        analysis.audio().pause();
      }
    }
    return analysis;
  }
}
