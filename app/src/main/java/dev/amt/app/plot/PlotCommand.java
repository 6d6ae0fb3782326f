package dev.amt.app.plot;

import dev.amt.app.check.Recording;
import dev.amt.app.check.Stages;
import dev.amt.app.cli.ExcerptOptions;
import dev.amt.app.cli.Messages;
import dev.amt.app.cli.Progress;
import dev.amt.app.cli.SettingsOptions;
import dev.amt.app.cli.UserError;
import dev.amt.app.files.FileNames;
import dev.amt.app.files.NoteFiles;
import dev.amt.app.files.SafeOutput;
import dev.amt.engine.Settings;
import dev.amt.engine.Transcription;
import dev.amt.score.ScoreSettings;
import java.awt.image.BufferedImage;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code amt plot}. */
@Command(
    name = "plot",
    sortOptions = false,
    description = "Draw a recording and its notes as a PNG picture.")
public final class PlotCommand implements Callable<Integer> {
  private static final int LEAST_WIDTH = 800;
  private static final int USUAL_WIDTH = 1600;
  private static final int MOST_WIDTH = 10_000;

  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "INPUT", description = "The recording.")
  private Path input;

  @Option(
      names = "--view",
      paramLabel = "NAME",
      description = "roll (the default), salience, staff or grid.")
  private View view = View.ROLL;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE|DIR",
      description =
          "Where to write; - for standard output. Default: INPUT-VIEW.png beside the input.")
  private @Nullable Path output;

  @Option(
      names = "--reference",
      paramLabel = "FILE",
      description = "roll, salience: the true notes (MIDI, CSV or TSV), to colour hits and misses.")
  private @Nullable Path reference;

  @Option(
      names = "--notes",
      paramLabel = "FILE",
      description = "Draw these notes instead of transcribing.")
  private @Nullable Path notesFile;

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

  @Mixin private StaffOptions staffOptions;
  @Mixin private ExcerptOptions excerptOptions;
  @Mixin private SettingsOptions settingsOptions;

  @Override
  public Integer call() {
    checkOptions();
    Settings settings = settingsOptions.settings();
    ScoreSettings score = staffOptions.settings();
    Path target = target();
    List<NoteFiles.Row> truth = reference == null ? null : NoteFiles.rows(reference);
    // A stale DISPLAY must not stop a picture that needs none.
    System.getProperties().putIfAbsent("java.awt.headless", "true");
    Fonts.require();
    PrintWriter err = spec.commandLine().getErr();
    try (Progress progress = new Progress(err, FileNames.name(input))) {
      Stages stages = new Stages(progress::set);
      try (Recording recording =
          Recording.read(input, excerptOptions.excerpt(), stages.next(0.1))) {
        progress.print(() -> recording.warnings().forEach(text -> Messages.warning(err, text)));
        Transcription notes =
            notesFile == null
                ? recording.transcribe(settings, stages.next(0.4))
                : recording.notesIn(notesFile, settings);
        Marks marks =
            truth == null ? Marks.of(notes) : Marks.compared(notes, onTape(truth, recording));
        Subject subject =
            new Subject(new Evidence(recording), marks, marks.range(), source, score, Theme.PAPER);
        BufferedImage image = draw(subject, recording, stages.next(0.5));
        SafeOutput.write(target, out -> ImageIO.write(image, "png", out));
        PrintWriter out = target.equals(SafeOutput.STANDARD) ? err : spec.commandLine().getOut();
        progress.print(
            () -> out.println(Messages.oneLine(input + ": " + marks.summary() + " -> " + target)));
      }
    }
    return 0;
  }

  private void checkOptions() {
    if (at != null && view != View.GRID) {
      throw new UserError(
          "--at is for --view grid; pick a part of other views with --start and --end");
    }
    if (reference != null && view != View.ROLL && view != View.SALIENCE) {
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

  private Path target() {
    String name = FileNames.stem(input) + "-" + view.name().toLowerCase(Locale.ROOT) + ".png";
    Path target =
        output == null
            ? input.resolveSibling(name)
            : Files.isDirectory(output) ? output.resolve(name) : output;
    SafeOutput.check(
        target,
        Stream.of(input, reference, notesFile).filter(Objects::nonNull).toArray(Path[]::new));
    if (!Set.of("", "png").contains(FileNames.extension(target))) {
      throw new UserError(target, "the picture is a PNG file; end its name in .png");
    }
    return target;
  }

  /** The reference notes that start on the tape, in its time. */
  private static List<NoteFiles.Row> onTape(List<NoteFiles.Row> rows, Recording recording) {
    double start = recording.startSeconds();
    return rows.stream()
        .filter(
            row ->
                row.onsetSeconds() >= start
                    && row.onsetSeconds() < start + recording.tape().seconds())
        .map(
            row ->
                new NoteFiles.Row(
                    row.onsetSeconds() - start,
                    row.offsetSeconds() - start,
                    row.pitch(),
                    row.velocity()))
        .toList();
  }

  private BufferedImage draw(Subject subject, Recording recording, DoubleConsumer progress) {
    double start = recording.startSeconds();
    double seconds = recording.tape().seconds();
    int pixels = Objects.requireNonNullElse(width, at == null ? USUAL_WIDTH : 900);
    String summary =
        String.format(
            Locale.ROOT,
            "%s  ·  A = %.0f Hz",
            subject.marks().summary(),
            subject.marks().tuningHz());
    Page page = new Page(Messages.oneLine(FileNames.name(input)), summary, pixels, start);
    if (at == null) {
      double row =
          rowSeconds == null
              ? Page.usualRowSeconds(view, seconds)
              : ExcerptOptions.seconds("--row-seconds", rowSeconds);
      return page.wrap(
          subject.strip(view, progress), seconds, row, rowSeconds == null ? row / 4 : 0);
    }
    double moment = ExcerptOptions.seconds("--at", at) - start;
    if (moment < 0 || moment > seconds) {
      throw new UserError(
          input,
          "--at "
              + at
              + " is not between "
              + Text.clock(start, 1)
              + " and "
              + Text.clock(start + seconds, 1));
    }
    return page.moment(subject.grid(progress), moment);
  }
}
