package dev.amt.app.cli;

import dev.amt.engine.Part;
import dev.amt.engine.Preset;
import dev.amt.engine.Settings;
import dev.amt.engine.Transcriber;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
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
  public static class Transposing extends SettingsOptions {
    @Option(
        names = "--transpose",
        paramLabel = "N",
        description = "Move the notes by so many semitones, after the scale.")
    @Nullable String transpose;
  }

  /** With {@code --channel} too, for commands where no {@link ExcerptOptions} pick it. */
  public static final class WithChannel extends Transposing {
    @Option(names = "--channel", paramLabel = "N", description = ExcerptOptions.CHANNEL_HELP)
    @Nullable String channel;
  }

  private CommandSpec spec = CommandSpec.create();
  private boolean partsTaken;

  @Spec
  void addOptions(CommandSpec spec) {
    this.spec = spec;
    add("preset", "NAME", "What is played: auto, piano, guitar, bass, voice, solo, band or drums.");
    add(
        "players",
        "NAMES",
        "A track for each player of a recording: violin,viola,cello, SATB, or a number.");
    add(
        "part",
        "NAMES",
        "Keep some of the --players, or of a band's melody,bass,accompaniment,drums.");
    add("sensitivity", "0..1", "Higher finds fainter notes, and more false ones. Default: 0.5.");
    add("range", "LOW-HIGH", "Keep only these pitches, such as E2-E6 or the MIDI notes 40-88.");
    add("min-duration", "TIME", "Drop shorter notes, such as 0.08 or 80ms.");
    add("tuning", "HZ", "The frequency of A4, or auto to find it from the sound.");
    add("gate", "DB", "Noise gate: start no note below this level, such as -60; or off.");
    add("mpe", "", boolean.class, "Give each note its own channel and pitch bend.");
    add("latency", "NAME", "low, balanced or best. Default: best for files, balanced live.");
    add("method", "NAME", "The default first: " + String.join(", ", Transcriber.methods()) + ".");
    add("option", "NAME=VALUE", List.class, "A parameter from 'amt methods'. May be repeated.");
    add(
        "tracker",
        "NAME",
        "How frames become notes: " + String.join(", ", Transcriber.trackers()) + ".");
    add("profile", "FILE", "An instrument profile from 'amt learn'. Implies --method template.");
    add("scale", "SCALE", "Move each note to the nearest in a scale: \"A minor\" or A,C,D,E,G.");
    add("bends", "WHEN", "Pitch bends: on, off, or auto for voice, solo, a melody and --mpe.");
    add("bend-range", "N", "The semitones of a full pitch bend. Default: 2, or 48 with --mpe.");
    add("velocity", "N", "Give every note this velocity, 1 to 127; auto follows the playing.");
    add(
        "dynamics",
        "SOFT-HARD",
        "Spread these velocities, such as 17-42, over a keyboard's range.");
    add("expression", "CC", "Send the loudness within notes as this controller, such as 11 or 2.");
    add("midi-channel", "N", "The channel of the MIDI messages, 1 to 16.");
    add("pedal", "", boolean.class, "Send the sustain pedal as controller 64.");
  }

  private void add(String name, String label, String help) {
    add(name, label, String.class, help);
  }

  private void add(String name, String label, Class<?> type, String help) {
    spec.addOption(
        OptionSpec.builder("--" + name).paramLabel(label).type(type).description(help).build());
  }

  /** The settings for a file. */
  public Settings settings() {
    return settings(Settings.defaults());
  }

  /** These defaults, changed by the {@code amt.*} system properties and then by the options. */
  public Settings settings(Settings defaults) {
    return settings(defaults, impliedMethod());
  }

  /**
   * Takes {@code --part} out of the settings, for files of notes, whose tracks may have any names.
   */
  public List<String> takeParts() {
    List<String> names =
        typed("part").stream()
            .flatMap(text -> Stream.of(text.toString().split("[,;]", -1)))
            .toList();
    partsTaken = true;
    return names;
  }

  /** {@code --method} as it was typed. */
  public Optional<String> method() {
    return typed("method").stream().findFirst().map(Object::toString);
  }

  /** The same, with this method in place of {@code --method}. */
  public Settings settings(Settings defaults, @Nullable String methodName) {
    return over(defaults.withProperties(System.getProperties()), methodName);
  }

  /** These settings, changed by the options alone. */
  public Settings over(Settings base) {
    return over(base, impliedMethod());
  }

  private @Nullable String impliedMethod() {
    return method().orElse(typed("profile").isEmpty() ? null : "template");
  }

  private Settings over(Settings base, @Nullable String methodName) {
    Settings settings = base;
    for (String name : Settings.NAMES) {
      boolean replaced = name.equals("method") && methodName != null;
      for (Object text : replaced ? List.of(methodName) : typed(name)) {
        settings = settings.with(name, text.toString());
      }
    }
    if (spec.findOption("--channel") == null) {
      settings = settings.withAllChannels();
    }
    if (!typed("part").isEmpty()
        && settings.players().isEmpty()
        && settings.preset() != Preset.BAND) {
      boolean kit = settings.preset() == Preset.DRUMS && settings.parts().contains(Part.DRUMS);
      if (settings.preset() == Preset.AUTO) {
        settings = settings.withPreset(Preset.BAND);
      } else if (!kit) {
        throw new UserError("--part is for a band; leave out --preset, or give --preset band");
      }
    }
    if (!settings.methodOptions().isEmpty()) {
      // Only the method knows its options. A wrong one is then reported once, not for each file.
      Transcriber.transcribe(settings.withAllChannels(), 16_000, 1, new float[0]);
    }
    return settings;
  }

  /** What was given for a setting: nothing, one value, or several. */
  private List<?> typed(String name) {
    OptionSpec option = spec.findOption("--" + name);
    if (option == null || option.typedValues().isEmpty() || (partsTaken && name.equals("part"))) {
      return List.of();
    }
    Object value = option.getValue();
    return value instanceof List<?> all ? all : List.of(value);
  }
}
