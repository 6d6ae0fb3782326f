package dev.amt.app.files;

import dev.amt.app.files.NoteFiles.Row;
import java.util.List;
import javax.sound.midi.ShortMessage;

/** The keys and the sustain pedal of one MIDI channel. */
final class Keyboard {
  private static final int KEYS = 128;
  private static final int SUSTAIN = 64;
  private static final int ALL_SOUND_OFF = 120;
  private static final int ALL_NOTES_OFF = 123;

  private final boolean hasPedal;
  private final List<Row> notes;
  private final double[] onsets = new double[KEYS];

  /** Zero for a key that is silent. */
  private final int[] velocities = new int[KEYS];

  /** A key may be struck again before it is let go; it is up when every stroke has ended. */
  private final int[] strokes = new int[KEYS];

  private boolean pedalDown;

  Keyboard(boolean hasPedal, List<Row> notes) {
    this.hasPedal = hasPedal;
    this.notes = notes;
  }

  void play(int command, int key, int value, double seconds) {
    if (command == ShortMessage.NOTE_ON && value > 0) {
      end(key, seconds);
      onsets[key] = seconds;
      velocities[key] = value;
      strokes[key]++;
    } else if (command == ShortMessage.NOTE_ON || command == ShortMessage.NOTE_OFF) {
      // Only a release at the moment of a new stroke can belong to the stroke before it.
      strokes[key] = onsets[key] == seconds ? Math.max(0, strokes[key] - 1) : 0;
      damp(key, seconds);
    } else if (command == ShortMessage.CONTROL_CHANGE) {
      control(key, value, seconds);
    }
  }

  void endAll(double seconds) {
    for (int key = 0; key < KEYS; key++) {
      strokes[key] = 0;
      end(key, seconds);
    }
  }

  private void control(int controller, int value, double seconds) {
    if (controller == SUSTAIN && hasPedal) {
      pedalDown = value >= 64;
      for (int key = 0; key < KEYS; key++) {
        damp(key, seconds);
      }
    } else if (controller == ALL_SOUND_OFF || controller == ALL_NOTES_OFF) {
      endAll(seconds);
    }
  }

  private void damp(int key, double seconds) {
    if (strokes[key] == 0 && !pedalDown) {
      end(key, seconds);
    }
  }

  private void end(int key, double seconds) {
    if (velocities[key] > 0 && seconds > onsets[key]) {
      notes.add(new Row(onsets[key], seconds, key, velocities[key]));
    }
    velocities[key] = 0;
  }
}
