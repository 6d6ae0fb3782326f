package dev.amt.engine;

import dev.amt.engine.profile.InstrumentProfile;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads settings as people type them, for the command line and the system properties alike. */
final class SettingsText {
  // The default comes first. They are named here so that checking a name loads no method.
  static final List<String> METHODS =
      List.of(
          "network",
          "hps",
          "acf",
          "rapt",
          "cepstrum",
          "aclos",
          "harmonicity",
          "iterative",
          "joint",
          "template",
          "klapuri",
          "overtone",
          "geometric");
  static final List<String> TRACKERS = List.of("auto", "duration", "hmm");

  private static final Pattern RANGE = Pattern.compile("(.*?[0-9])\\s*(?:-|–|:|\\.\\.|,)\\s*(.+)");
  private static final Pattern NUMBER =
      Pattern.compile("([-+]?(?:[0-9]+[.,]?[0-9]*|[.,][0-9]+))\\s*(.*)");

  private SettingsText() {}

  /** Writes a value so that it is read back the same. */
  static String of(Object value) {
    if (value instanceof Map<?, ?> options) {
      return of(options.entrySet());
    }
    if (value instanceof Collection<?> items) {
      return items.stream().map(SettingsText::of).collect(Collectors.joining(","));
    }

    if (value instanceof Double number) {
      return BigDecimal.valueOf(number).toPlainString();
    }
    return value instanceof Enum<?> constant ? plain(constant.name()) : value.toString();
  }

  static boolean is(String text, String word) {
    return plain(text).equals(word);
  }

  static boolean flag(String name, String text) {
    String word = oneOf(name, text, List.of("true", "false", "on", "off"));
    return word.equals("true") || word.equals("on");
  }

  static int whole(String name, String text, String choices) {
    if (!text.strip().matches("[-+]?[0-9]{1,9}")) {
      throw new IllegalArgumentException(name + " must be " + choices + ", not '" + text + "'");
    }
    return Integer.parseInt(text.strip());
  }

  static int channel(String text) {
    return switch (plain(text)) {
      case "left", "l" -> 1;
      case "right", "r" -> 2;
      default -> whole("channel", text, "a number from 1, left, right or all");
    };
  }

  static double share(String name, String text) {
    return text.strip().endsWith("%") ? number(name, text, "%") / 100 : number(name, text, "");
  }

  static String oneOf(String name, String text, List<String> choices) {
    if (!choices.contains(plain(text))) {
      throw new IllegalArgumentException(
          name + " must be one of " + String.join(", ", choices) + ", not '" + text + "'");
    }
    return plain(text);
  }

  static <T extends Enum<T>> T constant(String name, String text, T[] constants) {
    List<String> names = Arrays.stream(constants).map(c -> plain(c.name())).toList();
    return constants[names.indexOf(oneOf(name, text, names))];
  }

  static Set<Part> parts(String text) {
    return Arrays.stream(text.split("[,;]", -1))
        .map(name -> constant("part", name, Part.BAND.toArray(Part[]::new)))
        .collect(Collectors.toSet());
  }

  static Map<String, String> options(String text) {
    Map<String, String> result = new HashMap<>();
    for (String option : text.split("[,;](?=[^,;=]+=)", -1)) {
      int equals = option.indexOf('=');
      if (equals < 1) {
        throw new IllegalArgumentException(
            "option must look like NAME=VALUE, not '" + option + "'");
      }
      result.put(plain(option.substring(0, equals)), option.substring(equals + 1).strip());
    }
    return result;
  }

  static InstrumentProfile profile(String text) {
    try {
      return InstrumentProfile.read(Path.of(text));
    } catch (IOException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  /** Returns the lowest and the highest MIDI note. */
  static int[] range(String text) {
    Matcher range = RANGE.matcher(text.strip());
    if (!range.matches()) {
      throw new IllegalArgumentException("range must look like E2-E6 or 40-88, not '" + text + "'");
    }
    return new int[] {Pitches.parse(range.group(1)), Pitches.parse(range.group(2))};
  }

  static double seconds(String name, String text) {
    if (plain(text).endsWith("ms")) {
      return number(name, text, "ms") / 1000;
    }
    double seconds = number(name, text, "s");
    if (seconds > 10) {
      throw new IllegalArgumentException(
          name + " is in seconds, up to 10; for milliseconds write 80ms, not '" + text + "'");
    }
    return seconds;
  }

  static double number(String name, String text, String unit) {
    Matcher number = NUMBER.matcher(plain(text));
    if (!number.matches() || !(number.group(2).isEmpty() || number.group(2).equals(unit))) {
      throw new IllegalArgumentException(name + " must be a number, not '" + text + "'");
    }
    return Double.parseDouble(number.group(1).replace(',', '.'));
  }

  private static String plain(String text) {
    return text.strip().toLowerCase(Locale.ROOT);
  }
}
