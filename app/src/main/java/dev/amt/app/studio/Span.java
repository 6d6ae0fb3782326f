package dev.amt.app.studio;

/** A stretch of time, in seconds. */
record Span(double from, double to) {
  static Span between(double one, double other) {
    return new Span(Math.min(one, other), Math.max(one, other));
  }

  double length() {
    return to - from;
  }

  boolean contains(double seconds) {
    return seconds >= from && seconds <= to;
  }

  Span movedTo(double start) {
    return new Span(start, start + length());
  }

  /** Stretched by a factor, with one time staying where it is. */
  Span scaled(double factor, double pivot) {
    return new Span(pivot + (from - pivot) * factor, pivot + (to - pivot) * factor);
  }

  /** Moved, and shortened if need be, to lie between 0 and the end. */
  Span within(double end) {
    double length = Math.min(length(), end);
    double start = Math.max(0, Math.min(from, end - length));
    return new Span(start, start + length);
  }
}
