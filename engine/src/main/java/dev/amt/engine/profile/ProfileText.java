package dev.amt.engine.profile;

import dev.amt.engine.Pitches;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;

/** The stored form of a profile: a version, the tuning, and a line of partials for each note. */
final class ProfileText {
  private static final String MAGIC = "amt-profile";
  private static final String VERSION = "1";
  // Lets a reader tell a whole file from one that was cut short.
  private static final String END = "end";

  private ProfileText() {}

  static String write(double tuningHz, Map<Integer, List<Partial>> notes) {
    StringBuilder text = new StringBuilder(MAGIC + " " + VERSION + "\n");
    text.append("tuning ").append(plain(tuningHz)).append('\n');
    text.append("# note NAME RATIO:AMPLITUDE ...\n");
    notes.forEach(
        (pitch, partials) -> {
          text.append("note ").append(Pitches.name(pitch));
          partials.forEach(
              one -> text.append(" " + plain(one.ratio()) + ":" + plain(one.amplitude())));
          text.append('\n');
        });
    return text.append(END).append('\n').toString();
  }

  /** Returns what {@code maker} makes of the tuning and the notes. */
  static <T> T parse(String text, BiFunction<Double, Map<Integer, List<Partial>>, T> maker) {
    List<String> lines = text.lines().toList();
    Map<Integer, List<Partial>> notes = new HashMap<>();
    double tuningHz = Pitches.STANDARD_TUNING_HZ;
    boolean begun = false;
    boolean ended = false;
    for (int i = 0; i < lines.size(); i++) {
      String[] words = lines.get(i).strip().toLowerCase(Locale.ROOT).split("\\h+", -1);
      if (words[0].isEmpty() || words[0].startsWith("#")) {
        continue;
      }
      if (!begun) {
        checkHeader(words);
        begun = true;
        continue;
      }
      try {
        if (words[0].equals("tuning") && words.length == 2) {
          tuningHz = number(words[1]);
        } else if (words[0].equals("note") && words.length > 2) {
          addNote(words, notes);
        } else if (words[0].equals(END) && words.length == 1) {
          ended = true;
        } else {
          throw new IllegalArgumentException(
              "expected 'tuning HZ', 'note NAME RATIO:AMPLITUDE ...' or 'end'");
        }
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException("line " + (i + 1) + ": " + e.getMessage(), e);
      }
    }
    if (!ended) {
      throw new IllegalArgumentException(
          begun ? "the profile is cut short: it has no line 'end'" : "the profile is empty");
    }
    return maker.apply(tuningHz, notes);
  }

  private static void checkHeader(String[] words) {
    if (words.length != 2 || !words[0].equals(MAGIC) || !words[1].matches("[0-9]{1,9}")) {
      throw new IllegalArgumentException("not an instrument profile; 'amt learn' makes one");
    }
    if (!words[1].equals(VERSION)) {
      throw new IllegalArgumentException(
          "the profile has version " + words[1] + ", and this release reads version " + VERSION);
    }
  }

  private static void addNote(String[] words, Map<Integer, List<Partial>> notes) {
    List<Partial> partials = new ArrayList<>();
    for (int i = 2; i < words.length; i++) {
      String[] pair = words[i].split(":", -1);
      if (pair.length != 2) {
        throw new IllegalArgumentException("a partial must look like 2.76:0.4");
      }
      partials.add(new Partial(number(pair[0]), number(pair[1])));
    }
    int pitch = Pitches.parse(words[1]);
    if (notes.put(pitch, partials) != null) {
      throw new IllegalArgumentException(Pitches.name(pitch) + " is there twice");
    }
  }

  private static double number(String word) {
    try {
      return Double.parseDouble(word.replace(',', '.'));
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException("'" + word + "' is not a number", e);
    }
  }

  private static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
