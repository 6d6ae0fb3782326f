package dev.amt.app.daw;

import dev.amt.engine.Latency;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Writes the C++ header from which the shell is built, since a host asks for the parameters and the
 * latency before any helper runs.
 */
final class ShellDeclarations {
  private ShellDeclarations() {}

  /**
   * Returns how long notes and audio are held back. Under best, a long monophonic note is named
   * after up to 1.5 s; the rest is for the helper to be late in.
   */
  static double latencySeconds(Latency latency) {
    return latency == Latency.BEST ? 1.75 : 0;
  }

  /** Returns a number that tells a shell built from other declarations. */
  static int fingerprint() {
    return declarations().hashCode();
  }

  static String header() {
    return declarations() + "constexpr int32_t kFingerprint = " + fingerprint() + ";\n";
  }

  private static String declarations() {
    int[] initial = HostParameter.initialValues();
    return String.join(
        "\n",
        "// Written by amt daw-helper --declarations. Messages: version " + ShellPipe.VERSION + ".",
        "#pragma once",
        "#include <cstdint>",
        "#include <vector>",
        "enum {" + list(HostParameter.ALL, each -> constant(each.symbol())) + ", kParameterCount};",
        "enum Status {" + list(List.of(HostStatus.values()), each -> constant(each.name())) + "};",
        "enum {"
            + list(List.of(ShellPipe.Reply.values()), each -> constant(each.name() + "_reply"))
            + "};",
        "constexpr double kLatencySeconds[] = {"
            + list(List.of(Latency.values()), each -> Double.toString(latencySeconds(each)))
            + "}, kLongestLatencySeconds = "
            + latencySeconds(Latency.BEST)
            + ";",
        "struct Declaration {",
        "  const char *symbol, *name, *unit;",
        "  int least, most, initial;",
        "  std::vector<const char*> labels;",
        "};",
        "const Declaration kParameters[] = {"
            + list(HostParameter.ALL, each -> declaration(each, initial[each.index()]))
            + "};\n");
  }

  /** A switch needs no labels. */
  private static String declaration(HostParameter it, int initial) {
    return "\n  {"
        + list(List.of(it.symbol(), it.name(), it.unit()), ShellDeclarations::quoted)
        + ", "
        + list(List.of(it.least(), it.most(), initial), Object::toString)
        + ", {"
        + (it.most() == it.least() + 1 ? "" : list(it.labels(), ShellDeclarations::quoted))
        + "}}";
  }

  private static String quoted(String text) {
    return '"' + text + '"';
  }

  /** Turns bend_range into kBendRange. */
  private static String constant(String name) {
    return Stream.of(name.toLowerCase(Locale.ROOT).split("_", -1))
        .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
        .collect(Collectors.joining("", "k", ""));
  }

  private static <T> String list(List<T> items, Function<T, String> text) {
    return items.stream().map(text).collect(Collectors.joining(", "));
  }
}
