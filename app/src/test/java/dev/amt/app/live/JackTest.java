package dev.amt.app.live;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import dev.amt.engine.Note;
import dev.amt.engine.Patch;
import dev.amt.engine.Settings;
import dev.amt.engine.SoundServers;
import dev.amt.io.NoteFiles;
import dev.amt.io.PatchFile;
import dev.amt.io.TestRecordings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javax.sound.midi.Receiver;
import javax.sound.midi.ShortMessage;
import javax.sound.sampled.AudioInputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code amt live} among real JACK clients. A metronome's beeps stand for a DAW's track. */
class JackTest extends ProcessFixture {
  private static final String MONITOR = "monitor:input";
  private static final String TRACK = "track:120_bpm";
  private static final String A4_ON = "90 45";
  private static final String A4_OFF = "80 45";

  private Process server;
  private Process monitor;

  /** Each test has a server of its own, to change and to stop. */
  @BeforeEach
  void startServer() throws Exception {
    SoundServers.require();
    // In synchronous mode the server waits for a late client, so a busy machine loses no event.
    String options = " --no-realtime --sync --timeout 5000 -d dummy --rate 44100 --period 256";
    String[] command =
        ("jackd --name " + System.getenv("JACK_DEFAULT_SERVER") + options).split(" ", -1);
    // Now and then jackd exits as it starts, before any of our code has run.
    for (int tries = 0; tries < 5; tries++) {
      server = jack(command);
      if (opens(server, "system:capture_1")) {
        return;
      }
    }
    fail("jackd does not start; its exit status is " + server.exitValue());
  }

  /** The usual signal would kill it with no word to the server, which then waits for it. */
  @AfterEach
  void stopMonitor() throws Exception {
    if (monitor != null) {
      jack("sh", "-c", "kill -HUP " + monitor.pid()).waitFor();
      monitor.waitFor(1, TimeUnit.SECONDS);
    }
  }

  @Test
  void aRecordingsNotesReachAMidiPort() throws Exception {
    Iterator<String> events = monitor();
    Path wav = TestRecordings.tune(folder.resolve("tune.wav"));
    assertEquals(0, live("--input", wav.toString(), "--jack-connect", MONITOR).waitFor(), errors());
    assertTrue(errors().contains("AMT Transcriber:midi_out"), errors());
    assertEquals(
        List.of("80 3c", "80 3e", "80 40", "80 43", "90 3c", "90 3e", "90 40", "90 43"),
        next(events, 8).stream().sorted().toList());
  }

  @Test
  void aTrackPlaysAnInstrumentThroughChangesOfTheBufferSize() throws Exception {
    Iterator<String> events = monitor();
    metronome();
    Process amt = live("--method", "acf", "--jack-input", "--jack-connect", MONITOR);
    awaitPort(amt, "AMT Transcriber:audio_in_1");
    while (jack("jack_connect", TRACK, "AMT Transcriber:audio_in_1").waitFor() != 0) {
      assertTrue(amt.isAlive(), errors());
    }
    List<String> beeps = List.of(A4_ON, A4_OFF, A4_ON, A4_OFF, A4_ON, A4_OFF);
    assertEquals(beeps, next(events, 6));
    for (String frames : List.of("4096", "128")) {
      assertEquals(0, jack("jack_bufsize", frames).waitFor());
      assertEquals(beeps, next(events, 6), frames);
    }
  }

  @Test
  void eachSourceIsAChannel() throws Exception {
    metronome();
    Process amt = live("--method", "acf", "--jack-from", "system:capture_1", "--jack-from", TRACK);
    assertTrue(amt.inputReader().readLine().contains("on\tA4"));
    assertTrue(errors().contains("audio_in_1, AMT Transcriber:audio_in_2"), errors());
  }

  @Test
  void eachChannelCanBeAnInstrument() throws Exception {
    Iterator<String> events = monitor();
    metronome();
    live(
        "--method",
        "acf",
        "--channel",
        "1",
        "--jack-from",
        "system:capture_1",
        "--jack-from",
        TRACK,
        "--jack-connect",
        MONITOR,
        "--and",
        "--channel",
        "2",
        "--method",
        "acf");
    assertEquals(List.of("91 45", "81 45", "91 45"), next(events, 3));
  }

  /** Our own MIDI port stands for the footswitch. */
  @Test
  void aFootswitchPicksAPatch() throws Exception {
    Iterator<String> events = monitor();
    metronome();
    PatchFile patches = PatchFile.in(folder);
    patches.save(Patch.of(Settings.live().withMethod("acf").withTranspose(12)).withName("Up"));
    try (JackPorts ports = new JackPorts();
        Receiver pedal = ports.openOutput("unconnected")) {
      live(
          "--method=acf",
          "--jack-from",
          TRACK,
          "--jack-connect",
          MONITOR,
          "--patches=" + patches.path(),
          "--jack-footswitch=AMT Transcriber:midi_out");
      assertEquals(List.of(A4_ON, A4_OFF), next(events, 2));
      pedal.send(new ShortMessage(ShortMessage.PROGRAM_CHANGE, 8, 0), -1);
      assertTrue(Stream.generate(events::next).limit(40).anyMatch("90 51"::equals), errors());
    }
  }

