package dev.amt.io;

import java.io.IOException;
import java.util.Locale;

/**
 * How much a file of notes may hold. Whatever is past a limit is refused as soon as it is met,
 * before it fills the memory.
 */
public final class FileLimits {
  /** The notes in any file but a project. */
  public static final int NOTES = 250_000;

  /** The size of a MIDI file or a table. */
  public static final int MEGABYTES = 64;

  /** The events in a MIDI file, with bends and controllers. */
  public static final int MIDI_EVENTS = 4_000_000;

  /** The cells of a table. */
  public static final int TABLE_CELLS = 3_000_000;

  /** The size of JSON of notes. */
  public static final int JSON_MEGABYTES = 256;

  /** Its names, values and brackets. */
  public static final int JSON_TOKENS = 16_000_000;

  /** How deep its lists and objects are nested, or those of a project. */
  public static final int JSON_DEPTH = 32;

  private FileLimits() {}

  /** Refuses a count of things, such as "notes", that is past its limit. */
  public static void check(long count, int limit, String things) throws IOException {
    if (count > limit) {
      throw new IOException(
          String.format(Locale.ROOT, "it is past the limit of %,d %s", limit, things));
    }
  }
}
