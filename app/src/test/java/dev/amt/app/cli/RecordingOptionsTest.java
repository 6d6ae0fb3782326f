package dev.amt.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.amt.engine.ChordChange;
import dev.amt.engine.ChordSymbol;
import dev.amt.engine.Key;
import dev.amt.engine.Note;
import dev.amt.engine.PedalPress;
import dev.amt.engine.Performance;
import dev.amt.engine.Settings;
import dev.amt.engine.Timeline;
import dev.amt.io.NoteFiles;
import dev.amt.io.TestRecordings;
import dev.amt.synth.StoredSound;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class RecordingOptionsTest {
  @Test
  void thePedalAndTheChordsOfGivenNotesMoveWithTheExcerpt(@TempDir Path folder) {
    Path wav = TestRecordings.tune(folder.resolve("tune.wav"));
    Path midi = folder.resolve("tune.mid");
    Performance played =
        Performance.of(List.of(new Note(0.25, 0.5, 60, 80), new Note(1.25, 1.5, 64, 80)))
            .withPedal(List.of(new PedalPress(1.25, 1.75)))
            .withTimeline(
                Timeline.EMPTY
                    .withKey(Key.parse("C"))
                    .withChords(List.of(new ChordChange(1.25, ChordSymbol.parse("Am7")))));
    NoteFiles.write(played, Settings.defaults().withPedal(true), midi);
    RecordingOptions options =
        CommandLine.populateCommand(
            new RecordingOptions(), wav.toString(), "--notes=" + midi, "--start=1");

    try (StoredSound sound = options.read(warning -> {}, done -> {})) {
      Performance excerpt = options.notes(sound, Settings.defaults(), done -> {});

      // The pedal holds the note.
      assertEquals(List.of(new Note(0.25, 0.75, 64, 80)), excerpt.notes());
      assertEquals(List.of(new PedalPress(0.25, 0.75)), excerpt.pedal());
      assertEquals(0.25, excerpt.timeline().chords().get(0).seconds(), 0.001);
    }
  }
}
