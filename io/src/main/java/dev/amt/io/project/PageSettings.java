package dev.amt.io.project;

import static dev.amt.io.internal.json.Json.required;

import dev.amt.engine.Key;
import dev.amt.score.ScoreLayout;
import dev.amt.score.ScoreSettings;
import dev.amt.score.StringTuning;
import dev.amt.score.Transposition;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * How a project's page is written, as the user has typed it.
 *
 * <pre>{@code
 * ScoreSettings settings = project.page().with("in-key", "D").applyTo(ScoreSettings.defaults());
 * }</pre>
 *
 * @param texts by name: {@code layout}, {@code in-key}, {@code transpose}, {@code strings}, {@code
 *     capo} and {@code diagrams}
 */
public record PageSettings(Map<String, String> texts) {
  /** Everything is left to be found. */
  public static final PageSettings NONE = new PageSettings(Map.of());

  /** Checks each name and text. */
  public PageSettings {
    texts.forEach((name, text) -> set(ScoreSettings.defaults(), name, required(text, name)));
    texts = Collections.unmodifiableMap(new TreeMap<>(texts));
  }

  /** Returns a setting; empty if it is the default. */
  public String get(String name) {
    return texts.getOrDefault(name, "");
  }

  /**
   * Changes a setting, to its default if the text is blank.
   *
   * @throws IllegalArgumentException if there is no such setting, or it cannot be that
   */
  public PageSettings with(String name, String text) {
    Map<String, String> all = new TreeMap<>(texts);
    all.compute(name, (same, old) -> text.isBlank() ? null : text.strip());
    return new PageSettings(all);
  }

  /**
   * Returns whether a setting counts in the layout. One that does not is kept for when that
   * changes.
   */
  public boolean applies(String name) {
    ScoreLayout layout = ScoreLayout.parse(texts.getOrDefault("layout", "auto"));
    return switch (name) {
      case "strings", "capo" -> layout == ScoreLayout.TAB || layout == ScoreLayout.CHORDS;
      case "transpose" ->
          layout != ScoreLayout.TAB && !(applies("capo") && texts.containsKey("capo"));
      default -> true;
    };
  }

  /** Returns other settings, with those of these that apply. */
  public ScoreSettings applyTo(ScoreSettings others) {
    ScoreSettings all = others;
    for (String name : texts.keySet()) {
      all = applies(name) ? set(all, name, get(name)) : all;
    }
    return all;
  }

  /**
   * Returns settings with one more, whether or not it applies.
   *
   * @throws IllegalArgumentException if there is no such setting, or it cannot be that
   */
  public static ScoreSettings set(ScoreSettings old, String name, String text) {
    return switch (name) {
      case "layout" -> old.withLayout(ScoreLayout.parse(text));
      case "in-key" -> old.withNewKey(Key.parse(text));
      case "transpose" -> old.withTransposition(Transposition.parse(text));
      case "strings" -> old.withStrings(StringTuning.parse(text));
      case "capo" ->
          text.equalsIgnoreCase("auto") ? old.withSuggestedCapo() : old.withCapo(fret(text));
      case "diagrams" -> old.withDiagrams(Boolean.parseBoolean(text));
      default -> throw new IllegalArgumentException("\"" + name + "\" is no setting of a page");
    };
  }

  private static int fret(String text) {
    if (!text.matches("\\d{1,3}")) {
      throw new IllegalArgumentException("'" + text + "' is no fret");
    }
    return Integer.parseInt(text);
  }
}
