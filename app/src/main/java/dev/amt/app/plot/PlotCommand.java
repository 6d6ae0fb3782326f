package dev.amt.app.plot;

import dev.amt.app.batch.Workers;
import dev.amt.app.cli.Destination;
import dev.amt.app.cli.ExcerptOptions;
import dev.amt.app.cli.OverwriteOption;
import dev.amt.app.cli.Progress;
import dev.amt.app.cli.RecordingOptions;
import dev.amt.app.cli.SettingsOptions;
import dev.amt.app.cli.TimelineOptions;
import dev.amt.app.cli.UserError;
import dev.amt.engine.Note;
import dev.amt.engine.Performance;
import dev.amt.engine.Settings;
import dev.amt.engine.evaluation.NoteMatching;
import dev.amt.engine.evaluation.Tolerance;
import dev.amt.io.FileNames;
import dev.amt.io.NoteFiles;
import dev.amt.io.ProgressStages;
import dev.amt.score.ScoreSettings;
import dev.amt.studio.Plot;
import dev.amt.studio.PlotView;
import dev.amt.studio.SalienceSource;
import dev.amt.synth.StoredSound;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import javax.imageio.ImageIO;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code amt plot}. */
@Command(
    name = "plot",
    sortOptions = false,
    description = "Draw a recording and its notes as a PNG picture.")
public final class PlotCommand implements Callable<Integer> {
  private static final int LEAST_WIDTH = 800;
  private static final int USUAL_WIDTH = 1600;
  private static final int MOMENT_WIDTH = 900;
  private static final int MOST_WIDTH = 10_000;

  @Spec private CommandSpec spec;

  @Mixin private RecordingOptions recording;

  @Option(
      names = "--view",
      paramLabel = "NAME",
      description =
          "roll (the default), salience, grid, or staff, which takes --tempo, --key and --time.")
  private PlotView view = PlotView.ROLL;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE|DIR",
      description =
          "Where to write; - for standard output. Default: INPUT-VIEW.png beside the input.")
  private @Nullable Path output;

  @Mixin private OverwriteOption overwrite;

  @Option(
      names = "--reference",
      paramLabel = "FILE",
      description = "roll, salience: the true notes (MIDI, CSV or TSV), to colour hits and misses.")
  private @Nullable Path reference;

  @Option(
      names = "--salience",
      paramLabel = "NAME",
      description = "salience, staff: klapuri (the default) or network.")
  private SalienceSource source = SalienceSource.KLAPURI;

  @Option(
      names = "--at",
      paramLabel = "TIME",
      description = "grid: one moment, large, instead of the whole recording.")
  private @Nullable String at;

  @Option(
      names = "--width",
      paramLabel = "PIXELS",
      description = "From 800 to 10000. Default: 1600, or 900 with --at.")
  private @Nullable Integer width;

  @Option(
      names = "--row-seconds",
      paramLabel = "TIME",
      description = "How much time goes in a row before it wraps.")
  private @Nullable String rowSeconds;

  @Mixin private TimelineOptions staffOptions;

  @Mixin private SettingsOptions.Transposing settingsOptions;

  @Override
  public Integer call() throws IOException {
    checkOptions();
    Settings settings = settingsOptions.settings();
    ScoreSettings score = staffOptions.applyTo(ScoreSettings.defaults());
    Path input = recording.input();
    String name = FileNames.stem(input) + "-" + view.name().toLowerCase(Locale.ROOT) + ".png";
    Destination target =
        overwrite
            .destination(output, input, name)
            .check(input, reference, recording.notesFile())
            .checkExtension("the picture is a PNG file", "png");
    List<Note> truth = reference == null ? null : NoteFiles.read(reference);
    // A stale DISPLAY must not stop a picture that needs none.
    System.getProperties().putIfAbsent("java.awt.headless", "true");
    Plot.checkSupport();
    try (Progress progress = new Progress(spec.commandLine().getErr(), FileNames.name(input))) {
      ProgressStages stages = new ProgressStages(progress::set);
      try (StoredSound sound = recording.read(progress::warning, stages.next(0.1))) {
        double start = recording.excerpt().startSeconds();
        Plot plot = new Plot(FileNames.name(input), sound, start, Performance.of());
        plot.setSalience(source);
        Performance notes = notesWhilePreparing(plot, sound, settings, stages.next(0.8));
        plot.setNotes(notes);
        plot.setScoreSettings(score);
        if (truth != null) {
          List<Note> due =
              truth.stream()
                  .filter(
                      note ->
                          note.onsetSeconds() >= start
                              && note.onsetSeconds() - start < sound.seconds())
                  .map(note -> note.retimed(time -> time - start))
                  .toList();
          NoteMatching matching = new NoteMatching(due, notes.notes(), Tolerance.ONSETS);
          plot.setComparison(matching::isRight, matching.missed());
        }
        BufferedImage image = draw(plot, stages.next(0.1));
        target.write(out -> ImageIO.write(image, "png", out));
        progress.println(
            target.summaryWriter(spec.commandLine()),
            input + ": " + plot.summary() + " -> " + target);
      }
    }
    return 0;
  }

  /** The progress follows the slower of the two. */
  private Performance notesWhilePreparing(
      Plot plot, StoredSound sound, Settings settings, DoubleConsumer progress) {
    List<Supplier<Performance>> both =
        List.of(
            () -> recording.notes(sound, settings, progress),
            () -> {
              plot.prepare(view, recording.notesFile() == null ? done -> {} : progress);
              return Performance.of();
            });
    return Workers.map(both, recording.threads(), Supplier::get).get(0);
  }

  private void checkOptions() {
    if (at != null && view != PlotView.GRID) {
      throw new UserError(
          "--at is for --view grid; pick a part of other views with --start and --end");
    }
    if (reference != null && view != PlotView.ROLL && view != PlotView.SALIENCE) {
      throw new UserError(
          "--reference is for --view roll or salience; --notes draws given notes in any view");
    }
    if (width != null && (width < LEAST_WIDTH || width > MOST_WIDTH)) {
      throw new UserError(
          "--width must be from " + LEAST_WIDTH + " to " + MOST_WIDTH + ", not " + width);
    }
    if (rowSeconds != null && ExcerptOptions.seconds("--row-seconds", rowSeconds) < 0.1) {
      throw new UserError("--row-seconds must be at least 0.1, not " + rowSeconds);
    }
  }

  private BufferedImage draw(Plot plot, DoubleConsumer progress) {
    if (rowSeconds != null) {
      plot.setRowSeconds(ExcerptOptions.seconds("--row-seconds", rowSeconds));
    }
    try {
      return at == null
          ? plot.draw(view, Objects.requireNonNullElse(width, USUAL_WIDTH), progress)
          : plot.drawMoment(
              ExcerptOptions.seconds("--at", at),
              Objects.requireNonNullElse(width, MOMENT_WIDTH),
              progress);
    } catch (IllegalArgumentException e) {
      throw new UserError(
          at == null
              ? e.getMessage() + "; raise --row-seconds, or pick a part with --start and --end"
              : recording.input() + ": --at " + at + ": " + e.getMessage(),
          e);
    }
  }
}
