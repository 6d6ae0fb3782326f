package dev.amt.app.batch;

import dev.amt.app.cli.Destination;
import dev.amt.app.cli.Messages;
import dev.amt.app.cli.Progress;
import dev.amt.app.cli.UserError;
import dev.amt.io.FileException;
import dev.amt.io.FileProblem;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.DoubleAdder;
import picocli.CommandLine;

/** Inputs paired with outputs. One that fails does not stop the rest. */
public final class Batch {
  /** One input, and the file to make of it. */
  public record Job(Path input, Destination output) {}

  /** Makes one output, and returns its line of summary. */
  public interface Task {
    String run(Job job, Report report) throws IOException;
  }

  /** What a task may say while it runs. */
  public final class Report {
    private final Progress progress;
    private double reported;

    private Report(Progress progress) {
      this.progress = progress;
    }

    /** The share of this job that is done, from 0 to 1. */
    public void progress(double fraction) {
      done.add(fraction - reported);
      reported = fraction;
      progress.set(done.sum() / jobs.size());
    }

    public void warning(FileProblem problem) {
      progress.warning(problem);
    }
  }

  private enum Outcome {
    WRITTEN,
    SKIPPED,
    FAILED
  }

  private final List<Job> jobs;
  private final List<FileException> problems;
  private final boolean skipExisting;
  private final Set<Path> inputs = new HashSet<>();
  private final DoubleAdder done = new DoubleAdder();

  Batch(List<Job> jobs, List<FileException> problems, boolean skipExisting) {
    this.jobs = List.copyOf(jobs);
    this.problems = List.copyOf(problems);
    this.skipExisting = skipExisting;
    for (Job job : jobs) {
      inputs.add(OutputNames.identity(job.input()));
    }
  }

  public List<Job> jobs() {
    return jobs;
  }

  /**
   * Runs the jobs, so many at a time, and prints a line for each.
   *
   * @return the exit status: 1 if anything failed
   */
  public int run(CommandLine command, int threads, Task task) {
    PrintWriter err = command.getErr();
    PrintWriter out =
        jobs.size() == 1 ? jobs.get(0).output().summaryWriter(command) : command.getOut();
    problems.forEach(problem -> Messages.error(err, problem));
    List<Outcome> outcomes;
    try (Progress progress = new Progress(err, command.getCommandName())) {
      outcomes = Workers.map(jobs, threads, job -> attempt(job, task, out, progress));
    }
    int failed = problems.size() + Collections.frequency(outcomes, Outcome.FAILED);
    int skipped = Collections.frequency(outcomes, Outcome.SKIPPED);
    if (jobs.size() > 1 || skipped > 0) {
      out.println(
          Collections.frequency(outcomes, Outcome.WRITTEN)
              + " written"
              + (skipped > 0 ? ", " + skipped + " already there" : "")
              + (failed > 0 ? ", " + failed + " failed" : ""));
      out.flush();
    }
    return failed > 0 ? 1 : 0;
  }

  private Outcome attempt(Job job, Task task, PrintWriter out, Progress progress) {
    Report report = new Report(progress);
    try {
      Path output = job.output().path();
      if (Files.isRegularFile(output)) {
        // Another job's input is refused like this one's.
        if (inputs.contains(OutputNames.identity(output))) {
          job.output().check(output);
        }
        if (skipExisting) {
          return Outcome.SKIPPED;
        }
      }
      job.output().check(job.input());
      progress.println(out, task.run(job, report));
      return Outcome.WRITTEN;
    } catch (IOException | RuntimeException e) {
      boolean named = e instanceof UserError || e instanceof FileException;
      progress.error(named ? e : new UserError(job.input() + ": " + Messages.describe(e), e));
      return Outcome.FAILED;
    } finally {
      report.progress(1);
    }
  }
}
