package dev.amt.engine.internal.methods.common;

import dev.amt.engine.Latency;
import dev.amt.engine.MethodOption;
import dev.amt.engine.Settings;
import dev.amt.engine.internal.dsp.Spectrum;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/**
 * The settings that a method is made with. The method declares each of its options by asking for
 * the value here: the one that the user gave, or else the default.
 */
public final class MethodSetup {
  private final Settings settings;
  private final List<MethodOption> options = new ArrayList<>();
  private int frame;

  public MethodSetup(Settings settings) {
    this.settings = settings;
  }

  public Settings settings() {
    return settings;
  }

  /** Returns the options that have been asked for. */
  public List<MethodOption> options() {
    return options;
  }

  /** A real number within bounds. */
  public double number(String name, double standard, double least, double most, String meaning) {
    MethodOption option =
        new MethodOption(
            name, List.of(plain(standard)), plain(least) + " to " + plain(most), meaning);
    return read(option, least, most, text -> new BigDecimal(text.replace(',', '.')).doubleValue());
  }

  /** A whole number within bounds, with one default or with one for each latency. */
  public int count(String name, List<Integer> standards, int least, int most, String meaning) {
    List<String> defaults = standards.stream().map(String::valueOf).toList();
    return (int)
        read(
            new MethodOption(name, defaults, "whole, " + least + " to " + most, meaning),
            least,
            most,
            Integer::parseInt);
  }

  /** One of an enum's constants, spelled in lower case. */
  public <E extends Enum<E>> E choice(String name, E standard, String meaning) {
    List<E> all = List.of(standard.getDeclaringClass().getEnumConstants());
    List<String> words = all.stream().map(one -> one.name().toLowerCase(Locale.ROOT)).toList();
    MethodOption option =
        new MethodOption(
            name, List.of(words.get(all.indexOf(standard))), String.join(" or ", words), meaning);
    return all.get((int) read(option, 0, words.size(), words::indexOf));
  }

  /** The length of the analysis window, with a default for each latency. */
  public int frame(List<Integer> standards, int least, int most) {
    frame = count("frame", standards, least, most, "window length in samples at 16 kHz");
    return frame;
  }

  /** The same, with the defaults that suit monophonic music. */
  public int shortFrame() {
    return frame(List.of(768, 1024, 1536), 256, Spectrum.MAX_SIZE);
  }

  /** The same, with those that part the notes of a chord. */
  public int longFrame() {
    return frame(List.of(1024, 1536, 2048), 256, Spectrum.MAX_SIZE);
  }

  /** Returns how many samples before the newest one the middle of that window lies. */
  public int delaySamples() {
    return frame / 2;
  }

  private double read(
      MethodOption option, double least, double most, ToDoubleFunction<String> parser) {
    options.add(option);
    int which =
        option.defaults().size() == 1 ? 0 : List.of(Latency.values()).indexOf(settings.latency());
    String text =
        settings.methodOptions().getOrDefault(option.name(), option.defaults().get(which));
    double value;
    try {
      value = parser.applyAsDouble(text.strip().toLowerCase(Locale.ROOT));
    } catch (NumberFormatException e) {
      value = Double.NaN;
    }
    if (!(value >= least && value <= most)) {
      throw new IllegalArgumentException(
          "option " + option.name() + " must be " + option.allowed() + ", not '" + text + "'");
    }
    return value;
  }

  private static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
