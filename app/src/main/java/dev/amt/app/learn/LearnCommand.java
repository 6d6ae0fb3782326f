package dev.amt.app.learn;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.amt.app.cli.Destination;
import dev.amt.app.cli.ExcerptOptions;
import dev.amt.app.cli.Messages;
import dev.amt.app.cli.OverwriteOption;
import dev.amt.app.cli.UserError;
import dev.amt.engine.Pitches;
import dev.amt.engine.profile.InstrumentProfile;
import dev.amt.engine.profile.Lesson;
import dev.amt.engine.profile.ProfileLearner;
import dev.amt.io.AudioSource;
import dev.amt.io.FileNames;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code amt learn}. */
@Command(
    name = "learn",
    sortOptions = false,
    description = "Learn an instrument from a recording of known notes, for --profile.",
    footer = {
      "",
      "Examples:",
      "  amt learn bells.wav C4 E4 G4 C5",
      "  amt learn bells.wav bells.mid -o bells.profile",
      "  amt transcribe tune.wav --profile bells.profile"
    })
public final class LearnCommand implements Callable<Integer> {
  private static final int MOST_NAMED = 16;

  @Spec private CommandSpec spec;

  @Parameters(index = "0", paramLabel = "RECORDING", description = "The instrument, playing alone.")
  private Path recording;

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "NOTES",
      description =
          "What it plays: a MIDI file, or the names of single notes in order (C4 F#4 Bb4; C4..C5 is a chromatic scale), typed here or in a text file.")
  private List<String> words;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description =
          "Where the profile goes; - is standard output. Default: beside the recording, ending in .profile.")
  private @Nullable Path output;

  @Mixin private OverwriteOption overwrite;

  @Mixin private ExcerptOptions excerpt;

  @Override
  public Integer call() {
    GivenNotes notes = GivenNotes.of(words);
    Destination target =
        overwrite
            .destination(output, recording, FileNames.stem(recording) + ".profile")
            .check(recording, notes.file().orElse(null));
    PrintWriter err = spec.commandLine().getErr();
    Lesson lesson = learn(notes, err);
    lesson.warnings().forEach(warning -> Messages.warning(err, recording + ": " + warning));
    target.write(out -> out.write(lesson.profile().toText().getBytes(UTF_8)));
    target
        .summaryWriter(spec.commandLine())
        .println(Messages.oneLine(summary(lesson.profile(), target)));
    return 0;
  }

  private Lesson learn(GivenNotes notes, PrintWriter err) {
    try (AudioSource source =
        excerpt.open(recording, problem -> Messages.warning(err, problem), done -> {})) {
      ProfileLearner learner = ProfileLearner.create(source.sampleRate(), source.channels());
      source.pushTo(learner::push);
      return notes.teach(learner, excerpt.excerpt());
    } catch (IllegalArgumentException e) {
      throw new UserError(recording + ": " + e.getMessage(), e);
    }
  }

  private String summary(InstrumentProfile profile, Destination target) {
    List<Integer> pitches = profile.pitches();
    String names =
        pitches.size() <= MOST_NAMED
            ? pitches.stream().map(Pitches::name).collect(Collectors.joining(" "))
            : pitches.size()
                + " keys from "
                + Pitches.name(pitches.get(0))
                + " to "
                + Pitches.name(pitches.get(pitches.size() - 1));
    return String.format(
        Locale.ROOT,
        "%s -> %s: learned %s, A4 = %.1f Hz",
        recording,
        target,
        names,
        profile.tuningHz());
  }
}
