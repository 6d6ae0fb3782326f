package dev.amt.bench;

import com.sun.management.ThreadMXBean;
import dev.amt.engine.Preset;
import dev.amt.engine.Settings;
import dev.amt.engine.Transcriber;
import dev.amt.engine.internal.Clock;
import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.locks.LockSupport;

/**
 * One stream at the pace of a sound card, in this JVM, which like most hosts has no Vector API.
 * Waiting between hops lets the caches go cold, as they do in a host.
 */
final class LiveBenchmark {
  private static final int BLOCK = (int) Math.round(Music.RATE * Clock.HOP_SECONDS);
  private static final long PERIOD_NANOS = BLOCK * 1_000_000_000L / Music.RATE;
  private static final int WARM_UP_SECONDS = 10;

  private LiveBenchmark() {}

  static void print(Music music, Preset preset, int seconds, PrintWriter out) {
    ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long[] warmUp = new long[WARM_UP_SECONDS * Music.RATE / BLOCK];
    long[] nanos = new long[seconds * Music.RATE / BLOCK];
    float[] samples = music.cut(0, (seconds + WARM_UP_SECONDS) * Music.RATE, Music.RATE);
    EventCounter counter = new EventCounter();
    long bytes;
    long cpu;
    try (Transcriber transcriber =
        Transcriber.create(Settings.live().withPreset(preset), Music.RATE, 1, counter)) {
      play(transcriber, samples, 0, warmUp);
      cpu = -thread.getCurrentThreadCpuTime();
      bytes = -thread.getCurrentThreadAllocatedBytes();
      play(transcriber, samples, warmUp.length, nanos);
      bytes += thread.getCurrentThreadAllocatedBytes();
      cpu += thread.getCurrentThreadCpuTime();
    }
    Arrays.sort(nanos);
    out.println(
        "| Live, no Vector API | Share of a core | Median hop | 99.9th percentile | Allocated |");
    out.println("|---|---|---|---|---|");
    out.printf(
        Locale.ROOT,
        "| %d hops of %.0f ms | %.1f %% | %.2f ms | %.2f ms | %d bytes in all |%n",
        nanos.length,
        PERIOD_NANOS * 1e-6,
        100.0 * cpu / nanos.length / PERIOD_NANOS,
        nanos[nanos.length / 2] * 1e-6,
        nanos[(int) (nanos.length * 0.999)] * 1e-6,
        bytes);
  }

  private static void play(Transcriber transcriber, float[] samples, int firstHop, long[] nanos) {
    long due = System.nanoTime();
    for (int hop = 0; hop < nanos.length; hop++) {
      due += PERIOD_NANOS;
      LockSupport.parkNanos(due - System.nanoTime());
      long start = System.nanoTime();
      transcriber.push(samples, (firstHop + hop) * BLOCK, BLOCK);
      nanos[hop] = System.nanoTime() - start;
    }
  }
}
