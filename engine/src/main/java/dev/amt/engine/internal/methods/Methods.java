package dev.amt.engine.internal.methods;

import dev.amt.engine.Settings;
import dev.amt.engine.internal.Analyzer;
import dev.amt.engine.internal.network.NetworkAnalyzer;
import java.util.List;

/** The list of methods. */
public final class Methods {
  private Methods() {}

  /** Returns the names of the methods, the default first. */
  public static List<String> names() {
    return List.of("network");
  }

  /** Makes the analyzer that the settings name; it may use up to {@code threads} threads. */
  public static Analyzer create(Settings settings, int threads) {
    return NetworkAnalyzer.create(settings, threads);
  }
}
