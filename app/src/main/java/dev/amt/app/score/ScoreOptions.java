package dev.amt.app.score;

import static dev.amt.app.cli.TimelineOptions.apply;

import dev.amt.app.cli.AnyText;
import dev.amt.app.cli.QuantizeOptions;
import dev.amt.app.cli.TimelineOptions;
import dev.amt.app.cli.UserError;
import dev.amt.score.ScoreLayout;
import dev.amt.score.ScoreSettings;
import dev.amt.score.StringTuning;
import dev.amt.score.Transposition;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What the user knows about the piece, as a picocli mixin. */
final class ScoreOptions {
  @Option(
      names = "--layout",
      paramLabel = "NAME",
      description = "auto, piano, lead-sheet, band, ensemble or tab. Default: auto.")
  private @Nullable String layout;

  @Option(
      names = "--strings",
      paramLabel = "TUNING",
      description =
          "For tablature: guitar, drop-d, dadgad, bass, or notes such as \"D2 A2 D3 G3 B3 E4\".")
  private @Nullable String strings;

  @Option(names = "--capo", paramLabel = "FRET", description = "For tablature: the capo's fret.")
  private @Nullable String capo;

  @Mixin private TimelineOptions timeline;

  @Option(
      names = "--grid",
      paramLabel = "N",
      description = "The shortest value: 4, 8, 16, 32 or 64; 12, 24 or 48 for triplets.")
  private @Nullable String grid;

  @Option(
      names = "--transpose",
      paramLabel = "FOR",
      description =
          "Write for an instrument in Bb, Eb, F or A, for tenor-sax or baritone-sax, or so many semitones higher.")
  private @Nullable String transposition;

  @Option(
      names = "--title",
      paramLabel = "TEXT",
      parameterConsumer = AnyText.class,
      description = "Default: the input's name.")
  private @Nullable String title;

  ScoreSettings settings() {
    ScoreSettings all = ScoreSettings.defaults();
    all = apply(all, "--layout", layout, (s, text) -> s.withLayout(ScoreLayout.parse(text)));
    all = apply(all, "--strings", strings, (s, text) -> s.withStrings(StringTuning.parse(text)));
    all = apply(all, "--capo", capo, (s, text) -> s.withCapo(fret(text)));
    boolean fretted = strings != null || capo != null;
    if (fretted && all.layout() != ScoreLayout.AUTO && all.layout() != ScoreLayout.TAB) {
      throw new UserError("--strings and --capo are for --layout tab");
    }
    if (transposition != null && (fretted || all.layout() == ScoreLayout.TAB)) {
      throw new UserError("--transpose does not go with tablature; use --capo or --strings");
    }
    all = timeline.applyTo(all);
    all = apply(all, "--grid", grid, (s, text) -> s.withGrid(QuantizeOptions.noteValue(text)));
    return apply(
        all,
        "--transpose",
        transposition,
        (s, text) -> s.withTransposition(Transposition.parse(text)));
  }

  String titleOr(String fallback) {
    return title == null ? fallback : title;
  }

  private static int fret(String text) {
    if (!text.matches("\\d{1,3}")) {
      throw new IllegalArgumentException("'" + text + "' is no fret");
    }
    return Integer.parseInt(text);
  }
}
