package dev.amt.engine.midi;

import dev.amt.engine.DrumHit;
import dev.amt.engine.InstrumentFamily;
import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.engine.Settings;

/** Where the parts of a band go in General MIDI, and with which sounds. */
public final class PartChannels {
  /** How long the key of a drum stays down. Some synthesizers swallow a note of no length. */
  public static final double HIT_SECONDS = 0.05;

  private static final int FINGERED_BASS = 33;

  private PartChannels() {}

  /** Returns the part's channel, counted from 1: 1, 2, 3, and 10 for the drums. */
  public static int channel(Part part) {
    return switch (part) {
      case MELODY -> 1;
      case BASS -> 2;
      case ACCOMPANIMENT -> 3;
      case DRUMS -> Midi.DRUM_CHANNEL + 1;
    };
  }

  /** Returns the part's program, counted from 0: a voice, a bass, a piano, the standard kit. */
  public static int program(Part part) {
    return switch (part) {
      case MELODY -> InstrumentFamily.VOICE.program();
      case BASS -> FINGERED_BASS;
      case ACCOMPANIMENT -> InstrumentFamily.KEYS.program();
      case DRUMS -> 0;
    };
  }

  /** Returns a hit as the note that MIDI makes of it. */
  public static Note asNote(DrumHit hit) {
    double onset = hit.onsetSeconds();
    return new Note(onset, onset + HIT_SECONDS, hit.pitch(), hit.velocity());
  }

  /**
   * Returns whether the parts get their channels. {@link Settings#mpe()} and another {@link
   * Settings#midiChannel()} ask for one instrument, which then plays all pitched notes and no
   * drums.
   */
  public static boolean areFree(Settings settings) {
    return !settings.mpe() && settings.midiChannel() == 1;
  }
}
