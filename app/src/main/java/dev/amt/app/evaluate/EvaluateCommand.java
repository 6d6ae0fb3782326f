package dev.amt.app.evaluate;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.amt.app.cli.OverwriteOption;
import dev.amt.app.cli.Progress;
import dev.amt.app.cli.SettingsOptions;
import dev.amt.app.cli.ThreadOptions;
import dev.amt.engine.Settings;
import dev.amt.engine.Transcriber;
import dev.amt.io.FileException;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code amt evaluate}. */
@Command(
    name = "evaluate",
    description = {
      "Measure accuracy and speed on recordings whose notes are known.",
      "With --method all, every method is compared in one table."
    },
    footer = {
      "%nP, R and F1 count notes within 50 ms and 50 cents; +off needs their ends too.",
      "With --live a note counts if it arrives within 300 ms, and is prompt within 50.",
      "A band's parts have their own F1; frames are the share with the right pitch.",
      "A single note is right if its pitch sounds longest, and clean if it is alone.",
      "Speed is in multiples of real time on one core."
    },
    sortOptions = false,
    abbreviateSynopsis = true)
public final class EvaluateCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "CORPUS",
      description =
          "A folder of recordings, each with a NAME.tsv, .json or .mid beside it, or single notes"
              + " named like 060_violin.wav.")
  private Path root;

  @Option(
      names = "--live",
      description = "Measure the notes as they arrive live, and how late they are.")
  private boolean live;

  @Option(names = "--per-file", description = "A line for each file, not for each folder.")
  private boolean perFile;

  @Option(names = "--json", description = "Print JSON in place of the table.")
  private boolean json;

  @Option(
      names = "--confusion",
      paramLabel = "FILE.csv",
      description = "Write which pitch was heard for each of the single notes.")
  private @Nullable Path confusion;

  @Mixin private OverwriteOption overwrite;

  @Mixin private SettingsOptions.WithChannel settingsOptions;
  @Mixin private ThreadOptions threadOptions;

  @Override
  public Integer call() throws IOException {
    Settings defaults = live ? Settings.live() : Settings.defaults();
    List<Settings> methods =
        settingsOptions.method().orElse("").equalsIgnoreCase("all")
            ? Transcriber.methods().stream()
                .map(name -> settingsOptions.settings(defaults, name))
                .toList()
            : List.of(settingsOptions.settings(defaults));
    int threads = threadOptions.threads();
    PrintWriter err = spec.commandLine().getErr();
    List<Trial> trials;
    TrialRunner runner;
    try (Progress progress = new Progress(err, "evaluate")) {
      runner = new TrialRunner(err, progress, live);
      Corpus corpus = Corpus.read(root, runner::fail);
      if (corpus.recordings().isEmpty() && runner.failed()) {
        return 1;
      }
      check(corpus, runner);
      trials = runner.run(methods, corpus.recordings(), threads);
    }
    print(trials);
    if (confusion != null) {
      overwrite
          .named(confusion)
          .write(out -> out.write(ConfusionMatrix.csv(trials).getBytes(UTF_8)));
    }
    return runner.failed() ? 1 : 0;
  }

  private void check(Corpus corpus, TrialRunner runner) {
    if (corpus.recordings().isEmpty()) {
      throw new FileException(root, "no recording here has a NAME.tsv or NAME.mid beside it");
    }
    List<Path> unlabelled = corpus.unlabelled();
    if (!unlabelled.isEmpty()) {
      String others = unlabelled.size() > 1 ? " and " + (unlabelled.size() - 1) + " more" : "";
      runner.warning(unlabelled.get(0) + others + ": left out, for want of reference notes");
    }
    if (confusion != null) {
      if (corpus.recordings().stream()
          .noneMatch(r -> r.truth() instanceof GroundTruth.SingleNote)) {
        throw new FileException(root, "--confusion needs single notes, named like 060_violin.wav");
      }
      overwrite.named(confusion).check(corpus.files());
    }
  }

  private void print(List<Trial> trials) throws IOException {
    List<ReportLine> lines =
        ReportLine.summarize(
            trials,
            trial ->
                perFile
                    ? root.relativize(trial.recording().audio()).toString()
                    : trial.recording().folder());
    String unit = perFile ? "file" : "folder";
    if (json) {
      Reports.json(lines, unit, spec.commandLine().getOut());
    } else {
      Reports.table(lines, unit, spec.commandLine().getOut());
    }
  }
}
