package dev.amt.engine;

import dev.amt.engine.profile.InstrumentProfile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads settings as people type them, for the command line and the system properties alike. */
final class SettingsText {
  private static final Pattern RANGE = Pattern.compile("(.*?[0-9])\\s*(?:-|–|:|\\.\\.|,)\\s*(.+)");
  private static final Pattern NUMBER =
      Pattern.compile("([-+]?(?:[0-9]+[.,]?[0-9]*|[.,][0-9]+))\\s*(.*)");

  private SettingsText() {}

  static Settings apply(Settings settings, String name, String text) {
    return switch (name) {
      case "method" -> settings.withMethod(text);
      case "option" -> options(settings, text);
      case "tracker" -> settings.withTracker(text);
      case "profile" -> settings.withProfile(profile(text));
      case "preset" -> settings.withPreset(constant(name, text, Preset.values()));
      case "latency" -> settings.withLatency(constant(name, text, Latency.values()));
      case "sensitivity" ->
          settings.withSensitivity(
              text.strip().endsWith("%") ? number(name, text, "%") / 100 : number(name, text, ""));
      case "range" -> range(settings, text);
      case "min-duration" -> settings.withMinDurationSeconds(seconds(name, text));
      case "tuning" ->
          plain(text).equals("auto")
              ? settings.withAutoTuning()
              : settings.withTuningHz(number(name, text, "hz"));
      case "gate" ->
          settings.withGateDb(plain(text).equals("off") ? -120 : number(name, text, "db"));
      case "mpe" -> settings.withMpe(oneOf(name, text, List.of("true", "false")).equals("true"));
      default ->
          throw new IllegalArgumentException(
              "there is no setting '" + name + "'; there are " + String.join(", ", Settings.NAMES));
    };
  }

  static String oneOf(String name, String text, List<String> choices) {
    if (!choices.contains(plain(text))) {
      throw new IllegalArgumentException(
          name + " must be one of " + String.join(", ", choices) + ", not '" + text + "'");
    }
    return plain(text);
  }

  private static <T extends Enum<T>> T constant(String name, String text, T[] constants) {
    List<String> names = Arrays.stream(constants).map(c -> plain(c.name())).toList();
    return constants[names.indexOf(oneOf(name, text, names))];
  }

  private static Settings options(Settings settings, String text) {
    Settings result = settings;
    for (String option : text.split("[,;](?=[^,;=]+=)", -1)) {
      int equals = option.indexOf('=');
      if (equals < 1) {
        throw new IllegalArgumentException(
            "option must look like NAME=VALUE, not '" + option + "'");
      }
      result =
          result.withMethodOption(
              plain(option.substring(0, equals)), option.substring(equals + 1).strip());
    }
    return result;
  }

  private static InstrumentProfile profile(String text) {
    try {
      return InstrumentProfile.read(Path.of(text));
    } catch (IOException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  private static Settings range(Settings settings, String text) {
    Matcher range = RANGE.matcher(text.strip());
    if (!range.matches()) {
      throw new IllegalArgumentException("range must look like E2-E6 or 40-88, not '" + text + "'");
    }
    return settings.withRange(Pitches.parse(range.group(1)), Pitches.parse(range.group(2)));
  }

  private static double seconds(String name, String text) {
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

  private static double number(String name, String text, String unit) {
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
