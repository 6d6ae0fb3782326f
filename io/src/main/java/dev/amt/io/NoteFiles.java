package dev.amt.io;

import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.engine.Performance;
import dev.amt.engine.Preset;
import dev.amt.engine.Settings;
import dev.amt.io.internal.notes.FileStarts;
import dev.amt.io.project.ProjectFile;
import dev.amt.score.Score;
import dev.amt.score.ScoreSettings;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Reads notes from MIDI files, tables, JSON and projects, and writes them. Every failure is a
 * {@link FileException}.
 */
public final class NoteFiles {
  private static final Set<String> TEXT = Set.of("csv", "tsv", "txt", "json");

  private NoteFiles() {}

  /** Whether the file holds notes, and not sound. */
  public static boolean holdsNotes(Path file) {
    return TEXT.contains(FileNames.extension(file)) || isMidi(file) || ProjectFile.isProject(file);
  }

  /**
   * Reads all that a file holds of the notes that start in an excerpt.
   *
   * @param settings pick the MIDI channel and controllers for a file that has none of its own. If
   *     they keep only some parts, those are read as by {@link #readPerformance}
   */
  public static PlayedMusic open(Path file, Excerpt excerpt, Settings settings) {
    if (settings.parts().size() < Part.BAND.size()) {
      return PlayedMusic.of(
          within(excerpt, readPerformance(file)).only(settings.parts()), settings);
    }
    if (settings.preset().hasParts()) {
      // The file says whether it is a band, and may need settings that such a preset refuses.
      return open(file, excerpt, settings.withPreset(Preset.AUTO));
    }
    if (ProjectFile.isProject(file)) {
      return PlayedMusic.of(
          ProjectFile.read(file).within(excerpt.startSeconds(), excerpt.endSeconds()));
    }
    try (NoteInput content = NoteInput.of(file)) {
      if (content.isMidi()) {
        return PlayedMusic.of(content.midi(), excerpt);
      }
      Performance played = within(excerpt, content.jsonOrTable());
      boolean band = played.tracks().stream().anyMatch(track -> track.role() != Part.INSTRUMENT);
      List<Note> notes = played.notes();
      // Notes that bend apart need a channel each.
      boolean bentChords =
          IntStream.range(1, notes.size())
              .anyMatch(
                  i ->
                      !notes.get(i).bends().isEmpty()
                          && notes.get(i).onsetSeconds()
                              < notes.get(i - 1).offsetSeconds() - 0.001);
      boolean wideBends =
          notes.stream()
              .flatMap(note -> note.bends().stream())
              .anyMatch(bend -> Math.abs(bend.cents()) > 200);
      Settings sending =
          !band && (bentChords || wideBends) ? settings.withMidiChannel(1).withMpe(true) : settings;
      return PlayedMusic.of(played, sending);
    } catch (IOException e) {
      throw new FileException(file, e);
    }
  }

  private static Performance within(Excerpt excerpt, Performance all) {
    return all.within(excerpt.startSeconds(), excerpt.endSeconds())
        .withBeats(all.beats().stream().filter(beat -> excerpt.contains(beat.seconds())).toList());
  }

  /** Whether the file is MIDI by its content, or else claims to be by its name. */
  public static boolean isMidi(Path file) {
    return FileNames.MIDI.contains(FileNames.extension(file)) || startsAsMidi(file);
  }

  private static boolean startsAsMidi(Path file) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      return FileStarts.isMidi(in.readNBytes(FileStarts.BYTES));
    } catch (IOException e) {
      return false;
    }
  }

  /**
   * The notes as they sound: with the bends of a MIDI file, whose sustain pedal holds them. Drums
   * are left out.
   */
  public static List<Note> read(Path file) {
    return readPerformance(file).notes();
  }

  /**
   * Like {@link #read}, with the parts, the drums and the pedal. The parts of a MIDI file are told
   * by their channels, programs and notes.
   */
  public static Performance readPerformance(Path file) {
    if (ProjectFile.isProject(file)) {
      return ProjectFile.read(file).performance();
    }
    try (NoteInput content = NoteInput.of(file)) {
      return content.performance();
    } catch (IOException e) {
      throw new FileException(file, e);
    }
  }

  /**
   * Writes a file whole or not at all, in the format of its extension: a {@link NoteFormat}, or
   * else a {@link ScoreFormat}.
   *
   * @param settings those that found the notes; they also pick the MIDI channel and controllers
   */
  public static void write(Performance played, Settings settings, Path file) {
    String extension = FileNames.extension(file);
    Optional<NoteFormat> plain = NoteFormat.named(extension);
    if (plain.isPresent()) {
      SafeOutput.write(file, out -> plain.get().write("", played, settings, out));
      return;
    }
    ScoreFormat format =
        ScoreFormat.named(extension)
            .orElseThrow(
                () ->
                    new FileException(
                        file, "end its name in .mid, .csv, .json, .txt, .amt, .musicxml or .pdf"));
    PlayedMusic music = PlayedMusic.of(played, settings);
    Score score =
        Score.of(music.arrangement(), ScoreSettings.defaults().withTitle(FileNames.stem(file)));
    SafeOutput.write(file, out -> format.write(score, music, out));
  }
}
