package dev.amt.studio;

import java.util.Set;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.Receiver;
import javax.sound.midi.ShortMessage;

/** The keys that are down, as channel:key. */
record Keys(Set<String> down) implements Receiver {

  @Override
  public void send(MidiMessage message, long timeStamp) {
    ShortMessage event = (ShortMessage) message;
    String key = (event.getChannel() + 1) + ":" + event.getData1();
    if (event.getCommand() == ShortMessage.NOTE_ON) {
      down.add(key);
    } else if (event.getCommand() == ShortMessage.NOTE_OFF) {
      down.remove(key);
    }
  }

  @Override
  public void close() {}
}
