package dev.amt.plugin;

import dev.amt.engine.Performance;
import dev.amt.engine.Settings;
import dev.amt.engine.midi.MidiFileWriter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.Sequence;

/**
 * Performances as Java Sound sequences.
 *
 * <pre>{@code
 * MidiSystem.write(Sequences.of(performance, settings), 1, new File("take.mid"));
 * }</pre>
 */
public final class Sequences {
  private Sequences() {}

  /** Returns the tracks and the tempi of {@link MidiFileWriter#write}. */
  public static Sequence of(Performance performance, Settings settings) {
    try {
      ByteArrayOutputStream file = new ByteArrayOutputStream();
      MidiFileWriter.write(performance, settings, file);
      return MidiSystem.getSequence(new ByteArrayInputStream(file.toByteArray()));
    } catch (IOException | InvalidMidiDataException e) {
      throw new IllegalStateException(e);
    }
  }
}
