package dev.amt.app.transcribe;

import dev.amt.app.cli.UserError;
import dev.amt.engine.Settings;
import dev.amt.engine.Transcription;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import java.util.Optional;

/** What {@code amt transcribe} can write. */
enum OutputFormat {
  MID("mid"),
  CSV("csv"),
  JSON("json"),
  TEXT("txt");

  final String extension;

  OutputFormat(String extension) {
    this.extension = extension;
  }

  static OutputFormat named(String name) {
    return find(name)
        .orElseThrow(
            () -> new UserError("--format must be mid, csv, json or text, not '" + name + "'"));
  }

  static OutputFormat ofExtension(String extension) {
    return find(extension)
        .orElseThrow(
            () ->
                new UserError(
                    "cannot tell what to write into a ."
                        + extension
                        + " file: use .mid, .csv, .json or .txt, add --format, or end a folder's"
                        + " name with /"));
  }

  private static Optional<OutputFormat> find(String name) {
    return Optional.ofNullable(
        switch (name.strip().toLowerCase(Locale.ROOT)) {
          case "mid", "midi" -> MID;
          case "csv" -> CSV;
          case "json" -> JSON;
          case "text", "txt" -> TEXT;
          default -> null;
        });
  }

  void write(String source, Transcription transcription, Settings settings, OutputStream out)
      throws IOException {
    switch (this) {
      case MID -> MidiFile.write(transcription, settings, out);
      case CSV -> NoteText.writeCsv(transcription.notes(), out);
      case JSON -> NoteJson.write(source, transcription, settings, out);
      case TEXT -> NoteText.writeListing(transcription.notes(), out);
    }
  }
}
