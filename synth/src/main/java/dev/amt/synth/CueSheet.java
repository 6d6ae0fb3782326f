package dev.amt.synth;

import dev.amt.engine.Bend;
import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.engine.Performance;
import dev.amt.engine.Pitches;
import dev.amt.engine.Settings;
import dev.amt.engine.Track;
import dev.amt.engine.midi.MidiEncoder;
import dev.amt.synth.internal.Cue;
import java.util.ArrayList;
import java.util.List;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.ShortMessage;

/** The messages that play a track, in the tuning of its recording. */
final class CueSheet {
  private static final int WHEEL_CENTRE = 8192;
  private static final double DEFAULT_RANGE_CENTS = 200;

  private CueSheet() {}

  static List<Cue> ofDrums(List<Note> hits) {
    List<Cue> cues = new ArrayList<>();
    MidiEncoder.replay(
        Performance.of(Track.of(Part.DRUMS).withNotes(hits)),
        Settings.defaults(),
        (status, data1, data2, seconds) -> cues.add(cue(status, data1, data2, seconds)));
    return cues;
  }

  /** Takes the notes of a pitched track, and its program. */
  static List<Cue> of(List<Note> notes, int program, double tuningHz) {
    double cents = 100 * Pitches.detuning(tuningHz);
    boolean bends = notes.stream().anyMatch(note -> !note.bends().isEmpty());
    List<Cue> cues = new ArrayList<>();

    if (!bends) {
      long wheel = Math.round(WHEEL_CENTRE * (1 + cents / DEFAULT_RANGE_CENTS));
      int value = (int) Math.max(0, Math.min(2 * WHEEL_CENTRE - 1, wheel));
      cues.add(cue(ShortMessage.PITCH_BEND, value & 0x7F, value >> 7, 0));
    }
    Track track =
        Track.instrument(program)
            .withNotes(notes.stream().map(note -> bends ? tuned(note, cents) : note).toList());
    double end = track.endSeconds();
    // A channel for each bent note, so that no note bends another, nor the tail of the last one.
    MidiEncoder.replay(
        Performance.of(track),
        Settings.defaults().withMpe(bends),
        (status, data1, data2, seconds) -> {
          // The encoder centres the wheel at the end, which would detune the last release.
          if (seconds < end || (status & 0xF0) != ShortMessage.PITCH_BEND) {
            cues.add(cue(status, data1, data2, seconds));
          }
        });
    return cues;
  }

  private static Note tuned(Note note, double cents) {
    return note.bends().isEmpty()
        ? note.withBends(List.of(new Bend(note.onsetSeconds(), cents)))
        : note;
  }

  static Cue cue(int status, int data1, int data2, double seconds) {
    try {
      return new Cue(seconds, new ShortMessage(status, data1, data2));
    } catch (InvalidMidiDataException e) {
      throw new IllegalStateException(e);
    }
  }
}
