package dev.amt.io.project;

import dev.amt.engine.Settings;
import java.util.Comparator;
import java.util.List;

/** A stretch of a project whose notes are decoded with a sensitivity and a range of its own. */
public record Passage(
    double fromSeconds, double toSeconds, double sensitivity, int lowestPitch, int highestPitch) {
  /** Checks the times, and the rest as {@link Settings} does. */
  public Passage {
    if (!(fromSeconds >= 0 && toSeconds > fromSeconds && Double.isFinite(toSeconds))) {
      throw new IllegalArgumentException(
          "a passage cannot last from " + fromSeconds + " s to " + toSeconds + " s");
    }
    Settings.defaults().withSensitivity(sensitivity).withRange(lowestPitch, highestPitch);
  }

  static List<Passage> inOrder(List<Passage> passages) {
    List<Passage> sorted =
        passages.stream().sorted(Comparator.comparingDouble(Passage::fromSeconds)).toList();
    for (int i = 1; i < sorted.size(); i++) {
      double start = sorted.get(i).fromSeconds;
      if (start < sorted.get(i - 1).toSeconds) {
        throw new IllegalArgumentException("two passages overlap at " + start + " s");
      }
    }
    return sorted;
  }

  /** Returns the settings of the whole, with this passage's sensitivity and range. */
  public Settings applyTo(Settings whole) {
    return whole.withSensitivity(sensitivity).withRange(lowestPitch, highestPitch);
  }
}
