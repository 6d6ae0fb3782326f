package dev.amt.app.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.amt.app.cli.UserError;
import dev.amt.engine.Note;
import dev.amt.engine.midi.MidiSink;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Reads notes from a MIDI file or a table. Every failure is a {@link UserError} that names it. */
public final class NoteFiles {
  private static final int MAX_MEGABYTES = 64;

  /**
   * A note whose pitch may lie between keys, as in references that were measured from a singer.
   *
   * @param pitch in semitones, with middle C at 60
   */
  public record Row(double onsetSeconds, double offsetSeconds, double pitch, int velocity) {
    public static Row of(Note note) {
      return new Row(note.onsetSeconds(), note.offsetSeconds(), note.pitch(), note.velocity());
    }

    public int key() {
      return (int) Math.round(pitch);
    }
  }

  private NoteFiles() {}

  /** Whether the file's content is MIDI, whatever its name; false if it cannot be read. */
  public static boolean isMidi(Path file) {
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

  /** The notes as they sound: the sustain pedal of a MIDI file holds them. Drums are left out. */
  public static List<Note> read(Path file) {
    return notes(rows(file, true));
  }

  /** The notes as they were played: each ends when its key comes up. Drums are left out. */
  public static List<Note> readWithoutPedal(Path file) {
    return notes(rows(file, false));
  }

  /** Like {@link #read}, but with pitches as they are written, and in no particular order. */
  public static List<Row> rows(Path file) {
    return rows(file, true);
  }

  private static List<Row> rows(Path file, boolean pedal) {
    try {
      byte[] bytes = bytes(file);
      return isMidi(bytes) || FileNames.MIDI.contains(FileNames.extension(file))
          ? MidiNotes.parse(requireMidi(bytes), pedal)
          : NoteTable.parse(bytes);
    } catch (IOException e) {
      throw new UserError(file, e);
    }
  }

  /** Sends every channel message of a MIDI file, drums and controllers too, in time order. */
  public static void replay(Path file, MidiSink sink) {
    try {
      MidiNotes.replay(requireMidi(bytes(file)), sink);
    } catch (IOException e) {
      throw new UserError(file, e);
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

  private static List<Note> notes(List<Row> rows) {
    return rows.stream()
        .map(row -> new Note(row.onsetSeconds(), row.offsetSeconds(), row.key(), row.velocity()))
        .sorted(Note.BY_ONSET)
        .toList();
  }
}
