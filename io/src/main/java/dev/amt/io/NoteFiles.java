package dev.amt.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.amt.engine.Note;
import dev.amt.engine.Performance;
import dev.amt.engine.Settings;
import dev.amt.engine.midi.MidiDecoder;
import dev.amt.engine.midi.MidiEncoder;
import dev.amt.engine.midi.MidiSink;
import dev.amt.io.internal.notes.MidiFileParser;
import dev.amt.io.internal.notes.NoteTableParser;
import dev.amt.score.Score;
import dev.amt.score.ScoreSettings;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Reads notes from MIDI files and tables, and writes them. Every failure is a {@link
 * FileException}.
 */
public final class NoteFiles {
  private static final int MAX_MEGABYTES = 64;

  private NoteFiles() {}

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
    return notes(file, true);
  }

  /** The notes as they were played: each ends when its key comes up. Drums are left out. */
  public static List<Note> readWithoutPedal(Path file) {
    return notes(file, false);
  }

  /** Like {@link #read}, but with pitches as they are written, and in no particular order. */
  public static List<ReferenceNote> readReference(Path file) {
    return parse(file, true, ReferenceNote::of, note -> note);
  }

  private static List<Note> notes(Path file, boolean pedal) {
    return parse(file, pedal, note -> note, ReferenceNote::toNote).stream()
        .sorted(Note.BY_ONSET)
        .toList();
  }

  private static <T> List<T> parse(
      Path file, boolean pedal, Function<Note, T> fromMidi, Function<ReferenceNote, T> fromTable) {
    try {
      byte[] bytes = bytes(file);
      if (!isMidi(bytes) && !isMidi(file)) {
        return NoteTableParser.parse(bytes).stream().map(fromTable).toList();
      }
      MidiDecoder decoder = new MidiDecoder(pedal);
      double end = MidiFileParser.replay(requireMidi(bytes), decoder);
      return decoder.finish(end).transcription().notes().stream().map(fromMidi).toList();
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
                        file, "end its name in .mid, .csv, .json, .txt, .musicxml or .pdf"));
    Score score =
        Score.of(
            played.transcription().notes(),
            ScoreSettings.defaults().withTitle(FileNames.stem(file)));
    SafeOutput.write(
        file, out -> format.write(score, sink -> MidiEncoder.replay(played, settings, sink), out));
  }

  /** Sends every channel message of a MIDI file, drums and controllers too, in time order. */
  public static void replay(Path file, MidiSink sink) {
    try {
      MidiFileParser.replay(requireMidi(bytes(file)), sink);
    } catch (IOException e) {
      throw new FileException(file, e);
    }
  }

  private static byte[] requireMidi(byte[] bytes) throws IOException {
    if (!isMidi(bytes)) {
      throw new IOException(bytes.length == 0 ? "the file is empty" : "not a MIDI file");
    }
    return bytes;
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
