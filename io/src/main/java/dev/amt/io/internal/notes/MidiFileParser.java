package dev.amt.io.internal.notes;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.amt.engine.midi.MidiSink;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.MetaMessage;
import javax.sound.midi.MidiEvent;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.Sequence;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.Track;

/** The messages of a standard MIDI file, in seconds by its tempo map. */
public final class MidiFileParser {
  private static final int SET_TEMPO = 0x51;

  private static final int RIFF_HEADER_BYTES = 20;

  private MidiFileParser() {}

  /** Sends the channel messages in time order, and returns when the file ends. */
  public static double replay(byte[] file, MidiSink sink) throws IOException {
    Sequence sequence = sequence(file);
    boolean metrical = sequence.getDivisionType() == Sequence.PPQ;
    double tickSeconds =
        (metrical ? 0.5 : 1.0 / sequence.getDivisionType()) / sequence.getResolution();
    double seconds = 0;
    long tick = 0;
    for (MidiEvent event : merged(sequence)) {
      seconds += (event.getTick() - tick) * tickSeconds;
      tick = event.getTick();
      if (event.getMessage() instanceof ShortMessage message) {
        sink.message(
            message.getStatus(), message.getData1() & 0x7F, message.getData2() & 0x7F, seconds);
      } else if (metrical
          && event.getMessage() instanceof MetaMessage meta
          && meta.getType() == SET_TEMPO
          && meta.getData().length == 3) {
        int micros = ByteBuffer.wrap(Arrays.copyOf(meta.getData(), 4)).getInt() >>> 8;
        tickSeconds = micros * 1e-6 / sequence.getResolution();
      }
    }
    return seconds;
  }

  private static Sequence sequence(byte[] file) throws IOException {
    int start = file[0] == 'R' ? Math.min(RIFF_HEADER_BYTES, file.length) : 0;
    checkChunks(file, start);
    try {
      Sequence sequence =
          MidiSystem.getSequence(new ByteArrayInputStream(file, start, file.length - start));
      if (sequence.getResolution() <= 0) {
        throw new InvalidMidiDataException("no resolution");
      }
      return sequence;
    } catch (InvalidMidiDataException | IOException | RuntimeException e) {
      throw new IOException("the MIDI file is damaged", e);
    }
  }

  /**
   * The JDK would set aside whatever a chunk claims, and quietly drop a track that is cut short.
   */
  private static void checkChunks(byte[] file, int start) throws IOException {
    ByteBuffer bytes = ByteBuffer.wrap(file);
    int missingTracks = file.length >= start + 14 ? bytes.getChar(start + 10) : 1;
    long at = start;
    while (missingTracks > 0 && at + 8 <= file.length) {
      if (new String(file, (int) at, 4, ISO_8859_1).equals("MTrk")) {
        missingTracks--;
      }
      at += 8 + Integer.toUnsignedLong(bytes.getInt((int) at + 4));
    }
    if (missingTracks > 0 || at > file.length) {
      throw new IOException("the MIDI file is cut short");
    }
  }

  private static List<MidiEvent> merged(Sequence sequence) {
    List<MidiEvent> events = new ArrayList<>();
    for (Track track : sequence.getTracks()) {
      for (int i = 0; i < track.size(); i++) {
        events.add(track.get(i));
      }
    }
    events.sort(Comparator.comparingLong(MidiEvent::getTick));
    return events;
  }
}
