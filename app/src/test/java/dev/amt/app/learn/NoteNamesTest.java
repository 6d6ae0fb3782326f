package dev.amt.app.learn;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.amt.engine.Pitches;
import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NoteNamesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "C4 F#4 Bb4",
        "c4,f#4,bb4",
        "C4; G♭4; A♯4.",
        "C 4, F sharp 4, B-flat 4",
        "C4-F#4-Bb4",
        "60 66 70",
        "do4 fa#4 sib4",
        "C4 F# Bb",
        "C-4 F#-4 A#-4",
        "\"C4\"\r\n\"F#4\"\r\n\"BB4\"\r\n",
        "# bells\nC4\n\n  F#4\tBb4",
        "[C₄ → F＃4 → B♭4]",
        "C4 Fs4 B4b",
        "c4 f4# a4#",
        "Middle C, then F# and Bb",
        "B#3 Gb4 Cbb5"
      })
  void readsNotesAsPeopleTypeThem(String text) {
    assertEquals(List.of(60, 66, 70), NoteNames.parse(text));
  }

  @Test
  void aMissingOctaveIsTheNearest() {
    assertEquals(List.of(69, 71, 72, 74, 71), NoteNames.parse("A4 B C ré b"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"C4..Eb4..D4", "C4 to Eb4 D4", "60 … 63, 62"})
  void readsChromaticScales(String text) {
    assertEquals(List.of(60, 61, 62, 63, 62), NoteNames.parse(text));
  }

  @ParameterizedTest
  @CsvSource({
    "C D E, needs its octave",
    "C4 H4, English names",
    "C4 Fis4, English names",
    "C4 As4, English names",
    "C4+E4, MIDI file",
    "C4 X4, x4",
    "C9, outside",
    "C44, c44",
    "60.5, 60.5",
    "C4.., last note",
    "' ', no notes"
  })
  void explainsWhatItCannotRead(String text, String cause) {
    String message =
        assertThrows(IllegalArgumentException.class, () -> NoteNames.parse(text)).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Property(tries = 50, seed = "7")
  void readsTheNamesThatTheProductPrints(
      @ForAll @Size(min = 1, max = 20) List<@IntRange(min = 21, max = 108) Integer> pitches) {
    assertEquals(
        pitches,
        NoteNames.parse(pitches.stream().map(Pitches::name).collect(Collectors.joining(" "))));
  }
}
