package dev.amt.engine;

import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A key such as F# minor.
 *
 * @param fifths the sharps in its signature, or minus the flats: -7 to 7
 * @param mode major or minor
 */
public record Key(int fifths, Mode mode) {
  private static final String LETTERS = "FCGDAEB";
  private static final Pattern NAME =
      Pattern.compile(
          "([A-Ga-g])[ -]?(#|♯|b|♭|(?i:sharp|flat))?[ _:-]*(m|M|(?i:min|minor|maj|major))?");

  /** The mode of a key. */
  public enum Mode {
    MAJOR,
    MINOR
  }

  /** Checks the range above. */
  public Key {
    Objects.requireNonNull(mode);
    if (fifths < -7 || fifths > 7) {
      throw new IllegalArgumentException(
          "a key has at most 7 sharps or flats, not " + Math.abs((long) fifths));
    }
  }

  /**
   * Reads "Eb", "F# minor", "c#m", "B flat major", or the signature of a major key such as "-3". A
   * key that would need double sharps or flats, such as G# major, gives its twin (Ab major).
   *
   * @throws IllegalArgumentException if the text is no key
   */
  public static Key parse(String text) {
    String name = text.strip();
    if (name.matches("[+-]?\\d{1,2}")) {
      return new Key(Integer.parseInt(name), Mode.MAJOR);
    }
    Matcher parts = NAME.matcher(name);
    if (!parts.matches()) {
      throw new IllegalArgumentException("'" + text + "' is no key; try Eb, F#m or \"A minor\"");
    }
    String sign = Objects.requireNonNullElse(parts.group(2), "");
    String mode = Objects.requireNonNullElse(parts.group(3), "");
    boolean minor = mode.matches("m|(?i:min.*)");
    int fifths = LETTERS.indexOf(parts.group(1).toUpperCase(Locale.ROOT)) - (minor ? 4 : 1);
    fifths += sign.isEmpty() ? 0 : sign.matches("#|♯|(?i:sharp)") ? 7 : -7;
    return new Key(
        Math.abs(fifths) > 7 ? fifths - 12 * Integer.signum(fifths) : fifths,
        minor ? Mode.MINOR : Mode.MAJOR);
  }

  /** Returns a name that {@link #parse} reads, such as "F# minor". */
  @Override
  public String toString() {
    int tonic = fifths + (mode == Mode.MINOR ? 4 : 1);
    String sign = tonic < 0 ? "b" : tonic >= 7 ? "#" : "";
    return LETTERS.charAt(Math.floorMod(tonic, 7))
        + sign
        + " "
        + mode.name().toLowerCase(Locale.ROOT);
  }
}
