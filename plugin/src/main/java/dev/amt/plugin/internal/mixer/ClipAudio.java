package dev.amt.plugin.internal.mixer;

import dev.amt.plugin.internal.playback.Playback;
import javax.sound.sampled.Clip;

/** A clip's audio, with the place that is written next and its loop. Not thread-safe. */
final class ClipAudio {
  private final byte[] bytes;
  private final int frameSize;
  private final int length;
  private int cursor;
  private int loopStart;
  private int loopLimit;
  private int loopsLeft;

  ClipAudio(byte[] bytes, int frameSize) {
    this.bytes = bytes;
    this.frameSize = frameSize;
    length = bytes.length / frameSize;
    loopLimit = length;
  }

  int length() {
    return length;
  }

  /** Moves to a frame, or to the nearer end, and returns where that is. */
  int seek(long frame) {
    cursor = (int) Math.max(0, Math.min(length, frame));
    return cursor;
  }

  /** Takes the arguments of {@link Clip#setLoopPoints}. */
  void setLoopPoints(int start, int end) {
    int last = end == -1 ? length - 1 : end;
    if (start < 0 || last < start || last >= length) {
      throw new IllegalArgumentException(
          "cannot loop from frame " + start + " to " + end + " of " + length);
    }
    loopStart = start;
    loopLimit = last + 1;
  }

  /** Sets how often to go back; for ever if negative. */
  void setLoops(int count) {
    loopsLeft = count;
  }

  boolean isAtEnd() {
    return cursor == length && !loopsAhead();
  }

  /** Writes as much as fits without blocking. */
  void writeTo(Playback playback) {
    int room = playback.playout().available();
    while (room > 0 && !isAtEnd()) {
      if (cursor == loopLimit && loopsAhead()) {
        cursor = loopStart;
        loopsLeft -= loopsLeft > 0 ? 1 : 0;
      }
      int frames = Math.min(room, (loopsAhead() ? loopLimit : length) - cursor);
      int taken = playback.write(bytes, cursor * frameSize, frames * frameSize) / frameSize;
      cursor += taken;
      room = taken < frames ? 0 : room - taken;
    }
  }

  private boolean loopsAhead() {
    return loopsLeft != 0 && cursor <= loopLimit && loopStart < loopLimit;
  }
}
