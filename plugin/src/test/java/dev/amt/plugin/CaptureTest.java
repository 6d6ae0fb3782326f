package dev.amt.plugin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyInt;
import static org.mockito.Mockito.doThrow;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import dev.amt.engine.Note;
import dev.amt.engine.Settings;
import dev.amt.plugin.testing.Audio;
import dev.amt.plugin.testing.FakeCards;
import dev.amt.plugin.testing.Host;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.Mixer;
import javax.sound.sampled.SourceDataLine;
import javax.sound.sampled.TargetDataLine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CaptureTest extends Host {
  private final Queue<byte[]> sound = new ConcurrentLinkedQueue<>();

  static Stream<AudioFormat> onlyFormats() {
    return Stream.of(
        new AudioFormat(48_000, 16, 2, true, false), new AudioFormat(88_200, 24, 4, true, true));
  }

  @ParameterizedTest
  @MethodSource("onlyFormats")
  void anInputWithOnlyOneFormatJustWorks(AudioFormat format) throws Exception {
    TargetDataLine line = plugIn("USB Interface", format);
    System.setProperty("amt.input", "usb inter");
    MidiDevice device = openDevice();
    sound.add(Audio.two(format));
    heard.awaitNote(67);
    device.close();
    heard.assertPlayed(60, 67);
    assertEquals(1, heard.onset(1) - heard.onset(0), 0.03);
    assertFalse(line.isOpen());
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "Studio Mic"})
  void aBusyInputIsNamed(String input) throws Exception {
    TargetDataLine line = mock(TargetDataLine.class);
    doThrow(new LineUnavailableException("in use")).when(line).open(any(), anyInt());
    FakeCards.plugIn("Studio Mic", TargetDataLine.class, line, Audio.MONO);
    System.setProperty("amt.input", input);
    device().getTransmitter();
    String message = assertThrows(MidiUnavailableException.class, device()::open).getMessage();
    assertTrue(message.contains("'Studio Mic' is busy") && message.contains("in use"), message);
    assertFalse(device().isOpen());

    device().close();
    assertEquals(
        message, assertThrows(MidiUnavailableException.class, this::openDevice).getMessage());
    assertEquals(List.of(), device().getTransmitters());
  }

  @Test
  void aLineThatFailsToStartIsClosedAgain() throws Exception {
    TargetDataLine line = plugIn("Mic", Audio.MONO);
    doThrow(new IllegalStateException("no clock")).when(line).start();
    assertTrue(
        assertThrows(MidiUnavailableException.class, this::openDevice)
            .getMessage()
            .contains("no clock"));
    assertFalse(line.isOpen());
  }

  @Test
  void aLostInputEndsItsNotesAndIsReported() throws Exception {
    TargetDataLine line = plugIn("Mic", Audio.MONO);
    LiveControl control = (LiveControl) openDevice();
    sound.add(Audio.held(64));
    sound.add(new byte[0]);
    heard.awaitSilence();
    assertEquals(Optional.of("the audio input 'Mic' was lost: unplugged"), control.failure());
    assertFalse(line.isOpen());
    play(Audio.two());
    heard.assertPlayed(64, 60, 67);
  }

  @Test
  void anInputThatHangsEndsItsNotes() throws Exception {
    when(plugIn("Mic", Audio.MONO).getBufferSize()).thenReturn(3200);
    openDevice();
    sound.add(Audio.held(64));
    heard.awaitSilence();
    heard.assertPlayed(64);
  }

  @Test
  void theDefaultInputIsIgnoredWhileALineFeeds() throws Exception {
    plugIn("Mic", Audio.MONO);
    openDevice();
    try (SourceDataLine line = line(Audio.MONO)) {
      write(line, Audio.bytes(List.of(new Note(0.1, 0.4, 72, 90)), 12, Audio.MONO));
      heard.awaitNote(72);
      sound.add(Audio.two());
      sound.add(new byte[0]);
      LiveControl control = (LiveControl) device();
      await("the end of the input", () -> control.failure().isPresent() && threads().size() == 2);
    }
    heard.assertPlayed(72);
  }

  @Test
  void theDefaultInputIsHeardAgainAfterALine() throws Exception {
    plugIn("Mic", Audio.MONO);
    openDevice();
    sound.add(new byte[320]);
    play(Audio.held(72));
    sound.add(Audio.two());
    heard.awaitNote(67);
    assertEquals(List.of(72, 60, 67), heard.pitches());
  }

  @Test
  void anInputIsFoundByItsDescriptionUnlessANameFits() throws Exception {
    TargetDataLine usb = FakeCards.microphone(Audio.MONO, sound);
    Mixer card = FakeCards.plugIn("USB [plughw:1,0]", TargetDataLine.class, usb, Audio.MONO);
    Mixer.Info alsa =
        new Mixer.Info("USB [plughw:1,0]", "", "Direct Audio Device: Scarlett 2i2", "") {};
    when(card.getMixerInfo()).thenReturn(alsa);
    TargetDataLine other = plugIn("Direct Box", Audio.MONO);
    try (LiveTranscriber live = LiveTranscriber.open(Settings.live())) {
      live.listen("direct");
      assertEquals(List.of(false, true), List.of(usb.isOpen(), other.isOpen()));
      live.listen("scarlett");
      assertTrue(usb.isOpen());
    }
  }

  private TargetDataLine plugIn(String name, AudioFormat format) throws LineUnavailableException {
    TargetDataLine line = FakeCards.microphone(format, sound);
    FakeCards.plugIn(name, TargetDataLine.class, line, format);
    System.clearProperty("amt.input");
    return line;
  }
}
