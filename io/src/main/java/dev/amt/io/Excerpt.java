package dev.amt.io;

import dev.amt.engine.Note;
import java.util.OptionalInt;

/**
 * A stretch of a recording, or one of its channels.
 *
 * @param endSeconds may be infinite
 * @param channel counted from 0; empty for all channels
 */
public record Excerpt(double startSeconds, double endSeconds, OptionalInt channel) {
  public static final Excerpt WHOLE = new Excerpt(0, Double.POSITIVE_INFINITY, OptionalInt.empty());

  public Excerpt {
    if (!(startSeconds >= 0 && endSeconds > startSeconds)) {
      throw new IllegalArgumentException("an excerpt must end after it starts");
    }
  }

  /** Returns whether a time of the recording lies in the excerpt. */
  public boolean contains(double seconds) {
    return seconds >= startSeconds && seconds < endSeconds;
  }

  /** Returns a note of the recording with its times counted from the excerpt's start, or else 0. */
  public Note relative(Note note) {
    return note.retimed(this::relative);
  }

  /** Returns a time of the recording likewise. */
  public double relative(double seconds) {
    return Math.max(0, seconds - startSeconds);
  }
}
