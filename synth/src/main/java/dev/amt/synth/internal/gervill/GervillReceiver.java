package dev.amt.synth.internal.gervill;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.sound.midi.Instrument;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.midi.Patch;
import javax.sound.midi.Receiver;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.Soundbank;
import javax.sound.midi.Synthesizer;

/**
 * Plays messages at once on an open Gervill, and loads each instrument when it is first asked for:
 * a whole sound font can take gigabytes.
 */
final class GervillReceiver implements Receiver {
  private static final int DRUM_CHANNEL = 9;

  /** General MIDI 2's bank of drum kits. */
  private static final int KIT_BANK = 0x78 << 7;

  private final Synthesizer synthesizer;
  private final Soundbank bank;
  private final BitSet loaded = new BitSet();
  private final Receiver receiver;
  private boolean kitLoaded;

  /** Gives every pitched channel the first program. */
  GervillReceiver(Synthesizer synthesizer, Soundbank bank) throws MidiUnavailableException {
    this.synthesizer = synthesizer;
    this.bank = bank;
    receiver = synthesizer.getReceiver();
    IntStream.range(0, 16)
        .filter(channel -> channel != DRUM_CHANNEL)
        .forEach(channel -> select(channel, 0));
  }

  @Override
  public synchronized void send(MidiMessage message, long timeStamp) {
    if (!synthesizer.isOpen()) {
      throw new IllegalStateException("the synthesizer is closed");
    }
    if (message instanceof ShortMessage event) {
      int command = event.getCommand();
      if (event.getChannel() == DRUM_CHANNEL
          && (command == ShortMessage.PROGRAM_CHANGE || command == ShortMessage.NOTE_ON)) {
        loadKit();
      } else if (command == ShortMessage.PROGRAM_CHANGE) {
        select(event.getChannel(), event.getData1());
      }
      // Only the sounds that are loaded here can be chosen, so a bank select is dropped.
      if (command == ShortMessage.PROGRAM_CHANGE
          || (command == ShortMessage.CONTROL_CHANGE && event.getData1() == 0)) {
        return;
      }
    }
    // Gervill would hold a stamped message back until its own clock got there.
    receiver.send(message, -1);
  }

  @Override
  public synchronized void close() {
    synthesizer.close();
  }

  /** A font with no standard kit borrows the JDK's. */
  private void loadKit() {
    if (!kitLoaded) {
      kitLoaded = true;
      synchronized (bank) {
        kit(bank)
            .or(
                () ->
                    Optional.ofNullable(synthesizer.getDefaultSoundbank())
                        .flatMap(GervillReceiver::kit))
            .ifPresent(synthesizer::loadInstrument);
      }
      synthesizer.getChannels()[DRUM_CHANNEL].programChange(KIT_BANK, 0);
    }
  }

  /** The public API tells a kit from an instrument only by its text. */
  private static Optional<Instrument> kit(Soundbank sounds) {
    return Arrays.stream(sounds.getInstruments())
        .filter(each -> each.toString().startsWith("Drumkit") && each.getPatch().getProgram() == 0)
        .findFirst();
  }

  private void select(int channel, int program) {
    Instrument instrument = nearest(program);
    Patch patch = instrument.getPatch();
    if (!loaded.get(program)) {
      loaded.set(program);
      // Synthesizers on other threads may be loading the same samples.
      synchronized (bank) {
        synthesizer.loadInstrument(instrument);
      }
    }
    synthesizer.getChannels()[channel].programChange(patch.getBank(), patch.getProgram());
  }

  /** A font with a single instrument plays it for every program. */
  private Instrument nearest(int program) {
    Instrument exact = bank.getInstrument(new Patch(0, program));
    if (exact != null) {
      return exact;
    }
    return Arrays.stream(bank.getInstruments())
        .min(
            Comparator.comparingInt(
                each ->
                    128 * each.getPatch().getBank()
                        + Math.abs(each.getPatch().getProgram() - program)))
        .orElseThrow();
  }
}
