package dev.amt.plugin;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verifyNoInteractions;

import dev.amt.engine.Note;
import dev.amt.plugin.internal.files.TapFileReader;
import dev.amt.plugin.testing.Audio;
import dev.amt.plugin.testing.Host;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.UnsupportedAudioFileException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TapTest extends Host {
  @TempDir Path folder;
  private File wav;

  @BeforeEach
  void tap() throws Exception {
    wav = Audio.wav(folder.resolve("two.wav"), Audio.two(), Audio.MONO);
    System.setProperty("amt.tap", "true");
    openDevice();
  }

  @ParameterizedTest
  @ValueSource(strings = {"file", "url", "stream"})
  void aFileIsHandedOverBitForBitAndTranscribed(String way) throws Exception {
    try (AudioInputStream audio =
        switch (way) {
          case "file" -> AudioSystem.getAudioInputStream(wav);
          case "url" -> AudioSystem.getAudioInputStream(wav.toURI().toURL());
          default ->
              AudioSystem.getAudioInputStream(
                  new ByteArrayInputStream(Files.readAllBytes(wav.toPath())));
        }) {
      assertTrue(audio.getFormat().matches(Audio.MONO));
      assertEquals(28_800, audio.getFrameLength());
      assertArrayEquals(Audio.two(), audio.readAllBytes());
    }
    heard.assertPlayed(60, 67);
  }

  @Test
  void withoutThePropertyTheReaderDoesNotEvenLook() throws Exception {
    System.clearProperty("amt.tap");
    InputStream stream = mock(InputStream.class);
    assertThrows(
        UnsupportedAudioFileException.class, () -> new TapFileReader().getAudioInputStream(stream));
    verifyNoInteractions(stream);
    try (AudioInputStream audio = AudioSystem.getAudioInputStream(wav)) {
      assertEquals(AudioInputStream.class, audio.getClass());
    }
  }

  @Test
  void aReaderFarAheadOfRealTimeLosesNothing() throws Exception {
    byte[] bytes =
        Audio.bytes(List.of(new Note(2, 2.4, 60, 90), new Note(9, 9.4, 67, 90)), 10, Audio.MONO);
    try (AudioInputStream audio =
        AudioSystem.getAudioInputStream(Audio.wav(folder.resolve("long.wav"), bytes, Audio.MONO))) {
      assertEquals(bytes.length, audio.readNBytes(new byte[bytes.length], 0, bytes.length));
    }
    heard.assertPlayed(60, 67);
    assertEquals(7, heard.onset(1) - heard.onset(0), 0.03);
  }

  @Test
  void aPausedPlayerEndsItsNote() throws Exception {
    try (AudioInputStream audio = AudioSystem.getAudioInputStream(wav)) {
      assertEquals(16_000, audio.readNBytes(new byte[16_000], 0, 16_000));
      heard.awaitSilence();
      audio.transferTo(OutputStream.nullOutputStream());
    }
    heard.assertPlayed(60, 67);
  }

  @Test
  void skippingAndRewindingWork() throws Exception {
    try (AudioInputStream audio = AudioSystem.getAudioInputStream(wav)) {
      audio.skipNBytes(32_000);
      audio.mark(100_000);
      byte[] first = audio.readAllBytes();
      audio.reset();
      assertArrayEquals(first, audio.readAllBytes());
    }
    heard.assertPlayed(67, 67);
  }

  @Test
  void aCompressedFileIsTappedWhereItIsDecoded() throws Exception {
    File packed = Files.write(folder.resolve("two.packed"), Audio.two()).toFile();
    try (AudioInputStream audio =
        AudioSystem.getAudioInputStream(Audio.MONO, AudioSystem.getAudioInputStream(packed))) {
      assertArrayEquals(Audio.two(), audio.readAllBytes());
    }
    heard.assertPlayed(60, 67);
  }

  @Test
  void whatIsNotAudioFailsAsItWouldWithoutUs() throws Exception {
    InputStream text = new ByteArrayInputStream(new byte[500]);
    assertThrows(UnsupportedAudioFileException.class, () -> AudioSystem.getAudioInputStream(text));
    assertEquals(500, text.available());
    assertThrows(
        IOException.class,
        () -> AudioSystem.getAudioInputStream(folder.resolve("missing.wav").toFile()));
  }
}
