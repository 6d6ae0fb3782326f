package dev.amt.app.plot;

import dev.amt.engine.Key;
import dev.amt.engine.TimeSignature;
import dev.amt.score.ScoreSettings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that correct the staff view's key and bars, as a picocli mixin. */
final class StaffOptions {
  @Option(
      names = "--key",
      paramLabel = "KEY",
      description = "staff: the key, such as Eb or 'F# minor'. Default: found.")
  private @Nullable String key;

  @Option(
      names = "--time",
      paramLabel = "N/D",
      description = "staff: the time signature. Default: found.")
  private @Nullable String time;

  @Option(
      names = "--tempo",
      paramLabel = "BPM",
      description = "staff: the tempo in BPM. Default: found.")
  private @Nullable Double tempo;

  ScoreSettings settings() {
    ScoreSettings settings = ScoreSettings.defaults();
    settings = key == null ? settings : settings.withKey(Key.parse(key));
    settings = time == null ? settings : settings.withTimeSignature(TimeSignature.parse(time));
    return tempo == null ? settings : settings.withTempo(tempo);
  }
}
