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
public final class Inlet {
  private final Supplier<@Nullable Session> sessions;
  private final Pcm pcm;
  private final Source source;
  private final int bufferFrames;
  private @Nullable Session session;
  private @Nullable Feed feed;
  private boolean paused;
  private boolean closed;

  /** Makes an inlet, which is running, for a source whose own buffer holds so many frames. */
  public Inlet(Supplier<@Nullable Session> sessions, Pcm pcm, Source source, int bufferFrames) {
    this.sessions = sessions;
    this.pcm = pcm;
    this.source = source;
    this.bufferFrames = bufferFrames;
  }

  /** Gets the analysis ready, so that the first audio does not wait for it. */
  public void prepare() {
    Feed current = connect();
    if (current != null) {
      current.backlog().awaitAnalysed();
    }
  }

  /** Copies whole frames to the analysis. */
  public void write(byte[] bytes, int offset, int length) {
    Feed current = connect();
    if (current != null) {
      current.backlog().offer(bytes, offset, length);
    }
  }

  /** Ends the notes after what has been written, and holds back what comes next. */
  public synchronized void pause() {
    paused = true;
    if (feed != null) {
      feed.backlog().pause();
    }
  }

  public synchronized void resume() {
    paused = false;
    if (feed != null) {
      feed.backlog().resume();
    }
  }

  /** Ends the notes, and forgets what is still to sound. */
  public synchronized void flush() {
    if (feed != null) {
      feed.backlog().flush();
    }
  }

  /** Waits until the receivers have what the audio so far decides. */
  public void drain() {
    settle(current -> current.backlog().awaitAnalysed(), true);
  }

  /**
   * Ends the sound, and waits for its last notes. Audio that is written later starts a new one.
   *
   * @param delivered whether to wait for the receivers too, which an audio thread must not
   */
  public void finish(boolean delivered) {
    settle(
        current -> {
          current.backlog().end();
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

  private void settle(Consumer<Feed> wait, boolean delivered) {
    Feed current;
    Session owner;
    synchronized (this) {
      current = feed;
      owner = session;
    }
    if (current != null && owner != null) {
      wait.accept(current);
      if (delivered) {
        owner.awaitDelivered();
      }
    }
  }

  private synchronized @Nullable Feed connect() {
    if (closed) {
      return null;
    }
    Session present = sessions.get();
    // Only a tap starts again by itself: any other feed that has ended has failed.
    boolean again = source == Source.TAP && feed != null && feed.backlog().isEnded();
    if (again || !Objects.equals(present, session)) {
      session = present;
      feed = present == null ? null : present.openFeed(pcm, source, bufferFrames);
      if (feed != null && paused) {
        feed.backlog().pause();
      }
    }
    return feed;
  }
}
