package dev.amt.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.amt.engine.Beat;
import dev.amt.engine.ChordChange;
import dev.amt.engine.ChordSymbol;
import dev.amt.engine.Key;
import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.engine.Performance;
import dev.amt.engine.Section;
import dev.amt.engine.Settings;
import dev.amt.engine.Timeline;
import dev.amt.engine.Track;
import dev.amt.engine.midi.MidiFileWriter;
import dev.amt.score.Score;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.sound.midi.MetaMessage;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.Sequence;
import javax.sound.midi.ShortMessage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The one layout of a MIDI file, as a DAW reads it and as it comes back. */
class SongFileTest {
  private static final Settings SETTINGS = Settings.defaults();

  @TempDir Path folder;

  /** Eight loosely played bars. */
  private static Performance song(double bpm, double start, long seed) {
    Random random = new Random(seed);
    DoubleUnaryOperator clock = beat -> start + beat * 60 / bpm;
    List<Track> tracks = new ArrayList<>();
    for (Part part : Part.BAND) {
      List<Note> notes = new ArrayList<>();
      for (double beat = 0; beat < 32; beat += 0.25 * (2 + random.nextInt(3))) {
        double onset = Math.max(0, clock.applyAsDouble(beat) + 0.012 * random.nextGaussian());
        notes.add(
            part == Part.DRUMS
                ? Note.hit(onset, 38, 90)
                : new Note(onset, onset + 20 / bpm, part == Part.BASS ? 38 : 62, 80));
      }
      tracks.add(Track.of(part).withNotes(notes));
    }
    Performance played =
        Performance.of(tracks.toArray(Track[]::new))
            .withBeats(
                IntStream.range(0, 32)
                    .mapToObj(i -> new Beat(clock.applyAsDouble(i), i % 4 == 0))
                    .toList());
    return played.withTimeline(
        played
            .timeline()
            .withKey(Key.parse("Dm"))
            .withChords(
                List.of(
                    new ChordChange(start, ChordSymbol.parse("Dm")),
                    new ChordChange(clock.applyAsDouble(16), ChordSymbol.parse("A7/C#"))))
            .withSections(
                List.of(
                    new Section("A", start), new Section("Refrain ü", clock.applyAsDouble(16)))));
  }

  private Path write(Performance played) {
    NoteFiles.write(played, SETTINGS, folder.resolve("song.mid"));
    return folder.resolve("song.mid");
  }

  private static List<MetaMessage> metas(Sequence file, int type) {
    return Stream.of(file.getTracks())
        .flatMap(track -> IntStream.range(0, track.size()).mapToObj(i -> track.get(i).getMessage()))
        .flatMap(sent -> sent instanceof MetaMessage meta ? Stream.of(meta) : Stream.empty())
        .filter(meta -> meta.getType() == type)
        .toList();
  }

  private static List<String> texts(Sequence file, int type) {
    return metas(file, type).stream()
        .map(meta -> new String(meta.getData(), StandardCharsets.UTF_8))
        .toList();
  }

  private static void assertOnGrid(Path path, int notes) throws Exception {
    int found = 0;
    for (var track : MidiSystem.getSequence(path.toFile()).getTracks()) {
      for (int i = 0; i < track.size(); i++) {
        if (track.get(i).getMessage() instanceof ShortMessage sent
            && sent.getCommand() == ShortMessage.NOTE_ON) {
          assertEquals(0, track.get(i).getTick() % 240);
          found++;
        }
      }
    }
    assertEquals(notes, found);
  }

