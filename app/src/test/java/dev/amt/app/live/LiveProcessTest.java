package dev.amt.app.live;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.amt.app.Amt;
import dev.amt.engine.Note;
import dev.amt.engine.SoundServers;
import dev.amt.io.NoteFiles;
import dev.amt.io.TestRecordings;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What only a process of its own can show: signals, and what native code prints. */
@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
@DisabledOnOs(OS.WINDOWS)
class LiveProcessTest {
  private final List<Process> started = new CopyOnWriteArrayList<>();
  @TempDir Path folder;

  @AfterEach
  void stopThem() {
    started.forEach(Process::destroyForcibly);
  }

  /**
   * By SIGTERM, which takes the same way: a build in the background makes its children ignore
   * SIGINT.
   */
  @Test
  void theTakeSurvivesASignalInTheMiddleOfANote() throws Exception {
    Path take = folder.resolve("take.mid");
    Process amt = start(amt("live", "--input", "-", "--record", take.toString()));
    List<Note> notes = List.of(new Note(0.2, 0.5, 60, 90), new Note(0.7, 9, 67, 90));
    byte[] wav =
        TestRecordings.floatWav(TestRecordings.render(notes, 1.1, 440), TestRecordings.RATE, 1);
    ByteBuffer.wrap(wav).putInt(40, -1);
    amt.getOutputStream().write(wav);
    amt.getOutputStream().flush();
    assertTrue(amt.inputReader().lines().anyMatch(line -> line.contains("on\tG4")));
    // Process.destroy would close the pipes too.
    assertTrue(amt.toHandle().destroy());
    amt.waitFor();
    assertEquals(List.of(60, 67), NoteFiles.read(take).stream().map(Note::pitch).toList());
    assertTrue(errors().contains("2 notes"), errors());
  }

  @Test
  void jackCarriesTheNotes() throws Exception {
    SoundServers.require();
    Process monitor =
        start(
            new ProcessBuilder("stdbuf", "-oL", "jack_midi_dump", "amt-test")
                .redirectErrorStream(true));
    while (!start(new ProcessBuilder("jack_lsp"))
        .inputReader()
        .lines()
        .toList()
        .contains("amt-test:input")) {
      assertTrue(monitor.isAlive());
      Thread.sleep(100);
    }
    Path wav = TestRecordings.tune(folder.resolve("tune.wav"));
    Process amt =
        start(
            amt(
                "live",
                "--input",
                wav.toString(),
                "--jack-connect",
                "amt-test:input",
                "--no-program-changes",
                "-q"));
    assertEquals(0, amt.waitFor(), errors());
    assertTrue(errors().contains("AMT Transcriber:midi_out"), errors());
    BufferedReader dump = monitor.inputReader();
    List<String> events =
        dump.lines()
            .filter(line -> line.matches(" *\\d+: .*"))
            .map(line -> line.replaceAll(" *\\d+: (.. ..).*", "$1"))
            .limit(8)
            .toList();
    assertEquals(
        List.of("90 3c", "90 40", "90 43", "90 3e"),
        events.stream().filter(event -> event.startsWith("90")).toList());
    assertEquals(
        List.of("80 3c", "80 40", "80 43", "80 3e"),
        events.stream().filter(event -> event.startsWith("80")).toList());
    monitor.toHandle().destroy();
    monitor.waitFor();
  }

  @Test
  void withoutAJackServerThereIsOneLine() throws Exception {
    ProcessBuilder command = amt("live", "--input", "-", "--jack");
    SoundServers.require();
    command.environment().merge("JACK_DEFAULT_SERVER", "-not-started", String::concat);
    assertEquals(1, start(command).waitFor());
    assertTrue(errors().matches("amt: no JACK server[^\n]*\n"), errors());
  }

  @Test
  void listenPlaysTheNotes() throws Exception {
    SoundServers.require();
    Path heard = folder.resolve("heard.raw");
    Process recorder =
        start(
            new ProcessBuilder("parec", "--format=s16be", "--latency-msec=50")
                .redirectOutput(heard.toFile()));
    Path wav = TestRecordings.tune(folder.resolve("tune.wav"));
    assertEquals(
        0, start(amt("live", "--input", wav.toString(), "--listen", "-q")).waitFor(), errors());
    recorder.destroy();
    recorder.waitFor();
    ByteBuffer sound = ByteBuffer.wrap(Files.readAllBytes(heard));
    assertTrue(IntStream.range(0, sound.limit() / 2).anyMatch(i -> sound.getShort(2 * i) > 300));
  }

  private ProcessBuilder amt(String... args) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command =
        new ArrayList<>(
            List.of(
                java,
                "-XX:+UseSerialGC",
                "--enable-native-access=ALL-UNNAMED",
                "-cp",
                System.getProperty("java.class.path"),
                Amt.class.getName()));
    command.addAll(List.of(args));
    return new ProcessBuilder(command).redirectError(folder.resolve("err.txt").toFile());
  }

  private Process start(ProcessBuilder command) throws IOException {
    Process process = command.start();
    started.add(process);
    return process;
  }

  private String errors() throws IOException {
    return Files.readString(folder.resolve("err.txt"));
  }
}
