package dev.amt.app.audio;

import java.util.Locale;

/** The words for a recording that could be read only in part. */
final class Damage {
  private Damage() {}

  static String cutShort(long frames, long promisedFrames, Layout layout) {
    return String.format(
        Locale.ROOT,
        "the file is cut short: it holds %.2f s of %.2f s",
        frames / layout.sampleRate(),
        promisedFrames / layout.sampleRate());
  }

  static String cutShort(long frames, Layout layout) {
    return String.format(
        Locale.ROOT, "the file is cut short or damaged after %.2f s", frames / layout.sampleRate());
  }
}
