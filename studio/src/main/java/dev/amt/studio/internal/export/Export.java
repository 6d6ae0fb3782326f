package dev.amt.studio.internal.export;

import dev.amt.engine.Note;
import dev.amt.engine.Performance;
import dev.amt.engine.SampleSource;
import dev.amt.engine.Settings;
import dev.amt.engine.Track;
import dev.amt.io.FileNames;
import dev.amt.io.NoteFormat;
import dev.amt.io.ProgressStages;
import dev.amt.io.SafeOutput;
import dev.amt.io.ScoreFormat;
import dev.amt.io.project.Project;
import dev.amt.io.project.ProjectFile;
import dev.amt.io.project.RecordingLink;
import dev.amt.score.Score;
import dev.amt.score.ScoreSettings;
import dev.amt.studio.internal.document.Document;
import dev.amt.studio.internal.document.EditorTrack;
import dev.amt.studio.internal.document.TimeSpan;
import dev.amt.studio.internal.sound.Excerpts;
import dev.amt.synth.Mix;
import dev.amt.synth.Resynthesis;
import dev.amt.synth.StoredSound;
import dev.amt.synth.Synth;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;

/**
 * A file to be exported, as the user has chosen it. Any thread may write it.
 *
 * @param page also has the grid that a file of notes is quantized to, if any
 */
public record Export(ExportScope scope, ExportFormat format, ScoreSettings page, Path target) {
  /** So that the last note of a selection rings out. */
  private static final double TAIL_SECONDS = 0.5;

  /**
   * Writes each file whole or not at all, and never over the recording. Returns warnings of what it
   * leaves out or moves.
   */
  public List<String> write(
      Document document, Optional<StoredSound> sound, Synth synth, DoubleConsumer progress)
      throws IOException {
    List<Export> all = each(document);
    ProgressStages stages = new ProgressStages(progress);
    List<String> warnings = new ArrayList<>();
    for (Export one : all) {
      warnings.addAll(one.writeOne(document, sound, synth, stages.next(1.0 / all.size())));
    }
    return warnings;
  }

  /** The target, and the files of the parts beside it. */
  public List<Path> targets(Document document) {
    return each(document).stream().map(Export::target).toList();
  }

  /** A part has the layout of its instrument. ChordPro has no parts. */
  private List<Export> each(Document document) {
    List<ExportScope> parts =
        scope.withParts() && format != ExportFormat.CHORD_PRO
            ? ExportScope.tracks(document, true)
            : List.of();
    Map<String, Path> files =
        FileNames.ofParts(target, parts.stream().map(ExportScope::name).toList());
    return Stream.concat(
            Stream.of(this),
            parts.stream()
                .map(
                    part ->
                        new Export(
                            part, format, page, Objects.requireNonNull(files.get(part.name())))))
        .toList();
  }

  private List<String> writeOne(
      Document document, Optional<StoredSound> sound, Synth synth, DoubleConsumer progress)
      throws IOException {
    Project project = scope.cut(document);
    Optional<Path> recording = project.recording().map(RecordingLink::file);
    SafeOutput.check(target, recording.stream().toArray(Path[]::new));
    List<String> warnings = new ArrayList<>();
    Settings settings = project.settings();
    NoteFormat notes = format.notes;
    ScoreFormat written = format.score;
    if (notes != null) {
      OptionalInt grid = page.quantizing();
      Performance played =
          grid.isPresent()
              ? Score.quantize(project.playable(), grid.getAsInt())
              : project.playable();
      String source = recording.map(FileNames::name).orElse("");
      write(out -> notes.write(source, played, settings, out), progress);
      leftOut(notes.leftOut(played, settings), warnings);
    } else if (written != null) {
      Score score = scope.score(document, page);
      progress.accept(0.5);
      write(out -> written.write(score, settings, out), progress);
      score.moved().ifPresent(moved -> warnings.add("Moved by octaves: " + moved));
      leftOut(
          scope.withParts() && scope.track().isEmpty()
              ? List.of()
              : written.leftOut(score, settings),
          warnings);
    } else if (format == ExportFormat.PROJECT) {
      write(out -> ProjectFile.write(project, Optional.of(target), out), progress);
    } else {
      writeSound(
          project.playable().mapTracks(Export::faded), document.seconds(), sound, synth, progress);
    }
    return warnings;
  }

  private void leftOut(List<String> things, List<String> warnings) {
    if (!things.isEmpty()) {
      warnings.add(FileNames.name(target) + " leaves out " + String.join("; ", things));
    }
  }

  /** A cancel that comes before the end leaves the old file. */
  private void write(SafeOutput.Content content, DoubleConsumer progress) {
    SafeOutput.write(
        target,
        out -> {
          content.writeTo(out);
          progress.accept(1);
        });
  }

  /** A velocity and a fader change the level alike, and a rendering follows only the first. */
  private static Track faded(Track track) {
    int volume = EditorTrack.volumeOf(track);
    return track.withNotes(
        track.notes().stream()
            .filter(any -> volume > 0)
            .map(
                note ->
                    new Note(
                        note.onsetSeconds(),
                        note.offsetSeconds(),
                        note.pitch(),
                        Math.max(
                            1, Math.min(127, note.velocity() * volume / EditorTrack.USUAL_VOLUME)),
                        note.bends()))
            .toList());
  }

  private void writeSound(
      Performance notes,
      double seconds,
      Optional<StoredSound> sound,
      Synth synth,
      DoubleConsumer progress)
      throws IOException {
    if (sound.isEmpty() && format == ExportFormat.CHECK) {
      throw new IOException("That needs the recording, which is not open");
    }
    TimeSpan chosen = scope.span().orElse(new TimeSpan(0, seconds - TAIL_SECONDS));
    TimeSpan span = new TimeSpan(chosen.from(), chosen.to() + TAIL_SECONDS);
    Performance played = Excerpts.of(notes, new TimeSpan(span.from(), Math.nextUp(span.to())));
    ProgressStages stages = new ProgressStages(progress);
    // With no recording to match, the notes keep the synthesizer's level.
    try (StoredSound silence = StoredSound.of(SampleSource.of(44_100, 1, into -> 0));
        StoredSound source = Excerpts.of(sound.orElse(silence), span, stages.next(0.05))) {
      Resynthesis.checkFitsWav(source);
      try (Resynthesis both = Resynthesis.aligned(source, played, synth, stages.next(0.85))) {
        Mix mix = format == ExportFormat.SYNTH ? Mix.SYNTH : Mix.BOTH;
        write(out -> both.writeWav(mix, out, stages.next(0.1)), progress);
      }
    }
  }
}
