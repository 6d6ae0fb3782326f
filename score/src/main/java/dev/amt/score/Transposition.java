package dev.amt.score;

import java.util.Locale;

/**
 * How an instrument's part is written.
 *
 * @param semitones how far above its sound a note is written: -36 to 36
 */
public record Transposition(int semitones) {
  /** Concert pitch. */
  public static final Transposition NONE = new Transposition(0);

  /** Clarinet, trumpet and soprano saxophone in B flat. */
  public static final Transposition B_FLAT = new Transposition(2);

  /** Alto saxophone in E flat. */
  public static final Transposition E_FLAT = new Transposition(9);

  /** Checks the range above. */
  public Transposition {
    if (semitones < -36 || semitones > 36) {
      throw new IllegalArgumentException(
          "a part is transposed by at most 36 semitones, not " + semitones);
    }
  }

  /**
   * Reads "C", "Bb", "A", "F", "Eb", "tenor-sax", "baritone-sax", or a number of semitones.
   *
   * @throws IllegalArgumentException if the text is none of these
   */
  public static Transposition parse(String text) {
    if (text.strip().matches("[+-]?\\d{1,3}")) {
      return new Transposition(Integer.parseInt(text.strip()));
    }
    return switch (text.toLowerCase(Locale.ROOT)
        .replaceAll("[ _-]", "")
        .replaceAll("flat|♭", "b")) {
      case "c" -> NONE;
      case "bb" -> B_FLAT;
      case "a" -> new Transposition(3);
      case "f" -> new Transposition(7);
      case "eb", "altosax" -> E_FLAT;
      case "tenorsax" -> new Transposition(14);
      case "baritonesax" -> new Transposition(21);
      default ->
          throw new IllegalArgumentException(
              "'"
                  + text
                  + "' is no transposition; try Bb, Eb, F, A, tenor-sax, baritone-sax or a number of semitones");
    };
  }
}
