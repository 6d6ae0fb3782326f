package dev.amt.app.check;

import dev.amt.app.cli.Destination;
import dev.amt.app.cli.Messages;
import dev.amt.app.cli.OverwriteOption;
import dev.amt.app.cli.Progress;
import dev.amt.app.cli.RecordingOptions;
import dev.amt.app.cli.SettingsOptions;
import dev.amt.app.cli.SynthOptions;
import dev.amt.app.cli.UserError;
import dev.amt.engine.InstrumentFamily;
import dev.amt.engine.Performance;
import dev.amt.engine.SampleSource;
import dev.amt.engine.Settings;
import dev.amt.io.FileNames;
import dev.amt.io.ProgressStages;
import dev.amt.synth.Mix;
import dev.amt.synth.Resynthesis;
import dev.amt.synth.Speakers;
import dev.amt.synth.StoredSound;
import dev.amt.synth.Synth;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import javax.sound.sampled.LineUnavailableException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code amt check}. */
@Command(
    name = "check",
    sortOptions = false,
    description = "Hear a recording on the left, and its notes played back on the right.")
public final class CheckCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Mixin private RecordingOptions recording;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write a WAV file instead of playing; - for standard output.")
  private @Nullable Path output;

  @Mixin private OverwriteOption overwrite;

  @Option(
      names = "--mix",
      paramLabel = "WHAT",
      description = "both (the default), or source or synth alone on both sides.")
  private Mix mix = Mix.BOTH;

  @Option(
      names = "--instrument",
      paramLabel = "FAMILY",
      description =
          "keys, plucked, bowed, wind, brass or voice. Default: the one that is heard, or each part's own.")
  private @Nullable InstrumentFamily instrument;

  @Mixin private SynthOptions synthOptions;

  @Mixin private SettingsOptions.Transposing settingsOptions;

  @Override
  public Integer call() throws IOException {
    Settings settings = settingsOptions.settings();
    Synth synth = synthOptions.synth().withThreads(recording.threads());
    Path input = recording.input();
    Destination target =
        output == null
            ? null
            : overwrite
                .destination(output, input, FileNames.stem(input) + "-check.wav")
                .check(input, recording.notesFile())
                .checkExtension("the check is a WAV file", "wav", "wave");
    try (Progress progress = new Progress(spec.commandLine().getErr(), FileNames.name(input))) {
      ProgressStages stages = new ProgressStages(progress::set);
      try (StoredSound source = recording.read(progress::warning, stages.next(0.1))) {
        if (target != null) {
          checkFits(source, target);
        }
        Performance notes = onInstrument(recording.notes(source, settings, stages.next(0.4)));
        // Given notes keep their times, since those may be what the user wants to check.
        try (Resynthesis check =
            recording.notesFile() == null
                ? Resynthesis.aligned(source, notes, synth, stages.next(0.45))
                : Resynthesis.render(source, notes, synth, stages.next(0.45))) {
          if (target == null) {
            play(check.mix(mix, progress::set), summary(notes, synth), progress);
          } else {
            target.write(out -> check.writeWav(mix, out, stages.next(0.05)));
            progress.println(
                target.summaryWriter(spec.commandLine()), summary(notes, synth) + " -> " + target);
          }
        }
      }
    }
    return 0;
  }

  private static void checkFits(StoredSound source, Destination target) {
    try {
      Resynthesis.checkFitsWav(source);
    } catch (IOException e) {
      throw new UserError(
          target + ": " + e.getMessage() + "; pick a part with --start and --end", e);
    }
  }

  /** The chosen instrument plays all the pitched parts. */
  private Performance onInstrument(Performance played) {
    if (instrument == null) {
      return played;
    }
    int program = instrument.program();
    return played.mapTracks(track -> track.isPitched() ? track.withProgram(program) : track);
  }

  private void play(SampleSource sound, String summary, Progress progress) throws IOException {
    try (Speakers speakers = Speakers.open((int) sound.sampleRate())) {
      progress.println(spec.commandLine().getOut(), summary + "; playing, Ctrl-C stops");
      speakers.play(sound);
    } catch (LineUnavailableException e) {
      throw new UserError(e.getMessage() + "; -o check.wav writes a file instead", e);
    }
  }

  private String summary(Performance played, Synth synth) {

    return String.format(
        Locale.ROOT,
        "%s: %s in %.1f s on %s, %s",
        recording.input(),
        Messages.notes(played.notes().size(), played.drums().size()),
        played.durationSeconds(),
        synth.name(),
        switch (mix) {
          case BOTH -> "source left, resynthesis right";
          case SOURCE -> "the source alone";
          case SYNTH -> "the resynthesis alone";
        });
  }
}
