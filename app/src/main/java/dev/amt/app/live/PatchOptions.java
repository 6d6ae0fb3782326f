package dev.amt.app.live;

import dev.amt.app.cli.Messages;
import dev.amt.app.cli.SettingsOptions;
import dev.amt.app.cli.UserError;
import dev.amt.engine.Patch;
import dev.amt.engine.Settings;
import dev.amt.io.FileException;
import dev.amt.io.FileProblem;
import dev.amt.io.PatchFile;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Stack;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The settings of the instruments, and the patches that hold them, as a picocli mixin. */
final class PatchOptions {
  private static final String AND = "--and";

  /** The settings after one {@code --and}. */
  @Command
  static final class Another {
    @Mixin SettingsOptions.WithChannel settings;
  }

  /**
   * Takes the settings up to the next {@code --and}, and leaves the other options to the command.
   */
  static final class AnotherReader implements IParameterConsumer {
    @Override
    public void consumeParameters(Stack<String> args, ArgSpec option, CommandSpec command) {
      List<String> own = new ArrayList<>();
      while (!args.isEmpty() && !args.peek().equals(AND)) {
        own.add(args.pop());
      }
      Another another = new Another();
      CommandLine reader =
          new CommandLine(another)
              .setUnmatchedArgumentsAllowed(true)
              .setOverwrittenOptionsAllowed(true)
              .setExpandAtFiles(false);
      try {
        List<String> others = reader.parseArgs(own.toArray(String[]::new)).unmatched();
        for (int at = others.size() - 1; at >= 0; at--) {
          args.push(others.get(at));
        }
      } catch (ParameterException e) {
        throw new ParameterException(command.commandLine(), e.getMessage(), e);
      }
      option.<List<Another>>getValue().add(another);
    }
  }

  @Option(
      names = "--patch",
      paramLabel = "NAME",
      description = "Start from the settings of a saved patch. Other options change them.")
  private @Nullable String name;

  @Option(
      names = "--save-patch",
      paramLabel = "NAME",
      description = "Save the settings as a patch, with what --calibrate finds.")
  private @Nullable String saveAs;

  @Option(
      names = "--patches",
      paramLabel = "FILE",
      description = "The file of patches. Default: that of the live panel.")
  private @Nullable Path file;

  @Option(
      names = AND,
      arity = "0",
      paramLabel = "",
      parameterConsumer = AnotherReader.class,
      description =
          "The settings that follow are those of one more instrument, such as --and --channel 2 --preset guitar.")
  private List<Another> others = new ArrayList<>();

  @Mixin private SettingsOptions.WithChannel first;

  PatchFile file() {
    return file == null ? PatchFile.usual() : new PatchFile(file);
  }

  /**
   * Returns the instruments. One that is added sends on the next free MIDI channel, unless told.
   */
  Patch patch() {
    List<Settings> saved =
        name == null ? List.of(Settings.live()) : file().named(name).instruments();
    List<Settings> all = new ArrayList<>(saved);
    all.set(0, first.settings(saved.get(0)));
    for (int at = 1; at <= others.size(); at++) {
      if (at == all.size()) {
        all.add(Settings.live().withMidiChannel(new Patch("", all).freeMidiChannel()));
      }
      all.set(at, others.get(at - 1).settings.over(all.get(at)));
    }
    if (all.stream().anyMatch(one -> !one.players().isEmpty())) {
      throw new UserError(
          "--players needs the whole recording; record first, then give it to 'amt transcribe' or 'amt score'");
    }
    return new Patch("", all);
  }

  /** Refuses, before the playing starts, to replace a patch other than the one that was loaded. */
  void checkSaving(Patch patch, boolean overwrite) {
    if (saveAs != null) {
      Patch named = patch.withName(saveAs);
      if (named.name().isEmpty()) {
        throw new UserError("--save-patch needs a name");
      }
      boolean other =
          file()
              .find(saveAs)
              .filter(old -> !old.instruments().equals(patch.instruments()))
              .isPresent();
      if (other && !overwrite && !(name != null && named.name().equalsIgnoreCase(name.strip()))) {
        throw new FileException(
            file().path(),
            FileProblem.Kind.OUTPUT_IS_KEPT,
            "it holds a patch named '" + named.name() + "'");
      }
    }
  }

  /** Saves the patch, if that was asked for. */
  void save(Patch patch, PrintWriter err) {
    if (saveAs != null) {
      file().save(patch.withName(saveAs));
      err.println(Messages.oneLine("Patch '" + saveAs.strip() + "' -> " + file().path()));
    }
  }
}
