package dev.amt.app.check;

import dev.amt.app.files.NoteFiles;
import dev.amt.engine.Bend;
import dev.amt.engine.Note;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.sound.midi.ShortMessage;

/** The pitch wheels of a MIDI file's channels, to give each note its bends. */
final class Wheels {
  private static final int CENTRE = 8192;
  private static final int DRUMS = 9;
  private static final int BEND_RANGE = 0;
  private static final int MPE_ZONE = 6;
  private static final int NO_PARAMETER = 0x3FFF;

  private record Stroke(double seconds, int pitch) {}

  private static final class Wheel {
    final NavigableMap<Double, Double> cents = new TreeMap<>();
    int rangeCents = 200;
    int parameter = NO_PARAMETER;
  }

  private final List<Wheel> wheels = Stream.generate(Wheel::new).limit(16).toList();
  private final Map<Stroke, Wheel> strokes = new HashMap<>();

  private Wheels() {}

  /** The notes of a MIDI file with their bends, or those of a table. */
  static List<Note> notesOf(Path file) {
    List<Note> notes = NoteFiles.read(file);
    if (!NoteFiles.isMidi(file)) {
      return notes;
    }
    Wheels wheels = new Wheels();
    NoteFiles.replay(file, wheels::accept);
    return notes.stream().map(wheels::bent).toList();
  }

  private void accept(int status, int data1, int data2, double seconds) {
    int channel = status & 0x0F;
    Wheel wheel = wheels.get(channel);
    switch (status & 0xF0) {
      case ShortMessage.NOTE_ON -> {
        if (data2 > 0 && channel != DRUMS) {
          strokes.put(new Stroke(seconds, data1), wheel);
        }
      }
      case ShortMessage.PITCH_BEND ->
          wheel.cents.put(seconds, wheel.rangeCents * (128.0 * data2 + data1 - CENTRE) / CENTRE);
      case ShortMessage.CONTROL_CHANGE -> control(channel, data1, data2);
      default -> {}
    }
  }

  private void control(int channel, int controller, int value) {
    Wheel wheel = wheels.get(channel);
    if (controller == 101) {
      wheel.parameter = 128 * value + wheel.parameter % 128;
    } else if (controller == 100) {
      wheel.parameter += value - wheel.parameter % 128;
    } else if (controller == 98 || controller == 99) {
      wheel.parameter = NO_PARAMETER;
    } else if (controller == 6 && wheel.parameter == BEND_RANGE) {
      wheel.rangeCents = 100 * value;
    } else if (controller == 38 && wheel.parameter == BEND_RANGE) {
      wheel.rangeCents += value - wheel.rangeCents % 100;
    } else if (controller == 6 && wheel.parameter == MPE_ZONE && channel == 0) {
      // The members of an MPE zone bend by four octaves unless they are told otherwise.
      wheels.stream().skip(1).limit(value).forEach(member -> member.rangeCents = 4800);
    }
  }

  private Note bent(Note note) {
    double onset = note.onsetSeconds();
    Wheel wheel = strokes.get(new Stroke(onset, note.pitch()));
    if (wheel == null) {
      return note;
    }
    Map.Entry<Double, Double> standing = wheel.cents.floorEntry(onset);
    List<Bend> bends = new ArrayList<>();
    bends.add(new Bend(onset, standing == null ? 0 : standing.getValue()));
    wheel
        .cents
        .subMap(onset, false, note.offsetSeconds(), false)
        .forEach((seconds, cents) -> bends.add(new Bend(seconds, cents)));
    return bends.stream().allMatch(bend -> bend.cents() == 0)
        ? note
        : new Note(onset, note.offsetSeconds(), note.pitch(), note.velocity(), bends);
  }
}
