package dev.amt.app.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.amt.engine.midi.MidiFileWriter;
import dev.amt.io.FileNames;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;

/** Tells whether a file that is in the way is what the same command wrote before. */
final class EarlierOutput {
  static final String TAKE_TITLE = "AMT live take";

  private static final int HEAD_BYTES = 2048;
  private static final long MOST_PDF_BYTES = 32 << 20;

  /** How each kind of file starts when we write it, by its extension. */
  private static final Map<String, String> STARTS =
      Map.of(
          "mid",
          "MThd.{8}\\x%02x\\x%02x"
              .formatted(MidiFileWriter.RESOLUTION >> 8, MidiFileWriter.RESOLUTION & 0xFF),
          "csv",
          "onset_seconds,offset_seconds,",
          "txt",
          "\\d+: |\\z",
          "json",
          "\\{\\s*\"version\"",
          "amt",
          "\\{\"format\":\"amt-project\"",
          "musicxml",
          ".*<software>AMT Transcriber<",
          "pdf",
          "%PDF",
          "png",
          "\\x89PNG",
          "wav",
          "RIFF",
          "profile",
          "amt-profile ");

  /** What an engraver makes anew at each run: dates and identifiers. */
  private static final String PDF_STAMPS =
      "\\(D:\\d{14}[^)]*\\)|\\d{4}-\\d\\d-\\d\\dT[\\d:.+Z-]+|uuid:[\\p{XDigit}-]+|/ID ?\\[[^\\]]*\\]";

  private EarlierOutput() {}

  /** Judges by the first bytes, so that somebody else's file is refused before the long work. */
  static boolean mayBe(Path file) throws IOException {
    return starts(file, STARTS.getOrDefault(FileNames.extension(file), ""));
  }

  /** Whether it is a MIDI file that was recorded live, whatever it is called now. */
  static boolean isTake(Path file) throws IOException {
    return starts(file, "MThd.*\\xff\\x03." + TAKE_TITLE);
  }

  private static boolean starts(Path file, String pattern) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return Pattern.compile(pattern, Pattern.DOTALL)
          .matcher(new String(in.readNBytes(HEAD_BYTES), ISO_8859_1))
          .lookingAt();
    }
  }

  /** Whether the file holds just what the draft does, so that replacing it loses nothing. */
  static boolean isSame(Path file, Path draft) throws IOException {
    return Files.mismatch(file, draft) < 0
        || (FileNames.extension(file).equals("pdf")
            && Files.size(file) == Files.size(draft)
            && Files.size(file) <= MOST_PDF_BYTES
            && unstamped(file).equals(unstamped(draft)));
  }

  private static String unstamped(Path pdf) throws IOException {
    return Files.readString(pdf, ISO_8859_1).replaceAll(PDF_STAMPS, "");
  }
}
