package dev.amt.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.mozilla.universalchardet.ReaderFactory;

/** Reads text that people type, whatever program saved it. */
public final class TextFiles {
  private TextFiles() {}

  /** Reads a file of up to {@link FileLimits#MEGABYTES}. */
  public static String read(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return text(bytes(in));
    } catch (IOException e) {
      throw new FileException(file, e);
    }
  }

  static byte[] bytes(InputStream in) throws IOException {
    byte[] bytes = in.readNBytes((FileLimits.MEGABYTES << 20) + 1);
    FileLimits.check((bytes.length + (1 << 20) - 1) >> 20, FileLimits.MEGABYTES, "MB");
    return bytes;
  }

  /** The text is without the characters that nobody types: NUL, byte-order marks and DOS's end. */
  static String text(byte[] bytes) throws IOException {
    StringWriter text = new StringWriter(bytes.length);
    ReaderFactory.createBufferedReader(bytes, UTF_8).transferTo(text);
    return text.toString().replace("\0", "").replace("\uFEFF", "").replace("\u001A", "");
  }
}
