package dev.amt.plugin.internal.live;

import dev.amt.plugin.internal.host.Threads;
import dev.amt.plugin.internal.pcm.Pcm;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The audio between a source and its analysis, with the time at which each frame sounds. The source
 * only copies bytes in; when analysis cannot keep up, the oldest audio is dropped.
 *
 * <p>The monitor guards every field. Positions count sample frames from the source's first.
 */
final class AudioQueue {
  /** What the analysis is to do next. */
  enum Step {
    /** Analyse the block. */
    AUDIO,
    /** The sound has ended here; what follows is a new one. */
    CUT,
    /** The source has stalled: end its notes, but go on from here if it returns. */
    STALL,
    /** The source has ended. */
    END,
    /** Stop at once. */
    ABORT
  }

  /** The analysis thread's copy of some frames. */
  static final class Block {
    final byte[] bytes;
    long first;
    int frames;
    long originNanos;

    Block(int size) {
      bytes = new byte[size];
    }
  }

  private static final long UNDERRUN = 500 * Threads.MILLISECOND;
  private static final long STALL = Threads.SECOND;
  private static final long ABANDONED = 10 * Threads.SECOND;
  private static final long MAX_LAG = 2 * Threads.SECOND;
  private static final long SAFE_LEAD = Threads.SECOND;
  private static final long CAPTURE_JITTER = 250 * Threads.MILLISECOND;
  private static final double ROOM_SECONDS = 3;
  private static final int MAX_BYTES = 64 << 20;
  private static final long NO_CUT = Long.MAX_VALUE;

  private final Pcm pcm;
  private final SourceKind source;
  private final long bufferNanos;
  private final ByteRing ring;
  private final LongSupplier clock;
  private final AtomicLong droppedNanos;
  // When frame 0 would have sounded, had the source never paused.
  private long origin;
  private long written;
  // What was written while paused lies beyond this, and waits.
  private long playable;
  private long read;
  private long cutAt = NO_CUT;
  private long pausedAt;
  private boolean paused;
  private boolean quiet = true;
  private boolean busy = true;
  private boolean ended;
  private boolean aborted;

  /** Makes a queue for a source whose own buffer holds {@code bufferFrames}. */
  AudioQueue(
      Pcm pcm, SourceKind source, int bufferFrames, LongSupplier clock, AtomicLong droppedNanos) {
    this.pcm = pcm;
    this.source = source;
    this.clock = clock;
    this.droppedNanos = droppedNanos;
    bufferNanos = pcm.nanos(bufferFrames);
    long capacity = (long) pcm.frames(ROOM_SECONDS) + bufferFrames;
    ring = new ByteRing((int) Math.min(capacity, MAX_BYTES / pcm.frameSize()), pcm.frameSize());
    origin = clock.getAsLong();
  }

  /** Adds whole frames. Waits only for a source that is far enough ahead not to be harmed by it. */
  synchronized void offer(byte[] bytes, int offset, int length) {
    boolean interrupted = false;
    int total = length / pcm.frameSize();
    if (total > 0 && !paused) {
      keepTime(total);
    }
    for (int done = 0; done < total && !ended; ) {
      int frames = Math.min(total - done, ring.capacity() / 8);
      long excess = written + frames - read - ring.capacity();
      if (excess > 0 && mayWait()) {
        interrupted |= Threads.await(this, 50 * Threads.MILLISECOND);
        continue;
      }
      drop(excess);
      ring.put(written, bytes, offset + done * pcm.frameSize(), frames);
      written += frames;
      done += frames;
      if (!paused) {
        admit();
      }
    }
    Threads.restore(interrupted);
  }

  /** Stops the clock, and ends the sound after what has been written. */
  synchronized void pause() {
    if (!paused) {
      paused = true;
      pausedAt = clock.getAsLong();
      cut();
    }
  }

  synchronized void resume() {
    if (paused) {
      paused = false;
      long now = clock.getAsLong();
      origin += now - pausedAt;
      origin += Math.max(0, now - due(playable));
      admit();
    }
  }

