package dev.amt.app.check;

import dev.amt.app.cli.ExcerptOptions;
import dev.amt.app.cli.Messages;
import dev.amt.app.cli.Progress;
import dev.amt.app.cli.SettingsOptions;
import dev.amt.app.cli.UserError;
import dev.amt.app.files.FileNames;
import dev.amt.app.files.SafeOutput;
import dev.amt.engine.InstrumentFamily;
import dev.amt.engine.Settings;
import dev.amt.engine.Transcription;
import dev.amt.synth.Synth;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code amt check}. */
@Command(
    name = "check",
    sortOptions = false,
    description = "Hear a recording on the left, and its notes played back on the right.")
public final class CheckCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "INPUT", description = "The recording.")
  private Path input;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write a WAV file instead of playing; - for standard output.")
  private @Nullable Path output;

  @Option(
      names = "--mix",
      paramLabel = "WHAT",
      description = "both (the default), or source or synth alone on both sides.")
  private Mix mix = Mix.BOTH;

  @Option(
      names = "--notes",
      paramLabel = "FILE",
      description = "Play these notes (MIDI, CSV or TSV) instead of transcribing.")
  private @Nullable Path notesFile;

  @Option(
      names = "--instrument",
      paramLabel = "FAMILY",
      description = "keys, plucked, bowed, wind, brass or voice. Default: the one that is heard.")
  private @Nullable InstrumentFamily instrument;

  @Mixin private SynthOptions synthOptions;
  @Mixin private ExcerptOptions excerptOptions;
  @Mixin private SettingsOptions settingsOptions;

  @Override
  public Integer call() throws IOException {
    Settings settings = settingsOptions.settings();
    Synth synth = synthOptions.synth();
    Path target = output == null ? null : checked(output);
    PrintWriter err = spec.commandLine().getErr();
    try (Progress progress = new Progress(err, FileNames.name(input))) {
      Stages stages = new Stages(progress::set);
      try (Recording recording =
          Recording.read(input, excerptOptions.excerpt(), stages.next(0.1))) {
        progress.print(() -> recording.warnings().forEach(text -> Messages.warning(err, text)));
        Tape source = recording.tape();
        if (target != null) {
          Mixdown.checkFits(source, target);
        }
        Transcription notes = notes(recording, settings, stages.next(0.4));
        DoubleConsumer rendering = stages.next(0.45);
        // Given notes keep their times, since those may be what the user wants to check.
        try (Resynthesis resynthesis =
            notesFile == null
                ? Resynthesis.aligned(source, notes, synth, rendering)
                : Resynthesis.render(source, notes, synth, rendering)) {
          String summary = summary(notes, synth);
          if (target == null) {
            play(source, resynthesis, summary, progress);
          } else {
            new Mixdown(source, resynthesis, mix, stages.next(0.05)).save(target);
            PrintWriter out =
                target.equals(SafeOutput.STANDARD) ? err : spec.commandLine().getOut();
            progress.print(() -> out.println(Messages.oneLine(summary + " -> " + target)));
          }
        }
      }
    }
    return 0;
  }

  private Path checked(Path wanted) {
    Path target =
        Files.isDirectory(wanted) ? wanted.resolve(FileNames.stem(input) + "-check.wav") : wanted;
    SafeOutput.check(target, input, notesFile == null ? input : notesFile);
    if (!Set.of("", "wav", "wave").contains(FileNames.extension(target))) {
      throw new UserError(target, "the check is a WAV file; end its name in .wav");
    }
    return target;
  }

  private Transcription notes(Recording recording, Settings settings, DoubleConsumer progress) {
    Transcription found =
        notesFile == null
            ? recording.transcribe(settings, progress)
            : recording.notesIn(notesFile, settings);
    return new Transcription(
        found.notes(),
        found.durationSeconds(),
        found.tuningHz(),
        Optional.ofNullable(instrument).or(found::family));
  }

  private void play(Tape source, Resynthesis resynthesis, String summary, Progress progress)
      throws IOException {
    Speakers speakers;
    try {
      speakers = Speakers.open(source.sampleRate());
    } catch (UserError e) {
      throw new UserError(e.getMessage() + "; -o check.wav writes a file instead", e);
    }
    try (speakers) {
      progress.print(
          () ->
              spec.commandLine()
                  .getOut()
                  .println(Messages.oneLine(summary + "; playing, Ctrl-C stops")));
      new Mixdown(source, resynthesis, mix, progress::set).play(speakers);
    }
  }

  private String summary(Transcription notes, Synth synth) {
    int count = notes.notes().size();
    return String.format(
        Locale.ROOT,
        "%s: %d %s in %.1f s on %s, %s",
        input,
        count,
        count == 1 ? "note" : "notes",
        notes.durationSeconds(),
        synth.name(),
        mix.description());
  }
}
