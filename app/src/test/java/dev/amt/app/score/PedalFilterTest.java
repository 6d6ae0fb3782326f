package dev.amt.app.score;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.amt.engine.InstrumentFamily;
import dev.amt.engine.Note;
import dev.amt.engine.PedalPress;
import dev.amt.engine.Performance;
import dev.amt.engine.Preset;
import dev.amt.engine.Track;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PedalFilterTest {
  @ParameterizedTest
  @CsvSource({
    "AUTO, KEYS, 1.9, 1",
    "AUTO, KEYS, 0.9, 0",
    "AUTO, PLUCKED, 1.9, 0",
    "PIANO, PLUCKED, 1.9, 1",
    "GUITAR, KEYS, 1.9, 0"
  })
  void onlyAPianosPedalThatJoinsNotesIsKept(
      Preset preset, InstrumentFamily family, double up, int kept) {
    List<Note> notes = List.of(new Note(0, 1, 48, 80), new Note(1, 2, 64, 80));
    Performance played =
        Performance.of(Track.instrument(family.program()).withNotes(notes))
            .withRecording(2, 440, Optional.of(family))
            .withPedal(List.of(new PedalPress(0.1, up)));
    assertEquals(kept, PedalFilter.ifClear(played, preset).pedal().size());
  }
}
