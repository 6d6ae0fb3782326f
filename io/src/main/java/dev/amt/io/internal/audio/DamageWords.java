package dev.amt.io.internal.audio;

import java.util.Locale;

/** The words for a recording that can be read only in part, or not at all. */
final class DamageWords {
  static final String NOT_AUDIO =
      "not a recording in a known format (WAV, AIFF, FLAC, MP3, Ogg, Opus, M4A, MP4)";

  static final String NO_SOUND_TRACK = "it has no sound track";

  private DamageWords() {}

  static String unreadable(boolean knownFormat) {
    return knownFormat ? "it is too damaged or too incomplete to decode" : NOT_AUDIO;
  }

  static String cutShort(long frames, long promisedFrames, SampleLayout layout) {
    return String.format(
        Locale.ROOT,
        "the file is cut short: it holds %.2f s of %.2f s",
        frames / layout.sampleRate(),
        promisedFrames / layout.sampleRate());
  }

  static String cutShort(long frames, SampleLayout layout) {
    return String.format(
        Locale.ROOT, "the file is cut short or damaged after %.2f s", frames / layout.sampleRate());
  }
}