  @ParameterizedTest
  @CsvSource({"112, 0.5, 2", "95, 0, 1", "160, 7.3, 2", "73.5, 0.11, 2"})
  void aSongComesBackWhole(double bpm, double start, int tempi) throws Exception {
    Performance song = song(bpm, start, 1);
    Path path = write(song);
    Sequence file = MidiSystem.getSequence(path.toFile());
    assertEquals(List.of("Melody", "Bass", "Accompaniment", "Drums"), texts(file, 0x03));
    assertEquals(List.of("[A]", "Dm", "[Refrain ü]", "A7/C#"), texts(file, 0x06));
    assertEquals(tempi, metas(file, 0x51).size());

    List<String> lost = new ArrayList<>();
    Performance read = NoteFiles.open(path, Excerpt.WHOLE, lost::add);
    assertEquals(List.of(), lost);
    assertEquals(bpm, read.timeline().tempoMap().orElseThrow().bpm(), 0.001);
    assertEquals(song.timeline().keys(), read.timeline().keys());
    assertEquals(
        List.of("A", "Refrain ü"),
        read.timeline().sections().stream().map(Section::label).toList());
    assertEquals(
        song.timeline().chords().get(1).seconds(),
        read.timeline().chords().get(1).seconds(),
        0.001);
    for (int i = 0; i < 4; i++) {
      Track before = song.tracks().get(i);
      Track after = read.tracks().get(i);
      assertEquals(before.withNotes(List.of()), after.withNotes(List.of()));
      for (int n = 0; n < before.notes().size(); n++) {
        assertEquals(
            before.notes().get(n).onsetSeconds(), after.notes().get(n).onsetSeconds(), 0.001);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.02, 0.07, 0.3, 0.9, 12.34})
  void quantizedNotesLieOnSixteenthsWhereverTheSongStarts(double start) throws Exception {
    Performance song = song(104, start, 2);
    int count = song.notes().size() + song.drums().size();
    assertOnGrid(write(Score.quantize(song, 16)), count);
    assertOnGrid(write(Score.quantize(song.withTimeline(Timeline.EMPTY), 16)), count);
  }

  @Test
  void aFileKeepsItsControllersAndBendsAndNamesTheRest() {
    MidiFileWriter midi = new MidiFileWriter();
    midi.nextTrack();
    midi.meta(0, 0x03, "Lead Guitar".getBytes(StandardCharsets.UTF_8));
    int[][] messages = {
      {0xB4, 0, 8},
      {0xC4, 27, 0},
      {0xB4, 7, 90},
      {0x94, 60, 80},
      {0x94, 64, 80},
      {0xB4, 64, 70},
      {0xE4, 0, 96},
      {0x84, 64, 0},
      {0xE4, 0, 80},
      {0xD4, 50, 0},
      {0x84, 60, 0},
      {0xB4, 64, 0},
      {0xC4, 30, 0}
    };
    for (int i = 0; i < messages.length; i++) {
      midi.message(messages[i][0], messages[i][1], messages[i][2], 0.25 * i);
    }
    SafeOutput.write(folder.resolve("in.mid"), midi::writeTo);
    List<String> lost = new ArrayList<>();
    Performance read = NoteFiles.open(folder.resolve("in.mid"), Excerpt.WHOLE, lost::add);
    assertEquals(
        List.of("the aftertouch", "the later program changes", "the numbers of the channels"),
        lost);
    Track track = NoteFiles.open(write(read), Excerpt.WHOLE, lost::add).tracks().get(0);
    assertEquals(List.of("Lead Guitar", 27), List.of(track.name(), track.program()));
    assertEquals(read.notes(), track.notes());
    assertEquals(3, track.notes().get(0).bends().size());
    assertTrue(track.controllers().containsAll(read.tracks().get(0).controllers()));
    assertEquals(4, read.tracks().get(0).controllers().size());
  }

  @ParameterizedTest
  @CsvSource({"A B A C, 0, 4", "A D E, 3, 0", "Verse Am F, 2, 1"})
  void markersAreChordsOrSections(String markers, int chords, int sections) {
    MidiFileWriter midi = new MidiFileWriter();
    String[] texts = markers.split(" ", -1);
    for (int i = 0; i < texts.length; i++) {
      midi.meta(960L * i, 0x06, texts[i].getBytes(StandardCharsets.UTF_8));
    }
    SafeOutput.write(folder.resolve("in.mid"), midi::writeTo);
    Timeline read = NoteFiles.readPerformance(folder.resolve("in.mid")).timeline();
    assertEquals(List.of(chords, sections), List.of(read.chords().size(), read.sections().size()));
  }
}
