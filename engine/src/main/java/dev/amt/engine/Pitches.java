package dev.amt.engine;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Names and frequencies of MIDI notes. Middle C is C4, note 60. */
public final class Pitches {
  /** The standard frequency of A4. */
  public static final double STANDARD_TUNING_HZ = 440;

  private static final int A4 = 69;
  private static final String LETTERS = "C D EF G A B";
  private static final Pattern NAME = Pattern.compile("([A-G])([#♯B♭]{0,2})(-1|[0-9])");

  private Pitches() {}

  /** Returns the frequency of a pitch, which may be fractional, at A = 440 Hz. */
  public static double hertz(double pitch) {
    return STANDARD_TUNING_HZ * Math.pow(2, (pitch - A4) / 12);
  }

  /** Returns the fractional pitch of a frequency at A = 440 Hz. */
  public static double pitch(double hertz) {
    return A4 + 12 * Math.log(hertz / STANDARD_TUNING_HZ) / Math.log(2);
  }

  /** Returns by how many semitones a frequency of A4 lies above 440 Hz: -0.32 for 432. */
  public static double detuning(double tuningHz) {
    return pitch(tuningHz) - A4;
  }

  /** Returns a name such as {@code C#4}. */
  public static String name(int pitch) {
    int step = Math.floorMod(pitch, 12);
    String letter =
        LETTERS.charAt(step) == ' '
            ? LETTERS.charAt(step - 1) + "#"
            : LETTERS.substring(step, step + 1);
    return letter + (Math.floorDiv(pitch, 12) - 1);
  }

  /**
   * Reads a name ({@code C4}, {@code f#3}, {@code B♭2}) or a MIDI note number.
   *
   * @throws IllegalArgumentException if the text is neither, or is outside 0 to 127
   */
  public static int parse(String text) {
    String upper = text.strip().toUpperCase(Locale.ROOT);
    Matcher name = NAME.matcher(upper);
    int pitch = -1;
    if (name.matches()) {
      pitch = LETTERS.indexOf(name.group(1)) + 12 * (Integer.parseInt(name.group(3)) + 1);
      pitch += name.group(2).chars().map(sign -> sign == '#' || sign == '♯' ? 1 : -1).sum();
    } else if (upper.matches("[0-9]{1,3}")) {
      pitch = Integer.parseInt(upper);
    }
    if (pitch < 0 || pitch > 127) {
      throw new IllegalArgumentException(
          "'" + text + "' is not a note name such as C#4, or a MIDI note from 0 to 127");
    }
    return pitch;
  }
}
