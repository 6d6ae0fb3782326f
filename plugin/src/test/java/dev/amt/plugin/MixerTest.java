package dev.amt.plugin;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyInt;
import static org.mockito.Mockito.doThrow;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import dev.amt.engine.Note;
import dev.amt.plugin.testing.Audio;
import dev.amt.plugin.testing.FakeCards;
import dev.amt.plugin.testing.Host;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioFormat.Encoding;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.BooleanControl;
import javax.sound.sampled.DataLine;
import javax.sound.sampled.FloatControl;
import javax.sound.sampled.Line;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.SourceDataLine;
import javax.sound.sampled.TargetDataLine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class MixerTest extends Host {
  private static final int SECOND = 32_000;

  static Stream<AudioFormat> formats() {
    return Stream.of(
        new AudioFormat(44_100, 16, 2, true, true),
        new AudioFormat(22_050, 8, 1, false, false),
        new AudioFormat(48_000, 24, 6, true, false),
        new AudioFormat(Encoding.PCM_FLOAT, 96_000, 32, 2, 8, 96_000, false),
        new AudioFormat(Encoding.ULAW, 8_000, 8, 1, 1, 8_000, false));
  }

  @ParameterizedTest
  @MethodSource("formats")
  void anyFormatGivesTheSameNotes(AudioFormat format) throws Exception {
    openDevice();
    try (SourceDataLine line = line(format)) {
      write(line, Audio.two(format));
    }
    heard.assertPlayed(60, 67);
    assertEquals(1, heard.onset(1) - heard.onset(0), 0.03);
  }

  @Test
  void severalLinesPlayAtOnceAndMayShareAKey() throws Exception {
    openDevice();
    try (SourceDataLine one = line(Audio.MONO);
        SourceDataLine other = line(Audio.MONO)) {
      write(one, Audio.two());
      write(other, Audio.held(60));
      assertEquals(2, mixer().getSourceLines().length);
    }
    assertEquals(List.of(60, 60, 67), heard.pitches().stream().sorted().toList());
    assertEquals(Set.of(), heard.sounding());
  }

  @Test
  void audioIsAnalysedBeforeItIsPlayed() throws Exception {
    openDevice();
    try (SourceDataLine line = line(Audio.MONO)) {
      write(line, Audio.bytes(List.of(new Note(1.5, 1.9, 60, 90)), 2, Audio.MONO));
      // Nothing more is played, and so nothing more would be found by a line that waited for that.
      line.stop();
      heard.awaitNote(60);
    }
  }

  @Test
  void theWriterIsPacedWithOrWithoutTheDevice() throws Exception {
    try (SourceDataLine line = smallLine()) {
      long start = System.nanoTime();
      line.start();
      write(line, new byte[SECOND / 2]);
      assertTrue(System.nanoTime() - start >= 399_000_000);
      line.drain();
      assertTrue(System.nanoTime() - start >= 499_000_000);
      assertEquals(8000, line.getFramePosition());
      assertEquals(500_000, line.getMicrosecondPosition());
      assertEquals(line.getBufferSize(), line.available());
    }
  }

  @Test
  void whatIsWrittenBeforeTheStartWaitsForItAndCanBeFlushed() throws Exception {
    openDevice();
    try (SourceDataLine line = line(Audio.MONO)) {
      line.stop();
      write(line, Audio.held(72));
      line.drain();
      line.flush();
      write(line, Audio.two());
      heard.assertPlayed();
      assertEquals(0, line.getFramePosition());
      line.start();
    }
    heard.assertPlayed(60, 67);
  }

  @ParameterizedTest
  @ValueSource(strings = {"stop", "flush", "close"})
  void aBlockedWriteReturnsEarly(String action) throws Exception {
    try (SourceDataLine line = smallLine()) {
      line.start();
      byte[] hour = new byte[600 * SECOND];
      Future<Integer> written =
          CompletableFuture.supplyAsync(() -> line.write(hour, 0, hour.length));
      await("the writer", () -> line.getFramePosition() > 0);
      SourceDataLine.class.getMethod(action).invoke(line);
      assertTrue(written.get() > 0 && written.get() < hour.length && written.get() % 2 == 0);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"stop", "flush", "drain"})
  void aNoteEndsWhenTheLineFallsSilent(String action) throws Exception {
    openDevice();
    try (SourceDataLine line = line(Audio.MONO)) {
      write(line, Audio.held(64));
      heard.awaitNote(64);
      SourceDataLine.class.getMethod(action).invoke(line);
      heard.awaitSilence();
      line.start();
      write(line, Audio.two());
    }
    heard.assertPlayed(64, 60, 67);
  }

  @Test
  void eventsComeOnceAndInOrder() throws Exception {
    List<String> events = new ArrayList<>();
    SourceDataLine line = AudioSystem.getSourceDataLine(Audio.MONO, mixer().getMixerInfo());
    line.addLineListener(
        event -> {
          throw new IllegalStateException("the host's bug");
        });
    line.addLineListener(event -> events.add(event.getType() + " " + event.getFramePosition()));
    line.open();
    assertTrue(mixer().isOpen());
    line.start();
    line.start();
    write(line, new byte[320]);
    line.drain();
    line.close();
    line.close();
    assertEquals(List.of("Open 0", "Start 0", "Stop 160", "Close 160"), events);
    assertFalse(mixer().isOpen());
  }

  @Test
  void misuseIsRefusedAsTheContractSays() throws Exception {
    try (SourceDataLine line = smallLine()) {
      assertThrows(IllegalArgumentException.class, () -> line.write(new byte[4], 0, 3));
      assertThrows(IllegalArgumentException.class, () -> line.write(new byte[4], 0, -2));
      assertThrows(ArrayIndexOutOfBoundsException.class, () -> line.write(new byte[4], 2, 4));
      assertThrows(
          IllegalStateException.class, () -> line.open(new AudioFormat(8000, 8, 1, true, true)));
      assertEquals(line.getBufferSize(), line.write(new byte[SECOND], 0, SECOND), "not started");
    }
    AudioFormat mp3 = new AudioFormat(new Encoding("MPEG1L3"), 44_100, -1, 2, -1, 38, false);
    assertFalse(mixer().isLineSupported(new DataLine.Info(SourceDataLine.class, mp3)));
    assertThrows(
        IllegalArgumentException.class, () -> mixer().getLine(new Line.Info(TargetDataLine.class)));
  }

  @Test
  void theMixerIsTheDefaultOutputOnlyWhenNamed() throws Exception {
    SourceDataLine speaker = mock(SourceDataLine.class);
    AudioFormat rare = new AudioFormat(Encoding.PCM_FLOAT, 12_345, 64, 7, 56, 12_345, true);
    FakeCards.plugIn("Speakers", SourceDataLine.class, speaker, rare);
    System.clearProperty(SourceDataLine.class.getName());
    assertSame(speaker, AudioSystem.getSourceDataLine(rare));
    System.setProperty(SourceDataLine.class.getName(), "#" + NAME);
    assertEquals(mixer().getSourceLineInfo()[0], AudioSystem.getSourceDataLine(rare).getLineInfo());
  }

  @Test
  void theSoundIsPassedOnBitForBit() throws Exception {
    ByteArrayOutputStream played = new ByteArrayOutputStream();
    SourceDataLine speaker = plugInSpeakers(Audio.MONO, played);
    BooleanControl mute = mock(BooleanControl.class);
    when(speaker.isControlSupported(BooleanControl.Type.MUTE)).thenReturn(true);
    when(speaker.getControl(BooleanControl.Type.MUTE)).thenReturn(mute);
    openDevice();
    try (SourceDataLine line = line(Audio.MONO)) {
      ((BooleanControl) line.getControl(BooleanControl.Type.MUTE)).setValue(true);
      write(line, Audio.two());
    }
    assertArrayEquals(Audio.two(), played.toByteArray());
    heard.assertPlayed(60, 67);
    verify(mute).setValue(true);
    verify(speaker).start();
    verify(speaker).close();
  }

  @Test
  void aPlayersSlidersReachTheSpeakers() throws Exception {
    SourceDataLine speaker = plugInSpeakers(Audio.MONO, new ByteArrayOutputStream());
    FloatControl gain = new FloatControl(FloatControl.Type.MASTER_GAIN, -60, 6, 1, -1, 0, "") {};
    FloatControl pan = new FloatControl(FloatControl.Type.PAN, -1, 1, 0.1f, -1, 0, "") {};
    for (FloatControl control : List.of(gain, pan)) {
      when(speaker.isControlSupported(control.getType())).thenReturn(true);
      when(speaker.getControl(control.getType())).thenReturn(control);
    }
    try (SourceDataLine line = line(Audio.MONO)) {
      FloatControl volume = (FloatControl) line.getControl(FloatControl.Type.MASTER_GAIN);
      float[][] sliderAndDecibels = {{0, -60}, {0.1f, -20}, {2, 6}, {4, 6}, {-1, -60}};
      for (float[] pair : sliderAndDecibels) {
        volume.setValue((float) (20 * Math.log10(pair[0])));
        assertEquals(pair[1], gain.getValue(), 1e-3);
      }
      ((FloatControl) line.getControl(FloatControl.Type.BALANCE)).setValue(-0.5f);
      assertEquals(-0.5f, ((FloatControl) line.getControl(FloatControl.Type.PAN)).getValue());
      assertEquals(-0.5f, pan.getValue());
    }
  }

  @Test
  void aFormatThatTheSpeakersRefuseIsConvertedForThem() throws Exception {
    ByteArrayOutputStream played = new ByteArrayOutputStream();
    AudioFormat stereo = new AudioFormat(16_000, 16, 2, true, false);
    plugInSpeakers(stereo, played);
    try (SourceDataLine line = line(new AudioFormat(16_000, 24, 1, true, true))) {
      write(line, new byte[] {0x12, 0x34, 0, (byte) 0x80, 0, 0});
    }
    assertArrayEquals(
        new byte[] {0x34, 0x12, 0x34, 0x12, 0, (byte) 0x80, 0, (byte) 0x80}, played.toByteArray());
  }

  @Test
  void busySpeakersAreNamed() throws Exception {
    SourceDataLine speaker = plugInSpeakers(Audio.MONO, new ByteArrayOutputStream());
    doThrow(new LineUnavailableException("in use")).when(speaker).open(any(), anyInt());
    assertTrue(
        assertThrows(LineUnavailableException.class, () -> line(Audio.MONO))
            .getMessage()
            .contains("'Speakers'"));
  }

  private static SourceDataLine plugInSpeakers(AudioFormat format, ByteArrayOutputStream played)
      throws LineUnavailableException {
    SourceDataLine speaker = FakeCards.speaker(format, played);
    FakeCards.plugIn("Speakers", SourceDataLine.class, speaker, format);
    System.setProperty("amt.passthrough", "auto");
    return speaker;
  }

  private static SourceDataLine smallLine() throws LineUnavailableException {
    SourceDataLine line = AudioSystem.getSourceDataLine(Audio.MONO, mixer().getMixerInfo());
    line.open(Audio.MONO, SECOND / 10);
    return line;
  }
}
