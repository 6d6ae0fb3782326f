package dev.amt.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mockito.ArgumentMatchers.anyLong;
import static org.mockito.ArgumentMatchers.argThat;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.timeout;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import dev.amt.engine.SoundServers;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.Receiver;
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
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();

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
    String wav = tone(440);
    assertEquals(Set.of("A4"), Set.copyOf(printed(() -> TapAPlayer.main(new String[] {wav}))));
  }

  @Test
  void recordToMidiFile() throws Throwable {
    SoundServers.require();
    File take = folder.resolve("take.mid").toFile();
    // There is one device in a JVM, so this transmitter has what the example records.
    Receiver witness = mock(Receiver.class);
    MidiSystem.getMidiDevice(
            Stream.of(MidiSystem.getMidiDeviceInfo())
                .filter(info -> info.getName().equals("AMT Transcriber"))
                .findFirst()
                .orElseThrow())
        .getTransmitter()
        .setReceiver(witness);
    playThenPressEnter(
        () ->
            verify(witness, timeout(120_000).atLeastOnce())
                .send(argThat(LiveExamplesTest::isA4), anyLong()),
        440);
    printed(() -> RecordToMidiFile.main(new String[] {take.toString()}));
    Track track = MidiSystem.getSequence(take).getTracks()[0];
    assertTrue(IntStream.range(0, track.size()).anyMatch(i -> isA4(track.get(i).getMessage())));
  }

  @Test
  void microphoneToSynthesizer() throws Throwable {
    SoundServers.require();
    // The synthesizer plays into the sink that is the microphone. Had it not answered the tone, the
    // sink would hold sound for no longer than the tone lasts.
    Process recorder =
        new ProcessBuilder(
                "parec", "--format=s16be", "--rate=44100", "--channels=1", "--latency-msec=50")
            .start();
    try (DataInputStream sink = new DataInputStream(recorder.getInputStream())) {
      playThenPressEnter(() -> assertTrue(soundsFor(0.55, sink), "only the tone was heard"), 440);
      printed(() -> MicrophoneToSynthesizer.main(new String[0]));
      verify(System.in).read();
    } finally {
      recorder.destroy();
    }
  }

  @Test
  void printThePitch() throws Throwable {
    SoundServers.require();
    playThenPressEnter(() -> awaitPrinted("A4 440 Hz"), 440);
    assertTrue(
        printed(() -> PrintThePitch.main(new String[0])).stream()
            .allMatch(line -> line.startsWith("A4")));
  }

  @Test
  void printTheChords() throws Throwable {
    SoundServers.require();
    playThenPressEnter(() -> awaitPrinted("N.C."), 220, 261.63, 329.63);
    assertEquals(
        List.of("Try E, G and C: they are C/E", "Am", "N.C."),
        printed(() -> PrintTheChords.main(new String[0])));
  }

  private void awaitPrinted(String text) throws InterruptedException {
    while (!out.toString(StandardCharsets.UTF_8).contains(text)) {
      Thread.sleep(20);
    }
  }

  private static boolean isA4(MidiMessage message) {
    return message.getStatus() == ShortMessage.NOTE_ON && message.getMessage()[1] == 69;
  }

  /** Reads until there has been so much sound, or for a minute of audio. */
  private static boolean soundsFor(double seconds, DataInputStream sink) throws IOException {
    int loud = 0;
    for (int i = 0; i < 60 * 44_100 && loud < seconds * 44_100; i++) {
      loud += Math.abs(sink.readShort()) > 4 ? 1 : 0;
    }
    return loud >= seconds * 44_100;
  }

  /** When the example waits for Enter, plays the tone and then waits for its effect. */
  private void playThenPressEnter(Executable awaitEffect, double... hertz) throws IOException {
    String wav = tone(hertz);
    InputStream keyboard = mock(InputStream.class);
    when(keyboard.read())
        .thenAnswer(
            call -> {
              assertEquals(0, new ProcessBuilder("paplay", wav).start().waitFor());
              awaitEffect.execute();
              return (int) '\n';
            });
    System.setIn(keyboard);
  }

  /** Writes half a second of plucked strings. */
  private String tone(double... hertz) throws IOException {
    int frames = 22_050;
    ByteBuffer bytes = ByteBuffer.allocate(2 * frames);
    for (int i = 0; i < frames; i++) {
      double turn = 2 * Math.PI * i / 44_100;
      double wave =
          IntStream.rangeClosed(1, 8)
              .mapToDouble(
                  partial ->
                      DoubleStream.of(hertz)
                          .map(one -> Math.sin(partial * turn * one) / partial)
                          .average()
                          .orElseThrow())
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

  private List<String> printed(Executable program) throws Throwable {
    System.setOut(new PrintStream(out, true, StandardCharsets.UTF_8));
    program.execute();
    return out.toString(StandardCharsets.UTF_8).lines().toList();
  }
}
