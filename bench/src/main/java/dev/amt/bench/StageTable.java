package dev.amt.bench;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the JMH benchmarks with and without the Vector API, and prints them side by side. */
final class StageTable {
  private static final List<String> STAGES =
      List.of("resampler", "frontEnd", "tracker", "wholeEngine");

  private StageTable() {}

  static void print(Path audio, int rounds, PrintWriter out) throws RunnerException {
    Map<String, Double> vector = measure(audio, rounds, true);
    Map<String, Double> plain = measure(audio, rounds, false);
    out.println("| Stage, in ms for each second of audio | Vector API | Plain loops |");
    out.println("|---|---|---|");
    for (String stage : STAGES) {
      out.printf(
          Locale.ROOT,
          "| `%s` | %.2f | %.2f |%n",
          stage,
          1000 / rate(vector, stage),
          1000 / rate(plain, stage));
    }
    double peak = rate(vector, "peak");
    out.println();
    out.println("| One core | GFLOPS | Share of the peak |");
    out.println("|---|---|---|");
    kernel("Multiply-add peak", peak, peak, out);
    kernel("Matrix kernel, Vector API", rate(vector, "multiply"), peak, out);
    kernel("Matrix kernel, plain loops", rate(plain, "multiply"), peak, out);
  }

  private static void kernel(String name, double multiplyAdds, double peak, PrintWriter out) {
    out.printf(
        Locale.ROOT,
        "| %s | %.0f | %.0f %% |%n",
        name,
        2e-9 * multiplyAdds,
        100 * multiplyAdds / peak);
  }

  private static double rate(Map<String, Double> rates, String benchmark) {
    return Objects.requireNonNull(rates.get(benchmark), benchmark);
  }

  /** Operations a second, by the name of the benchmark. */
  private static Map<String, Double> measure(Path audio, int rounds, boolean vector)
      throws RunnerException {
    List<String> jvm =
        new ArrayList<>(List.of("-XX:+UseSerialGC", "-D" + Music.PROPERTY + "=" + audio));
    OptionsBuilder options = new OptionsBuilder();
    if (vector) {
      jvm.add("--add-modules=jdk.incubator.vector");
      jvm.add("-Djdk.incubator.vector.VECTOR_ACCESS_OOB_CHECK=0");
    } else {
      options.exclude("peak");
    }
    options
        .include("dev.amt.bench")
        .jvmArgs(jvm.toArray(String[]::new))
        .forks(1)
        .warmupIterations(rounds)
        .warmupTime(TimeValue.milliseconds(700))
        .measurementIterations(rounds)
        .measurementTime(TimeValue.milliseconds(500))
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT);
    Map<String, Double> rates = new HashMap<>();
    for (RunResult result : new Runner(options.build()).run()) {
      rates.put(
          result.getPrimaryResult().getLabel(),
          result.getPrimaryResult().getStatistics().getPercentile(50));
    }
    return rates;
  }
}
