package dev.amt.plugin;

import dev.amt.engine.Settings;
import java.util.Optional;

/**
 * Steers and watches live transcription. Both {@link LiveTranscriber} and the MIDI device "AMT
 * Transcriber" implement it. Any thread may call it, a receiver's too.
 *
 * <pre>{@code
 * if (device instanceof LiveControl control) {
 *   control.update(control.settings().withSensitivity(0.7));
 * }
 * }</pre>
 *
 * <p>Do not implement it: methods may be added.
 */
public interface LiveControl {
  /**
   * Returns the settings in force.
   *
   * @throws IllegalStateException if this is the device, and it is not open
   */
  Settings settings();

  /**
   * Changes the settings while running. A new method, method option, tracker, profile, latency,
   * MIDI channel or MPE mode ends the notes that are sounding; other changes leave those in range
   * alone.
   *
   * @throws IllegalArgumentException if the method refuses its options; nothing changes then
   * @throws IllegalStateException if this is the device, and it is not open
   */
  void update(Settings settings);

  /**
   * Ends every note that is sounding, and lifts the pedal. Notes that start later come as usual.
   */
  void allNotesOff();

  /**
   * Returns the input's recent peak, from 0 to 1 at full scale. It falls by 30 dB a second. Asking
   * the open device makes it hold its audio input until it is closed, even with no transmitter.
   */
  double level();

  /** Returns how much audio has been skipped since opening because analysis could not keep up. */
  double droppedSeconds();

  /**
   * Returns why an input has stopped, in words for users, if one has. Its notes have been ended.
   */
  Optional<String> failure();
}
