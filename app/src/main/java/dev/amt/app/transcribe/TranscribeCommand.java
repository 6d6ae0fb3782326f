package dev.amt.app.transcribe;

import dev.amt.app.batch.Batch;
import dev.amt.app.batch.BatchOptions;
import dev.amt.app.cli.Destination;
import dev.amt.app.cli.ExcerptOptions;
import dev.amt.app.cli.Messages;
import dev.amt.app.cli.QuantizeOptions;
import dev.amt.app.cli.SettingsOptions;
import dev.amt.app.cli.ThreadOptions;
import dev.amt.app.cli.UserError;
import dev.amt.engine.Part;
import dev.amt.engine.Performance;
import dev.amt.engine.Settings;
import dev.amt.io.AudioSource;
import dev.amt.io.Excerpt;
import dev.amt.io.FileNames;
import dev.amt.io.FileProblem;
import dev.amt.io.FileTranscriber;
import dev.amt.io.NoteFormat;
import dev.amt.io.SafeOutput;
import dev.amt.io.project.Project;
import dev.amt.io.project.ProjectFile;
import dev.amt.io.project.RecordingLink;
import dev.amt.score.Score;
import dev.amt.score.ScoreSettings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code amt transcribe}. */
@Command(
    name = "transcribe",
    description = "Write the notes of recordings as MIDI, CSV, JSON, text or a project.",
    sortOptions = false,
    abbreviateSynopsis = true)
public final class TranscribeCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private BatchOptions files;

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description = "mid, csv, json, text or project. Default: by the output's extension, or mid.")
  private @Nullable String formatName;

  @Mixin private QuantizeOptions quantizeOptions;

  @Mixin private SettingsOptions.Transposing settingsOptions;
  @Mixin private ExcerptOptions excerptOptions;
  @Mixin private ThreadOptions threadOptions;

  @Override
  public Integer call() {
    Settings settings = settingsOptions.settings();
    Excerpt excerpt = excerptOptions.excerpt();
    int threads = threadOptions.threads();
    NoteFormat format = format();
    OptionalInt grid =
        quantizeOptions.addTo(ScoreSettings.defaults(), format == NoteFormat.MID).quantizing();
    Batch batch = files.plan(format.extension(), FileNames.AUDIO);
    int threadsEach = Math.max(1, threads / Math.max(1, batch.jobs().size()));

    return batch.run(
        spec.commandLine(),
        threads,
        (job, report) -> {
          AudioSource audio = excerptOptions.open(job.input(), report::warning, report::progress);
          Performance heard = FileTranscriber.transcribe(audio, settings, threadsEach);
          Performance played = grid.isPresent() ? Score.quantize(heard, grid.getAsInt()) : heard;
          job.output()
              .write(
                  format == NoteFormat.PROJECT
                      ? project(Project.of(played, settings), job.input(), job.output(), excerpt)
                      : out -> format.write(FileNames.name(job.input()), played, settings, out));
          FileProblem.leftOut(job.input(), format.extension(), format.leftOut(played, settings))
              .ifPresent(report::warning);
          return job.input() + " -> " + job.output() + ": " + summary(played, excerpt);
        });
  }

  /** A project says where its recording is, unless that came through a pipe. */
  private static SafeOutput.Content project(
      Project project, Path input, Destination output, Excerpt excerpt) {
    Optional<RecordingLink> recording =
        Optional.of(input).filter(Files::isRegularFile).map(RecordingLink::to);
    Optional<Path> file = Optional.of(output.path()).filter(to -> !to.equals(Destination.STANDARD));
    return out ->
        ProjectFile.write(project.withRecording(recording).withExcerpt(excerpt), file, out);
  }

  private NoteFormat format() {
    String name = formatName != null ? formatName : files.outputExtension().orElse("mid");
    return NoteFormat.named(name)
        .orElseThrow(
            () ->
                new UserError(
                    formatName != null
                        ? "--format must be mid, csv, json, text or project, not '" + name + "'"
                        : "cannot tell what to write into a ."
                            + name
                            + " file: use .mid, .csv, .json, .txt or .amt, add --format, or end a folder's"
                            + " name with /"));
  }

  private static String summary(Performance played, Excerpt excerpt) {

    int count = played.notes().size();
    double seconds = played.durationSeconds() - excerpt.startSeconds();
    int hits = played.drums().size();
    if (count + hits == 0) {
      return String.format(Locale.ROOT, "no notes in %.1f s", seconds);
    }
    String found = String.format(Locale.ROOT, "%s in %.1f s", Messages.notes(count, hits), seconds);
    String tuning =
        count == 0 ? "" : String.format(Locale.ROOT, ", A4 = %.1f Hz", played.tuningHz());
    String tempo =
        played.timeline().tempoMap().map(map -> ", " + Math.round(map.bpm()) + " BPM").orElse("");
    return found + tuning + tempo + players(played);
  }

  private static String players(Performance played) {
    if (played.tracks().stream().filter(track -> track.role() == Part.INSTRUMENT).count() > 1) {
      return played.tracks().stream()
          .map(track -> track.name() + ": " + track.notes().size())
          .collect(Collectors.joining(", ", " (", ")"));
    }
    if (Part.PITCHED.stream().allMatch(part -> played.notes(part).isEmpty())) {
      return played.family().map(f -> ", " + f.name().toLowerCase(Locale.ROOT)).orElse("");
    }
    return Part.PITCHED.stream()
        .filter(part -> !played.notes(part).isEmpty())
        .map(part -> part.word() + " " + played.notes(part).size())
        .collect(Collectors.joining(", ", ", a band (", ")"));
  }
}
