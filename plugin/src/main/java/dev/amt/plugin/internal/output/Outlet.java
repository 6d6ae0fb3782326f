package dev.amt.plugin.internal.output;

import dev.amt.engine.InstrumentFamily;
import dev.amt.engine.Settings;
import dev.amt.engine.midi.MidiEncoder;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.Receiver;
import javax.sound.midi.ShortMessage;
import org.jspecify.annotations.Nullable;

/**
 * One receiver's view of the notes. It has an encoder of its own, so a receiver that joins late
 * gets the set-up that it needs and no stray note-off. The package-private methods run under the
 * hub's monitor.
 */
public final class Outlet {
  private final Courier courier;
  private final MidiEncoder encoder;
  private double latest;

  Outlet(Courier courier, Settings settings, boolean programChanges) {
    this.courier = courier;
    encoder =
        new MidiEncoder(
            settings,
            (status, data1, data2, seconds) -> {
              if (programChanges || (status & 0xF0) != ShortMessage.PROGRAM_CHANGE) {
                courier.message(status, data1, data2, seconds);
              }
            });
    courier.start();
  }

  /** Returns the receiver. */
  public Receiver receiver() {
    return courier.receiver();
  }

  /** Returns whether this very message is on its way to the receiver, on the current thread. */
  public boolean isSending(MidiMessage message) {
    return courier.isSending(message);
  }

  /** Waits until the receiver has all messages so far, unless it blocks. */
  public void awaitDelivered() {
    courier.awaitDelivered();
  }

  /** After a disconnection, waits for the last note-off, unless the receiver blocks. */
  public void awaitClosed() {
    courier.awaitClosed();
  }

  void noteOn(@Nullable InstrumentFamily family, int pitch, int velocity, double seconds) {
    latest = Math.max(latest, seconds);
    if (!courier.isSwamped()) {
      if (family != null) {
        encoder.instrument(family, seconds);
      }
      encoder.noteOn(pitch, velocity, seconds);
    }
  }

  void noteOff(int pitch, double seconds) {
    latest = Math.max(latest, seconds);
    encoder.noteOff(pitch, seconds);
  }

  void bend(int pitch, double cents, double seconds) {
    latest = Math.max(latest, seconds);
    if (!courier.isSwamped()) {
      encoder.bend(pitch, cents, seconds);
    }
  }

  void pedal(boolean down, double seconds) {
    latest = Math.max(latest, seconds);
    if (!down || !courier.isSwamped()) {
      encoder.pedal(down, seconds);
    }
  }

  void expression(int value, double seconds) {
    latest = Math.max(latest, seconds);
    if (!courier.isSwamped()) {
      encoder.expression(value, seconds);
    }
  }

  void update(Settings settings, double seconds) {
    encoder.settingsChanged(settings, Math.max(latest, seconds));
  }

  void close(double seconds) {
    encoder.finish(Math.max(latest, seconds));
    courier.close();
  }
}
