package dev.amt.plugin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.amt.engine.ChordListener;
import dev.amt.engine.Note;
import dev.amt.engine.Patch;
import dev.amt.engine.PitchListener;
import dev.amt.engine.Preset;
import dev.amt.engine.Settings;
import dev.amt.plugin.testing.Audio;
import dev.amt.plugin.testing.FakeCards;
import dev.amt.plugin.testing.Host;
import java.util.List;
import java.util.OptionalInt;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.midi.ShortMessage;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.TargetDataLine;
import org.junit.jupiter.api.Test;

/** The channels of one input as instruments, and what their listeners can ask for. */
class InstrumentsTest extends Host {
  private static final AudioFormat STEREO = new AudioFormat(16_000, 16, 2, true, false);
  private static final Settings LEFT = Settings.live().withChannel(1);
  private static final Settings RIGHT = Settings.live().withChannel(2).withMidiChannel(2);

  /** A3 on the left, under C4 and G4 on the right. */
  private static byte[] duet() {
    byte[] both = Audio.two(STEREO);
    byte[] left = Audio.bytes(List.of(new Note(0.2, 1.6, 57, 90)), 1.8, Audio.MONO);
    for (int frame = 0; frame < left.length / 2; frame++) {
      System.arraycopy(left, 2 * frame, both, 4 * frame, 2);
    }
    return both;
  }

  private List<String> sent() {
    return heard.only(ShortMessage.NOTE_ON).stream()
        .map(on -> (on.channel() + 1) + ":" + on.data1())
        .sorted()
        .toList();
  }

  @Test
  void twoChannelsAreTwoInstruments() throws Exception {
    try (LiveTranscriber first = LiveTranscriber.open(LEFT)) {
      first.addReceiver(heard);
      first.addInstrument(RIGHT.withTranspose(12)).addReceiver(heard);
      first.read(Audio.stream(duet(), STEREO));
      first.await();
      assertEquals(List.of("1:57", "2:72", "2:79"), sent());
      assertEquals(Set.of(), heard.sounding());
    }
  }

  @Test
  void anInstrumentJoinsARunningInputAndEndsWithIt() throws Exception {
    Queue<byte[]> sound = new ConcurrentLinkedQueue<>();
    try (LiveTranscriber first = LiveTranscriber.open(LEFT)) {
      first.listen(FakeCards.microphone(STEREO, sound));
      first.addInstrument(RIGHT).close();
      first.addInstrument(RIGHT).addReceiver(heard);
      sound.add(Audio.bytes(List.of(new Note(0.1, 9, 64, 90)), 0.5, STEREO));
      heard.awaitNote(64);
      assertEquals(0, first.level());
      assertThrows(IllegalArgumentException.class, () -> first.addInstrument(RIGHT.withChannel(3)));
      assertThrows(IllegalArgumentException.class, () -> first.update(LEFT.withChannel(3)));
      assertEquals(LEFT, first.settings());
    }
    heard.assertPlayed(64);
  }

  @Test
  void theDeviceOpensItsInputForTheChannelOfItsProperty() throws Exception {
    AudioFormat four = new AudioFormat(48_000, 16, 4, true, false);
    Queue<byte[]> sound = new ConcurrentLinkedQueue<>();
    FakeCards.plugIn("Interface", TargetDataLine.class, FakeCards.microphone(four, sound), four);
    System.setProperty("amt.input", "Interface");
    System.setProperty("amt.channel", "5");
    String message = assertThrows(MidiUnavailableException.class, this::openDevice).getMessage();
    assertTrue(message.contains("there is no channel 5; the audio has 4"), message);
    device().close();
    System.setProperty("amt.channel", "4");
    MidiDevice device = openDevice();
    sound.add(Audio.two(four));
    heard.awaitNote(67);
    device.close();
    heard.assertPlayed(60, 67);
  }

  @Test
  void aListenerGetsThePitchOrTheChordThatItAsksFor() throws Exception {
    List<Double> hertz = new CopyOnWriteArrayList<>();
    List<String> chords = new CopyOnWriteArrayList<>();
    PitchListener tuner =
        (frequency, confidence, seconds) -> {
          if (seconds > 1.3 && seconds < 1.5) {
            hertz.add(frequency);
          }
        };
    ChordListener names = (chord, seconds) -> chords.add(chord.toString());
    try (LiveTranscriber right = LiveTranscriber.open(RIGHT)) {
      right.addListener(tuner);
      right.addInstrument(Settings.live().withPreset(Preset.PIANO)).addListener(names);
      right.read(Audio.stream(duet(), STEREO));
      right.await();
    }
    assertEquals(12, hertz.size(), 1);
    hertz.forEach(one -> assertEquals(392, one, 0.3));
    assertEquals(List.of("Am", "N.C."), chords.subList(0, 2));
    assertEquals("N.C.", chords.get(chords.size() - 1));
  }

  @Test
  void aFootswitchSteersTheInstrumentOnItsChannel() throws Exception {
    Patch duo = new Patch("", List.of(LEFT, RIGHT));
    Patch bass = ControlMessages.apply(new ShortMessage(0xC1, 3, 0), duo, duo);
    assertEquals(duo.with(1, RIGHT.withPreset(Preset.BASS)), bass);
    assertEquals(
        duo.with(0, LEFT.withGateDb(-50)),
        ControlMessages.apply(new ShortMessage(0xBF, 106, 77), duo, duo));
    // A band would take the other's MIDI channel.
    assertEquals(duo, ControlMessages.apply(new ShortMessage(0xC0, 6, 0), duo, duo));
    assertEquals(duo, ControlMessages.apply(new ShortMessage(0xB0, 121, 0), bass, duo));
    assertEquals(OptionalInt.of(1), ControlMessages.patchNumber(new ShortMessage(0xC0, 9, 0)));
  }
}
