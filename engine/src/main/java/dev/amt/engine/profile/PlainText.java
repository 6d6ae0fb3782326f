package dev.amt.engine.profile;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Reads the small text files that people edit, profiles and lists of notes, however saved. */
public final class PlainText {
  private static final int MOST_BYTES = 1 << 20;

  private PlainText() {}

  /**
   * Returns a file's text: UTF-8, or UTF-16 with or without a byte-order mark.
   *
   * @param what names what the file should be, for the message if it is not
   * @throws IOException with a message that names the file and the cause
   */
  public static String read(Path file, String what) throws IOException {
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(MOST_BYTES + 1);
    } catch (NoSuchFileException e) {
      throw new IOException(file + ": no such file", e);
    } catch (AccessDeniedException e) {
      throw new IOException(file + ": permission denied", e);
    } catch (IOException e) {
      throw new IOException(
          file
              + ": "
              + (Files.isDirectory(file) ? "is a folder" : "cannot be read: " + e.getMessage()),
          e);
    }
    String text = new String(bytes, charset(bytes)).replace("\uFEFF", "").replace("\u001A", "");
    if (bytes.length > MOST_BYTES || text.indexOf(0) >= 0) {
      throw new IOException(file + ": not " + what);
    }
    return text;
  }

  private static Charset charset(byte[] bytes) {
    if (bytes.length >= 2 && (bytes[0] == (byte) 0xFF || bytes[1] == 0)) {
      return StandardCharsets.UTF_16LE;
    }
    if (bytes.length >= 2 && (bytes[0] == (byte) 0xFE || bytes[0] == 0)) {
      return StandardCharsets.UTF_16BE;
    }
    return StandardCharsets.UTF_8;
  }
}
