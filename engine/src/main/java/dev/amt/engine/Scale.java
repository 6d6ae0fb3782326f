package dev.amt.engine;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The pitch classes that notes may take. Scales with the same ones are equal.
 *
 * <pre>{@code
 * Scale.parse("A minor").nearest(61.3); // 62
 * }</pre>
 */
public final class Scale {
  /** Every pitch: notes stay as they are heard. */
  public static final Scale OFF = new Scale("off", IntStream.range(0, 12));

  private static final String NOTE = "[a-g][#♯b♭]?";
  private static final Pattern NAMED = Pattern.compile("(" + NOTE + ")(?:m| (.+))");
  private static final Pattern LISTED = Pattern.compile(NOTE + "(?:[, ]+" + NOTE + ")*,?");
  private static final Map<String, int[]> STEPS = new LinkedHashMap<>();

  static {
    STEPS.put("major", new int[] {0, 2, 4, 5, 7, 9, 11});
    STEPS.put("minor", new int[] {0, 2, 3, 5, 7, 8, 10});
    STEPS.put("harmonic minor", new int[] {0, 2, 3, 5, 7, 8, 11});
    STEPS.put("melodic minor", new int[] {0, 2, 3, 5, 7, 9, 11});
    STEPS.put("major pentatonic", new int[] {0, 2, 4, 7, 9});
    STEPS.put("minor pentatonic", new int[] {0, 3, 5, 7, 10});
    STEPS.put("blues", new int[] {0, 3, 5, 6, 7, 10});
    STEPS.put("dorian", new int[] {0, 2, 3, 5, 7, 9, 10});
    STEPS.put("phrygian", new int[] {0, 1, 3, 5, 7, 8, 10});
    STEPS.put("lydian", new int[] {0, 2, 4, 6, 7, 9, 11});
    STEPS.put("mixolydian", new int[] {0, 2, 4, 5, 7, 9, 10});
    STEPS.put("locrian", new int[] {0, 1, 3, 5, 6, 8, 10});
  }

  private final String name;
  // One bit for each pitch class, from C.
  private final int pitchClasses;

  private Scale(String name, IntStream pitches) {
    this.name = name;
    pitchClasses = pitches.map(pitch -> 1 << (pitch % 12)).reduce(0, (all, bit) -> all | bit);
  }

  /** Returns the names that may follow a tonic, such as {@code minor}. */
  public static List<String> modes() {
    return List.copyOf(STEPS.keySet());
  }

  /**
   * Reads a tonic and one of the {@link #modes()} ({@code F# minor}), a list of notes ({@code
   * A,C,D,E,G}), or {@code off}.
   *
   * @throws IllegalArgumentException with a message that lists the good values
   */
  public static Scale parse(String text) {
    String plain =
        text.strip()
            .toLowerCase(Locale.ROOT)
            .replaceAll("[\\s_-]+", " ")
            .replace(" sharp", "#")
            .replace(" flat", "b");
    if (List.of("off", "none", "chromatic").contains(plain)) {
      return OFF;
    }
    Matcher named = NAMED.matcher(plain);
    int[] steps =
        named.matches() ? STEPS.get(named.group(2) == null ? "minor" : named.group(2)) : null;
    if (steps != null) {
      int tonic = pitch(named.group(1));
      return new Scale(text.strip(), Arrays.stream(steps).map(step -> tonic + step));
    }
    // A bare "C" is refused: whoever means C major would get nothing but Cs.
    if (LISTED.matcher(plain).matches() && !plain.matches(NOTE)) {
      return new Scale(text.strip(), Arrays.stream(plain.split("[, ]+")).mapToInt(Scale::pitch));
    }
    throw new IllegalArgumentException(
        "scale must be off, notes such as A,C,D,E,G, or a tonic and a mode such as 'F# minor' ("
            + String.join(", ", modes())
            + "), not '"
            + text
            + "'");
  }

  private static int pitch(String note) {
    return Pitches.parse(note + "4");
  }

  /** Returns the scale's MIDI note that is nearest to a fractional pitch; of two, the lower. */
  public int nearest(double pitch) {
    int below = (int) Math.floor(pitch);
    int above = below + 1;
    while (!has(below)) {
      below--;
    }
    while (!has(above)) {
      above++;
    }
    return pitch - below <= above - pitch ? below : above;
  }

  private boolean has(int pitch) {
    return ((pitchClasses >> Math.floorMod(pitch, 12)) & 1) != 0;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Scale that && pitchClasses == that.pitchClasses;
  }

  @Override
  public int hashCode() {
    return pitchClasses;
  }

  /** Returns text that {@link #parse} reads back. */
  @Override
  public String toString() {
    return name;
  }
}
