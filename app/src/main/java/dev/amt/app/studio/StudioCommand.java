package dev.amt.app.studio;

import dev.amt.app.cli.SettingsOptions;
import dev.amt.app.cli.SynthOptions;
import dev.amt.app.cli.UserError;
import dev.amt.app.live.JackPorts;
import dev.amt.engine.Settings;
import dev.amt.studio.Studio;
import java.awt.HeadlessException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code amt studio}. */
@Command(
    name = "studio",
    sortOptions = false,
    description = "Open the window: mend a transcription by eye and ear, or see notes live.")
public final class StudioCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "INPUT",
      arity = "0..1",
      description = "A recording or a project. Without one, it listens to the default input.")
  private @Nullable Path input;

  @Spec private CommandSpec spec;
  @Mixin private SynthOptions synthOptions;
  @Mixin private SettingsOptions.WithChannel settingsOptions;

  @Override
  public Integer call() throws InterruptedException, IOException {
    if (input != null && spec.commandLine().getParseResult().hasMatchedOption("--channel")) {
      throw new UserError(
          "--channel is for the live panel; to edit one channel of a recording, open the project that 'amt transcribe --channel N -o NAME.amt' writes");
    }
    try (JackPorts jack = new JackPorts()) {
      Studio.run(
          settingsOptions.settings(Settings.live()),
          settingsOptions.settings().withAllChannels(),
          synthOptions.synth(),
          Optional.ofNullable(input),
          Optional.of(jack));
    } catch (HeadlessException e) {
      throw new UserError(
          "the window needs a display, and a Java that is not headless; 'amt plot' draws pictures without either",
          e);
    }
    return 0;
  }
}
