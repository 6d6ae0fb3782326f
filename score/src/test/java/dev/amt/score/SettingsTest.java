package dev.amt.score;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.amt.engine.Key;
import dev.amt.engine.Note;
import dev.amt.engine.TimeSignature;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest {
  @ParameterizedTest
  @CsvSource({
    "bb, Bb major",
    "b, B major",
    "bm, B minor",
    "Bbm, Bb minor",
    "f#m, F# minor",
    "E♭ Major, Eb major",
    "B-flat minor, Bb minor",
    "C:min, C minor",
    "G# major, Ab major",
    "-3, Eb major"
  })
  void readsKeysAsPeopleTypeThem(String typed, String key) {
    assertEquals(key, Key.parse(typed).toString());
  }

  @Test
  void everyKeyReadsItsOwnName() {
    for (int fifths = -7; fifths <= 7; fifths++) {
      for (Key.Mode mode : Key.Mode.values()) {
        assertEquals(new Key(fifths, mode), Key.parse(new Key(fifths, mode).toString()));
      }
    }
  }

  @Test
  void refusesWhatCannotBeWritten() {
    List<Executable> refused =
        List.of(
            () -> Key.parse("H"),
            () -> Key.parse("8"),
            () -> TimeSignature.parse("4/5"),
            () -> TimeSignature.parse("0/4"),
            () -> TimeSignature.parse("waltz"),
            () -> Transposition.parse("tuba"),
            () -> Transposition.parse("99"),
            () -> ScoreSettings.defaults().withTempo(Double.NaN),
            () -> ScoreSettings.defaults().withGrid(10),
            () -> Score.of(List.of(new Note(0, 1e9, 60, 80))));
    refused.forEach(call -> assertThrows(IllegalArgumentException.class, call));
  }
}
