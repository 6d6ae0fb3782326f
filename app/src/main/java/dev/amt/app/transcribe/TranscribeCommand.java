package dev.amt.app.transcribe;

import dev.amt.app.audio.Excerpt;
import dev.amt.app.cli.ExcerptOptions;
import dev.amt.app.cli.SettingsOptions;
import dev.amt.app.cli.ThreadOptions;
import dev.amt.app.files.Batch;
import dev.amt.app.files.BatchOptions;
import dev.amt.app.files.FileNames;
import dev.amt.app.files.SafeOutput;
import dev.amt.engine.Settings;
import dev.amt.engine.Transcription;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code amt transcribe}. */
@Command(
    name = "transcribe",
    description = "Write the notes of recordings as MIDI, CSV, JSON or text.",
    sortOptions = false,
    abbreviateSynopsis = true)
public final class TranscribeCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private BatchOptions files;

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description = "mid, csv, json or text. Default: by the output's extension, or mid.")
  private @Nullable String formatName;

  @Mixin private SettingsOptions settingsOptions;
  @Mixin private ExcerptOptions excerptOptions;
  @Mixin private ThreadOptions threadOptions;

  @Override
  public Integer call() {
    Settings settings = settingsOptions.settings();
    Excerpt excerpt = excerptOptions.excerpt();
    int threads = threadOptions.threads();
    OutputFormat format =
        formatName != null
            ? OutputFormat.named(formatName)
            : files.outputExtension().map(OutputFormat::ofExtension).orElse(OutputFormat.MID);
    Batch batch = files.plan(format.extension, FileNames.AUDIO);
    int threadsEach = Math.max(1, threads / Math.max(1, batch.jobs().size()));
    FileTranscriber transcriber = new FileTranscriber(settings, excerpt, threadsEach);
    return batch.run(
        spec.commandLine(),
        threads,
        (job, report) -> {
          Transcription notes = transcriber.transcribe(job.input(), report);
          String source = FileNames.name(job.input());
          SafeOutput.write(job.output(), out -> format.write(source, notes, settings, out));
          return job.input() + " -> " + job.output() + ": " + summary(notes, excerpt);
        });
  }

  private static String summary(Transcription transcription, Excerpt excerpt) {
    int count = transcription.notes().size();
    double seconds = transcription.durationSeconds() - excerpt.startSeconds();
    if (count == 0) {
      return String.format(Locale.ROOT, "no notes in %.1f s", seconds);
    }
    return String.format(
        Locale.ROOT,
        "%d note%s in %.1f s, A4 = %.1f Hz%s",
        count,
        count == 1 ? "" : "s",
        seconds,
        transcription.tuningHz(),
        transcription.family().map(f -> ", " + f.name().toLowerCase(Locale.ROOT)).orElse(""));
  }
}
