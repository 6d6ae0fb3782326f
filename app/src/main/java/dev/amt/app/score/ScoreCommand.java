package dev.amt.app.score;

import dev.amt.app.cli.ExcerptOptions;
import dev.amt.app.cli.SettingsOptions;
import dev.amt.app.cli.ThreadOptions;
import dev.amt.app.files.Batch;
import dev.amt.app.files.BatchOptions;
import dev.amt.app.files.FileNames;
import dev.amt.app.files.SafeOutput;
import dev.amt.app.transcribe.FileTranscriber;
import dev.amt.score.Score;
import dev.amt.score.ScoreSettings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code amt score}. */
@Command(
    name = "score",
    description = "Write recordings or performed MIDI files as sheet music.",
    sortOptions = false,
    abbreviateSynopsis = true)
public final class ScoreCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private BatchOptions files;

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description = "musicxml, mid, json or pdf. Default: by the output's extension, or musicxml.")
  private @Nullable String formatName;

  @Mixin private ScoreOptions scoreOptions;
  @Mixin private SettingsOptions settingsOptions;
  @Mixin private ExcerptOptions excerptOptions;
  @Mixin private ThreadOptions threadOptions;

  @Override
  public Integer call() throws IOException {
    ScoreSettings settings = scoreOptions.settings();
    ScoreFormat format =
        ScoreFormat.named(
            formatName != null ? formatName : files.outputExtension().orElse("musicxml"));
    if (format == ScoreFormat.PDF) {
      Score.checkPdfSupport();
    }
    Set<String> searched = new HashSet<>(FileNames.AUDIO);
    searched.addAll(FileNames.MIDI);
    Batch batch = files.plan(format.extension(), searched);
    int threads = threadOptions.threads();
    FileTranscriber transcriber =
        new FileTranscriber(
            settingsOptions.settings(),
            excerptOptions.excerpt(),
            Math.max(1, threads / Math.max(1, batch.jobs().size())));
    return batch.run(
        spec.commandLine(),
        threads,
        (job, report) -> {
          Performance performance = Performance.read(job.input(), transcriber, report);
          Score score = Score.of(performance.notes(), settings.withTitle(title(job.input())));
          SafeOutput.write(job.output(), out -> format.write(score, performance, out));
          return job.input()
              + " -> "
              + job.output()
              + ": "
              + summary(score, performance.notes().size());
        });
  }

  private String title(Path input) {
    return scoreOptions.titleOr(input.equals(SafeOutput.STANDARD) ? "" : FileNames.stem(input));
  }

  private static String summary(Score score, int notes) {
    if (notes == 0) {
      return "no notes";
    }
    return notes
        + (notes == 1 ? " note, " : " notes, ")
        + score.key()
        + ", "
        + score.timeSignature()
        + ", "
        + Math.round(score.beatsPerMinute())
        + " BPM";
  }
}
