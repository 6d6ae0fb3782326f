package dev.amt.studio.internal.live;

import java.util.function.Consumer;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.Receiver;
import javax.sound.midi.ShortMessage;
import javax.swing.SwingUtilities;

/**
 * Hands the messages of a MIDI input to Swing's thread, but for a keyboard's notes and its clock.
 */
public record Footswitch(Consumer<MidiMessage> listener) implements Receiver {
  @Override
  public void send(MidiMessage message, long timeStamp) {
    int command = message.getStatus() & 0xF0;
    if (command == ShortMessage.CONTROL_CHANGE
        || command == ShortMessage.PROGRAM_CHANGE
        || message.getStatus() == ShortMessage.SYSTEM_RESET) {
      MidiMessage own = (MidiMessage) message.clone();
      SwingUtilities.invokeLater(() -> listener.accept(own));
    }
  }

  @Override
  public void close() {}
}
