package dev.amt.app.evaluate;

import dev.amt.app.cli.Messages;
import dev.amt.app.cli.Progress;
import dev.amt.app.cli.UserError;
import dev.amt.app.cli.Workers;
import dev.amt.app.evaluate.Corpus.Recording;
import dev.amt.app.files.Batch;
import dev.amt.app.transcribe.FileTranscriber;
import dev.amt.engine.Settings;
import dev.amt.engine.Transcription;
import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;

/** Runs methods over recordings. A recording that fails scores zero, and is reported once. */
final class TrialRunner implements Batch.Report {
  private final PrintWriter err;
  private final Progress progress;
  private final Set<String> said = ConcurrentHashMap.newKeySet();
  private final ThreadMXBean clock = ManagementFactory.getThreadMXBean();
  private volatile boolean failed;

  TrialRunner(PrintWriter err, Progress progress) {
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
      Transcription result = new FileTranscriber(settings).transcribe(recording.audio(), this);
      double cpuSeconds = (clock.getCurrentThreadCpuTime() - start) * 1e-9;
      return new Trial(
          settings.method(), recording, Heard.of(result), result.durationSeconds(), cpuSeconds);
    } catch (UserError e) {
      fail(e);
    } catch (IllegalArgumentException e) {
      fail(new UserError(settings.method() + ": " + Messages.describe(e), e));
    }
    return new Trial(settings.method(), recording, Heard.NOTHING, 0, 0);
  }

  void fail(UserError error) {
    failed = true;
    if (said.add(Messages.describe(error))) {
      progress.print(() -> Messages.error(err, error));
    }
  }

  boolean failed() {
    return failed;
  }

  @Override
  public void progress(double fraction) {}

  @Override
  public void warning(String message) {
    if (said.add(message)) {
      progress.print(() -> Messages.warning(err, message));
    }
  }
}
