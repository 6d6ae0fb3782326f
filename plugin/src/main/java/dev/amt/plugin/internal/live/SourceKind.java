package dev.amt.plugin.internal.live;

/** The kinds of audio source. They differ in what a pause or a delay means. */
public enum SourceKind {
  /** Audio about to be played. When it runs dry, a listener hears the sound end. */
  PLAYBACK,
  /** A file that the host reads at its own speed, and may never close. */
  TAP,
  /** Audio just recorded. */
  CAPTURE,
  /** Like {@link #CAPTURE}, but ignored while any other source has audio. */
  FALLBACK,
  /** A stream that we read. It can wait, so nothing is dropped and its pauses do not count. */
  STREAM;

  boolean isRecorded() {
    return this == CAPTURE || this == FALLBACK;
  }
}
