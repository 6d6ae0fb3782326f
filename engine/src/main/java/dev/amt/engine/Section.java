package dev.amt.engine;

/**
 * A part of the form, such as a verse, which lasts until the next.
 *
 * @param label the same music has the same label
 * @param seconds when it starts
 */
public record Section(String label, double seconds) {
  /** Checks that it has a label and a time. */
  public Section {
    if (label.isBlank() || !(seconds >= 0 && Double.isFinite(seconds))) {
      throw new IllegalArgumentException("a section needs a label, and a start from 0 s on");
    }
  }
}
