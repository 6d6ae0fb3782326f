package dev.amt.synth.internal.gervill;

import javax.sound.midi.MidiMessage;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.midi.Receiver;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.Soundbank;
import javax.sound.midi.Synthesizer;

/** Gervill on its own audio line: all public API, but with the JDK's long output buffer. */
final class DeviceReceiver implements Receiver {
  private final Synthesizer synthesizer;
  private final Receiver receiver;
  private final Programs programs;

  DeviceReceiver(Synthesizer synthesizer, Soundbank bank) throws MidiUnavailableException {
    this.synthesizer = synthesizer;
    synthesizer.open();
    receiver = synthesizer.getReceiver();
    programs = new Programs(synthesizer, bank);
  }

  @Override
  public synchronized void send(MidiMessage message, long timeStamp) {
    if (!synthesizer.isOpen()) {
      throw new IllegalStateException("the synthesizer is closed");
    }
    if (!(message instanceof ShortMessage change && programs.take(change))) {
      // Gervill would hold a stamped message back until its own clock got there.
      receiver.send(message, -1);
    }
  }

  @Override
  public synchronized void close() {
    synthesizer.close();
  }
}
