package dev.amt.synth.internal.gervill;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;
import javax.sound.midi.Instrument;
import javax.sound.midi.MidiChannel;
import javax.sound.midi.Patch;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.Soundbank;
import javax.sound.midi.Synthesizer;

/** Loads instruments when they are first asked for: a whole sound font can take gigabytes. */
final class Programs {
  private static final int DRUM_CHANNEL = 9;

  /** General MIDI 2's bank of pitched sounds, the only way to a melody on the drum channel. */
  private static final int MELODIC_BANK = 0x79 << 7;

  /** General MIDI 2's bank of drum kits, on any channel. */
  private static final int KIT_BANK = 0x78;

  private final Synthesizer synthesizer;
  private final Soundbank bank;
  private final BitSet loaded = new BitSet();
  private final BitSet kitChannels = new BitSet();
  private boolean kitLoaded;

  /** Gives every channel of an open synthesizer the first program. */
  Programs(Synthesizer synthesizer, Soundbank bank) {
    this.synthesizer = synthesizer;
    this.bank = bank;
    for (int channel = 0; channel < 16; channel++) {
      select(channel, 0);
    }
  }

  /** Acts on a program change or a bank select, and returns whether the message was one. */
  boolean take(ShortMessage message) {
    int channel = message.getChannel();
    if (message.getCommand() == ShortMessage.CONTROL_CHANGE && message.getData1() == 0) {
      kitChannels.set(channel, message.getData2() == KIT_BANK);
    } else if (message.getCommand() != ShortMessage.PROGRAM_CHANGE) {
      return false;
    } else if (kitChannels.get(channel)) {
      selectKit(channel);
    } else {
      select(channel, message.getData1());
    }
    return true;
  }

  /** A font with no standard kit borrows the JDK's. */
  private void selectKit(int channel) {
    if (!kitLoaded) {
      kitLoaded = true;
      synchronized (bank) {
        kit(bank)
            .or(() -> Optional.ofNullable(synthesizer.getDefaultSoundbank()).flatMap(Programs::kit))
            .ifPresent(synthesizer::loadInstrument);
      }
    }
    synthesizer.getChannels()[channel].programChange(KIT_BANK << 7, 0);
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
    MidiChannel target = synthesizer.getChannels()[channel];
    int melodic = MELODIC_BANK | (patch.getBank() >> 7);
    target.programChange(channel == DRUM_CHANNEL ? melodic : patch.getBank(), patch.getProgram());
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
