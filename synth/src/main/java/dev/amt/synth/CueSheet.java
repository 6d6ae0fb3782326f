package dev.amt.synth;

import dev.amt.engine.Bend;
import dev.amt.engine.DrumHit;
import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.engine.Performance;
import dev.amt.engine.Pitches;
import dev.amt.engine.Settings;
import dev.amt.engine.Transcription;
import dev.amt.engine.midi.MidiEncoder;
import dev.amt.engine.midi.PartChannels;
import dev.amt.synth.internal.Cue;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.ShortMessage;

/** The messages that play a transcription, in the tuning of its recording. */
final class CueSheet {
  private static final int WHEEL_CENTRE = 8192;
  private static final double DEFAULT_RANGE_CENTS = 200;

  private static final int DRUM_CHANNEL = PartChannels.channel(Part.DRUMS) - 1;
  private static final int KIT_BANK = 120;

  private CueSheet() {}

  /** The messages that put a drum kit on General MIDI's channel for it. */
  static List<Cue> kit() {
    return List.of(
        cue(ShortMessage.CONTROL_CHANGE | DRUM_CHANNEL, 0, KIT_BANK, 0),
        cue(ShortMessage.PROGRAM_CHANGE | DRUM_CHANNEL, 0, 0, 0));
  }

  static List<Cue> ofDrums(List<DrumHit> hits) {
    List<Cue> cues = new ArrayList<>(kit());
    MidiEncoder.replay(
        Performance.of(new Transcription(List.of(), 0, 440, Optional.empty())).withDrums(hits),
        Settings.defaults(),
        (status, data1, data2, seconds) -> cues.add(cue(status, data1, data2, seconds)));
    return cues;
  }

  /** Takes notes that name no family, and the program to play them on. */
  static List<Cue> of(Transcription transcription, int program) {
    double cents = 100 * (Pitches.pitch(transcription.tuningHz()) - Pitches.pitch(440));
    boolean bends = transcription.notes().stream().anyMatch(note -> !note.bends().isEmpty());
    List<Cue> cues = new ArrayList<>();
    for (int channel = 0; channel < (bends ? 16 : 1); channel++) {
      cues.add(cue(ShortMessage.PROGRAM_CHANGE | channel, program, 0, 0));
    }
    if (!bends) {
      long wheel = Math.round(WHEEL_CENTRE * (1 + cents / DEFAULT_RANGE_CENTS));
      int value = (int) Math.max(0, Math.min(2 * WHEEL_CENTRE - 1, wheel));
      cues.add(cue(ShortMessage.PITCH_BEND, value & 0x7F, value >> 7, 0));
    }
    double end = end(transcription);
    // A channel for each bent note, so that no note bends another, nor the tail of the last one.
    MidiEncoder.replay(
        bends ? withTuningAsBends(transcription, cents) : transcription,
        Settings.defaults().withMpe(bends),
        (status, data1, data2, seconds) -> {
          // The encoder centres the wheel at the end, which would detune the last release.
          if (seconds < end || (status & 0xF0) != ShortMessage.PITCH_BEND) {
            cues.add(cue(status, data1, data2, seconds));
          }
        });
    return cues;
  }

  private static Transcription withTuningAsBends(Transcription source, double cents) {
    List<Note> notes =
        source.notes().stream().map(n -> n.bends().isEmpty() ? bent(n, cents) : n).toList();
    return new Transcription(notes, source.durationSeconds(), source.tuningHz(), source.family());
  }

  private static Note bent(Note note, double cents) {
    List<Bend> bends = List.of(new Bend(note.onsetSeconds(), cents));
    return new Note(
        note.onsetSeconds(), note.offsetSeconds(), note.pitch(), note.velocity(), bends);
  }

  static Cue cue(int status, int data1, int data2, double seconds) {
    try {
      return new Cue(seconds, new ShortMessage(status, data1, data2));
    } catch (InvalidMidiDataException e) {
      throw new IllegalStateException(e);
    }
  }

  /** When the last note ends. */
  static double end(Transcription transcription) {
    return transcription.notes().stream().mapToDouble(Note::offsetSeconds).max().orElse(0);
  }
}
