package dev.amt.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.EnumSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChordNamesTest {
  @ParameterizedTest
  @CsvSource({
    "E2 B2 E3 G#3 B3 E4, E",
    "A2 E3 G3 C4 E4, Am7",
    "E3 C4 G4, C/E",
    "C3 E3 G3 A3, C6",
    "E3 G3 A3 C4, Am7/E",
    "C3 E3 Bb3, C7",
    "C3 G3 Bb3, C7",
    "C3 E3 Bb3 D4, C9",
    "G2 F3 B3 E4, G13",
    "E2 G#3 D4 G4, E7#9",
    "D3 A3 D4 G4, Dsus4",
    "D3 A3 E4, Dsus2",
    "E2 B2, E5",
    "C4 E4, C",
    "C4 Eb4, Cm",
    "C4 A4, Am/C",
    "B2 D3 F3 A3, Bm7b5",
    "C#3 E3 G3 Bb3, C#dim7",
    "D3 C4 E4 G4, C/D",
    "Bb2 C4 E4 G4, C/Bb",
    "F#2 D3 A3, D/F#",
    "Eb3 G3 Bb3, Eb",
    "F#3 A3 C#4, F#m",
    "C3 D3 E3 G3, Cadd9",
    "C3 E3 G3 F#4, C",
    "C3 C4, N.C."
  })
  void pitchesAreNamedAsAPlayerWould(String notes, String name) {
    assertEquals(
        name,
        ChordSymbol.of(Stream.of(notes.split(" ", -1)).mapToInt(Pitches::parse).toArray())
            .toString());
  }

  @Test
  void theKeySpellsIt() {
    assertEquals("F#", ChordSymbol.of(Key.parse("B"), 54, 58, 61).toString());
    assertEquals("Gb", ChordSymbol.of(Key.parse("Ebm"), 54, 58, 61).toString());
  }

  @Test
  void everyChordInRootPositionGetsItsOwnName() {
    for (ChordSymbol.Quality quality : EnumSet.complementOf(EnumSet.of(ChordSymbol.Quality.NONE))) {
      int[] pitches =
          IntStream.range(0, 12)
              .filter(step -> (quality.classes() >> step & 1) == 1)
              .map(step -> 50 + step)
              .toArray();
      assertEquals("D" + quality.suffix(), ChordSymbol.of(pitches).toString());
    }
  }

  @Test
  void anySetGetsANameOnItsBassThatIsReadBack() {
    assertEquals(ChordSymbol.NONE, ChordSymbol.of());
    for (int set = 0; set < 1 << 12; set++) {
      int bits = set;
      int[] pitches = IntStream.range(0, 12).filter(step -> (bits >> step & 1) == 1).toArray();
      if (pitches.length > 1) {
        ChordSymbol chord = ChordSymbol.of(pitches);
        assertEquals(chord, ChordSymbol.parse(chord.toString()));
        assertEquals(pitches[0], Math.floorMod(7 * chord.bass(), 12));
        assertEquals(1, bits >> Math.floorMod(7 * chord.root(), 12) & 1);
      }
    }
  }
}
