package dev.amt.io.internal.audio;

import java.util.Locale;

/** The words for a recording that can be read only in part, or not at all. */
final class Reasons {
  static final String NOT_AUDIO =
      "not a recording in a known format (WAV, AIFF, FLAC, MP3, Ogg, Opus, M4A, MP4)";

  static final String UNREADABLE = "it is too damaged or too incomplete to decode";
  static final String NO_SOUND_TRACK = "it has no sound track";
  static final String NO_SOUND = "it holds no sound that can be decoded";
  static final String DAMAGED = "damaged parts were left out; the notes after them may be early";

  private Reasons() {}

  static String cutShort(double seconds, double promisedSeconds) {
    return String.format(
        Locale.ROOT, "the file is cut short: it holds %.2f s of %.2f s", seconds, promisedSeconds);
  }

  static String cutShort(double seconds) {
    return String.format(Locale.ROOT, "the file is cut short or damaged after %.2f s", seconds);
  }
}