  @Test
  void thePanelsPortsAreListedAndOpened() throws Exception {
    Iterator<String> events = monitor();
    metronome();
    try (JackPorts ports = new JackPorts()) {
      assertTrue(ports.audioInputs().containsAll(List.of("system, all ports", TRACK)));
      assertEquals(List.of(MONITOR, "unconnected"), ports.midiOutputs());
      // Each choice lets go of the last, or the beeps would be heard on the silent input too.
      for (String input : List.of(TRACK, "system, all ports")) {
        try (AudioInputStream audio = ports.openAudio(input)) {
          assertEquals(input.equals(TRACK) ? 1 : 2, audio.getFormat().getChannels());
          audio.readNBytes(audio.getFormat().getFrameSize() * 4096);
          byte[] second = audio.readNBytes(audio.getFormat().getFrameSize() * 44_100);
          assertEquals(input.equals(TRACK), !Arrays.equals(second, new byte[second.length]));
        }
      }
      assertTrue(
          assertThrows(IOException.class, () -> ports.openAudio("gone:out"))
              .getMessage()
              .contains("gone:out"));
      try (Receiver output = ports.openOutput(MONITOR)) {
        output.send(new ShortMessage(ShortMessage.NOTE_ON, 69, 90), -1);
        assertEquals(A4_ON, events.next());
      }
    }
  }

  @ParameterizedTest(name = "killed: {0}")
  @ValueSource(booleans = {false, true})
  void aServerThatStopsCostsNoNote(boolean killed) throws Exception {
    metronome();
    Path take = folder.resolve("take.mid");
    Process amt = live("--method", "acf", "--jack-from", TRACK, "--jack", "--record=" + take);
    Iterator<String> printed = amt.inputReader().lines().iterator();
    assertTrue(next(printed, 3).get(2).contains("on\tA4"));
    assertTrue(killed ? server.toHandle().destroyForcibly() : server.toHandle().destroy());
    assertEquals(1, amt.waitFor());
    assertTrue(errors().endsWith("\namt: the JACK server has stopped\n"), errors());
    List<String> rest = amt.inputReader().lines().toList();
    assertTrue(rest.get(rest.size() - 1).contains("off\tA4"));
    assertEquals(
        Stream.generate(() -> 69).limit((3 + rest.size()) / 2).toList(),
        NoteFiles.read(take).stream().map(Note::pitch).toList());
  }

  @ParameterizedTest
  @CsvSource({
    "--jack-from=system:playback_1, no audio output named 'system:playback_1'",
    "--jack-connect=nobody:in, no MIDI input named 'nobody:in'",
    "--jack-input --input=-, leave out --input"
  })
  void aWrongPortGetsOneLine(String options, String cause) throws Exception {
    assertEquals(1, live(options.split(" ", -1)).waitFor());
    assertTrue(errors().matches("amt: .*" + cause + ".*\n"), errors());
  }

  @Test
  void withoutAServerThereIsOneLine() throws Exception {
    server.toHandle().destroy();
    server.waitFor();
    assertEquals(1, live("--jack-input").waitFor());
    assertTrue(errors().matches("amt: no JACK server.*\n"), errors());
  }

  private void metronome() throws Exception {
    awaitPort(
        jack("jack_metro", "-n", "track", "-b", "120", "-D", "300", "-A", "0.3", "-f", "440"),
        TRACK);
  }

  /** Returns the status and the key of each message that comes to {@link #MONITOR}. */
  private Iterator<String> monitor() throws Exception {
    monitor = jack("stdbuf", "-oL", "jack_midi_dump", "monitor");
    awaitPort(monitor, MONITOR);
    return monitor
        .inputReader()
        .lines()
        .filter(line -> line.matches(" *\\d+: [89]. .*"))
        .map(line -> line.replaceAll(" *\\d+: (.. ..).*", "$1"))
        .iterator();
  }

  private static List<String> next(Iterator<String> lines, int count) {
    return Stream.generate(lines::next).limit(count).toList();
  }

  private void awaitPort(Process owner, String port) throws Exception {
    assertTrue(opens(owner, port), port);
  }

  /** Waits for a port, and returns false if its owner exits first. */
  private boolean opens(Process owner, String port) throws Exception {
    while (jack("jack_lsp").inputReader().lines().noneMatch(port::equals)) {
      if (!owner.isAlive()) {
        return false;
      }
      Thread.sleep(100);
    }
    return true;
  }

  private Process live(String... options) throws IOException {
    ProcessBuilder command = amt("live");
    command.command().addAll(List.of(options));
    return start(command);
  }

  private Process jack(String... command) throws IOException {
    return start(new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD));
  }
}
