package dev.amt.examples;

import dev.amt.engine.Performance;
import dev.amt.engine.Settings;
import dev.amt.io.FileTranscriber;
import dev.amt.io.NoteFiles;
import java.nio.file.Path;

/** Transcribes a recording of any format into the format that the output's extension names. */
public final class TranscribeAFile {
  private TranscribeAFile() {}

  public static void main(String[] args) {
    Settings settings = Settings.defaults();
    Performance played =
        FileTranscriber.transcribe(Path.of(args[0]), settings, System.err::println);
    NoteFiles.write(played, settings, Path.of(args[1]));
  }
}
