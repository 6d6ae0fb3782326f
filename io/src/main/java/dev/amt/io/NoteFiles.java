package dev.amt.io;

import dev.amt.engine.Credits;
import dev.amt.engine.Note;
import dev.amt.engine.Performance;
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
import java.util.function.Consumer;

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
   * Reads the notes that start in an excerpt, as they were fingered: the pedal does not lengthen
   * them. That is how a score takes them.
   *
   * @param leftOut hears what a MIDI file holds and a performance cannot, such as system exclusive
   *     messages
   */
  public static Performance open(Path file, Excerpt excerpt, Consumer<String> leftOut) {
    Performance all = read(file, false, leftOut);
    return excerpt.equals(Excerpt.WHOLE)
        ? all
        : all.within(excerpt.startSeconds(), excerpt.endSeconds());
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
   * Like {@link #read}, with the tracks and the timeline. The parts of a MIDI file are told by
   * their channels, programs and notes.
   */
  public static Performance readPerformance(Path file) {
    return read(file, true, thing -> {});
  }

  private static Performance read(Path file, boolean pedalHoldsNotes, Consumer<String> leftOut) {
    if (ProjectFile.isProject(file)) {
      return ProjectFile.read(file).playable();
    }
    try (NoteInput content = NoteInput.of(file)) {
      return content.performance(pedalHoldsNotes, leftOut);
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
                        file,
                        "end its name in .mid, .csv, .json, .txt, .amt, .musicxml, .cho or .pdf"));

    Score score =
        Score.of(
            played.withCredits(played.credits().or(new Credits(FileNames.stem(file), ""))),
            ScoreSettings.defaults());
    SafeOutput.write(file, out -> format.write(score, settings, out));
  }
}
