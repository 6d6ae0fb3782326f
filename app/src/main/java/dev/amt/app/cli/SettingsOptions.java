package dev.amt.app.cli;

import dev.amt.engine.Settings;
import dev.amt.engine.Transcriber;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that transcribes, as a picocli mixin. The engine parses them. */
public final class SettingsOptions {
  @Option(
      names = "--preset",
      paramLabel = "NAME",
      description = "What is played: auto, piano, guitar, bass, voice or solo.")
  private @Nullable String preset;

  @Option(
      names = "--sensitivity",
      paramLabel = "0..1",
      description = "Higher finds fainter notes, and more false ones.")
  private @Nullable String sensitivity;

  @Option(
      names = "--range",
      paramLabel = "LOW-HIGH",
      description = "Keep only these notes, such as E2-E6 or 40-88.")
  private @Nullable String range;

  @Option(
      names = "--min-duration",
      paramLabel = "TIME",
      description = "Drop shorter notes, such as 0.08 or 80ms.")
  private @Nullable String minDuration;

  @Option(
      names = "--tuning",
      paramLabel = "HZ",
      description = "The frequency of A4, or auto to find it from the sound.")
  private @Nullable String tuning;

  @Option(
      names = "--gate",
      paramLabel = "DB",
      description = "Start no note below this level, such as -60; or off.")
  private @Nullable String gate;

  @Option(names = "--mpe", description = "Give each note its own channel and pitch bend.")
  private boolean mpe;

  @Option(
      names = "--latency",
      paramLabel = "NAME",
      description = "low, balanced or best. Files default to best, live input to balanced.")
  private @Nullable String latency;

  @Option(
      names = "--method",
      paramLabel = "NAME",
      completionCandidates = MethodNames.class,
      description = "One of: ${COMPLETION-CANDIDATES}. The first is the default.")
  private @Nullable String method;

  @Option(
      names = "--option",
      paramLabel = "KEY=VALUE",
      description = "A parameter of the method; see 'amt methods'. May be repeated.")
  private List<String> options = new ArrayList<>();

  @Option(
      names = "--tracker",
      paramLabel = "NAME",
      completionCandidates = TrackerNames.class,
      description = "How frames become notes: ${COMPLETION-CANDIDATES}.")
  private @Nullable String tracker;

  @Option(
      names = "--profile",
      paramLabel = "FILE",
      description = "An instrument profile from 'amt learn'. Implies --method template.")
  private @Nullable String profile;

  /** The settings for a file. */
  public Settings settings() {
    return settings(Settings.defaults());
  }

  /** These defaults, changed by the {@code amt.*} system properties and then by the options. */
  public Settings settings(Settings defaults) {
    return resolve(defaults, method == null && profile != null ? "template" : method);
  }

  /** The settings for a file, with this method in place of {@code --method}. */
  public Settings settingsWithMethod(String name) {
    return resolve(Settings.defaults(), name);
  }

  /** {@code --method} as it was typed. */
  public Optional<String> method() {
    return Optional.ofNullable(method);
  }

  private Settings resolve(Settings defaults, @Nullable String methodName) {
    try {
      Settings settings = defaults.withProperties(System.getProperties());
      settings = with(settings, "method", methodName);
      for (String option : options) {
        settings = settings.with("option", option);
      }
      settings = with(settings, "tracker", tracker);
      settings = with(settings, "profile", profile);
      settings = with(settings, "preset", preset);
      settings = with(settings, "latency", latency);
      settings = with(settings, "sensitivity", sensitivity);
      settings = with(settings, "range", range);
      settings = with(settings, "min-duration", minDuration);
      settings = with(settings, "tuning", tuning);
      settings = with(settings, "gate", gate);
      if (!settings.methodOptions().isEmpty()) {
        // Only the method knows its options. A wrong one is then reported once, not for each file.
        Transcriber.transcribe(settings, 16_000, 1, new float[0]);
      }
      return mpe ? settings.withMpe(true) : settings;
    } catch (IllegalArgumentException e) {
      throw new UserError(Messages.describe(e), e);
    }
  }

  private static Settings with(Settings settings, String name, @Nullable String text) {
    return text == null ? settings : settings.with(name, text);
  }

  static final class MethodNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Transcriber.methods().iterator();
    }
  }

  static final class TrackerNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Transcriber.trackers().iterator();
    }
  }
}
