package dev.amt.app.cli;

import dev.amt.engine.Settings;
import dev.amt.io.AudioSource;
import dev.amt.io.Excerpt;
import dev.amt.io.FileProblem;
import java.nio.file.Path;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that pick an excerpt of a recording, as a picocli mixin. */
public final class ExcerptOptions {
  static final String CHANNEL_HELP =
      "Listen to one channel: a number from 1, left or right. Default: all.";

  @Option(
      names = "--start",
      paramLabel = "TIME",
      description = "Where to begin: seconds, or 1:23.5. Notes keep their times in the recording.")
  private @Nullable String start;

  @Option(names = "--end", paramLabel = "TIME", description = "Where to stop.")
  private @Nullable String end;

  @Option(names = "--channel", paramLabel = "N", description = CHANNEL_HELP)
  private String channel = System.getProperty("amt.channel", "all");

  public Excerpt excerpt() {
    double from = start == null ? 0 : seconds("--start", start);
    double to = end == null ? Double.POSITIVE_INFINITY : seconds("--end", end);
    if (to <= from) {
      throw new UserError("--end must be later than " + (start == null ? "0" : "--start"));
    }
    OptionalInt number = Settings.defaults().with("channel", channel).channel();
    return new Excerpt(from, to, number.stream().map(one -> one - 1).findFirst());
  }

  /** Opens that excerpt of a recording; {@code -} is standard input. */
  public AudioSource open(Path input, Consumer<FileProblem> warnings, DoubleConsumer progress) {
    return AudioSource.open(
        input,
        input.equals(Destination.STANDARD) ? System.in : null,
        excerpt(),
        warnings,
        progress);
  }

  /** Reads a time such as 83.5 or 1:23.5. */
  public static double seconds(String option, String text) {
    String time = text.strip().replace(',', '.');
    if (!time.matches("(\\d+:){0,2}(\\d+\\.?\\d*|\\.\\d+)s?")) {
      throw new UserError(option + " takes a time such as 83.5 or 1:23.5, not '" + text + "'");
    }
    double seconds = 0;
    for (String part : time.replace("s", "").split(":", -1)) {
      seconds = 60 * seconds + Double.parseDouble(part);
    }
    return seconds;
  }
}
