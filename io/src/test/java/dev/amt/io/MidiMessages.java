package dev.amt.io;

import dev.amt.engine.midi.MidiSink;
import java.io.IOException;
import java.nio.file.Path;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.Sequence;
import javax.sound.midi.ShortMessage;

/** The channel messages of a MIDI file, as the JDK reads them. */
public final class MidiMessages {
  private MidiMessages() {}

  /** Sends them track by track, timed as at 120 BPM. */
  public static void replay(Path file, MidiSink sink) {
    try {
      Sequence sequence = MidiSystem.getSequence(file.toFile());
      for (var track : sequence.getTracks()) {
        for (int i = 0; i < track.size(); i++) {
          if (track.get(i).getMessage() instanceof ShortMessage sent) {
            double seconds = 0.5 * track.get(i).getTick() / sequence.getResolution();
            sink.message(sent.getStatus(), sent.getData1(), sent.getData2(), seconds);
          }
        }
      }
    } catch (IOException | InvalidMidiDataException e) {
      throw new AssertionError(e);
    }
  }
}
