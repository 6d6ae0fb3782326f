package dev.amt.app.cli;

import dev.amt.score.ScoreSettings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The grid of a MIDI file's notes, as a picocli mixin. */
public final class QuantizeOptions {
  @Option(
      names = "--quantize",
      paramLabel = "N",
      description =
          "Put a MIDI file's notes on a grid: 4, 8, 16, 32 or 64; 12, 24 or 48 for triplets.")
  private @Nullable String grid;

  /** Adds the grid, if one was given, to the settings of a file that may be MIDI. */
  public ScoreSettings addTo(ScoreSettings settings, boolean midi) {
    if (grid != null && !midi) {
      throw new UserError("--quantize is for MIDI files; the shortest value of a page is --grid");
    }
    try {
      return grid == null ? settings : settings.withQuantizing(noteValue(grid.strip()));
    } catch (IllegalArgumentException e) {
      throw new UserError("--quantize: " + e.getMessage(), e);
    }
  }

  /** Reads "16" or "1/16". */
  public static int noteValue(String text) {
    if (!text.matches("(1/)?\\d{1,3}")) {
      throw new IllegalArgumentException("'" + text + "' is no note value; try 16 or 1/16");
    }
    return Integer.parseInt(text.substring(text.indexOf('/') + 1));
  }
}
