package dev.amt.studio.internal.editor;

/** A stretch of time, in seconds. */
record TimeSpan(double from, double to) {
  static TimeSpan between(double one, double other) {
    return new TimeSpan(Math.min(one, other), Math.max(one, other));
  }

  double length() {
    return to - from;
  }

  boolean contains(double seconds) {
    return seconds >= from && seconds <= to;
  }

  TimeSpan movedTo(double start) {
    return new TimeSpan(start, start + length());
  }

  /** Stretched by a factor, with one time staying where it is. */
  TimeSpan scaled(double factor, double pivot) {
    return new TimeSpan(pivot + (from - pivot) * factor, pivot + (to - pivot) * factor);
  }

  /** Moved, and shortened if need be, to lie between 0 and the end. */
  TimeSpan within(double end) {
    double length = Math.min(length(), end);
    double start = Math.max(0, Math.min(from, end - length));
    return new TimeSpan(start, start + length);
  }
}
