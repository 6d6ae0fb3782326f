package dev.amt.engine.internal.methods.common;

import dev.amt.engine.Latency;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** A parameter of a method that users may set. */
public final class Option<T> {
  private final String name;
  private final String meaning;
  private final String allowed;
  private final List<String> defaults;
  // Throws IllegalArgumentException for a value that is not allowed.
  private final Function<String, T> reader;

  private Option(
      String name,
      String meaning,
      String allowed,
      List<String> defaults,
      Function<String, T> reader) {
    this.name = name;
    this.meaning = meaning;
    this.allowed = allowed;
    this.defaults = defaults;
    this.reader = reader;
  }

  /** A real number within bounds. */
  public static Option<Double> number(
      String name, double standard, double least, double most, String meaning) {
    return new Option<>(
        name,
        meaning,
        plain(least) + " to " + plain(most),
        List.of(plain(standard)),
        text -> within(new BigDecimal(text.replace(',', '.')).doubleValue(), least, most));
  }

  /** A whole number within bounds. */
  public static Option<Integer> count(
      String name, int standard, int least, int most, String meaning) {
    return countByLatency(name, List.of(standard), least, most, meaning);
  }

  /** A whole number with one default for each latency, from low to best. */
  public static Option<Integer> countByLatency(
      String name, List<Integer> standards, int least, int most, String meaning) {
    return new Option<>(
        name,
        meaning,
        "whole, " + least + " to " + most,
        standards.stream().map(String::valueOf).toList(),
        text -> (int) within(Integer.parseInt(text), least, most));
  }

  /** The length of the analysis window, with one default for each latency. */
  public static Option<Integer> frame(int low, int balanced, int best, int most) {
    return countByLatency(
        "frame", List.of(low, balanced, best), 256, most, "window length in samples at 16 kHz");
  }

  /** One of an enum's constants, spelled in lower case. */
  public static <E extends Enum<E>> Option<E> choice(String name, E standard, String meaning) {
    List<E> constants = List.of(standard.getDeclaringClass().getEnumConstants());
    List<String> words = constants.stream().map(Option::word).toList();
    return new Option<>(
        name,
        meaning,
        String.join(" or ", words),
        List.of(word(standard)),
        text -> constants.get((int) within(words.indexOf(text), 0, words.size())));
  }

  /** Returns the name that users type. */
  public String name() {
    return name;
  }

  /** Returns what the option does, in a phrase. */
  public String meaning() {
    return meaning;
  }

  /** Returns the allowed values, in words. */
  public String allowed() {
    return allowed;
  }

  /** Returns the default, or those for low, balanced and best latency. */
  public List<String> defaults() {
    return defaults;
  }

  T standard(Latency latency) {
    return reader.apply(
        defaults.get(defaults.size() == 1 ? 0 : List.of(Latency.values()).indexOf(latency)));
  }

  T read(String text) {
    try {
      return reader.apply(text.strip().toLowerCase(Locale.ROOT));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "option " + name + " must be " + allowed + ", not '" + text + "'", e);
    }
  }

  private static double within(double value, double least, double most) {
    if (value < least || value > most) {
      throw new IllegalArgumentException("out of range");
    }
    return value;
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  private static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
