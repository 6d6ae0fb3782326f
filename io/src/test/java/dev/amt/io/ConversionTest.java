package dev.amt.io;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.amt.engine.Beat;
import dev.amt.engine.Bend;
import dev.amt.engine.InstrumentFamily;
import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.engine.PedalPress;
import dev.amt.engine.Performance;
import dev.amt.engine.Settings;
import dev.amt.engine.Track;
import dev.amt.engine.midi.MidiDecoder;
import dev.amt.engine.midi.MidiEncoder;
import dev.amt.engine.midi.MidiFileWriter;
import dev.amt.score.Score;
import dev.amt.score.ScoreLayout;
import dev.amt.score.ScoreSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What goes in comes out, or is named as left out. */
class ConversionTest {
  private static final Settings SETTINGS = Settings.defaults().withPedal(true);

  /** What a file holds. Times are in hundredths of a second. */
  private record Content(
      List<String> notes,
      List<String> bends,
      List<String> pedal,
      List<String> drums,
      List<Integer> programs) {
    static Content of(Path file, Excerpt excerpt) {
      MidiDecoder decoder = new MidiDecoder(false);
      MidiEncoder.replay(NoteFiles.open(file, excerpt, lost -> {}), SETTINGS, decoder);
      Performance played = decoder.finish(100);
      List<Note> notes = played.notes();
      return new Content(
          notes.stream()
              .map(
                  note ->
                      note.pitch()
                          + "/"
                          + note.velocity()
                          + times(note.onsetSeconds(), note.offsetSeconds()))
              .toList(),
          notes.stream()
              .flatMap(note -> note.bends().stream())
              .filter(bend -> Math.abs(bend.cents()) > 1)
              .map(bend -> Math.round(bend.cents()) + times(bend.seconds(), 0))
              .toList(),
          played.pedal().stream()
              .map(press -> times(press.downSeconds(), press.upSeconds()))
              .toList(),
          decoder.channels().stream()
              .filter(MidiDecoder.ChannelNotes::drums)
              .flatMap(channel -> channel.notes().stream())
              .map(hit -> hit.pitch() + times(hit.onsetSeconds(), 0))
              .toList(),
          decoder.channels().stream()
              .map(channel -> 1000 * channel.number() + channel.program())
              .toList());
    }

    private static String times(double from, double to) {
      return "@" + Math.round(100 * from) + "-" + Math.round(100 * to);
    }
  }

  private static Performance tune(Random random) {
    List<Note> notes = new ArrayList<>();
    for (int i = 0; i < 12; i++) {
      double onset = 0.5 * i + 0.01 * random.nextInt(5);
      List<Bend> bends =
          i % 3 == 0 ? List.of(new Bend(onset + 0.1, 60 + random.nextInt(100))) : List.of();
      notes.add(
          new Note(onset, onset + 0.4, 55 + random.nextInt(20), 1 + random.nextInt(127), bends));
    }
    return Performance.of(Track.instrument(InstrumentFamily.WIND.program()).withNotes(notes))
        .withRecording(7, 440, Optional.of(InstrumentFamily.WIND))
        .withPedal(List.of(new PedalPress(2.6, 3.3)));
  }

  private static Path song(Path file, Performance tune) {
    MidiFileWriter midi = new MidiFileWriter();
    MidiEncoder.replay(tune, SETTINGS, midi);
    midi.nextTrack();
    midi.message(0xC1, 33, 0, 0);
    for (int beat = 0; beat < 12; beat++) {
      midi.message(0x91, 36 + beat, 90, 0.5 * beat);
      midi.message(0x99, 36 + beat % 2 * 2, 90, 0.5 * beat);
      midi.message(0x89, 36 + beat % 2 * 2, 0, 0.5 * beat);
      midi.message(0x81, 36 + beat, 0, 0.5 * beat + 0.45);
    }
    SafeOutput.write(file, midi::writeTo);
    return file;
  }

  @Property(tries = 6, seed = "1")
  void everyPairOfFormatsKeepsEverythingOrSaysWhatItLeftOut(@ForAll long seed) throws IOException {
    Path folder = Files.createTempDirectory("conversion");
    try {
      Random random = new Random(seed);
      Performance tune = tune(random);
      Path whole = song(folder.resolve("song.mid"), tune);
      Path alone = folder.resolve("tune.json");
      NoteFiles.write(tune, SETTINGS, alone);
      List<Path> inputs = new ArrayList<>(List.of(whole));
      for (NoteFormat format : List.of(NoteFormat.MID, NoteFormat.JSON, NoteFormat.CSV)) {
        Path file = folder.resolve("notes." + format.extension());
        NoteFiles.write(tune, SETTINGS, file);
        assertKept(
            Content.of(alone, Excerpt.WHOLE),
            Content.of(file, Excerpt.WHOLE),
            format.leftOut(tune, SETTINGS));
        inputs.add(file);
      }
      assertEquals(4, Content.of(alone, Excerpt.WHOLE).bends.size());
      Excerpt excerpt = new Excerpt(0.25 + 0.5 * random.nextInt(4), 4.75, OptionalInt.empty());
      for (Path input : inputs) {
        Performance music = NoteFiles.open(input, excerpt, lost -> {});
        // For the piano a song is arranged, so its own notes are on the band's page.
        ScoreLayout full = input.equals(whole) ? ScoreLayout.BAND : ScoreLayout.PIANO;
        Score score =
            Score.of(
                music,
                ScoreSettings.defaults()
                    .withLayout(random.nextBoolean() ? full : ScoreLayout.AUTO));
        for (ScoreFormat format : List.of(ScoreFormat.MID, ScoreFormat.JSON)) {
          Path file = folder.resolve("score." + format.extension());
          SafeOutput.write(file, out -> format.write(score, SETTINGS, out));
          assertKept(
              Content.of(input, excerpt),
              Content.of(file, Excerpt.WHOLE),
              format.leftOut(score, SETTINGS));
          if (format == ScoreFormat.MID) {
            assertEquals(Content.of(input, excerpt), Content.of(file, Excerpt.WHOLE));
          }
        }
      }
    } finally {
      try (Stream<Path> files = Files.walk(folder)) {
        files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
      }
    }
  }

