package dev.amt.app.cli;

import dev.amt.engine.Part;
import dev.amt.engine.Preset;
import dev.amt.engine.Settings;
import dev.amt.engine.Transcriber;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/**
 * The options of every command that transcribes, as a picocli mixin. Each bears one of the {@link
 * Settings#NAMES}, under which the engine parses it.
 */
public class SettingsOptions {
  /** With {@code --transpose}, which has a meaning of its own in {@code amt score}. */
  public static final class Transposing extends SettingsOptions {
    @Option(
        names = "--transpose",
        paramLabel = "N",
        description = "Move the notes by so many semitones, after the scale.")
    @Nullable String transpose;
  }

  @Spec private CommandSpec spec;

  @Option(
      names = "--preset",
      paramLabel = "NAME",
      description = "What is played: auto, piano, guitar, bass, voice, solo, band or drums.")
  @Nullable String preset;

  @Option(
      names = "--part",
      paramLabel = "NAMES",
      description = "Keep only some of melody,bass,accompaniment,drums. Implies --preset band.")
  @Nullable String part;

  @Option(
      names = "--sensitivity",
      paramLabel = "0..1",
      description = "Higher finds fainter notes, and more false ones.")
  @Nullable String sensitivity;

  @Option(
      names = "--range",
      paramLabel = "LOW-HIGH",
      description = "Keep only these notes, such as E2-E6 or 40-88.")
  @Nullable String range;

  @Option(
      names = "--min-duration",
      paramLabel = "TIME",
      description = "Drop shorter notes, such as 0.08 or 80ms.")
  @Nullable String minDuration;

  @Option(
      names = "--tuning",
      paramLabel = "HZ",
      description = "The frequency of A4, or auto to find it from the sound.")
  @Nullable String tuning;

  @Option(
      names = "--gate",
      paramLabel = "DB",
      description = "Start no note below this level, such as -60; or off.")
  @Nullable String gate;

  @Option(names = "--mpe", description = "Give each note its own channel and pitch bend.")
  boolean mpe;

  @Option(
      names = "--latency",
      paramLabel = "NAME",
      description = "low, balanced or best. Files default to best, live input to balanced.")
  @Nullable String latency;

  @Option(
      names = "--method",
      paramLabel = "NAME",
      completionCandidates = MethodNames.class,
      description = "One of: ${COMPLETION-CANDIDATES}. The first is the default.")
  @Nullable String method;

  @Option(
      names = "--option",
      paramLabel = "KEY=VALUE",
      description = "A parameter of the method; see 'amt methods'. May be repeated.")
  List<String> options = new ArrayList<>();

  @Option(
      names = "--tracker",
      paramLabel = "NAME",
      completionCandidates = TrackerNames.class,
      description = "How frames become notes: ${COMPLETION-CANDIDATES}.")
  @Nullable String tracker;

  @Option(
      names = "--profile",
      paramLabel = "FILE",
      description = "An instrument profile from 'amt learn'. Implies --method template.")
  @Nullable String profile;

  @Option(
      names = "--scale",
      paramLabel = "SCALE",
      description = "Give each note the nearest key of a scale, such as \"A minor\" or A,C,D,E,G.")
  @Nullable String scale;

  @Option(
      names = "--bends",
      paramLabel = "WHEN",
      description = "Pitch bends: on, off, or auto for voice, solo, a melody and --mpe.")
  @Nullable String bends;

  @Option(
      names = "--expression",
      paramLabel = "CC",
      description = "Send the loudness within notes as this controller, such as 11 or 2.")
  @Nullable String expression;

  @Option(
      names = "--midi-channel",
      paramLabel = "N",
      description = "The channel of the MIDI messages, 1 to 16.")
  @Nullable String midiChannel;

  @Option(names = "--pedal", description = "Send the sustain pedal as controller 64.")
  boolean pedal;

  /** The settings for a file. */
  public Settings settings() {
    return settings(Settings.defaults());
  }

  /** These defaults, changed by the {@code amt.*} system properties and then by the options. */
  public Settings settings(Settings defaults) {
    return settings(defaults, method == null && profile != null ? "template" : method);
  }

  /** {@code --method} as it was typed. */
  public Optional<String> method() {
    return Optional.ofNullable(method);
  }

  /** The same, with this method in place of {@code --method}. */
  public Settings settings(Settings defaults, @Nullable String methodName) {
    try {
      Settings settings = defaults.withProperties(System.getProperties());
      for (String name : Settings.NAMES) {
        for (Object text : typed(name, methodName)) {
          settings = settings.with(name, text.toString());
        }
      }
      if (part != null && settings.preset() != Preset.BAND) {
        boolean kit = settings.preset() == Preset.DRUMS && settings.parts().contains(Part.DRUMS);
        if (settings.preset() == Preset.AUTO) {
          settings = settings.withPreset(Preset.BAND);
        } else if (!kit) {
          throw new UserError("--part is for a band; leave out --preset, or give --preset band");
        }
      }
      if (!settings.methodOptions().isEmpty()) {
        // Only the method knows its options. A wrong one is then reported once, not for each file.
        Transcriber.transcribe(settings, 16_000, 1, new float[0]);
      }
      return settings;
    } catch (IllegalArgumentException e) {
      throw new UserError(Messages.describe(e), e);
    }
  }

  /** What was given for a setting: nothing, one value, or several. */
  private List<?> typed(String name, @Nullable String methodName) {
    OptionSpec option = spec.findOption("--" + name);
    Object value = name.equals("method") ? methodName : option == null ? null : option.getValue();
    return value == null || value.equals(false)
        ? List.of()
        : value instanceof List<?> all ? all : List.of(value);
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
