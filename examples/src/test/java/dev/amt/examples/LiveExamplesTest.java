package dev.amt.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import dev.amt.engine.SoundServers;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.Track;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

@Timeout(180)
class LiveExamplesTest {
  private final PrintStream standardOutput = System.out;
  private final InputStream standardInput = System.in;
  @TempDir Path folder;

  @AfterEach
  void restoreTheStreams() {
    System.setOut(standardOutput);
    System.setIn(standardInput);
  }

  @Test
  void embedTheEngine() throws Throwable {
    assertEquals(
        List.of("C4 starts at 0.0 s", "E4 starts at 0.5 s", "G4 starts at 1.0 s"),
        printed(() -> EmbedTheEngine.main(new String[0])));
  }

  @Test
  void tapAPlayer() throws Throwable {
    SoundServers.require();
    String wav = tone();
    assertEquals(Set.of("A4"), Set.copyOf(printed(() -> TapAPlayer.main(new String[] {wav}))));
  }

  @Test
  void recordToMidiFile() throws Throwable {
    SoundServers.require();
    File take = folder.resolve("take.mid").toFile();
    pressEnterAfterPlaying(tone());
    printed(() -> RecordToMidiFile.main(new String[] {take.toString()}));
    Track track = MidiSystem.getSequence(take).getTracks()[0];
    assertTrue(
        IntStream.range(0, track.size())
            .mapToObj(i -> track.get(i).getMessage().getMessage())
            .anyMatch(bytes -> bytes[0] == (byte) ShortMessage.NOTE_ON && bytes[1] == 69));
  }

  @Test
  void microphoneToSynthesizer() throws Throwable {
    SoundServers.require();
    // The synthesizer plays into the sink that is the microphone. Had it not answered the tone, the
    // sink would hold sound for no longer than the tone lasts.
    Path heard = folder.resolve("heard.raw");
    pressEnterAfterPlaying(tone());
    Process recorder =
        new ProcessBuilder(
                "parec", "--format=s16be", "--rate=44100", "--channels=1", "--latency-msec=50")
            .redirectOutput(heard.toFile())
            .start();
    try {
      printed(() -> MicrophoneToSynthesizer.main(new String[0]));
    } finally {
      recorder.destroy();
      recorder.waitFor();
    }
    ByteBuffer sound = ByteBuffer.wrap(Files.readAllBytes(heard));
    long loud =
        IntStream.range(0, sound.limit() / 2)
            .filter(i -> Math.abs(sound.getShort(2 * i)) > 4)
            .count();
    assertTrue(loud > 0.55 * 44_100, loud + " samples of sound");
  }

  private static void pressEnterAfterPlaying(String wav) throws IOException {
    InputStream keyboard = mock(InputStream.class);
    when(keyboard.read())
        .thenAnswer(
            call -> {
              assertEquals(0, new ProcessBuilder("paplay", wav).start().waitFor());
              Thread.sleep(1500);
              return (int) '\n';
            });
    System.setIn(keyboard);
  }

  /** Writes half a second of a plucked A4. */
  private String tone() throws IOException {
    int frames = 22_050;
    ByteBuffer bytes = ByteBuffer.allocate(2 * frames);
    for (int i = 0; i < frames; i++) {
      double turn = 2 * Math.PI * 440 * i / 44_100;
      double wave =
          IntStream.rangeClosed(1, 8)
              .mapToDouble(partial -> Math.sin(partial * turn) / partial)
              .sum();
      bytes.putShort((short) (8000 * wave * (frames - i) / frames));
    }
    AudioFormat format = new AudioFormat(44_100, 16, 1, true, true);
    File wav = folder.resolve("tone.wav").toFile();
    AudioSystem.write(
        new AudioInputStream(new ByteArrayInputStream(bytes.array()), format, frames),
        AudioFileFormat.Type.WAVE,
        wav);
    return wav.toString();
  }

  private static List<String> printed(Executable program) throws Throwable {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    System.setOut(new PrintStream(out, true, StandardCharsets.UTF_8));
    program.execute();
    return out.toString(StandardCharsets.UTF_8).lines().toList();
  }
}
