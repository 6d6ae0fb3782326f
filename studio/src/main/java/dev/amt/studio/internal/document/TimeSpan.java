package dev.amt.studio.internal.document;

import dev.amt.io.project.Passage;
import dev.amt.io.project.Project;

/** A stretch of time, in seconds. */
public record TimeSpan(double from, double to) {
  public static final TimeSpan ALL = new TimeSpan(0, Project.LATEST_SECONDS);

  static TimeSpan of(Passage passage) {
    return new TimeSpan(passage.fromSeconds(), passage.toSeconds());
  }

  /** From so many seconds before a time to as many after it. */
  public static TimeSpan around(double seconds, double reach) {
    return new TimeSpan(seconds - reach, seconds + reach);
  }

  public static TimeSpan between(double one, double other) {
    return new TimeSpan(Math.min(one, other), Math.max(one, other));
  }

  public double length() {
    return to - from;
  }

  public double middle() {
    return (from + to) / 2;
  }

  public boolean contains(double seconds) {
    return seconds >= from && seconds <= to;
  }

  public TimeSpan movedTo(double start) {
    return new TimeSpan(start, start + length());
  }

  /** Longer by so much at each end. */
  public TimeSpan widened(double seconds) {
    return new TimeSpan(from - seconds, to + seconds);
  }

  /** Stretched by a factor, with one time staying where it is. */
  public TimeSpan scaled(double factor, double pivot) {
    return new TimeSpan(pivot + (from - pivot) * factor, pivot + (to - pivot) * factor);
  }

  /** Moved, and shortened if need be, to lie between 0 and the end. */
  public TimeSpan within(double end) {
    double length = Math.min(length(), end);
    double start = Math.max(0, Math.min(from, end - length));
    return new TimeSpan(start, start + length);
  }
}
