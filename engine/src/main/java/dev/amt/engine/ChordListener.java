package dev.amt.engine;

/**
 * A listener of a live stream that hears only the chord of this moment.
 *
 * <pre>{@code
 * ChordListener chords = (chord, seconds) -> System.out.println(chord);
 * }</pre>
 */
@FunctionalInterface
public interface ChordListener extends PerformanceListener {
  @Override
  void chord(ChordSymbol chord, double seconds);

  @Override
  default boolean wants(Reading reading) {
    return reading == Reading.CHORD;
  }

  @Override
  default void noteOn(Track track, int pitch, int velocity, double seconds) {}

  @Override
  default void noteOff(Track track, int pitch, double confidence, double seconds) {}
}
