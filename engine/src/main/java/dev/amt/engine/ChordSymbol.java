package dev.amt.engine;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A chord's name, such as Am7/G. Letters are places on the line of fifths: F is -1, C is 0, F sharp
 * is 6.
 *
 * @param root from F flat, -8, to B sharp, 12
 * @param bass the root, unless a slash names another note
 */
public record ChordSymbol(int root, Quality quality, int bass) {
  /** No chord: "N.C." */
  public static final ChordSymbol NONE = new ChordSymbol(0, Quality.NONE, 0);

  private static final String LETTERS = "FCGDAEB";
  private static final Pattern NAME = Pattern.compile("([A-Ga-g][#b]?)(.*?)(?:/([A-Ga-g][#b]?))?");

  /** What stands on the root. Later releases may add some. */
  public enum Quality {
    NONE("", "N.C."),
    MAJOR("maj", "|maj|M"),
    MINOR("min", "m"),
    DIMINISHED("dim", "dim|o"),
    AUGMENTED("aug", "aug|+"),
    POWER("5", "5"),
    SUSPENDED_SECOND("sus2", "sus2"),
    SUSPENDED_FOURTH("sus4", "sus4|sus"),
    MAJOR_SIXTH("maj6", "6"),
    MINOR_SIXTH("min6", "m6"),
    DOMINANT("7", "7"),
    MAJOR_SEVENTH("maj7", "maj7|M7|Δ7|Δ"),
    MINOR_SEVENTH("min7", "m7"),
    HALF_DIMINISHED("hdim7", "m7b5|ø7|ø"),
    DIMINISHED_SEVENTH("dim7", "dim7|o7"),
    MAJOR_MINOR("minmaj7", "mMaj7|mmaj7|mM7"),
    DOMINANT_NINTH("9", "9"),
    MAJOR_NINTH("maj9", "maj9|M9"),
    MINOR_NINTH("min9", "m9"),
    DOMINANT_ELEVENTH("11", "11"),
    DOMINANT_THIRTEENTH("13", "13"),
    ADDED_NINTH("maj(9)", "add9|add2"),
    FLAT_NINTH("7(b9)", "7b9"),
    SHARP_NINTH("7(#9)", "7#9"),
    SUSPENDED_SEVENTH("sus4(b7)", "7sus4|7sus");

    private final String harte;
    private final String spellings;

    Quality(String harte, String spellings) {
      this.harte = harte;
      this.spellings = spellings;
    }

    /** Returns what follows the root's letter, such as "m7". */
    public String suffix() {
      return spellings().get(0);
    }

    private List<String> spellings() {
      return List.of(spellings.split("\\|", -1));
    }
  }

  /** Checks the range above. */
  public ChordSymbol {
    Objects.requireNonNull(quality);
    if (Math.min(root, bass) < -8 || Math.max(root, bass) > 12) {
      throw new IllegalArgumentException("a chord's letters have at most one sharp or flat");
    }
  }

  /**
   * Reads "C", "F#m7", "Bbmaj7/D" or "N.C.".
   *
   * @throws IllegalArgumentException if the text is no chord
   */
  public static ChordSymbol parse(String text) {
    String name =
        text.replaceAll("[\\s()]", "").replace('♯', '#').replace('♭', 'b').replace('°', 'o');
    if (name.matches("(?i)N\\.?(C\\.?)?")) {
      return NONE;
    }
    Matcher parts = NAME.matcher(name);
    if (parts.matches()) {
      String suffix = parts.group(2).replaceFirst("^(min?|-)", "m").replaceFirst("^Maj", "maj");
      for (Quality quality : Quality.values()) {
        if (quality != Quality.NONE && quality.spellings().contains(suffix)) {
          return new ChordSymbol(
              place(parts.group(1)),
              quality,
              place(Objects.requireNonNullElse(parts.group(3), parts.group(1))));
        }
      }
    }
    throw new IllegalArgumentException("'" + text + "' is no chord; try C, F#m7, Bbmaj7/D or N.C.");
  }

  /** Returns the name in Harte's syntax, such as "A:min7/b7", or "N". */
  public String harte() {
    if (quality == Quality.NONE) {
      return "N";
    }
    int above = bass - root;
    String degree = sign(Math.floorDiv(above + 1, 7)) + (Math.floorMod(4 * above, 7) + 1);
    return letter(root) + ":" + quality.harte + (above == 0 ? "" : "/" + degree);
  }

  /** Returns a name that {@link #parse} reads. */
  @Override
  public String toString() {
    return quality == Quality.NONE
        ? quality.suffix()
        : letter(root) + quality.suffix() + (bass == root ? "" : "/" + letter(bass));
  }

  private static int place(String letter) {
    int natural = LETTERS.indexOf(Character.toUpperCase(letter.charAt(0))) - 1;
    return natural + (letter.length() == 1 ? 0 : letter.endsWith("#") ? 7 : -7);
  }

  private static String letter(int place) {
    return LETTERS.charAt(Math.floorMod(place + 1, 7)) + sign(Math.floorDiv(place + 1, 7));
  }

  private static String sign(int alter) {
    return (alter < 0 ? "b" : "#").repeat(Math.abs(alter));
  }
}
