package dev.amt.studio.internal.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.amt.engine.ExpressionPoint;
import dev.amt.engine.InstrumentFamily;
import dev.amt.engine.Note;
import dev.amt.engine.PedalPress;
import dev.amt.engine.Performance;
import dev.amt.engine.Preset;
import dev.amt.engine.Settings;
import dev.amt.engine.Transcription;
import dev.amt.io.Excerpt;
import dev.amt.io.NoteFiles;
import dev.amt.synth.Synth;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExportFormatTest {
  @ParameterizedTest
  @CsvSource({", 33", "BRASS, 56"})
  void midiKeepsThePedalTheExpressionAndTheChannel(
      InstrumentFamily chosen, int program, @TempDir Path folder) throws IOException {
    Settings settings =
        Settings.defaults()
            .withPreset(Preset.BASS)
            .withMidiChannel(2)
            .withExpression(11)
            .withPedal(true);
    Performance played =
        Performance.of(
                new Transcription(
                    List.of(new Note(0.5, 2, 40, 90)),
                    2,
                    440,
                    Optional.of(InstrumentFamily.PLUCKED)))
            .withPedal(List.of(new PedalPress(1, 1.5)))
            .withExpression(List.of(new ExpressionPoint(0.75, 70)));
    OpenRecording recording =
        new OpenRecording(folder.resolve("a.wav"), null, List.of(), null, null, null, settings);
    Path file = folder.resolve("a.mid");
    ExportFormat.MIDI.write(
        new DecodedNotes(recording, played, settings, Optional.ofNullable(chosen)),
        Synth.preferred(),
        file,
        done -> {});
    List<List<Integer>> messages = new ArrayList<>();
    NoteFiles.open(file, Excerpt.WHOLE, Settings.defaults())
        .replay((status, data1, data2, seconds) -> messages.add(List.of(status, data1, data2)));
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
