package dev.amt.app.live;

import dev.amt.app.cli.Destination;
import dev.amt.app.cli.Messages;
import dev.amt.app.cli.OverwriteOption;
import dev.amt.engine.NoteCollector;
import dev.amt.engine.Performance;
import dev.amt.engine.Settings;
import dev.amt.engine.Track;
import dev.amt.engine.midi.MidiFileWriter;
import dev.amt.io.FileException;
import dev.amt.io.FileNames;
import dev.amt.io.FileProblem;
import dev.amt.io.SafeOutput;
import dev.amt.plugin.LiveTranscriber;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code --record}, as a picocli mixin, and the take that it keeps. */
final class TakeOptions {
  @Option(
      names = "--record",
      paramLabel = "FILE.mid",
      description = "Save the notes at the end, also after Ctrl-C. An earlier take is kept.")
  private @Nullable Path record;

  @Mixin private OverwriteOption overwrite;

  private final List<NoteCollector> recorders = new ArrayList<>();

  boolean isWanted() {
    return record != null;
  }

  boolean isPrinted() {
    return Destination.STANDARD.equals(record);
  }

  boolean overwrites() {
    return overwrite.isGiven();
  }

  /** Records one more instrument, if a take is wanted. */
  void record(LiveTranscriber live) {
    if (isWanted()) {
      NoteCollector recorder = new NoteCollector();
      recorders.add(recorder);
      live.addListener(recorder);
    }
  }

  /** Refuses, before the playing starts, a name that the take cannot have. */
  void check(InputOptions input) {
    if (record != null) {
      check(record, input);
    }
  }

  private void check(Path target, InputOptions input) {
    if (!target.equals(Destination.STANDARD)) {
      SafeOutput.check(target, input.file().stream().toArray(Path[]::new));
    }
    if (FileNames.AUDIO.contains(FileNames.extension(target))) {
      throw new FileException(target, "--record saves notes, not sound; end the name in .mid");
    }
    // A file can be played again, and may give the same take. A musician must hear of it now.
    Destination take = destination(target);
    if (take.keeps() == Destination.Keeps.ANY_OTHER_FILE && !input.isRecording()) {
      throw take.kept("it holds an earlier take");
    }
    take.check();
  }

  /** Whatever is there counts as a take, since those of other programs bear no mark. */
  private Destination destination(Path target) {
    return Files.isRegularFile(target) && target.toFile().length() > 0
        ? overwrite.chosen(target)
        : overwrite.named(target);
  }

  /** Saves the take, and returns where. Several instruments get a track and a MIDI channel each. */
  Optional<Path> save(Settings first, InputOptions input, PrintWriter err) {
    if (record == null) {
      return Optional.empty();
    }
    List<Performance> played = recorders.stream().map(NoteCollector::performance).toList();
    Performance all =
        played.size() == 1
            ? played.get(0)
            : Performance.of(
                played.stream().flatMap(one -> one.tracks().stream()).toArray(Track[]::new));
    Settings settings = played.size() == 1 ? first : Settings.live();
    return Optional.of(
        save(
            out -> MidiFileWriter.write(all, settings, Destination.TAKE_TITLE, out),
            record,
            input,
            err));
  }

  /** Returns where the take went: under a number, if another took its name while it was played. */
  private Path save(SafeOutput.Content take, Path target, InputOptions input, PrintWriter err) {
    try {
      destination(target).write(take);
      return target;
    } catch (FileException e) {
      if (e.problem().kind() != FileProblem.Kind.OUTPUT_IS_KEPT || input.isRecording()) {
        throw e;
      }
      Path beside = FileNames.unused(target);
      overwrite.chosen(beside).write(take);
      Messages.warning(err, target + ": it was written during the take, so it is kept");
      return beside;
    }
  }
}
