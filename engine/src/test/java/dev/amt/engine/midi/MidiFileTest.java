package dev.amt.engine.midi;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.amt.engine.Bend;
import dev.amt.engine.Note;
import dev.amt.engine.PedalPress;
import dev.amt.engine.Performance;
import dev.amt.engine.Settings;
import dev.amt.engine.Track;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.Sequence;
import javax.sound.midi.ShortMessage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The writer and the decoder, with the JDK's reader between them. */
class MidiFileTest {
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

  @ParameterizedTest
  @CsvSource({"mpe, true", "midi-channel, 7"})
  void aPerformanceComesBackFromItsFile(String name, String value)
      throws IOException, InvalidMidiDataException {
    // 75 cents is a whole number of the wheel's steps at either range.
    List<Bend> bends = List.of(new Bend(0.5, -75), new Bend(0.75, 150));
    List<Note> notes = List.of(new Note(0.5, 1, 67, 90, bends), new Note(1.5, 2000, 60, 1));
    Performance played =
        Performance.of(
            Track.instrument(33).withNotes(notes).withPedal(List.of(new PedalPress(0.875, 1.25))));
    MidiFileWriter.write(
        played, Settings.defaults().with("preset", "bass").with(name, value), bytes);
    assertEquals(notes, decode(false).notes());
    assertEquals(played.pedal(), decode(false).pedal());
    assertEquals(1.25, decode(true).notes().get(0).offsetSeconds());
  }

  @Test
  void tracksHaveTheirOwnTimeAndMetaEvents() throws IOException, InvalidMidiDataException {
    MidiFileWriter file = new MidiFileWriter(100, seconds -> Math.round(1000 * seconds));
    file.meta(500, 1, new byte[200]);
    assertThrows(IllegalArgumentException.class, () -> file.meta(499, 1, new byte[0]));
    file.nextTrack();
    file.message(0x90, 60, 90, 0.25);
    file.message(0x80, 60, 0, 0.24);
    assertThrows(IllegalArgumentException.class, () -> file.message(0x90, 60, 90, 1e6));
    file.writeTo(bytes);
    javax.sound.midi.Track[] tracks = sequence().getTracks();
    assertEquals(100, sequence().getResolution());
    assertEquals(List.of(500L, 250L), List.of(tracks[0].ticks(), tracks[1].ticks()));
    assertEquals(2 + 2 + 200, tracks[0].get(0).getMessage().getLength());
  }

  @Test
  void readsWhatKeyboardsSend() {
    MidiDecoder decoder = new MidiDecoder(true);
    decoder.message(0x99, 36, 90, 0); // A drum.
    decoder.message(0x90, 60, 90, 0);
    decoder.message(0x91, 60, 80, 0.5); // The same key on another channel.
    decoder.message(0x90, 60, 70, 1); // Struck again just before its release.
    decoder.message(0x90, 60, 0, 1);
    decoder.message(0xB0, 64, 100, 1.5);
    decoder.message(0x80, 60, 0, 2);
    decoder.message(0xB0, 121, 0, 3); // A reset lifts the pedal.
    assertEquals(
        List.of(new Note(0, 1, 60, 90), new Note(0.5, 4, 60, 80), new Note(1, 3, 60, 70)),
        decoder.finish(4).notes());
  }

  private Sequence sequence() throws IOException, InvalidMidiDataException {
    return MidiSystem.getSequence(new ByteArrayInputStream(bytes.toByteArray()));
  }

  private Performance decode(boolean pedalHoldsNotes) throws IOException, InvalidMidiDataException {
    Sequence sequence = sequence();
    javax.sound.midi.Track track = sequence.getTracks()[1];
    double tickSeconds = sequence.getMicrosecondLength() / 1e6 / track.ticks();
    MidiDecoder decoder = new MidiDecoder(pedalHoldsNotes);
    for (int i = 0; i < track.size(); i++) {
      if (track.get(i).getMessage() instanceof ShortMessage message) {
        double seconds = Math.round(track.get(i).getTick() * tickSeconds * 1e4) / 1e4;
        decoder.message(message.getStatus(), message.getData1(), message.getData2(), seconds);
      }
    }
    return decoder.finish(2001);
  }
}
