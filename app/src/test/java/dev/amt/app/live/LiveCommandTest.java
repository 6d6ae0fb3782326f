package dev.amt.app.live;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.amt.app.Run;
import dev.amt.engine.Note;
import dev.amt.io.MidiMessages;
import dev.amt.io.NoteFiles;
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
