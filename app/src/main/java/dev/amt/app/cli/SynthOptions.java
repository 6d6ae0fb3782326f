package dev.amt.app.cli;

import dev.amt.synth.Synth;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that plays notes, as a picocli mixin. */
public final class SynthOptions {
  @Option(
      names = "--synth",
      paramLabel = "NAME",
      description = "What plays the notes: auto, jsyn or gervill. Auto is JSyn if it is built in.")
  private String name = "auto";

  @Option(
      names = "--soundfont",
      paramLabel = "FILE",
      description = "An SF2 or DLS file for Gervill. Default: one that is installed.")
  private @Nullable Path soundFont;

  public Synth synth() {
    try {
      Synth named = Synth.named(name);
      if (soundFont == null) {
        return named;
      }
      if (name.equalsIgnoreCase("jsyn")) {
        throw new UserError("JSyn plays no sound fonts; leave out --soundfont or --synth");
      }
      return Synth.withSoundFont(soundFont);
    } catch (IOException | IllegalArgumentException e) {
      throw new UserError(Messages.describe(e), e);
    }
  }
}
