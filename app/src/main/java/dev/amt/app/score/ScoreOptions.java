package dev.amt.app.score;

import static dev.amt.app.cli.TimelineOptions.apply;

import dev.amt.app.cli.QuantizeOptions;
import dev.amt.app.cli.TimelineOptions;
import dev.amt.app.cli.UserError;
import dev.amt.io.project.PageSettings;
import dev.amt.score.ScoreLayout;
import dev.amt.score.ScoreSettings;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What the user knows about the piece, as a picocli mixin. */
final class ScoreOptions {
  @Option(
      names = "--layout",
      paramLabel = "NAME",
      description = "auto, piano, lead-sheet, band, ensemble, tab or chords. Default: auto.")
  private @Nullable String layout;

  @Option(
      names = "--strings",
      paramLabel = "TUNING",
      description =
          "For tablature: guitar, drop-d, drop-c, dadgad, bass, or notes such as \"D2 A2 D3 G3 B3 E4\".")
  private @Nullable String strings;

  @Option(
      names = "--capo",
      paramLabel = "FRET",
      description = "For tablature or a chord chart: the capo's fret, or auto for the easiest.")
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
      names = "--in-key",
      paramLabel = "KEY",
      description = "Move every part and chord to this key, such as D or F#m.")
  private @Nullable String newKey;

  @Option(
      names = "--diagrams",
      description = "Show the guitar's grip of each chord where it first stands.")
  private boolean diagrams;

  /** Takes the layout for which the other options ask, unless one is named. */
  ScoreSettings settings(ScoreLayout usual) {
    ScoreSettings all = ScoreSettings.defaults().withLayout(usual).withDiagrams(diagrams);
    for (Map.Entry<String, String> one : typed().entrySet()) {
      all =
          apply(
              all,
              "--" + one.getKey(),
              one.getValue(),
              (s, text) -> PageSettings.set(s, one.getKey(), text));
    }
    boolean fretted = strings != null || capo != null;
    if (fretted
        && !Set.of(ScoreLayout.AUTO, ScoreLayout.TAB, ScoreLayout.CHORDS).contains(all.layout())) {
      throw new UserError("--strings and --capo are for --layout tab or chords");
    }
    if (transposition != null && (fretted || all.layout() == ScoreLayout.TAB)) {
      throw new UserError("--transpose does not go with tablature; use --capo or --strings");
    }
    all = timeline.applyTo(all);
    return apply(all, "--grid", grid, (s, text) -> s.withGrid(QuantizeOptions.noteValue(text)));
  }

  /** Returns a project's page with what was typed in place of its own. */
  PageSettings over(PageSettings stored) {
    Map<String, String> all = new HashMap<>(stored.texts());
    typed().forEach((name, text) -> all.put(name, text.strip()));
    return new PageSettings(all);
  }

  /** Returns the options that a project's page has too, as far as they were given. */
  private Map<String, String> typed() {
    Map<String, String> given = new LinkedHashMap<>();
    Optional.ofNullable(newKey).ifPresent(text -> given.put("in-key", text));
    Optional.ofNullable(layout).ifPresent(text -> given.put("layout", text));
    Optional.ofNullable(strings).ifPresent(text -> given.put("strings", text));
    Optional.ofNullable(capo).ifPresent(text -> given.put("capo", text));
    Optional.ofNullable(transposition).ifPresent(text -> given.put("transpose", text));
    return given;
  }
}
