package dev.amt.engine.internal.network;

import dev.amt.engine.Settings;
import dev.amt.engine.internal.Analyzer;

/** The default method. */
public final class NetworkAnalyzer {
  private NetworkAnalyzer() {}

  /** Makes the analyzer. */
  public static Analyzer create(Settings settings, int threads) {
    throw new UnsupportedOperationException("the network is not trained yet");
  }
}
