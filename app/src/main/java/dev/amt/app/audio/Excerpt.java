package dev.amt.app.audio;

import java.util.OptionalInt;

/**
 * A part of a recording.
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
}
