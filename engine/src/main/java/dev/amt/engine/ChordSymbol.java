package dev.amt.engine;

import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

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

  // Pitch classes over a root.
  private static final int NINTH = 1 << 2;
  private static final int MINOR_THIRD = 1 << 3;
  private static final int THIRDS = 0b11 << 3;
  private static final int FIFTH = 1 << 7;

  /** What stands on the root. Later releases may add some. */
  public enum Quality {
    NONE("", "N.C.", 1),
    MAJOR("maj", "|maj|M", 4, 1),
    MINOR("min", "m", -3, 1),
    DIMINISHED("dim", "dim|o", -3, -6),
    AUGMENTED("aug", "aug|+", 4, 8),
    POWER("5", "5", 1),
    SUSPENDED_SECOND("sus2", "sus2", 2, 1),
    SUSPENDED_FOURTH("sus4", "sus4|sus", -1, 1),
    MAJOR_SIXTH("maj6", "6", 4, 1, 3),
    MINOR_SIXTH("min6", "m6", -3, 1, 3),
    DOMINANT("7", "7", 4, 1, -2),
    MAJOR_SEVENTH("maj7", "maj7|M7|Δ7|Δ", 4, 1, 5),
    MINOR_SEVENTH("min7", "m7", -3, 1, -2),
    HALF_DIMINISHED("hdim7", "m7b5|ø7|ø", -3, -6, -2),
    DIMINISHED_SEVENTH("dim7", "dim7|o7", -3, -6, -9),
    MAJOR_MINOR("minmaj7", "mMaj7|mmaj7|mM7", -3, 1, 5),
    DOMINANT_NINTH("9", "9", 4, 1, -2, 2),
    MAJOR_NINTH("maj9", "maj9|M9", 4, 1, 5, 2),
    MINOR_NINTH("min9", "m9", -3, 1, -2, 2),
    DOMINANT_ELEVENTH("11", "11", 4, 1, -2, 2, -1),
    DOMINANT_THIRTEENTH("13", "13", 4, 1, -2, 2, 3),
    ADDED_NINTH("maj(9)", "add9|add2", 4, 1, 2),
    FLAT_NINTH("7(b9)", "7b9", 4, 1, -2, -5),
    SHARP_NINTH("7(#9)", "7#9", 4, 1, -2, 9),
    SUSPENDED_SEVENTH("sus4(b7)", "7sus4|7sus", -1, 1, -2);

    private final String harte;
    private final String spellings;

    @SuppressWarnings("ImmutableEnumChecker") // It is never handed out.
    private final int[] fifths;

    private final int classes;

    Quality(String harte, String spellings, int... fifths) {
      this.fifths = fifths;
      classes = IntStream.of(fifths).map(step -> 1 << Math.floorMod(7 * step, 12)).sum() | 1;
      this.harte = harte;
      this.spellings = spellings;
    }

    /** Returns what follows the root's letter, such as "m7". */
    public String suffix() {
      return spellings().get(0);
    }

    /** Returns its notes above the root, in fifths: 4 is a major third, -2 a minor seventh. */
    public IntStream fifths() {
      return IntStream.of(fifths);
    }

    /** Returns a bit for each pitch class of such a chord on C: bit 0 is C, and bit 7 is G. */
    public int classes() {
      return classes;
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

  /**
   * Names any MIDI notes, in any order, as a player would in the key of C: {@code of(52, 60, 67)}
   * is C/E. The lowest is the bass. Notes that make no chord exactly get the nearest one, and fewer
   * than two pitch classes get {@link #NONE}.
   */
  public static ChordSymbol of(int... pitches) {
    return of(new Key(0, Key.Mode.MAJOR), pitches);
  }

  /** The same, spelled in a key: F# in B major is Gb in E flat minor. */
  public static ChordSymbol of(Key key, int... pitches) {
    int held = IntStream.of(pitches).map(pitch -> 1 << Math.floorMod(pitch, 12)).distinct().sum();
    if (Integer.bitCount(held) < 2) {
      return NONE;
    }
    int bass = Math.floorMod(IntStream.of(pitches).min().orElseThrow(), 12);
    ChordSymbol best = NONE;
    int least = Integer.MAX_VALUE;
    // Of two names that fit alike, the plainer one comes first.
    for (Quality quality : EnumSet.complementOf(EnumSet.of(Quality.NONE))) {
      for (int root = 0; root < 12; root++) {
        int onC = ((held | (held << 12)) >> root) & 0xFFF;
        int misfit = misfit(quality, onC, Math.floorMod(bass - root, 12));
        if ((onC & 1) == 1 && misfit < least) {
          least = misfit;
          best = spelled(key, root, quality, bass);
        }
      }
    }
    return best;
  }

  /** Returns how ill a chord on C names some pitch classes over a bass; 0 if it is just those. */
  private static int misfit(Quality quality, int held, int bass) {
    int missing = quality.classes & ~held;
    // Under a whole chord, the slash accounts for the bass.
    int extra = held & ~quality.classes & ~(missing == 0 ? 1 << bass : 0);
    // Players leave out the fifth, the ninth of a taller chord, and at a pinch the third.
    boolean tall = quality.fifths.length > 4;
    int spared = ((quality.classes & THIRDS) != 0 ? FIFTH : 0) | (tall ? NINTH : 0);
    int third = (held & FIFTH) != 0 && quality != Quality.ADDED_NINTH ? THIRDS : 0;
    boolean sixth = quality == Quality.MAJOR_SIXTH || quality == Quality.MINOR_SIXTH;
    return 2 * Integer.bitCount(missing & spared)
        + 4 * Integer.bitCount(missing & third)
        + 8 * Integer.bitCount(missing & ~spared & ~third)
        + 10 * Integer.bitCount(extra)
        + (bass == 0 ? 0 : sixth ? 4 : 3);
  }

  /**
   * Spells a chord in a key, from the pitch classes of its root and its bass, where C is 0. The
   * roots of major chords lie flatter than those of minor and diminished ones.
   */
  public static ChordSymbol spelled(Key key, int root, Quality quality, int bass) {
    boolean minor = (quality.classes & THIRDS) == MINOR_THIRD;
    int shift = !minor ? -5 : (quality.classes & FIFTH) != 0 ? -3 : 0;
    int flattest =
        Math.max(-7, Math.min(0, key.fifths() + shift + (key.mode() == Key.Mode.MINOR ? 1 : 0)));
    int place = flattest + Math.floorMod(7 * root - flattest, 12);
    int under =
        place
            + quality
                .fifths()
                .filter(step -> Math.floorMod(7 * (place + step) - bass, 12) == 0)
                .findFirst()
                .orElse(Math.floorMod(7 * (bass - root) + 5, 12) - 5);
    return new ChordSymbol(
        place, quality, under < -8 ? under + 12 : under > 12 ? under - 12 : under);
  }

  /**
   * Returns it so many fifths higher. A root such as Cb or E# gives way to B or F, and the bass has
   * no double sharp or flat.
   */
  public ChordSymbol movedBy(int fifths) {
    int by = fifths + (root + fifths < -6 ? 12 : root + fifths > 10 ? -12 : 0);
    int under = bass + by;
    return fifths == 0 || equals(NONE)
        ? this
        : new ChordSymbol(root + by, quality, under + (under < -8 ? 12 : under > 12 ? -12 : 0));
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
