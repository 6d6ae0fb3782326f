package dev.amt.app.score;

import dev.amt.app.batch.Batch;
import dev.amt.app.batch.BatchOptions;
import dev.amt.app.cli.Destination;
import dev.amt.app.cli.ExcerptOptions;
import dev.amt.app.cli.Messages;
import dev.amt.app.cli.QuantizeOptions;
import dev.amt.app.cli.SettingsOptions;
import dev.amt.app.cli.ThreadOptions;
import dev.amt.app.cli.UserError;
import dev.amt.engine.BendMode;
import dev.amt.engine.Part;
import dev.amt.engine.Performance;
import dev.amt.engine.Settings;
import dev.amt.io.AudioSource;
import dev.amt.io.Excerpt;
import dev.amt.io.FileException;
import dev.amt.io.FileNames;
import dev.amt.io.FileProblem;
import dev.amt.io.FileTranscriber;
import dev.amt.io.NoteFiles;
import dev.amt.io.ScoreFormat;
import dev.amt.io.project.PageSettings;
import dev.amt.io.project.ProjectFile;
import dev.amt.score.Score;
import dev.amt.score.ScoreLayout;
import dev.amt.score.ScoreSettings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code amt score}. */
@Command(
    name = "score",
    description =
        "Write recordings or notes as lead sheets, chord charts, band scores, tablature or piano music.",
    sortOptions = false,
    abbreviateSynopsis = true)
