package dev.amt.engine;

/**
 * A listener of a live stream that hears only the pitch of this moment, as for a tuner.
 *
 * <pre>{@code
 * PitchListener tuner = (hertz, confidence, seconds) -> System.out.println(hertz);
 * }</pre>
 */
@FunctionalInterface
public interface PitchListener extends PerformanceListener {
  @Override
  void pitch(double hertz, double confidence, double seconds);

  @Override
  default boolean wants(Reading reading) {
    return reading == Reading.PITCH;
  }

  @Override
  default void noteOn(Track track, int pitch, int velocity, double seconds) {}

  @Override
  default void noteOff(Track track, int pitch, double confidence, double seconds) {}
}
