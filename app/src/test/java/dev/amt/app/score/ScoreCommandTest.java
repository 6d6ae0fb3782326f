package dev.amt.app.score;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.abort;

import dev.amt.app.Run;
import dev.amt.engine.Credits;
import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.engine.Performance;
import dev.amt.engine.Settings;
import dev.amt.io.NoteFiles;
import dev.amt.io.TestRecordings;
import dev.amt.io.project.PageSettings;
import dev.amt.io.project.Project;
import dev.amt.io.project.ProjectFile;
import dev.amt.score.Score;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.sound.midi.MidiEvent;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.Sequence;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.Track;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScoreCommandTest {
  private static final int[] SCALE = {60, 62, 64, 65, 67, 69, 71, 72};

  @Test
  void aMidiFileBecomesMusicXmlAtItsPlayedTempo(@TempDir Path dir) throws Exception {
    Run.amt("score", scale(dir.resolve("a & b.mid")), "-o", dir).assertSucceeded();
    Path score = dir.resolve("a & b.musicxml");
    assertEquals(List.of("a &amp; b"), texts(score, "work-title"));
    assertEquals(List.of("75"), texts(score, "per-minute"));
    assertEquals("CDEFGABC", String.join("", texts(score, "step")));
    assertEquals(List.of("quarter"), texts(score, "type").stream().distinct().toList());
  }

  @Test
  void optionsOverrideWhatIsFound(@TempDir Path dir) throws Exception {
    Path score = dir.resolve("part.xml");
    Run.amt(
            "score",
            scale(dir.resolve("a.mid")),
            "-o",
            score,
            "--tempo",
            150,
            "--time",
            "3/4",
            "--key",
            "F",
            "--transpose",
            "Bb",
            "--grid",
            8,
            "--title",
            "Étude <1>")
        .assertSucceeded();
    assertEquals(List.of("Étude &lt;1&gt;"), texts(score, "work-title"));
    assertEquals(List.of("150"), texts(score, "per-minute"));
    assertEquals(List.of("3"), texts(score, "beats"));
    assertEquals(List.of("1"), texts(score, "fifths"));
    assertEquals("D", texts(score, "step").get(0));
  }

  @Test
  void aProjectHasItsOwnPageButForTheOptions(@TempDir Path dir) throws Exception {
    Path project = dir.resolve("a.amt");
    Path score = dir.resolve("a.musicxml");
    Performance scale =
        NoteFiles.readPerformance(scale(dir.resolve("a.mid"))).withCredits(new Credits("Air", ""));
    ProjectFile.write(
        Project.of(scale, Settings.defaults()).withPage(PageSettings.NONE.with("in-key", "D")),
        project);
    Run.amt("score", project, "-o", score).assertSucceeded();
    assertEquals(List.of("Air"), texts(score, "work-title"));
    assertEquals(List.of("2"), texts(score, "fifths"));
    Run.amt("score", project, "-o", score, "--in-key", "F").assertSucceeded();
    assertEquals(List.of("-1"), texts(score, "fifths"));
  }

  @Test
  void midiOutputKeepsTheTimesAndThePedal(@TempDir Path dir) throws Exception {
    Path input = scale(dir.resolve("a.mid"));
    Path output = dir.resolve("b.mid");
    Run.amt("score", input, "-o", output).assertSucceeded();
    assertArrayEquals(times(NoteFiles.read(input)), times(NoteFiles.read(output)), 0.002);
  }

  @Test
  void aRecordingIsTranscribedFirst(@TempDir Path dir) throws IOException {
    Path score = dir.resolve("tune.json");
    Run.amt("score", TestRecordings.tune(dir.resolve("tune.wav")), "-o", score).assertSucceeded();
    String json = Files.readString(score);
    for (Note note : TestRecordings.TUNE) {
      assertTrue(json.contains("\"pitch\" : " + note.pitch() + ","), json);
    }
  }

  @Test
  void aSilentRecordingIsOneEmptyBar(@TempDir Path dir) throws IOException {
    Path silence = TestRecordings.wav(dir.resolve("hush.wav"), new float[TestRecordings.RATE / 2]);
    Run.amt("score", silence, "-o", dir).assertSucceeded();
    assertEquals(List.of("192"), texts(dir.resolve("hush.musicxml"), "duration"));
  }

  @Test
  void anInstalledProgramEngravesAPdf(@TempDir Path dir) throws Exception {
    try {
      Score.checkPdfSupport();
    } catch (IOException e) {
      abort(e.getMessage());
    }
    Path pdf = dir.resolve("a.pdf");
    Run.amt("score", scale(dir.resolve("a.mid")), "-o", pdf).assertSucceeded();
    assertTrue(Files.readString(pdf, ISO_8859_1).startsWith("%PDF-"));
  }

  @ParameterizedTest
  @CsvSource({
    "--tempo, fast, --tempo",
    "--tempo, 0, 10 to 400",
    "--key, H, --key",
    "--time, 4/5, --time",
    "--grid, 7, --grid",
    "--transpose, kazoo, --transpose",
    "--format, png, musicxml",
    "--layout, organ, lead-sheet",
    "--strings, DADGBX, octaves",
    "--capo, 13, 1 to 12"
  })
  void aBadOptionIsExplained(String option, String value, String said, @TempDir Path dir)
      throws Exception {
    Path score = dir.resolve("a.musicxml");
    Run.amt("score", scale(dir.resolve("a.mid")), "-o", score, option, value).assertFailed(said);
    assertFalse(Files.exists(score));
  }

  @Test
  void tablatureSaysWhichNotesItMoved(@TempDir Path dir) throws Exception {
    Path score = dir.resolve("a.musicxml");
    Run run =
        Run.amt(
            "score", scale(dir.resolve("a.mid")), "-o", score, "--strings", "ukulele", "--capo", 2);
    assertTrue(run.assertSucceeded().contains("as tab"), run.out());
    assertTrue(
        run.err().contains("moved by octaves: 1 note out of range (C4 at 1.0 s)"), run.err());
    assertEquals(8, texts(score, "fret").size());
    Run.amt("score", dir.resolve("a.mid"), "-o", score, "--capo", 2, "--layout", "band")
        .assertFailed("--layout tab");
  }

  @Test
  void wordsGoOntoThePageAndThroughAMidiFile(@TempDir Path dir) throws Exception {
    Path words =
        Files.writeString(
            dir.resolve("words.txt"), "Over the <café>\r\nand far\r\n", StandardCharsets.UTF_16);
    Path sung = dir.resolve("sung.mid");
    Run.amt("score", scale(dir.resolve("a.mid")), "--lyrics", words, "-o", sung).assertSucceeded();
    Run.amt("score", sung, "--in-key", "D", "--artist", "A & B").assertSucceeded();
    Path page = dir.resolve("sung.musicxml");
    assertEquals("Overthe&lt;café&gt;andfar", String.join("", texts(page, "text")));
    assertEquals("DEFGABCD", String.join("", texts(page, "step")));
    assertTrue(Files.readString(page).contains(">A &amp; B</creator>"));
    Run.amt("score", sung, "--format", "chordpro").assertSucceeded();
    assertTrue(Files.readString(dir.resolve("sung.cho")).contains("\nOver the ‹café>\nand far\n"));
    Run.amt("score", sung, "--lyrics", Files.writeString(words, "\n"), "-o", page)
        .assertFailed("words.txt: it holds no words");
  }

  @Test
  void aRecordingsTagsGiveItsTitleArtistAndWords(@TempDir Path dir) throws IOException {
    ByteArrayOutputStream frames = new ByteArrayOutputStream();
    Map.of("TIT2", "\3Rêve", "TPE1", "\3Nobody", "USLT", "\3eng\0la la")
        .forEach(
            (name, text) -> {
              byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
              frames.writeBytes(
                  ByteBuffer.allocate(10 + bytes.length)
                      .put(name.getBytes(ISO_8859_1))
                      .putInt(bytes.length)
                      .putShort((short) 0)
                      .put(bytes)
                      .array());
            });
    byte[] sound = Files.readAllBytes(TestRecordings.tune(dir.resolve("tune.wav")));
    ByteBuffer tagged =
        ByteBuffer.allocate(sound.length + 18 + frames.size())
            .put(sound)
            .put("id3 ".getBytes(ISO_8859_1))
            .putInt(Integer.reverseBytes(10 + frames.size()))
            .put("ID3\4\0\0".getBytes(ISO_8859_1))
            .putInt(frames.size())
            .put(frames.toByteArray());
    Path input =
        Files.write(
            dir.resolve("tune.wav"),
            tagged.putInt(4, Integer.reverseBytes(tagged.capacity() - 8)).array());
    Path page = dir.resolve("page.musicxml");
    Run.amt("score", input, "-o", page).assertSucceeded();
    assertEquals(List.of("Rêve"), texts(page, "work-title"));
    assertTrue(Files.readString(page).contains(">Nobody</creator>"));
    assertEquals(List.of("la", "la"), texts(page, "text"));
    Files.writeString(dir.resolve("tune.lrc"), "[00:00.20]ha ho");
    Run.amt("score", input, "-o", page).assertSucceeded();
    assertEquals(List.of("ha", "ho"), texts(page, "text"));
    Run.amt("score", input, "-o", page, "--no-lyrics").assertSucceeded();
    assertEquals(List.of(), texts(page, "text"));
  }

  @Test
  void allPartsAreWrittenBesideTheScoreAndReplaceNoOtherFile(@TempDir Path dir) throws Exception {
    List<Note> notes = NoteFiles.read(scale(dir.resolve("a.mid")));
    Path song = dir.resolve("song.json");
    NoteFiles.write(
        Performance.of(
            dev.amt.engine.Track.of(Part.MELODY).withNotes(notes),
            dev.amt.engine.Track.of(Part.BASS)
                .withName("../Bass")
                .withNotes(notes.stream().map(note -> note.withPitch(note.pitch() - 24)).toList())),
        Settings.defaults(),
        song);
    Run.amt("score", song, "--all-parts").assertSucceeded();
    assertEquals(2, texts(dir.resolve("song.musicxml"), "staves").size());
    assertEquals(8, texts(dir.resolve("song-melody.musicxml"), "step").size());
    assertEquals(8, texts(dir.resolve("song-bass.musicxml"), "fret").size());
    Files.writeString(dir.resolve("song-bass.musicxml"), "mine");
    Run.amt("score", song, "--all-parts").assertFailed("song-bass.musicxml");
    assertEquals("mine", Files.readString(dir.resolve("song-bass.musicxml")));
  }

  @Test
  void aDamagedMidiFileIsNamed(@TempDir Path dir) throws IOException {
    Path input = Files.writeString(dir.resolve("broken.mid"), "MThd and no more");
    Run.amt("score", input, "-o", dir).assertFailed("broken.mid");
  }

  /** Eight pedalled quarters at 75 a minute, in a file whose own tempo is 120. */
  private static Path scale(Path file) throws Exception {
    Sequence sequence = new Sequence(Sequence.PPQ, 500);
    Track track = sequence.createTrack();
    track.add(new MidiEvent(new ShortMessage(ShortMessage.CONTROL_CHANGE, 64, 127), 900));
    for (int i = 0; i < SCALE.length; i++) {
      long start = 1000 + 800L * i;
      track.add(new MidiEvent(new ShortMessage(ShortMessage.NOTE_ON, SCALE[i], 80), start));
      track.add(new MidiEvent(new ShortMessage(ShortMessage.NOTE_OFF, SCALE[i], 0), start + 720));
    }
    track.add(new MidiEvent(new ShortMessage(ShortMessage.CONTROL_CHANGE, 64, 0), 7500));
    MidiSystem.write(sequence, 0, file.toFile());
    return file;
  }

  private static double[] times(List<Note> notes) {
    return notes.stream()
        .sorted(Note.BY_ONSET)
        .flatMap(note -> List.of(note.onsetSeconds(), note.offsetSeconds()).stream())
        .mapToDouble(Double::doubleValue)
        .toArray();
  }

  private static List<String> texts(Path file, String tag) throws IOException {
    return Pattern.compile("<" + tag + ">([^<]*)<")
        .matcher(Files.readString(file))
        .results()
        .map(match -> match.group(1))
        .toList();
  }
}