  @Property(tries = 30, seed = "1")
  void anyChoiceOfPartsComesBackFromEveryFormat(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    List<Track> tracks = new ArrayList<>();
    // One channel alone could be any instrument's.
    Part always = Part.PITCHED.get(random.nextInt(3));
    for (Part part : Part.PITCHED) {
      List<Note> notes = new ArrayList<>();
      for (int i = 0; i < 8 && (part == always || random.nextInt(4) > 0); i++) {
        notes.add(new Note(i, i + 0.25 * (1 + random.nextInt(4)), 60 + random.nextInt(2), 1 + i));
      }
      if (!notes.isEmpty()) {
        tracks.add(Track.of(part).withNotes(notes));
      }
    }
    tracks.add(
        Track.of(Part.DRUMS).withNotes(List.of(Note.hit(0.5, 36, 99), Note.hit(0.5, 42, 30))));
    Performance band =
        tune(random)
            .withTracks(tracks)
            .withBeats(List.of(new Beat(0.5, true), new Beat(1.25, false)));
    for (String extension : List.of(".mid", ".csv", ".json")) {
      Path file = Files.createTempFile("band", extension);
      try {
        NoteFiles.write(band, SETTINGS, file);
        Performance read =
            NoteFiles.readPerformance(file)
                .mapTracks(track -> track.retimed(ConversionTest::millis));
        Performance arranged = NoteFiles.open(file, Excerpt.WHOLE, lost -> {});
        Part.PITCHED.forEach(part -> assertEquals(band.notes(part), read.notes(part), extension));
        assertEquals(millis(band.drums()), read.drums(), extension);
        if (!extension.equals(".mid")) {
          assertEquals(extension.equals(".json") ? band.beats() : List.of(), read.beats());
        }
        assertEquals(band.notes(Part.MELODY), millis(arranged.notes(Part.MELODY)), extension);
        assertEquals(2, arranged.drums().size(), extension);

      } finally {
        Files.delete(file);
      }
    }
    assertEquals(2, NoteFormat.MID.leftOut(band, SETTINGS.withMpe(true)).size());
  }

  /** A MIDI file's tempi and ticks are whole numbers. */
  private static double millis(double seconds) {
    return Math.round(seconds * 1000) / 1000.0;
  }

  private static List<Note> millis(List<Note> notes) {
    return notes.stream().map(note -> note.retimed(ConversionTest::millis)).toList();
  }

  @Test
  void aMelodyKeepsABendOfMoreThanATone(@TempDir Path folder) {
    Performance band =
        Performance.of(
            Track.of(Part.MELODY)
                .withNotes(List.of(new Note(0, 1, 60, 90, List.of(new Bend(0.5, -350))))),
            Track.of(Part.DRUMS).withNotes(List.of(Note.hit(0, 36, 99))));
    NoteFiles.write(band, SETTINGS, folder.resolve("band.mid"));
    Note read = NoteFiles.readPerformance(folder.resolve("band.mid")).notes(Part.MELODY).get(0);
    assertEquals(-350, read.bends().get(read.bends().size() - 1).cents(), 0.1);
  }

  @Test
  void theVoicesOfAChoirAreNoBand(@TempDir Path folder) throws IOException {
    Path table =
        Files.writeString(folder.resolve("a.csv"), "Part,Start,End,Note\nAlto,0,1,60\nBass,0,1,48");
    Performance read = NoteFiles.readPerformance(table);
    assertEquals(read.notes(), read.notes(Part.INSTRUMENT));
    assertEquals(2, read.notes().size());
  }

  private static void assertKept(Content before, Content after, List<String> leftOut) {
    String said = String.join(" ", leftOut);
    assertEquals(
        before.notes.stream()
            .filter(
                note -> !said.contains("the bass") || Integer.parseInt(note.substring(0, 2)) >= 55)
            .toList(),
        after.notes);
    assertEquals(said.contains("bends") ? List.of() : before.bends, after.bends);
    assertEquals(said.contains("pedal") ? List.of() : before.pedal, after.pedal);
    assertEquals(said.contains("drums") ? List.of() : before.drums, after.drums);
  }

  @Test
  void anExcerptKeepsTheBendsDrumsAndProgramsOfItsNotes(@TempDir Path folder) {
    Path file = song(folder.resolve("song.mid"), tune(new Random(1)));
    Content all = Content.of(file, Excerpt.WHOLE);
    Content part = Content.of(file, new Excerpt(2.9, 5.1, OptionalInt.empty()));
    assertEquals(all.notes.subList(12, 22), part.notes);
    assertEquals(all.bends.subList(2, 4), part.bends);
    assertEquals(all.drums.subList(6, 11), part.drums);
    assertEquals(all.pedal, part.pedal);
    assertEquals(List.of(1071, 2033, 10_000), part.programs);
  }
}