  /** Forgets what has neither sounded nor been analysed, and ends the sound. */
  synchronized void flush() {
    long now = paused ? pausedAt : clock.getAsLong();
    playable = Math.max(read, Math.min(playable, pcm.framesIn(now - origin)));
    written = playable;
    origin -= Math.max(0, due(written) - now);
    cut();
  }

  /** Takes no more audio; what is playable is still analysed. */
  synchronized void end() {
    ended = true;
    notifyAll();
  }

  synchronized void abort() {
    aborted = true;
    end();
  }

  synchronized boolean isEnded() {
    return ended;
  }

  /** Returns whether the source has audio now, or had a moment ago. */
  synchronized boolean isFeeding() {
    return !quiet && !ended;
  }

  /** Waits until the analysis has nothing to do. */
  synchronized void awaitAnalysed() {
    boolean interrupted = false;
    long start = System.nanoTime();
    while (!aborted
        && (busy || read < playable || cutAt != NO_CUT)
        && System.nanoTime() - start < Threads.OWN_PATIENCE) {
      interrupted |= Threads.await(this, Threads.SECOND);
    }
    Threads.restore(interrupted);
  }

  /** Waits for the next step. Frames that were dropped show as a jump in {@link Block#first}. */
  synchronized Step take(Block block) {
    Step step = poll(block);
    while (step == null) {
      busy = false;
      notifyAll();
      Threads.await(this, UNDERRUN / 10);
      step = poll(block);
    }
    busy = true;
    return step;
  }

  /** Returns the next step, or null if there is nothing to do yet. */
  synchronized @Nullable Step poll(Block block) {
    long now = clock.getAsLong();
    if (aborted) {
      return Step.ABORT;
    }
    if (source != SourceKind.STREAM && !paused && now - due(read) > MAX_LAG + bufferNanos) {
      drop(Math.min(playable, pcm.framesIn(now - origin)) - read);
    }
    if (read >= cutAt) {
      cutAt = NO_CUT;
      quiet = read == playable;
      return Step.CUT;
    }
    if (read < playable) {
      block.first = read;
      block.frames =
          (int) Math.min(Math.min(playable, cutAt) - read, block.bytes.length / pcm.frameSize());
      block.originNanos = origin;
      ring.get(read, block.bytes, block.frames);
      read += block.frames;
      notifyAll();
      return Step.AUDIO;
    }
    return ended ? Step.END : whenDry(now - due(playable));
  }

  private @Nullable Step whenDry(long nanos) {
    if (source == SourceKind.TAP && nanos > ABANDONED) {
      ended = true;
      return Step.END;
    }
    boolean playback = source == SourceKind.PLAYBACK;
    if (quiet
        || source == SourceKind.STREAM
        || nanos < (playback ? UNDERRUN : STALL + bufferNanos)) {
      return null;
    }
    quiet = true;
    return playback ? Step.CUT : Step.STALL;
  }

  /**
   * Moves the clock on if the source is late. Otherwise time is counted in frames, without jitter.
   */
  private void keepTime(int frames) {
    boolean past = source.isRecorded() || source == SourceKind.STREAM;
    long late = clock.getAsLong() - due(past ? written + frames : written);
    if (written == 0) {
      origin += source == SourceKind.STREAM ? late + pcm.nanos(frames) : late;
    } else if (source != SourceKind.STREAM && late > (past ? bufferNanos + CAPTURE_JITTER : 0)) {
      origin += late;
    }
  }

  private boolean mayWait() {
    return source == SourceKind.STREAM || (!paused && due(written) - clock.getAsLong() > SAFE_LEAD);
  }

  private void admit() {
    quiet &= playable == written;
    playable = written;
    notifyAll();
  }

  private void cut() {
    if (!quiet) {
      cutAt = playable;
      notifyAll();
    }
  }

  private void drop(long frames) {
    if (frames > 0) {
      read += frames;
      playable = Math.max(playable, read);
      droppedNanos.addAndGet(pcm.nanos(frames));
    }
  }

  private long due(long frame) {
    return origin + pcm.nanos(frame);
  }
}
