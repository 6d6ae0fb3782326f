package dev.amt.plugin;

import dev.amt.engine.Performance;
import dev.amt.engine.Settings;
import dev.amt.engine.Transcription;
import dev.amt.engine.midi.MidiEncoder;
import dev.amt.engine.midi.MidiFileWriter;
import dev.amt.engine.midi.MidiSink;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.MetaMessage;
import javax.sound.midi.MidiEvent;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.Sequence;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.Track;

/**
 * Transcriptions as Java Sound sequences.
 *
 * <pre>{@code
 * MidiSystem.write(Sequences.of(transcription, settings), 0, new File("take.mid"));
 * }</pre>
 */
public final class Sequences {
  /** Ticks in a quarter note. The tempo is 120 a minute, so a tick lasts 0.52 ms. */
  public static final int RESOLUTION = MidiFileWriter.RESOLUTION;

  private static final int SET_TEMPO = 0x51;

  private Sequences() {}

  /**
   * Returns one track with every note at its time in the audio, encoded by {@link MidiEncoder}.
   * Without notes it holds only the tempo.
   */
  public static Sequence of(Transcription transcription, Settings settings) {
    return of(Performance.of(transcription), settings);
  }

  /**
   * Like {@link #of(Transcription, Settings)}, with the parts, the pedal and the loudness. Under a
   * preset with parts it has the tracks and the tempi of {@link MidiFileWriter#write}.
   */
  public static Sequence of(Performance performance, Settings settings) {
    if (settings.preset().hasParts()) {
      try {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        MidiFileWriter.write(performance, settings, file);
        return MidiSystem.getSequence(new ByteArrayInputStream(file.toByteArray()));
      } catch (IOException | InvalidMidiDataException e) {
        throw new IllegalStateException(e);
      }
    }
    Sequence sequence = empty();
    MidiEncoder.replay(performance, settings, into(sequence));
    return sequence;
  }

  /** Returns a sequence with one track, which holds only the tempo. */
  public static Sequence empty() {
    try {
      Sequence sequence = new Sequence(Sequence.PPQ, RESOLUTION, 1);
      byte[] halfASecond = {0x07, (byte) 0xA1, 0x20};
      sequence.getTracks()[0].add(new MidiEvent(new MetaMessage(SET_TEMPO, halfASecond, 3), 0));
      return sequence;
    } catch (InvalidMidiDataException e) {
      throw new AssertionError(e);
    }
  }

  /** Returns a sink that adds messages to a sequence made by {@link #empty()}. */
  public static MidiSink into(Sequence sequence) {
    Track track = sequence.getTracks()[0];
    return (status, data1, data2, seconds) -> {
      try {
        long tick = MidiFileWriter.tick(seconds);
        track.add(new MidiEvent(new ShortMessage(status, data1, data2), tick));
      } catch (InvalidMidiDataException e) {
        throw new IllegalArgumentException(e.getMessage(), e);
      }
    };
  }
}
