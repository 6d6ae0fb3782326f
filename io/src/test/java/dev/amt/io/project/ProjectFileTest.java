package dev.amt.io.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.jr.ob.JSON;
import dev.amt.engine.Beat;
import dev.amt.engine.Bend;
import dev.amt.engine.ControlChange;
import dev.amt.engine.Credits;
import dev.amt.engine.InstrumentFamily;
import dev.amt.engine.Key;
import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.engine.PedalPress;
import dev.amt.engine.Performance;
import dev.amt.engine.Preset;
import dev.amt.engine.Settings;
import dev.amt.engine.Syllable;
import dev.amt.engine.TempoMap;
import dev.amt.engine.TimeSignature;
import dev.amt.engine.Timeline;
import dev.amt.engine.Track;
import dev.amt.engine.profile.InstrumentProfile;
import dev.amt.engine.profile.Partial;
import dev.amt.io.Excerpt;
import dev.amt.io.FileException;
import dev.amt.io.FileLimits;
import dev.amt.io.NoteFiles;
import dev.amt.io.TestRecordings;
import dev.amt.score.ScoreLayout;
import dev.amt.score.ScoreSettings;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProjectFileTest {
  @TempDir Path folder;
  private String stored;
  private Path file;

  @BeforeEach
  void copyTheStoredFile() throws IOException {
    stored = resource("version-1.amt");
    file = Files.writeString(folder.resolve("song.amt"), stored);
  }

  private String resource(String name) throws IOException {
    try (InputStream in = getClass().getResourceAsStream(name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  @Test
  void opensAFileOfVersion1WithoutItsRecording() {
    Project project = ProjectFile.read(file);
    Performance played = project.performance();

    assertEquals(
        List.of(new Note(0.5, 1.5, 69, 100, List.of(new Bend(0.5, -20), new Bend(0.75, 5.5)))),
        played.notes(Part.MELODY));
    assertEquals(List.of(new Note(0.5, 2, 45, 90)), played.notes(Part.BASS));
    assertEquals(List.of(new Note(2, 3.5, 64, 60)), played.notes(Part.ACCOMPANIMENT));
    assertEquals(List.of(Note.hit(0.5, 36, 110)), played.drums());
    assertEquals(
        List.of(true, false, false, true), played.beats().stream().map(Beat::downbeat).toList());
    assertEquals(List.of(new PedalPress(2, 3)), played.pedal());
    assertEquals(List.of(new ControlChange(0.5, 11, 70)), played.expression());
    assertEquals(InstrumentFamily.BRASS.program(), played.tracks().get(0).program());
    assertEquals(442, played.tuningHz());
    assertEquals(Optional.of(InstrumentFamily.PLUCKED), played.family());
    assertEquals(
        Settings.defaults().withPreset(Preset.GUITAR).withSensitivity(0.6).withPedal(true),
        project.settings());
    assertEquals(Optional.of(Key.parse("Am")), played.timeline().key());
    assertEquals(Optional.of(new TimeSignature(3, 4)), played.timeline().timeSignature());
    assertEquals("E7/G#", played.timeline().chords().get(1).chord().toString());
    assertEquals(
        new TrackEdits(played.notes(Part.MELODY), List.of(new Note(0.5, 1.5, 81, 100)), List.of()),
        project.edits().get("Melody"));
    assertEquals(TrackEdits.NONE, project.edits().get("Bass"));
    assertEquals(List.of(new Passage(2, 4, 0.8, 52, 76)), project.passages());
    assertEquals(OptionalInt.of(1), project.excerpt().channel());
  }

  @Test
  void anOlderProjectIsSavedWholeAsVersion4WithoutItsUsersName() throws IOException {
    Project old = ProjectFile.read(file);
    ProjectFile.write(old, file);

    String text = Files.readString(file);

    assertTrue(
        text.contains("\"version\":4")
            && text.contains("{\"path\":\"takes/song.flac\",\"bytes\":4}"),
        text);
    assertEquals(old, ProjectFile.read(file));
  }

  @Test
  void version3HasTheExcerptAndTheFingerprintAndIsSavedWhole() throws IOException {
    Path recording =
        TestRecordings.write(folder.resolve("takes/song.flac"), "123456789".getBytes(UTF_8));
    Project project = ProjectFile.read(Files.writeString(file, resource("version-3.amt")));

    assertEquals(new Excerpt(0.25, 4, OptionalInt.of(1)), project.excerpt());
    RecordingLink link = project.recording().orElseThrow();
    assertEquals(RecordingLink.to(recording), link);
    assertTrue(link.differsFrom(RecordingLink.to(Files.writeString(recording, "123456798"))));
    ProjectFile.write(project, file);
    assertEquals(
        resource("version-3.amt").replace("\"version\":3", "\"version\":4"),
        Files.readString(file));
  }

  @Test
  void version4HasTheTitleTheWordsAndThePageAndIsWrittenAsItWasRead() throws IOException {
    Project project = ProjectFile.read(Files.writeString(file, resource("version-4.amt")));
    assertEquals(new Credits("Home \"again\"", "<b>Ünal & Co"), project.performance().credits());
    assertEquals(
        List.of(Syllable.NONE, new Syllable("home-", Syllable.Kind.ENDS_LINE), Syllable.HELD),
        project.playable().notes().stream().map(Note::lyric).toList());
    ScoreSettings page = project.page().applyTo(ScoreSettings.defaults());
    assertEquals(ScoreLayout.LEAD_SHEET, page.layout());
    assertEquals(0, page.capo(), "it is kept for a layout that has one");
    ProjectFile.write(project, file);
    assertEquals(resource("version-4.amt"), Files.readString(file));
  }

  @ParameterizedTest
  @CsvSource({
    "lead-sheet, poster, is no layout",
    "capo, kapo, is no setting of a page",
    "Bm, Hm, is no key",
    "ends_line, loud, cannot be loud",
    ":4, :3, a field of another version"
  })
  void refusesWhatVersion4CannotHold(String good, String bad, String cause) throws IOException {
    Files.writeString(file, resource("version-4.amt").replaceFirst(good, bad));
    String message = assertThrows(FileException.class, () -> ProjectFile.read(file)).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @ParameterizedTest
  @CsvSource({"song.amt, UTF-8", "song.json, UTF-8", "song.json, UTF-16"})
  void theOrderOfTheFieldsDoesNotMatter(String name, Charset charset) throws IOException {
    Project project = ProjectFile.read(file);
    Path sorted =
        Files.writeString(
            folder.resolve(name), JSON.std.asString(sorted(JSON.std.anyFrom(stored))), charset);

    assertTrue(ProjectFile.isProject(sorted));
    assertEquals(project, ProjectFile.read(sorted));
  }

  private static Object sorted(Object json) {
    if (json instanceof Map<?, ?> fields) {
      Map<Object, Object> inOrder = new TreeMap<>();
      fields.forEach((name, value) -> inOrder.put(name, sorted(value)));
      return inOrder;
    }
    return json instanceof List<?> items
        ? items.stream().map(ProjectFileTest::sorted).toList()
        : json;
  }

  @ParameterizedTest
  @CsvSource({
    "home/ada/music/a.amt, home/ada/music/a.wav, a.wav",
    "home/ada/work/a.amt, home/ada/music/a.wav, ../music/a.wav",
    "shared/a.amt, home/ada/music/a.wav, ~/music/a.wav",
    "home/ada/a.amt, media/ada/stick/a.wav, a.wav"
  })
  void tellsNoUsersName(String project, String recording, String way) throws IOException {
    RecordingLink link =
        RecordingLink.to(TestRecordings.write(folder.resolve(recording), new byte[4]));
    Project linked = ProjectFile.read(file).withRecording(Optional.of(link));
    String home = System.setProperty("user.home", folder.resolve("home/ada").toString());
    String name = System.setProperty("user.name", "ada");
    try {
      ProjectFile.write(linked, folder.resolve(project));
      String text = Files.readString(folder.resolve(project));
      assertTrue(text.contains("\"path\":\"" + way + "\"") && !text.contains("ada"), text);
      assertEquals(recording.startsWith("home"), Files.exists(recording(folder.resolve(project))));
      ProjectFile.writePrivate(linked, file);
      assertEquals(linked, ProjectFile.read(file));
    } finally {
      System.setProperty("user.home", home);
      System.setProperty("user.name", name);
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void findsItsRecordingWhenReachedThroughALink() throws IOException {
    Path recording =
        TestRecordings.write(folder.resolve("a/takes/song.flac"), new byte[4]).toRealPath();
    Path real = Files.createDirectories(folder.resolve("a/projects"));
    Path link = Files.createSymbolicLink(folder.resolve("short"), real);
    ProjectFile.write(
        ProjectFile.read(file).withRecording(Optional.of(RecordingLink.to(recording))),
        link.resolve("x.amt"));

    assertEquals(recording, recording(link.resolve("x.amt")));
    assertEquals(recording, recording(real.resolve("x.amt")).toRealPath());
  }

  @Test
  void findsARecordingByTheAbsolutePathOfAnOlderProject() throws IOException {
    Path recording = TestRecordings.write(folder.resolve("far/song.flac"), new byte[4]);
    TestRecordings.write(folder.resolve("takes/song.flac"), new byte[5]);
    Files.writeString(
        file,
        stored.replace(
            "C:\\\\Users\\\\ada\\\\Music\\\\takes\\\\song.flac",
            recording.toString().replace('\\', '/')));

    assertEquals(recording, recording(file), "one of another size is another recording");
  }

  @Test
  void version2GivesAPartItsOwnPassages() throws IOException {
    String second =
        stored
            .replace("\"version\":1", "\"version\":2")
            .replace("\"passages\":", "\"passages\":[],\"partPassages\":{\"bass\":")
            .replace("76}]}", "76}]}}");
    Project project = ProjectFile.read(Files.writeString(file, second));
    Passage bass = new Passage(2, 4, 0.8, 52, 76);
    assertEquals(List.of(bass), project.edits().get("Bass").passages());
    assertEquals(List.of(), project.passages());
    Passage later = new Passage(3, 5, 0, 0, 127);
    Project two = project.withPassages(List.of(later));
    ProjectFile.write(two, file);
    assertEquals(two, ProjectFile.read(file));
    assertThrows(
        IllegalArgumentException.class,
        () -> new TrackEdits(List.of(), List.of(), List.of(bass, later)));
  }

  @Test
  void keepsAProfileInItself() {
    Settings settings =
        Settings.defaults()
            .withProfile(InstrumentProfile.of(440, Map.of(60, List.of(new Partial(1, 1)))));
    ProjectFile.write(ProjectFile.read(file).withSettings(settings), file);

    assertEquals(settings, ProjectFile.read(file).settings());
  }

  @Test
  void findsARecordingThatMovedWithIt() throws IOException {
    Path first = TestRecordings.write(folder.resolve("a/takes/song.flac"), new byte[4]);
    Path project = folder.resolve("a/song.amt");
    ProjectFile.write(
        ProjectFile.read(file).withRecording(Optional.of(RecordingLink.to(first))), project);

    Path moved = Files.move(folder.resolve("a"), folder.resolve("b"));
    assertEquals(moved.resolve("takes/song.flac"), recording(moved.resolve("song.amt")));
    Files.move(moved.resolve("takes/song.flac"), moved.resolve("song.flac"));
    assertEquals(moved.resolve("song.flac"), recording(moved.resolve("song.amt")));
    Files.delete(moved.resolve("song.flac"));
    assertEquals(moved.resolve("takes/song.flac"), recording(moved.resolve("song.amt")));
  }

  private static Path recording(Path project) {
    return ProjectFile.read(project).recording().orElseThrow().file();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"version\":1 | \"version\":5,\"new\":1 | of version 5, and this release reads up to 4",
        "amt-project | other | not a project",
        "\"pitch\":45 | \"pitch\":145 | item 2 of \"notes\": pitch must be from 0 to 127",
        "\"pitch\":45 | \"pitch\":45.5 | \"pitch\" must be a whole number",
        "\"beats\" | \"beets\" | line 19: \"beets\" is no known field",
        "\"pitch\":45, | '' | item 2 of \"notes\": \"pitch\" is missing",
        "\"onsetSeconds\":2.0 | \"onsetSeconds\":\"soon\" | \"onsetSeconds\" must be a number",
        "\"pitch\":45 | \"pitch\":[45] | \"pitch\" must be a number",
        "\"erased\":[ | \"erased\":[null, | item 1 of \"erased\"",
        "\"erased\":[ | \"erased\":[7, | \"erased\" has a value of the wrong kind",
        "\"hasParts\":true, | '' | \"hasParts\" is missing",
        "\"edited\" | \"editet\" | \"editet\" is no known field",
        "\"bass\" | \"tuba\" | \"part\" cannot be tuba",
        "\"seconds\":1.0 | \"seconds\":1.5 | two beats fall at 1.5",
        "\"offsetSeconds\":3.5 | \"offsetSeconds\":3e9 | up to 24 hours",
        "\"pedal\":\"true\" | \"profile\":\"my.profile\" | \"profile\" is no known field",
        "76}]} | 76}]}{} | more after its end",
        "E7/G# | Hello | is no chord",
        "A minor | H minor | is no key"
      })
  void refusesWithTheCause(String good, String bad, String cause) throws IOException {
    Files.writeString(file, stored.replace(good, bad));

    String message = assertThrows(FileException.class, () -> ProjectFile.read(file)).getMessage();
    assertTrue(message.startsWith(file + ": ") && message.contains(cause), message);
    assertEquals(stored.replace(good, bad), Files.readString(file));
  }

  @Test
  void refusesAFileThatBreaksOffAnywhere() throws IOException {
    for (int length = 0; length < stored.strip().length(); length += 7) {
      Files.writeString(file, stored.substring(0, length));
      assertThrows(FileException.class, () -> ProjectFile.read(file));
    }
  }

  @Test
  void isReadWhereverNotesAreWhateverItsName() throws IOException {
    Path renamed = Files.move(file, folder.resolve("song.json"));

    assertEquals(List.of(45, 69, 64), NoteFiles.read(renamed).stream().map(Note::pitch).toList());
    assertEquals(
        List.of(new Note(2, 3.5, 64, 60)),
        NoteFiles.open(renamed, new Excerpt(1, 3, OptionalInt.empty()), lost -> {}).notes());
  }

  @Test
  void aPitchOfATrackSoundsOnlyOnceAtATime() {
    List<Note> notes =
        List.of(new Note(0, 3, 60, 80), new Note(1, 1.5, 60, 80), new Note(1, 2, 60, 80));
    ProjectFile.write(Project.of(Performance.of(notes), Settings.defaults()), file);

    assertEquals(notes, ProjectFile.read(file).performance().notes());
    assertEquals(List.of(new Note(0, 1, 60, 80), new Note(1, 2, 60, 80)), NoteFiles.read(file));
  }

  @ParameterizedTest
  @CsvSource({"'\"instrument\":\"brass\",', Brass, 56", "'', Guitar, 24"})
  void theLoneInstrumentOfAnOlderProjectIsATrackWithItsProgram(
      String chosen, String name, int program) throws IOException {
    String alone =
        stored
            .replace("\"hasParts\":true", "\"hasParts\":false")
            .replace("\"instrument\":\"brass\",", chosen);
    Track track = ProjectFile.read(Files.writeString(file, alone)).performance().tracks().get(2);

    assertEquals(
        List.of(name, Part.INSTRUMENT, program),
        List.of(track.name(), track.role(), track.program()));
    assertEquals(List.of(new Note(2, 3.5, 64, 60)), track.notes());
    assertEquals(3, track.controllers().size());
  }

  private String version2(String notes) {
    return "{\"format\":\"amt-project\",\"version\":2,\"settings\":{},\"durationSeconds\":9,\"tuningHz\":440,"
        + "\"hasParts\":false,\"erased\":[],\"beats\":[],\"chords\":[],\"pedal\":[],\"expression\":[],"
        + "\"passages\":[],\"notes\":["
        + notes
        + "]}";
  }

  @Test
  void hasNoLimitOnItsNotesBeforeOrAfterItIsSavedAgain() throws IOException {
    String note =
        "{\"onsetSeconds\":1,\"offsetSeconds\":2,\"pitch\":60,\"velocity\":9,\"part\":\"bass\"}";
    Files.writeString(
        file, version2(String.join(",", Collections.nCopies(FileLimits.NOTES + 1, note))));
    ProjectFile.write(ProjectFile.read(file), file);

    assertEquals(FileLimits.NOTES + 1, ProjectFile.read(file).performance().notes().size());
  }

  @Test
  void onlyWhatAPersonSetIsAnEdit() throws IOException {
    assertFalse(ProjectFile.read(Files.writeString(file, version2(""))).hasEdits());
    Files.writeString(file, version2("").replace("{\"format", "{\"key\":\"D\",\"format"));
    assertTrue(ProjectFile.read(file).hasEdits());

    Performance song = ProjectFile.read(Files.writeString(file, stored)).performance();
    Project found = Project.of(song, Settings.defaults());
    ProjectFile.write(found, file);
    assertFalse(ProjectFile.mayHoldEdits(file));
    ProjectFile.write(found.withPerformance(song.withTimeline(Timeline.EMPTY)), file);
    assertTrue(ProjectFile.mayHoldEdits(file));
  }

  @Test
  void keepsStatedTempiAndWhichOfTwoEqualNotesIsEdited() {
    Note note = new Note(0, 9, 60, 80).withConfidence(0.25);
    Track violin = Track.instrument(40).withNotes(List.of(note, note));
    TempoMap map =
        TempoMap.stated(Map.of(0.0, 90.0, 6.5, 120.0), Map.of(4.0, new TimeSignature(7, 8)), 0);
    Performance duo = Performance.of(violin, violin).withTimeline(Timeline.EMPTY.withTempoMap(map));
    Map<String, TrackEdits> edits =
        Map.of("Strings 2", new TrackEdits(List.of(note), List.of(), List.of()));
    Project project = Project.of(duo, Settings.defaults()).withEdits(duo, edits);
    ProjectFile.write(project, file);

    assertEquals(project, ProjectFile.read(file));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"track\":\"Bass\" | \"track\":\"Tuba\" | \"track\" cannot be Tuba",
        "\"name\":\"Bass\" | \"name\":\"Melody\" | two tracks are called Melody",
        "0.875 | 7 | confidence must be from 0 to 1",
        "\"revised\" | \"hasParts\" | a field of another version"
      })
  void refusesVersion3WithTheCause(String good, String bad, String cause) throws IOException {
    stored = resource("version-3.amt");
    refusesWithTheCause(good, bad, cause);
  }
}
