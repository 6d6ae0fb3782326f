package dev.amt.app.evaluate;

import dev.amt.app.batch.Workers;
import dev.amt.app.cli.Messages;
import dev.amt.app.cli.Progress;
import dev.amt.app.cli.UserError;
import dev.amt.app.evaluate.Corpus.Recording;
import dev.amt.engine.Performance;
import dev.amt.engine.Settings;
import dev.amt.io.AudioSource;
import dev.amt.io.FileException;
import dev.amt.io.FileTranscriber;
import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;

/** Runs methods over recordings. A recording that fails scores zero, and is reported once. */
final class TrialRunner {
  private final PrintWriter err;
  private final Progress progress;
  private final boolean live;
  private final Set<String> said = ConcurrentHashMap.newKeySet();
  private final ThreadMXBean clock = ManagementFactory.getThreadMXBean();
  private volatile boolean failed;

  TrialRunner(PrintWriter err, Progress progress, boolean live) {
    this.live = live;
    this.err = err;
    this.progress = progress;
  }

  List<Trial> run(List<Settings> methods, List<Recording> recordings, int threads) {
    List<Trial> trials = new ArrayList<>();
    AtomicInteger done = new AtomicInteger();
    double total = (double) methods.size() * recordings.size();
    for (Settings settings : methods) {
      trials.addAll(
          Workers.map(
              recordings,
              threads,
              recording -> {
                Trial trial = run(settings, recording);
                progress.set(done.incrementAndGet() / total);
                return trial;
              }));
    }
    return trials;
  }

  private Trial run(Settings settings, Recording recording) {
    long start = clock.getCurrentThreadCpuTime();
    try {
      AudioSource audio =
          AudioSource.open(recording.audio(), problem -> warning(Messages.describe(problem)));
      Performance result =
          live ? LiveArrivals.of(audio, settings) : FileTranscriber.transcribe(audio, settings, 1);
      double cpuSeconds = (clock.getCurrentThreadCpuTime() - start) * 1e-9;
      return new Trial(settings.method(), recording, result, live, cpuSeconds);
    } catch (FileException e) {
      fail(e);
    } catch (IllegalArgumentException e) {
      fail(new UserError(settings.method() + ": " + Messages.describe(e), e));
    }
    return new Trial(settings.method(), recording, Performance.of(), live, 0);
  }

  void fail(RuntimeException error) {
    failed = true;
    if (said.add(Messages.describe(error))) {
      progress.print(() -> Messages.error(err, error));
    }
  }

  boolean failed() {
    return failed;
  }

  void warning(String message) {
    if (said.add(message)) {
      progress.print(() -> Messages.warning(err, message));
    }
  }
}
