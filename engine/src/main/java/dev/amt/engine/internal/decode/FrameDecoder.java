package dev.amt.engine.internal.decode;

import dev.amt.engine.InstrumentFamily;
import dev.amt.engine.Settings;
import dev.amt.engine.internal.Frame;
import java.util.Optional;
import java.util.function.Consumer;

/** The tail of the stream: activations in, the listener's events out. */
public interface FrameDecoder extends Consumer<Frame> {
  /** Takes new settings while running. */
  void update(Settings settings);

  /** Says that the audio ends here; the frames that follow describe padding. */
  void endAt(double endSeconds);

  /** Ends every note, and lifts the pedal. */
  void finish(double endSeconds);

  /** Returns how many frames its decisions lag. */
  int delayFrames();

  /** Returns the latest frequency of A4. */
  double tuningHz();

  /** Returns the family heard most so far; in a band, that of the melody. */
  Optional<InstrumentFamily> family();
}
