package dev.amt.score;

import dev.amt.engine.Beat;
import dev.amt.engine.Note;
import dev.amt.engine.Performance;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A song in C of an intro (I) of four bars, and a verse (V), a chorus (C) and a bridge (B) of
 * eight.
 */
final class WholeSong {
  private static final Map<Character, String> TUNES =
      Map.of(
          'I', "r:16",
          'V',
              "E4:1 E4 G4 E4 D4:2 r C4:1 C4 E4 C4 A3:2 r E4:1 G4 E4 C4 B3 D4 G4:2 F4:1 E4 D4 B3 C4:2 r",
          'C', "A4:2 C5 B4:1 A4 G4:2 G4:1 B4 E5 B4 C5:3 r:1 C5:2 A4 D5:1 B4 G4 B4 C5:4 G4:2 r",
          'B', "D4:3 F4:1 A4:4 G#4:3 E4:1 B4:4 Bb4:3 F4:1 D4:4 D4:1 G4 A4 B4 D5:2 r");
  private static final Map<Character, String> CHORDS =
      Map.of(
          'I',
          "C F C G",
          'V',
          "C G Am F C G G C",
          'C',
          "F G Em Am F G C C",
          'B',
          "Dm Dm E E Bb Bb G G");
  private static final Map<String, String> GRIPS =
      Map.of(
          "C",
          "C2 E3+G3+C4",
          "F",
          "F2 F3+A3+C4",
          "G",
          "G2 D3+G3+B3",
          "Am",
          "A1 E3+A3+C4",
          "Em",
          "E2 E3+G3+B3",
          "Dm",
          "D2 F3+A3+D4",
          "E",
          "E2 E3+G#3+B3",
          "Bb",
          "Bb1 F3+Bb3+D4");

  private WholeSong() {}

  static Performance of(String form, double bpm, double missedShare, long seed) {
    return of(form, Tune.steady(bpm), missedShare, seed);
  }

  /** The transcriber misses a share of the notes. */
  static Performance of(String form, DoubleUnaryOperator clock, double missedShare, long seed) {
    StringBuilder tune = new StringBuilder();
    StringBuilder bass = new StringBuilder();
    StringBuilder chords = new StringBuilder();
    int bars = 0;
    for (int i = 0; i < form.length(); i++) {
      char section = form.charAt(i);
      tune.append(TUNES.get(section)).append(' ');
      for (String chord : CHORDS.get(section).split(" ", -1)) {
        String[] grip = GRIPS.get(chord).split(" ", -1);
        bass.append((grip[0] + ":2 ").repeat(2));
        chords.append((grip[1] + ":1 ").repeat(4));
        bars++;
      }
    }
    Random random = new Random(seed);
    List<List<Note>> parts =
        Stream.of(tune, bass, chords)
            .map(
                part ->
                    Tune.of(part.toString()).play(clock, 0.9, 0.01, seed).stream()
                        .filter(note -> random.nextDouble() >= missedShare)
                        .toList())
            .toList();
    return Songs.of(parts.get(0), parts.get(1), parts.get(2), List.of())
        .withBeats(
            IntStream.range(0, 4 * bars)
                .mapToObj(beat -> new Beat(clock.applyAsDouble(beat), beat % 4 == 0))
                .toList());
  }
}
