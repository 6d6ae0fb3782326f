package dev.amt.app.check;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.amt.engine.Bend;
import dev.amt.engine.Note;
import dev.amt.engine.Preset;
import dev.amt.engine.Settings;
import dev.amt.engine.Transcription;
import dev.amt.plugin.Sequences;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.sound.midi.MidiSystem;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WheelsTest {
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theBendsOfATranscriptionComeBackFromItsMidiFile(boolean mpe, @TempDir Path folder)
      throws IOException {
    List<Bend> bends = List.of(new Bend(0.5, -30), new Bend(0.75, 150));
    List<Note> notes = List.of(new Note(0.5, 1, 67, 90, bends), new Note(1.5, 2, 60, 90));
    Settings settings = Settings.defaults().withPreset(Preset.VOICE).withMpe(mpe);
    Path file = folder.resolve("sung.mid");
    MidiSystem.write(
        Sequences.of(new Transcription(notes, 2, 440, Optional.empty()), settings),
        0,
        file.toFile());

    List<Note> read = Wheels.notesOf(file);

    assertEquals(bends.size(), read.get(0).bends().size());
    for (int i = 0; i < bends.size(); i++) {
      assertEquals(bends.get(i).seconds(), read.get(0).bends().get(i).seconds(), 0.002);
      assertEquals(bends.get(i).cents(), read.get(0).bends().get(i).cents(), 1);
    }
    assertEquals(List.of(), read.get(1).bends());
  }
}
