package dev.amt.engine.internal.methods.common;

import java.util.List;
import java.util.function.Function;

/**
 * A published method as the list of methods knows it.
 *
 * @param name what follows {@code --method}
 * @param singlePitch whether it finds one note at a time
 * @param summary what it does, in a line
 * @param source the text that it follows
 * @param options its own parameters
 * @param factory makes its estimator for one stream
 */
public record Method(
    String name,
    boolean singlePitch,
    String summary,
    String source,
    List<Option<?>> options,
    Function<MethodSetup, PitchEstimator> factory) {
  /** The start of a citation of Quenneville's thesis. */
  public static final String QUENNEVILLE =
      "D. Quenneville, Automatic Music Transcription (thesis, Middlebury College), ";
}
