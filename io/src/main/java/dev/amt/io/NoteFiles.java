package dev.amt.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.engine.Performance;
import dev.amt.engine.Preset;
import dev.amt.engine.Settings;
import dev.amt.engine.midi.MidiDecoder;
import dev.amt.io.internal.notes.ChannelRoles;
import dev.amt.io.internal.notes.MidiFileParser;
import dev.amt.io.internal.notes.NoteJsonParser;
import dev.amt.io.internal.notes.NoteTableParser;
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
  private static final int MAX_MEGABYTES = 64;

  private static final Set<String> TEXT = Set.of("csv", "tsv", "txt", "json");
  private static final int EXPRESSION_CONTROLLER = 11;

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
    if (settings.parts().size() < Part.values().length) {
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
    try {
      byte[] bytes = bytes(file);
      if (isMidi(bytes) || isMidi(file)) {
        return PlayedMusic.of(midi(bytes), excerpt);
      }
      Performance played = within(excerpt, text(bytes));
      boolean band = played.hasParts() || !played.drums().isEmpty();
      List<Note> notes = played.transcription().notes();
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
      return PlayedMusic.of(
          played,
          played.expression().isEmpty()
              ? sending
              : sending.withExpression(sending.expression().orElse(EXPRESSION_CONTROLLER)));
    } catch (IOException e) {
      throw new FileException(file, e);
    }
  }

  private static Performance within(Excerpt excerpt, Performance all) {
    return all.mapNotes(
            notes -> notes.stream().filter(note -> excerpt.contains(note.onsetSeconds())).toList())
        .withDrums(
            all.drums().stream().filter(hit -> excerpt.contains(hit.onsetSeconds())).toList())
        .withBeats(all.beats().stream().filter(beat -> excerpt.contains(beat.seconds())).toList())
        .withPedal(
            all.pedal().stream()
                .filter(
                    press ->
                        press.upSeconds() > excerpt.startSeconds()
                            && press.downSeconds() < excerpt.endSeconds())
                .toList())
        .withExpression(
            all.expression().stream()
                .filter(point -> point.seconds() < excerpt.endSeconds())
                .toList());
  }

  private static Performance text(byte[] bytes) throws IOException {
    return isJson(bytes) ? NoteJsonParser.parse(bytes) : NoteTableParser.parsePerformance(bytes);
  }

  private static boolean isJson(byte[] bytes) {
    return new String(bytes, 0, Math.min(64, bytes.length), UTF_8).matches("(?s)\uFEFF?\\s*\\{.*");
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
      return isMidi(in.readNBytes(12));
    } catch (IOException e) {
      return false;
    }
  }

  private static boolean isMidi(byte[] bytes) {
    String head = new String(bytes, 0, Math.min(12, bytes.length), ISO_8859_1);
    return head.startsWith("MThd") || (head.startsWith("RIFF") && head.startsWith("RMID", 8));
  }

  /**
   * The notes as they sound: with the bends of a MIDI file, whose sustain pedal holds them. Drums
   * are left out.
   */
  public static List<Note> read(Path file) {
    return readPerformance(file).transcription().notes();
  }

  /**
   * Like {@link #read}, with the parts, the drums and the pedal. The parts of a MIDI file are told
   * by their channels, programs and notes.
   */
  public static Performance readPerformance(Path file) {
    if (ProjectFile.isProject(file)) {
      return ProjectFile.read(file).performance();
    }
    try {
      byte[] bytes = bytes(file);
      if (!isMidi(bytes) && !isMidi(file)) {
        return text(bytes);
      }
      MidiDecoder decoder = new MidiDecoder(true);
      Performance decoded = decoder.finish(midi(bytes).replay(decoder));
      return ChannelRoles.withParts(decoded, decoder.channels());
    } catch (IOException e) {
      throw new FileException(file, e);
    }
  }

  /** Like {@link #read}, but with pitches as they are written, and in no particular order. */
  public static List<ReferenceNote> readReference(Path file) {
    try {
      byte[] bytes = bytes(file);
      return isJson(bytes) || isMidi(bytes) || isMidi(file) || ProjectFile.isProject(file)
          ? read(file).stream().map(ReferenceNote::of).toList()
          : NoteTableParser.parse(bytes);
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

  private static MidiFileParser midi(byte[] bytes) throws IOException {
    if (!isMidi(bytes)) {
      throw new IOException(bytes.length == 0 ? "the file is empty" : "not a MIDI file");
    }
    return new MidiFileParser(bytes);
  }

  private static byte[] bytes(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException("it is a folder, not a file of notes");
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MAX_MEGABYTES << 20);
      if (in.read() >= 0) {
        throw new IOException("a file of notes may have up to " + MAX_MEGABYTES + " MB");
      }
      return bytes;
    }
  }
}
