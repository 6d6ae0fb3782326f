package dev.amt.io;

import dev.amt.engine.Performance;
import dev.amt.io.internal.notes.FileStarts;
import dev.amt.io.internal.notes.MidiFileParser;
import dev.amt.io.internal.notes.NoteJson;
import dev.amt.io.internal.notes.NoteTableParser;
import java.io.IOException;
import java.io.PushbackInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;

/** An open file of notes, which may be a pipe, and so is read only once. */
final class NoteInput implements AutoCloseable {
  private final Path file;
  private final PushbackInputStream in;
  private byte[] head = {};

  private NoteInput(Path file) throws IOException {
    this.file = file;
    in = new PushbackInputStream(Files.newInputStream(file), FileStarts.BYTES);
  }

  static NoteInput of(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException("it is a folder, not a file of notes");
    }
    return new NoteInput(file);
  }

  private byte[] head() throws IOException {
    if (head.length == 0) {
      head = in.readNBytes(FileStarts.BYTES);
      in.unread(head);
    }
    if (head.length == 0) {
      throw new IOException("the file is empty");
    }
    return head;
  }

  boolean isMidi() throws IOException {
    return FileStarts.isMidi(head()) || FileNames.MIDI.contains(FileNames.extension(file));
  }

  boolean isJson() throws IOException {
    return FileStarts.isJson(head());
  }

  MidiFileParser midi() throws IOException {
    if (!FileStarts.isMidi(head())) {
      throw new IOException("not a MIDI file");
    }
    return new MidiFileParser(TextFiles.bytes(in));
  }

  String text() throws IOException {
    String text = TextFiles.text(TextFiles.bytes(in));
    if (text.isBlank()) {
      throw new IOException("the file is empty");
    }
    return text;
  }

  Performance performance(boolean pedalHoldsNotes, Consumer<String> leftOut) throws IOException {
    if (isMidi()) {
      return midi().performance(pedalHoldsNotes, leftOut);
    }
    return isJson() ? NoteJson.read(in) : NoteTableParser.parsePerformance(text());
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
