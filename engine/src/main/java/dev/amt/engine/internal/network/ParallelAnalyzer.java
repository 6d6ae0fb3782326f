package dev.amt.engine.internal.network;

import dev.amt.engine.Part;
import dev.amt.engine.Settings;
import dev.amt.engine.internal.ActivationFrame;
import dev.amt.engine.internal.Cancellation;
import dev.amt.engine.internal.ModelOutputs;
import dev.amt.engine.internal.dsp.SampleHistory;
import dev.amt.engine.internal.network.HopReader.Hop;
import dev.amt.engine.internal.stream.Analyzer;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The default method on several threads. The caller runs the {@link HopReader}, and cuts its
 * features into stretches. The network remembers only so many frames, so a stretch that starts that
 * much early gives exactly the frames of an unbroken stream. The caller takes a stretch itself when
 * it is ahead.
 */
final class ParallelAnalyzer implements Analyzer {
  private static final int STRETCH_FRAMES = 1200;
  // The front end cannot feed more.
  private static final int MOST_THREADS = 4;

  private final int overlap;
  private final Settings settings;
  private final List<Part> parts;
  private final HopReader reader;
  private final int threads;
  private final ExecutorService workers;
  private final Deque<Stretch> open = new ArrayDeque<>();
  private final Deque<Space> spare = new ArrayDeque<>();
  private final ActivationFrame delivered;
  private Stretch filling;

  ParallelAnalyzer(Settings settings, List<Part> parts, int threads) {
    this.settings = settings;
    this.parts = parts;
    reader = new HopReader(settings, parts, Networks.BATCH_FRAMES);
    this.threads = Math.min(threads, MOST_THREADS);
    workers =
        Executors.newFixedThreadPool(
            this.threads - 1,
            task -> {
              Thread thread = new Thread(task, "AMT Transcriber network");
              thread.setDaemon(true);
              return thread;
            });
    filling = new Stretch(0);
    overlap = filling.space.networks.memoryFrames();
    delivered = new ActivationFrame(filling.space.networks.outputs);
  }

  @Override
  public void hop(SampleHistory audio, Consumer<ActivationFrame> out) {
    Stretch stretch = filling;
    reader.read(audio, stretch.space.hops[stretch.count++]);
    if (stretch.count == Math.min(STRETCH_FRAMES, stretch.completed + Networks.BATCH_FRAMES)) {
      stretch.complete();
    }
    if (stretch.count == STRETCH_FRAMES) {
      filling = stretch.next();
      submit(stretch);
      deliver(threads + 1, out);
    }
  }

  @Override
  public void flush(Consumer<ActivationFrame> out) {
    filling.complete();
    submit(filling);
    deliver(0, out);
  }

  @Override
  public ModelOutputs outputs() {
    return filling.space.networks.outputs;
  }

  @Override
  public void update(Settings settings) {
    reader.update(settings);
  }

  @Override
  public int heldFrames() {
    return (threads + 2) * STRETCH_FRAMES;
  }

  @Override
  public void close() {
    workers.shutdownNow();
  }

  private void submit(Stretch stretch) {
    open.add(stretch);
    workers.execute(stretch::runIfUnclaimed);
  }

  /** Hands over what is done, and works or waits until at most {@code most} stretches are open. */
  private void deliver(int most, Consumer<ActivationFrame> out) {
    while (!open.isEmpty() && (open.size() > most || open.getFirst().frames.isDone())) {
      if (open.getFirst().frames.isDone() || open.stream().noneMatch(Stretch::runIfUnclaimed)) {
        Stretch done = open.removeFirst();
        Cancellation.check();
        for (ByteBuffer frames = done.frames.join(); frames.hasRemaining(); ) {
          out.accept(delivered.read(frames));
        }
        spare.add(done.space);
      }
    }
  }

  /** The bulk of a stretch, which is used again. The overlap washes out what its network holds. */
  private final class Space {
    final Hop[] hops = Stream.generate(Hop::new).limit(STRETCH_FRAMES).toArray(Hop[]::new);
    final Networks networks = new Networks(settings, parts, Networks.BATCH_FRAMES);
    final ByteBuffer frames = new ActivationFrame(networks.outputs).buffer(STRETCH_FRAMES);
  }

  private final class Stretch {
    final Space space = spare.isEmpty() ? new Space() : spare.remove();
    final CompletableFuture<ByteBuffer> frames = new CompletableFuture<>();
    private final AtomicBoolean claimed = new AtomicBoolean();
    private final int repeated;
    int count;
    int completed;

    Stretch(int repeated) {
      this.repeated = repeated;
      count = repeated;
      completed = repeated;
    }

    void complete() {
      reader.complete(space.hops, completed, count);
      completed = count;
    }

    Stretch next() {
      Stretch next = new Stretch(overlap);
      for (int i = 0; i < overlap; i++) {
        space.hops[count - overlap + i].copyTo(next.space.hops[i]);
      }
      return next;
    }

    boolean runIfUnclaimed() {
      if (!claimed.compareAndSet(false, true)) {
        return false;
      }
      frames.completeAsync(this::run, Runnable::run).exceptionally(failure -> space.frames).join();
      return true;
    }

    private ByteBuffer run() {
      space.frames.clear();
      space.networks.run(space.hops, 0, repeated, frame -> {});
      space.networks.run(
          space.hops,
          repeated,
          count,
          frame -> {
            Cancellation.check();
            frame.write(space.frames);
          });
      return space.frames.flip();
    }
  }
}
