package dev.amt.training.sound;

import dev.amt.training.music.Dice;
import dev.amt.training.music.Played;
import java.util.List;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.MidiEvent;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.Track;

/**
 * Notes for one program of a sound font.
 *
 * @param font which of the fonts plays it
 * @param program the General MIDI program from 0, or {@link #DRUMS}
 * @param line whether it plays one note at a time, so that each can be tuned and shaped
 */
public record FontPart(Dice dice, int font, int program, List<Played> notes, boolean line) {
  /** Stands for the first drum kit; each number below it for the next. */
  public static final int DRUMS = -1;

  static final int TICKS_PER_SECOND = 1000;

  private static final int BEND_RANGE = 12;
  private static final int EXPRESSION = 11;
  private static final int ALL_SOUND_OFF = 120;

  /**
   * Writes the part into a track from {@code start} seconds on, and silences it after the piece.
   */
  void write(Track track, double start) throws InvalidMidiDataException {
    // Playing another key and bending it back moves the formants: a new instrument from old
    // samples.
    int shift = program <= DRUMS ? 0 : dice.pick(0, 0, 0, -1, 1, -2, 2, -3, 3);
    int first = program <= DRUMS ? 9 : 0;
    int channels = line ? 3 : 1; // In turn, so that a note's tail keeps its tuning.
    int modulation = line && dice.chance(0.3) ? dice.whole(15, 80) : 0;
    for (int channel = first; channel < first + channels; channel++) {
      add(
          track,
          start - 0.05,
          ShortMessage.PROGRAM_CHANGE,
          channel,
          Math.max(DRUMS - program, program),
          0);
      int[][] controls = {{101, 0}, {100, 0}, {6, BEND_RANGE}, {1, modulation}, {EXPRESSION, 127}};
      for (int[] control : controls) {
        add(track, start - 0.04, ShortMessage.CONTROL_CHANGE, channel, control[0], control[1]);
      }
      add(
          track,
          start + Played.PIECE_SECONDS + 0.02,
          ShortMessage.CONTROL_CHANGE,
          channel,
          ALL_SOUND_OFF,
          0);
    }
    int count = 0;
    for (Played note : notes) {
      if (note.onset() >= Played.PIECE_SECONDS - 0.01) {
        continue;
      }
      int channel = first + count++ % channels;
      int key = note.key() + shift;
      double end = Math.min(note.offset(), Played.PIECE_SECONDS);
      double swell = dice.normal(0.2);
      for (double now = note.onset(); now < end; now += line ? 0.015 : Played.PIECE_SECONDS) {
        int bend = 8192 + (int) Math.round((note.pitchAt(now) - key) * 8192 / BEND_RANGE);
        add(track, start + now, ShortMessage.PITCH_BEND, channel, bend & 127, bend >> 7);
        if (line) {
          double level =
              100
                  * Math.exp(
                      swell * ((now - note.onset()) / Math.max(0.5, end - note.onset()) - 0.5));
          add(
              track,
              start + now,
              ShortMessage.CONTROL_CHANGE,
              channel,
              EXPRESSION,
              (int) Math.min(127, level));
        }
      }
      add(track, start + note.onset(), ShortMessage.NOTE_ON, channel, key, note.velocity());
      add(track, start + end - 0.002, ShortMessage.NOTE_OFF, channel, key, 0);
    }
  }

  private static void add(
      Track track, double seconds, int command, int channel, int first, int second)
      throws InvalidMidiDataException {
    track.add(
        new MidiEvent(
            new ShortMessage(command, channel, first, second),
            Math.round(seconds * TICKS_PER_SECOND)));
  }
}
