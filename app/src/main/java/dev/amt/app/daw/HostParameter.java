package dev.amt.app.daw;

import dev.amt.engine.BendMode;
import dev.amt.engine.Latency;
import dev.amt.engine.Pitches;
import dev.amt.engine.Preset;
import dev.amt.engine.Scale;
import dev.amt.engine.Settings;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A parameter of the plugin, and the one of {@link Settings#NAMES} that it stands for.
 *
 * <p>Sessions and automation hold symbols, places in {@link #ALL} and values, so a new parameter or
 * label goes last. Values are whole numbers, since DPF reads fractions in the host's locale.
 *
 * @param setting empty for those that steer the plugin itself
 * @param labels what the values are called, from the least. They are the setting's own texts
 */
record HostParameter(
    String symbol,
    String name,
    String setting,
    String unit,
    int least,
    int most,
    List<String> labels) {
  private static final List<String> SWITCH = List.of("false", "true");
  private static final String OTHER_SCALE = "as in the panel";
  private static final String OF_PRESET = "preset";

  static final HostParameter PANEL = choice("panel", "Open the panel", "", SWITCH);
  static final HostParameter STATUS =
      choice("status", "Status", "", Stream.of(HostStatus.values()).map(s -> s.label).toList());
  static final HostParameter BYPASS = choice("bypass", "Bypass", "", SWITCH);
  static final HostParameter PRESET = choice("Preset", "preset", words(Preset.values()));
  static final HostParameter LATENCY = choice("Latency", "latency", words(Latency.values()));
  static final HostParameter LOWEST = pitch("lowest", "Lowest note");
  static final HostParameter HIGHEST = pitch("highest", "Highest note");
  static final HostParameter SCALE =
      choice(
          "Scale",
          "scale",
          Stream.of(List.of("off"), Scale.modes(), List.of(OTHER_SCALE))
              .flatMap(List::stream)
              .toList());
  static final HostParameter TONIC =
      choice(
          "tonic",
          "Tonic of the scale",
          "scale",
          IntStream.range(60, 72).mapToObj(pitch -> Pitches.name(pitch).replace("4", "")).toList());

  static final List<HostParameter> ALL =
      List.of(
          PANEL,
          STATUS,
          PRESET,
          LATENCY,
          number("Sensitivity", "sensitivity", "%", 0, 100),
          LOWEST,
          HIGHEST,
          number("Gate", "gate", "dB", -120, 0),
          SCALE,
          TONIC,
          number("Transposition", "transpose", "", -48, 48),
          choice("Bends", "bends", words(BendMode.values())),
          number("Bend range", "bend-range", "", 0, 96, "auto"),
          choice("MPE", "mpe", SWITCH),
          number("Velocity", "velocity", "", 0, 127, "auto"),
          number("Minimum duration", "min-duration", "ms", 0, 500),
          choice("Sustain pedal", "pedal", SWITCH),
          number("Input channel", "channel", "", 0, 2, "all", "left", "right"),
          number("MIDI channel", "midi-channel", "", 1, 16),
          BYPASS);

  private static HostParameter number(
      String name, String setting, String unit, int least, int most, String... labels) {
    return new HostParameter(
        setting.replace('-', '_'), name, setting, unit, least, most, List.of(labels));
  }

  private static HostParameter choice(String name, String setting, List<String> labels) {
    return choice(setting, name, setting, labels);
  }

  private static HostParameter choice(
      String symbol, String name, String setting, List<String> labels) {
    return new HostParameter(symbol, name, setting, "", 0, labels.size() - 1, labels);
  }

  private static HostParameter pitch(String symbol, String name) {
    int lowest = Settings.live().lowestPitch();
    int highest = Settings.live().highestPitch();
    Stream<String> names = IntStream.rangeClosed(lowest, highest).mapToObj(Pitches::name);
    List<String> labels = Stream.concat(Stream.of(OF_PRESET), names).toList();
    return new HostParameter(symbol, name, "range", "", lowest - 1, highest, labels);
  }

  private static List<String> words(Enum<?>[] constants) {
    return Stream.of(constants).map(each -> each.name().toLowerCase(Locale.ROOT)).toList();
  }

  /** Returns the values of a new instance, in the order of {@link #ALL}. */
  static int[] initialValues() {
    return values(Settings.live(), ALL.stream().mapToInt(HostParameter::least).toArray());
  }

  /**
   * Returns the values that come nearest to some settings.
   *
   * @param shown those that stay where the settings leave a choice, as for the tonic of no scale
   */
  static int[] values(Settings settings, int[] shown) {
    return ALL.stream()
        .mapToInt(each -> Math.max(each.least, Math.min(each.most, each.read(settings, shown))))
        .toArray();
  }

  /** Returns its place in {@link #ALL}. */
  int index() {
    return ALL.indexOf(this);
  }

  private int read(Settings settings, int[] shown) {
    if (setting.isEmpty()) {
      return shown[index()];
    }
    String text = settings.text(setting);
    if (setting.equals("range")) {
      int pitch = end(settings);
      boolean follows = shown[index()] == least && pitch == end(settings.withPresetRange());
      return follows || text.equals(OF_PRESET) ? least : pitch;
    }
    if (setting.equals("scale")) {
      return readScale(settings.scale(), shown);
    }
    if (labels.contains(text)) {
      return least + labels.indexOf(text);
    }
    return (int)
        Math.round(
            Double.parseDouble(text) * (unit.equals("%") ? 100 : unit.equals("ms") ? 1000 : 1));
  }

  private int end(Settings settings) {
    return equals(LOWEST) ? settings.lowestPitch() : settings.highestPitch();
  }

  /** A minor has the notes of C major, so the scale's own name is tried first. */
  private int readScale(Scale scale, int[] shown) {
    Comparator<NamedScale> byName =
        Comparator.comparing(each -> !each.scale.toString().equalsIgnoreCase(scale.toString()));
    Optional<NamedScale> named =
        NamedScale.EVERY.stream().filter(each -> each.scale.equals(scale)).min(byName);
    return equals(TONIC)
        ? named.map(NamedScale::tonic).orElse(shown[index()])
        : named.map(NamedScale::mode).orElse(scale.equals(Scale.OFF) ? least : most);
  }

  private record NamedScale(int tonic, int mode, Scale scale) {
    static final List<NamedScale> EVERY =
        IntStream.range(1, SCALE.most)
            .boxed()
            .flatMap(
                mode ->
                    IntStream.rangeClosed(0, TONIC.most)
                        .mapToObj(tonic -> new NamedScale(tonic, mode, scaleOf(tonic, mode))))
            .toList();
  }

  private static Scale scaleOf(int tonic, int mode) {
    return mode == 0 ? Scale.OFF : Scale.parse(TONIC.text(tonic) + " " + SCALE.text(mode));
  }

  /**
   * Returns the settings with this parameter's setting as the values have it.
   *
   * @throws IllegalArgumentException if the other settings refuse that
   */
  Settings apply(Settings settings, int[] values) {
    if (setting.equals("range")) {
      Settings usual = settings.withPresetRange();
      int lowest = values[LOWEST.index()];
      int highest = values[HIGHEST.index()];
      return lowest == least && highest == least
          ? usual
          : usual.withRange(
              lowest == least ? usual.lowestPitch() : lowest,
              highest == least ? usual.highestPitch() : highest);
    }
    if (setting.equals("scale")) {
      int mode = values[SCALE.index()];
      return mode == SCALE.most
          ? settings
          : settings.withScale(scaleOf(values[TONIC.index()], mode));
    }
    Settings changed = settings.with(setting, text(values[index()]));
    // One end of a range may follow the preset.
    return equals(PRESET) ? LOWEST.apply(changed, values) : changed;
  }

  private String text(int value) {
    return value - least < labels.size() ? labels.get(value - least) : value + unit;
  }
}
