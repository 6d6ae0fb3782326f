package dev.amt.studio.internal.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.amt.engine.ControlChange;
import dev.amt.engine.InstrumentFamily;
import dev.amt.engine.Key;
import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.engine.PedalPress;
import dev.amt.engine.Performance;
import dev.amt.engine.Preset;
import dev.amt.engine.Settings;
import dev.amt.engine.TempoMap;
import dev.amt.engine.Timeline;
import dev.amt.engine.Track;
import dev.amt.io.AudioSource;
import dev.amt.io.Excerpt;
import dev.amt.io.FileException;
import dev.amt.io.FileNames;
import dev.amt.io.MidiMessages;
import dev.amt.io.NoteFiles;
import dev.amt.io.project.Project;
import dev.amt.io.project.ProjectFile;
import dev.amt.io.project.RecordingLink;
import dev.amt.score.Score;
import dev.amt.score.ScoreLayout;
import dev.amt.score.ScoreSettings;
import dev.amt.studio.internal.document.BarEdits;
import dev.amt.studio.internal.document.Document;
import dev.amt.studio.internal.document.EditState;
import dev.amt.studio.internal.document.EditorNote;
import dev.amt.studio.internal.document.Selection;
import dev.amt.studio.internal.document.Songs;
import dev.amt.studio.internal.document.TimeSpan;
import dev.amt.studio.internal.document.TimelineGuesses;
import dev.amt.synth.StoredSound;
import dev.amt.synth.StoredSounds;
import dev.amt.synth.Synth;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import javax.sound.sampled.AudioSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ExportTest {
  @TempDir Path folder;
  private final Document band = Document.of(Project.of(Songs.band(1, 4), Settings.defaults()));

  private Path write(Document document, ExportScope scope, ExportFormat format) throws IOException {
    Path file = format.complete(folder.resolve(format.name()));
    try (StoredSound sound = StoredSounds.of(16_000, StoredSounds.sine(16_000, 220, 0.2, 4))) {
      new Export(
              scope,
              format,
              ScoreSettings.defaults().withTitle("Title").withLayout(ScoreLayout.BAND),
              file)
          .write(document, Optional.of(sound), Synth.preferred(), done -> {});
    }
    return file;
  }

  private static ExportScope scope(EditState state, String word) {
    return ExportScope.of(state).stream()
        .filter(one -> one.word().equals(word))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void theProjectOfASelectionIsAnExcerpt() throws IOException {
    List<EditorNote> some = band.notes().startingIn(new TimeSpan(1, 2));
    ExportScope selection = scope(new EditState(band, Selection.of(some)), "selection");

    Excerpt excerpt = ProjectFile.read(write(band, selection, ExportFormat.PROJECT)).excerpt();

    assertEquals(some.get(0).onset(), excerpt.startSeconds());
    assertEquals(
        some.stream().mapToDouble(EditorNote::offset).max().orElseThrow(),
        excerpt.endSeconds(),
        1e-6);
  }

  @ParameterizedTest
  @EnumSource(names = {"MIDI", "CSV", "JSON", "SCORE_JSON", "PROJECT"})
  void aPartOrASelectionHoldsItsNotesAlone(ExportFormat format) throws IOException {
    List<EditorNote> some =
        band.notes().startingIn(new TimeSpan(1, 2)).stream()
            .filter(note -> note.pitch() > 60)
            .toList();
    EditState state = new EditState(band, Selection.of(some));

    assertEquals(
        some.stream().map(EditorNote::pitch).sorted().toList(),
        NoteFiles.read(write(band, scope(state, "selection"), format)).stream()
            .map(Note::pitch)
            .sorted()
            .toList());
    assertEquals(
        band.toProject().performance().notes(Part.BASS).stream().map(Note::pitch).toList(),
        NoteFiles.read(write(band, scope(state, "bass"), format)).stream()
            .map(Note::pitch)
            .toList());
  }

  private static Document mended() {
    Performance song =
        Songs.band(1, 8).mapTracks(one -> one.role() == Part.BASS ? one.within(4, 8) : one);
    Document heard = Document.of(TimelineGuesses.complete(Project.of(song, Settings.defaults())));
    assertFalse(heard.toProject().hasEdits(), "what was found is no edit");
    return heard.with(BarEdits.setChord(heard.timeline(), 4, "F#m7").withKey(Key.parse("A")));
  }

  @Test
  void midiHasTheTracksAndTheTimelineAndCanBeQuantized() throws IOException {
    Path file = folder.resolve("song.mid");
    new Export(
            ExportScope.WHOLE, ExportFormat.MIDI, ScoreSettings.defaults().withQuantizing(8), file)
        .write(mended(), Optional.empty(), Synth.preferred(), done -> {});

    Performance read = NoteFiles.readPerformance(file);
    assertEquals(
        List.of("Melody", "Bass", "Accompaniment", "Drums"),
        read.tracks().stream().map(Track::name).toList());
    assertEquals(Optional.of(Key.parse("A")), read.timeline().key());
    assertEquals("F#m7", BarEdits.chordAt(read.timeline(), 4).orElseThrow().chord().toString());
    read.notes()
        .forEach(note -> assertEquals(0, Math.IEEEremainder(note.onsetSeconds(), 0.25), 1e-3));
  }

  @Test
  void thePageOfATrackIsAViewOfTheWhole() {
    Document song = mended();
    Score bass =
        scope(new EditState(song, Selection.NONE), "bass").score(song, ScoreSettings.defaults());

    Timeline whole =
        ExportScope.WHOLE.score(song, ScoreSettings.defaults()).performance().timeline();
    assertEquals(whole, bass.performance().timeline());
    TempoMap bars = whole.tempoMap().orElseThrow();
    assertEquals(3, bars.barAt(bars.beatAt(4)).number());
  }

  @Test
  void allPartsAreFilesBesideTheScore() throws IOException {
    write(band, ExportScope.of(new EditState(band, Selection.NONE)).get(1), ExportFormat.MUSIC_XML);
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(
          List.of(
              "MUSIC_XML-accompaniment",
              "MUSIC_XML-bass",
              "MUSIC_XML-drums",
              "MUSIC_XML-melody",
              "MUSIC_XML"),
          files.sorted().map(FileNames::stem).toList());
    }
    String drums = Files.readString(folder.resolve("MUSIC_XML-drums.musicxml"));
    assertTrue(drums.contains("<unpitched>") && !drums.contains("<pitch>"));
  }

  @Test
  void theSoundOfASelectionIsAsLongAsItsPassage() throws Exception {
    TimeSpan passage = new TimeSpan(1, 2);
    EditState state = new EditState(band, Selection.of(band.notes().startingIn(passage), passage));

    Path wav = write(band, scope(state, "selection"), ExportFormat.CHECK);

    assertEquals(1.5 * 16_000, AudioSystem.getAudioFileFormat(wav.toFile()).getFrameLength(), 1);
  }

  @Test
  void theNotesSoundWithoutTheirRecording() throws IOException {
    Path wav = folder.resolve("notes.wav");
    new Export(ExportScope.WHOLE, ExportFormat.SYNTH, ScoreSettings.defaults(), wav)
        .write(band, Optional.empty(), Synth.preferred(), done -> {});

    try (AudioSource audio = AudioSource.open(wav, warning -> {});
        StoredSound sound = StoredSound.of(audio)) {
      assertEquals(4, sound.seconds(), 0.001);
      assertTrue(sound.peak() > 0.05);
    }
  }

  @Test
  void aCancelOrTheRecordingsOwnNameWritesNothing() throws IOException {
    Path old = Files.writeString(folder.resolve("a.wav"), "old");
    Document linked =
        Document.of(band.toProject().withRecording(Optional.of(RecordingLink.to(old))));
    Export export = new Export(ExportScope.WHOLE, ExportFormat.CSV, ScoreSettings.defaults(), old);

    assertThrows(
        FileException.class,
        () -> export.write(linked, Optional.empty(), Synth.preferred(), done -> {}));
    assertThrows(
        CancellationException.class,
        () ->
            export.write(
                band,
                Optional.empty(),
                Synth.preferred(),
                done -> {
                  throw new CancellationException();
                }));
    assertEquals("old", Files.readString(old));
  }

  @ParameterizedTest
  @CsvSource({", 33", "BRASS, 56"})
  void midiKeepsThePedalTheExpressionAndTheChannel(InstrumentFamily chosen, int program)
      throws IOException {
    Settings settings =
        Settings.defaults()
            .withPreset(Preset.BASS)
            .withMidiChannel(2)
            .withExpression(11)
            .withPedal(true);
    Performance played =
        Performance.of(
                Track.instrument(Preset.BASS.program().orElseThrow())
                    .withNotes(List.of(new Note(0.5, 2, 40, 90))))
            .withRecording(2, 440, Optional.of(InstrumentFamily.PLUCKED))
            .withPedal(List.of(new PedalPress(1, 1.5)))
            .withExpression(List.of(new ControlChange(0.75, 11, 70)));
    Document heard = Document.of(Project.of(played, settings));
    Document document =
        chosen == null ? heard : heard.with(heard.tracks().get(0).withProgram(chosen.program()));
    List<List<Integer>> messages = new ArrayList<>();
    MidiMessages.replay(
        write(document, ExportScope.WHOLE, ExportFormat.MIDI),
        (status, data1, data2, seconds) -> messages.add(List.of(status, data1, data2)));
    assertEquals(
        List.of(
            List.of(0xC1, program, 0),
            List.of(0x91, 40, 90),
            List.of(0xB1, 11, 70),
            List.of(0xB1, 64, 127),
            List.of(0xB1, 64, 0)),
        messages.subList(0, 5));
  }
}
