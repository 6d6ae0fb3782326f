package dev.amt.app.live;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.amt.app.Run;
import dev.amt.engine.Note;
import dev.amt.engine.Settings;
import dev.amt.io.MidiMessages;
import dev.amt.io.NoteFiles;
import dev.amt.io.PatchFile;
import dev.amt.io.TestRecordings;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class LiveCommandTest {
  private static final List<Integer> KEYS = List.of(60, 64, 67, 62);

  private final InputStream standardInput = System.in;
  @TempDir Path folder;

  @AfterEach
  void restoreStandardInput() {
    System.setIn(standardInput);
  }

  @Test
  void aFileIsPrintedAndRecordedAtItsOwnTimes() {
    Path take = folder.resolve("take.mid");
    Run run =
        Run.amt(
            "live", "--input", TestRecordings.tune(folder.resolve("tune.wav")), "--record", take);
    assertEquals(KEYS, keys(run));
    assertTrue(run.err().contains("4 notes"), run.err());
    List<Note> notes = NoteFiles.read(take);
    assertEquals(KEYS, notes.stream().map(Note::pitch).toList());
    assertEquals(1.5, notes.get(3).onsetSeconds(), 0.04);
  }

  @Test
  void thePlayersSettingsReachThePrintoutAndTheTake() throws IOException {
    Path take = folder.resolve("take.mid");
    byte[] wav = Files.readAllBytes(TestRecordings.tune(folder.resolve("tune.wav")));
    Run run =
        piped(
            wav,
            "--record",
            take,
            "--preset=bass",
            "--transpose=-12",
            "--expression=2",
            "--midi-channel=5");
    assertEquals(List.of(48, 52, 55, 50), keys(run));
    Set<String> sent = new HashSet<>();
    MidiMessages.replay(
        take,
        (status, data1, data2, seconds) -> sent.add(Integer.toHexString(status) + " " + data1));
    assertTrue(sent.containsAll(Set.of("c4 33", "b4 2", "94 48", "84 48")), sent.toString());
  }

  @ParameterizedTest
  @ValueSource(ints = {0, -1, 0x7FFF_F000})
  void aPipedWavIsReadWhateverLengthItClaims(int claimed) throws IOException {
    byte[] wav = Files.readAllBytes(TestRecordings.tune(folder.resolve("tune.wav")));
    ByteBuffer.wrap(wav).order(ByteOrder.LITTLE_ENDIAN).putInt(4, claimed).putInt(40, claimed);
    assertEquals(KEYS, keys(piped(wav)));
  }

  @Test
  void anEightyMillisecondNoteIsKeptFromARawPipe() {
    float[] samples = TestRecordings.render(List.of(new Note(0.2, 0.28, 69, 90)), 0.6, 440);
    ByteBuffer raw = ByteBuffer.allocate(4 * samples.length).order(ByteOrder.LITTLE_ENDIAN);
    for (float sample : samples) {
      raw.putShort((short) (sample * 32767)).putShort((short) 0);
    }
    assertEquals(
        List.of(69), keys(piped(raw.array(), "--rate", TestRecordings.RATE, "--channels", 2)));
  }

  @Test
  void silenceGivesAValidEmptyTake() {
    Path take = folder.resolve("take.mid");
    piped(new byte[8000], "--rate", 8000, "--record", take).assertSucceeded();
    assertEquals(List.of(), NoteFiles.read(take));
  }

  @Test
  void aBadPipeGetsOneLine() {
    piped(new byte[0]).assertFailed("standard input", "empty");
    piped(new byte[100]).assertFailed("not WAV", "--rate");
    piped(Arrays.copyOf(TestRecordings.floatWav(new float[9], 8000, 1), 30)).assertFailed("header");
    piped(new byte[100], "--rate", 5).assertFailed("standard input", "5.0 Hz");
  }

  @Test
  void aBadOptionGetsOneLineAndCostsNoFile() throws IOException {
    Path wav = TestRecordings.tune(folder.resolve("tune.wav"));
    Path take = Files.writeString(folder.resolve("take.mid"), "yesterday's take");
    Run.amt("live", "--input", folder.resolve("missing.wav"), "--record", take, "--overwrite")
        .assertFailed("missing.wav");
    Run.amt("live", "--input", "No Such Microphone").assertFailed("No Such Microphone");
    Run.amt("live", "--input", wav, "--to", "No Such Port")
        .assertFailed("No Such Port", "amt devices");
    Run.amt("live", "--input", wav, "--record", wav).assertFailed("is an input", "another name");
    Run.amt("live", "--input", wav, "--record", folder.resolve("other.wav")).assertFailed(".mid");
    Run.amt("live", "--input", wav, "--rate", 8000).assertFailed("--input -");
    assertEquals("yesterday's take", Files.readString(take));
  }

  /** A3 on the left, and on the right a scale from C4 that is soft and then hard, for 9.4 s. */
  private static byte[] duet() {
    float[] left = TestRecordings.render(List.of(new Note(0.2, 0.9, 57, 90)), 9.4, 440);
    List<Note> scale =
        IntStream.range(0, 8)
            .mapToObj(i -> new Note(0.6 + 1.1 * i, 1.2 + 1.1 * i, 60 + i, 90))
            .toList();
    float[] right = TestRecordings.render(scale, 9.4, 440);
    float[] both = new float[2 * left.length];
    for (int i = 0; i < left.length; i++) {
      both[2 * i] = left[i];
      both[2 * i + 1] = right[i] * (i < 4.7 * TestRecordings.RATE ? 0.01f : 0.1f);
    }
    return TestRecordings.floatWav(both, TestRecordings.RATE, 2);
  }

  private static List<String> struck(Run run) {
    return run.assertSucceeded()
        .lines()
        .filter(line -> line.contains("\ton\t"))
        .map(line -> line.split("\t", 3)[2].replace('\t', ' '))
        .sorted()
        .toList();
  }

  @Test
  void twoChannelsAreTwoInstrumentsAndComeBackAsAPatch() {
    Path take = folder.resolve("take.mid");
    String patches = "--patches=" + folder.resolve("patches.json");
    List<String> notes =
        struck(
            piped(
                duet(),
                "--channel=left",
                "--velocity=70",
                "--and",
                "--channel",
                2,
                "--record",
                take,
                "--range=C4-C#4",
                patches,
                "--velocity",
                99,
                "--save-patch",
                "Duo"));
    assertEquals(List.of("A3 57 70 1", "C#4 61 99 2", "C4 60 99 2"), notes);
    assertEquals(
        List.of(1, 2),
        NoteFiles.readPerformance(take).tracks().stream()
            .map(track -> track.notes().size())
            .toList());
    assertEquals(2, PatchFile.in(folder).named("Duo").instruments().get(1).midiChannel());
    assertEquals(
        List.of("A3 57 70 1", "C#5 73 99 2", "C5 72 99 2"),
        struck(piped(duet(), patches, "--patch=duo", "--and", "--transpose=12")));

    piped(new byte[0], "--rate=8000", patches, "--mpe", "--pedal", "--save-patch=Wide")
        .assertSucceeded();
    piped(new byte[0], "--rate=8000", patches, "--patch=Wide", "--mpe=false", "--save-patch=Wide")
        .assertSucceeded();
    assertEquals(
        List.of(Settings.live().withPedal(true)), PatchFile.in(folder).named("Wide").instruments());

    piped(duet(), patches, "--save-patch=duo").assertFailed("named 'duo'", "--overwrite");
    piped(duet(), patches, "--patch=Trio").assertFailed("no patch is named 'Trio'", "'Duo'");
    assertEquals(2, PatchFile.in(folder).named("Duo").instruments().size());
  }

  @Test
  void aCalibrationIsPrintedAndSaved() {
    String patches = "--patches=" + folder.resolve("patches.json");
    Run run = piped(duet(), "--channel=2", "--calibrate", "--save-patch=Quiet", patches);
    run.assertSucceeded();
    Settings found = PatchFile.in(folder).named("Quiet").instruments().get(0);
    assertTrue(
        run.err().contains("--gate " + (int) found.gateDb() + " --dynamics " + found.dynamics()),
        run.err());
    List<Integer> sent =
        struck(piped(duet(), "--patch=Quiet", patches)).stream()
            .map(line -> Integer.valueOf(line.split(" ", -1)[2]))
            .sorted()
            .toList();
    assertTrue(sent.size() == 8 && sent.get(3) < 45 && sent.get(4) > 95, sent.toString());

    Run silent = piped(new byte[8000], "--rate=8000", "--calibrate", "--save-patch=None", patches);
    assertTrue(silent.err().contains("too few notes"), silent.err());
    assertEquals(1, PatchFile.in(folder).read().size());
  }

  @Test
  void instrumentsThatCannotPlayGetOneLine() {
    Path mono = TestRecordings.tune(folder.resolve("tune.wav"));
    Run.amt("live", "--input", mono, "--channel=2").assertFailed("tune.wav", "no channel 2");
    piped(duet(), "--and", "--channel=3").assertFailed("no channel 3; the audio has 2");
    piped(duet(), "--and", "--midi-channel=1")
        .assertFailed("two instruments send on MIDI channel 1");
    piped(duet(), "--mpe", "--and").assertFailed("mpe", "one instrument");
    piped(duet(), "--footswitch=No Such Pedal").assertFailed("No Such Pedal", "amt devices");
  }

  @Test
  void devicesListsTheTranscriberAsAnInputOnly() {
    String[] parts = Run.amt("devices").assertSucceeded().split("MIDI inputs", -1);
    assertTrue(parts[0].contains("Gervill") && !parts[0].contains("AMT Transcriber"), parts[0]);
    assertTrue(parts[1].contains("AMT Transcriber"), parts[1]);
  }

  private static Run piped(byte[] bytes, Object... options) {
    System.setIn(new ByteArrayInputStream(bytes));
    return Run.amt(Stream.concat(Stream.of("live", "--input", "-"), Stream.of(options)).toArray());
  }

  private static List<Integer> keys(Run run) {
    return run.assertSucceeded()
        .lines()
        .map(line -> line.split("\t", -1))
        .filter(fields -> fields[1].equals("on"))
        .map(fields -> Integer.valueOf(fields[3]))
        .toList();
  }
}
