package dev.amt.studio.internal.document;

import dev.amt.engine.Part;
import dev.amt.engine.Performance;
import dev.amt.engine.Settings;
import dev.amt.engine.salience.SpectrogramStream;
import java.util.function.DoubleConsumer;

/** What a method heard at each moment, from 0 to 1, at pitches before any transposition. */
public interface Activations {
  /** The time from one moment to the next. */
  double STEP_SECONDS = SpectrogramStream.FRAME_SECONDS;

  /** That a pitch sounds on the track of a role. */
  double salience(Part role, double seconds, int pitch);

  /** That a note starts on it. */
  double attack(Part role, double seconds, int pitch);

  /** Decodes at least the notes that start in a span. The progress runs from 0 to 1. */
  Performance decode(Settings settings, TimeSpan span, DoubleConsumer progress);
}
