package dev.amt.score;

import dev.amt.engine.Pitches;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The open strings of a guitar, a bass or the like.
 *
 * @param pitches 3 to 8 MIDI notes, from the string that tablature prints lowest
 */
public record StringTuning(List<Integer> pitches) {
  /** E2 A2 D3 G3 B3 E4. */
  public static final StringTuning GUITAR = new StringTuning(List.of(40, 45, 50, 55, 59, 64));

  /** E1 A1 D2 G2. */
  public static final StringTuning BASS = new StringTuning(List.of(28, 33, 38, 43));

  /** Checks the number of strings, and that they lie from A0 to A5. */
  public StringTuning {
    pitches = List.copyOf(pitches);
    if (pitches.size() < 3
        || pitches.size() > 8
        || pitches.stream().anyMatch(key -> key < 21 || key > 81)) {
      throw new IllegalArgumentException("tablature needs 3 to 8 strings, from A0 to A5");
    }
  }

  /**
   * Reads notes such as "D2 A2 D3 G3 B3 E4", or a name: guitar, drop-d, drop-c#, drop-c, drop-b,
   * drop-a, dadgad, open-g, open-d, half-step-down, seven-string, bass, five-string-bass or
   * ukulele.
   *
   * @throws IllegalArgumentException if the text is neither
   */
  public static StringTuning parse(String text) {
    String notes =
        switch (text.toLowerCase(Locale.ROOT).replaceAll("[\\s_-]", "")) {
          case "guitar", "standard", "eadgbe" -> "E2 A2 D3 G3 B3 E4";
          case "dropd", "dadgbe" -> "D2 A2 D3 G3 B3 E4";
          case "dropc#", "dropdb" -> "C#2 G#2 C#3 F#3 A#3 D#4";
          case "dropc" -> "C2 G2 C3 F3 A3 D4";
          case "dropb" -> "B1 F#2 B2 E3 G#3 C#4";
          case "dropa" -> "A1 E2 A2 D3 F#3 B3";
          case "dadgad" -> "D2 A2 D3 G3 A3 D4";
          case "openg" -> "D2 G2 D3 G3 B3 D4";
          case "opend" -> "D2 A2 D3 F#3 A3 D4";
          case "halfstepdown" -> "Eb2 Ab2 Db3 Gb3 Bb3 Eb4";
          case "sevenstring" -> "B1 E2 A2 D3 G3 B3 E4";
          case "bass", "eadg" -> "E1 A1 D2 G2";
          case "fivestringbass" -> "B0 E1 A1 D2 G2";
          case "ukulele" -> "G4 C4 E4 A4";
          default -> text.strip();
        };
    if (!notes.matches("(?i)([A-G][#b]?\\d[\\s,-]*)+")) {
      throw new IllegalArgumentException(
          "'"
              + text
              + "' is no tuning; try guitar, drop-d, bass, or notes with their octaves: \"D2 A2 D3 G3 B3 E4\"");
    }
    return new StringTuning(
        Stream.of(notes.split("(?<=\\d)[\\s,-]*(?=[A-Ga-g])", -1))
            .map(note -> Pitches.parse(note.replaceAll("[\\s,-]", "")))
            .toList());
  }

  /** Returns the notes, as {@link #parse} reads them. */
  @Override
  public String toString() {
    return pitches.stream().map(Pitches::name).collect(Collectors.joining(" "));
  }
}