public final class ScoreCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private BatchOptions files;

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description =
          "musicxml, mid, json, pdf or chordpro. Default: by the output's extension, or musicxml.")
  private @Nullable String formatName;

  @Mixin private ScoreOptions scoreOptions;
  @Mixin private WordsOptions wordsOptions;

  @Option(
      names = "--all-parts",
      description =
          "Write the band's score, and beside it each player's page, such as song-bass.pdf.")
  private boolean allParts;

  @Option(names = "--no-pedal", description = "Write no pedal marks for the recording of a piano.")
  private boolean noPedal;

  @Mixin private QuantizeOptions quantizeOptions;

  @Mixin private SettingsOptions settingsOptions;
  @Mixin private ExcerptOptions excerptOptions;
  @Mixin private ThreadOptions threadOptions;

  @Override
  public Integer call() throws IOException {

    String name = formatName != null ? formatName : files.outputExtension().orElse("musicxml");
    ScoreFormat format =
        ScoreFormat.named(name)
            .orElseThrow(
                () ->
                    new UserError(
                        "'"
                            + name
                            + "' is no format for a score; use musicxml, mid, json, pdf or chordpro"));
    ScoreSettings typed =
        scoreOptions.settings(
            format == ScoreFormat.CHORDPRO ? ScoreLayout.CHORDS : ScoreLayout.AUTO);
    if (format == ScoreFormat.PDF) {
      Score.checkPdfSupport();
    }
    Set<String> searched = new HashSet<>(FileNames.AUDIO);
    searched.addAll(FileNames.MIDI);
    searched.add(ProjectFile.EXTENSION);
    Batch batch = files.plan(format.extension(), searched);
    wordsOptions.prepare(batch);
    if (allParts
        && (format == ScoreFormat.CHORDPRO
            || batch.jobs().stream()
                .anyMatch(job -> job.output().path().equals(Destination.STANDARD)))) {
      throw new UserError(
          format == ScoreFormat.CHORDPRO
              ? "--all-parts writes each player's notes, and ChordPro has none"
              : "--all-parts writes several files; give -o a name");
    }
    int threads = threadOptions.threads();
    int threadsEach = Math.max(1, threads / Math.max(1, batch.jobs().size()));
    boolean heard = batch.jobs().stream().anyMatch(job -> !NoteFiles.holdsNotes(job.input()));
    List<String> names = heard ? List.of() : settingsOptions.takeParts();
    Settings asked = settingsOptions.settings();
    // The page of one part has the bars, keys and chords of all.
    Settings hearing = asked.withParts(Settings.defaults().parts()).withTracks(List.of());
    ScoreSettings settings =
        quantizeOptions
            .addTo(typed, format == ScoreFormat.MID)
            .withParts(asked.parts())
            .withTracks(names.isEmpty() ? asked.tracks() : names);
    Excerpt excerpt = excerptOptions.excerpt();
    return batch.run(
        spec.commandLine(),
        threads,
        (job, report) -> {
          boolean notes = NoteFiles.holdsNotes(job.input());
          if (notes && excerpt.channel().isPresent()) {
            throw new FileException(
                job.input(), "--channel picks a channel of audio, and this file holds notes");
          }
          List<String> lost = new ArrayList<>();
          Performance music =
              notes
                  ? asked.players().split(NoteFiles.open(job.input(), excerpt, lost::add))
                  : hear(
                      excerptOptions.open(job.input(), report::warning, report::progress),
                      hearing,
                      format != ScoreFormat.MID ? Optional.of(settings) : Optional.empty(),
                      threadsEach);
          lost.removeIf(thing -> format != ScoreFormat.MID);
          Performance shown = settings.chosen(music);
          if (notes && shown.isEmpty()) {
            boolean all = excerpt.equals(Excerpt.WHOLE) && music.isEmpty();
            throw new FileException(
                job.input(), "it holds no notes" + (all ? "" : " in what was picked of it"));
          }

          ScoreSettings own =
              withStoredPage(
                  settings, job.input(), format, shown.tracks().size() < music.tracks().size());
          boolean song = music.tracks().stream().anyMatch(track -> track.role() != Part.INSTRUMENT);
          Score score =
              Score.of(
                  wordsOptions.addTo(music, job.input(), !notes, lost::add),
                  allParts && song && own.layout() == ScoreLayout.AUTO
                      ? own.withLayout(ScoreLayout.BAND)
                      : own);
          Map<Destination, Score> pages = allParts ? partsBeside(job.output(), score) : Map.of();
          pages.keySet().forEach(file -> file.check(job.input()));
          pages.forEach((file, part) -> file.write(out -> format.write(part, asked, out)));
          job.output().write(out -> format.write(score, asked, out));
          lost.addAll(format.leftOut(score, asked));
          int count = shown.notes().size() + shown.drums().size();
          boolean more =
              format != ScoreFormat.MID
                  && settings.layout() == ScoreLayout.AUTO
                  && score.layout() == ScoreLayout.LEAD_SHEET
                  && count > shown.notes(Part.MELODY).size();
          FileProblem.leftOut(job.input(), format.extension(), lost)
              .map(
                  problem ->
                      more
                          ? new FileProblem(
                              problem.file(),
                              problem.kind(),
                              problem.reason() + " (--layout band has every part)")
                          : problem)
              .ifPresent(report::warning);
          score
              .moved()
              .filter(moved -> format != ScoreFormat.MID)
              .ifPresent(
                  moved ->
                      report.warning(
                          new FileProblem(
                              job.input(), FileProblem.Kind.OTHER, "moved by octaves: " + moved)));
          return job.input()
              + " -> "
              + job.output()
              + pages.keySet().stream()
                  .map(file -> ", " + FileNames.name(file.path()))
                  .collect(Collectors.joining())
              + ": "
              + summary(score, count);
        });
  }

  /**
   * A project has the page that the studio showed. Some of its parts get the layout that suits
   * them.
   */
  private ScoreSettings withStoredPage(
      ScoreSettings typed, Path input, ScoreFormat format, boolean someParts) {
    if (format == ScoreFormat.MID || !ProjectFile.isProject(input)) {
      return typed;
    }
    PageSettings stored = ProjectFile.read(input).page();
    return scoreOptions
        .over(
            someParts || format == ScoreFormat.CHORDPRO
                ? stored.with("layout", typed.layout().toString())
                : stored)
        .applyTo(typed);
  }

  /** The page of a piano has its pedal unasked, and tablature its bends. */
  private Performance hear(
      AudioSource audio, Settings hearing, Optional<ScoreSettings> page, int threads) {
    if (page.isEmpty() || !hearing.players().isEmpty()) {
      return FileTranscriber.transcribe(audio, hearing, threads);
    }
    boolean unasked = !noPedal && !hearing.pedal();
    return FileTranscriber.transcribe(
        audio,
        hearing,
        threads,
        decoder -> {
          Performance music =
              unasked
                  ? PedalFilter.ifClear(decoder.apply(hearing.withPedal(true)), hearing.preset())
                  : decoder.apply(hearing);
          // Following bends costs some notes of chords, so it takes a decoding of its own.
          return lacksBends(music, page.get(), hearing)
              ? Score.withStringBends(
                  music, decoder.apply(hearing.withBendMode(BendMode.ON)).notes())
              : music;
        });
  }

  private static boolean lacksBends(Performance music, ScoreSettings settings, Settings hearing) {
    return hearing.bendMode() == BendMode.AUTO
        && !hearing.bends()
        && music.tracks().stream().allMatch(track -> track.role() == Part.INSTRUMENT)
        && Score.layoutOf(music, settings) == ScoreLayout.TAB;
  }

  /** The user did not name these files, so others of their names are kept. */
  private Map<Destination, Score> partsBeside(Destination whole, Score score) {
    Map<String, Score> parts = score.parts();
    Map<Destination, Score> pages = new LinkedHashMap<>();
    FileNames.ofParts(whole.path(), parts.keySet())
        .forEach(
            (track, file) ->
                pages.put(files.beside(file), Objects.requireNonNull(parts.get(track))));
    return pages;
  }

  private static String summary(Score score, int notes) {
    if (notes == 0) {
      return "no notes";
    }
    return Messages.notes(notes)
        + ", "
        + score.key()
        + ", "
        + score.timeSignature()
        + ", "
        + Math.round(score.beatsPerMinute())
        + " BPM"
        + (score.layout() == ScoreLayout.PIANO ? "" : ", as " + score.layout());
  }
}
