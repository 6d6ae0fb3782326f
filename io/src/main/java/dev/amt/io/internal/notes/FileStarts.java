package dev.amt.io.internal.notes;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

/** Tells the kinds of files of notes apart by their first bytes. */
public final class FileStarts {
  /** So many are enough. */
  public static final int BYTES = 64;

  private FileStarts() {}

  /** Whether it opens an object, in any encoding of Unicode. */
  public static boolean isJson(byte[] head) {
    return new String(head, ISO_8859_1).matches("(?s)[\\xEF\\xBB\\xBF\\xFE\\xFF\\x00\\s]*\\{.*");
  }

  /** Whether it is a standard MIDI file, bare or in RIFF. */
  public static boolean isMidi(byte[] head) {
    return new String(head, ISO_8859_1).matches("(?s)(MThd|RIFF.{4}RMID).*");
  }
}
