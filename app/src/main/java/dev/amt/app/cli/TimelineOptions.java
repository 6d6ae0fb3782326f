package dev.amt.app.cli;

import dev.amt.engine.Key;
import dev.amt.engine.TimeSignature;
import dev.amt.score.ScoreSettings;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The tempo, key and time signature that a user knows, as a picocli mixin. */
public final class TimelineOptions {
  @Option(
      names = "--tempo",
      paramLabel = "BPM",
      description = "The BPM; in 6/8, 9/8 and 12/8, dotted quarters.")
  private @Nullable String tempo;

  @Option(
      names = "--key",
      paramLabel = "KEY",
      description = "The key as it sounds, such as Eb, F#m or \"A minor\".")
  private @Nullable String key;

  @Option(names = "--time", paramLabel = "N/D", description = "The time signature, such as 3/4.")
  private @Nullable String time;

  /** Returns the settings with what was given. */
  public ScoreSettings applyTo(ScoreSettings settings) {
    ScoreSettings all = settings;
    all = apply(all, "--tempo", tempo, (s, text) -> s.withTempo(tempo(text)));
    all = apply(all, "--key", key, (s, text) -> s.withKey(Key.parse(text)));
    all = apply(all, "--time", time, (s, text) -> s.withTimeSignature(TimeSignature.parse(text)));
    return all;
  }

  /**
   * Changes the settings by an option's text, if it was given, and names the option in an error.
   */
  public static ScoreSettings apply(
      ScoreSettings settings,
      String option,
      @Nullable String text,
      BiFunction<ScoreSettings, String, ScoreSettings> change) {
    try {
      return text == null ? settings : change.apply(settings, text.strip());
    } catch (IllegalArgumentException e) {
      throw new UserError(option + ": " + e.getMessage(), e);
    }
  }

  private static double tempo(String text) {
    if (!text.matches("(?i)-?\\d+([.,]\\d+)? *(bpm)?")) {
      throw new IllegalArgumentException("'" + text + "' is no tempo in BPM");
    }
    return Double.parseDouble(text.replaceAll("(?i)bpm", "").replace(',', '.'));
  }
}
