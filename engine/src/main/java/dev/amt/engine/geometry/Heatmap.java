package dev.amt.engine.geometry;

import dev.amt.engine.internal.methods.geometric.SemitoneCells;
import java.util.List;

/**
 * The amplitude of every tone at one moment of a recording (Goodman 5.2). Immutable. Tones below A0
 * and above A8 are always 0, and the part of a shape that lies above A8 counts as present.
 */
public final class Heatmap {
  // Stricter than the geometric method, which has a tracker to clear up after it.
  private static final double ALPHA = 0.5;

  private final double seconds;
  private final float[] amplitudes;

  Heatmap(double seconds, float[] amplitudes) {
    this.seconds = seconds;
    this.amplitudes = amplitudes.clone();
  }

  /** Returns the mean of one or more heat maps, at their mean time. */
  public static Heatmap mean(List<Heatmap> maps) {
    if (maps.isEmpty()) {
      throw new IllegalArgumentException("there is no mean of no heat maps");
    }
    float[] mean = new float[SemitoneCells.COUNT];
    double seconds = 0;
    for (Heatmap map : maps) {
      seconds += map.seconds / maps.size();
      for (int cell = 0; cell < mean.length; cell++) {
        mean[cell] += map.amplitudes[cell] / maps.size();
      }
    }
    return new Heatmap(seconds, mean);
  }

  /** Returns the moment, from the first sample of the audio. */
  public double seconds() {
    return seconds;
  }

  /** Returns a tone's amplitude; 1 is a full-scale sine. */
  public double amplitude(Tone tone) {
    return Grid.covers(tone) ? amplitudes[Grid.cell(tone)] : 0;
  }

  /** Returns the tones above half the mean amplitude, less what leaks from their neighbours. */
  public Grid audible() {
    boolean[] audible = new boolean[SemitoneCells.COUNT];
    SemitoneCells.findAudible(amplitudes, ALPHA, audible);
    return new Grid(audible);
  }

  /** Returns the tones that the generator-counting algorithm takes as played. */
  public Grid fundamentals() {
    return audible().fundamentals(SemitoneCells.AUDIBLE_CELLS, SemitoneCells.DISCARD_AT);
  }

  /** Returns the tones that show a whole shape, but that lower fundamentals explain. */
  public Grid falseFundamentals() {
    return audible()
        .fundamentals(SemitoneCells.AUDIBLE_CELLS, SemitoneCells.NEVER_DISCARD)
        .without(fundamentals());
  }
}
