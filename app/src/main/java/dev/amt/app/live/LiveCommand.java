package dev.amt.app.live;

import dev.amt.app.cli.Destination;
import dev.amt.app.cli.Messages;
import dev.amt.app.cli.OverwriteOption;
import dev.amt.app.cli.SettingsOptions;
import dev.amt.app.cli.UserError;
import dev.amt.engine.NoteCollector;
import dev.amt.engine.Settings;
import dev.amt.engine.midi.MidiFileWriter;
import dev.amt.io.FileException;
import dev.amt.io.FileNames;
import dev.amt.io.FileProblem;
import dev.amt.io.SafeOutput;
import dev.amt.plugin.LiveTranscriber;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.midi.Receiver;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code amt live}. */
@Command(
    name = "live",
    description =
        "Real-time audio to MIDI, from a microphone, a JACK port, a pipe or a playing file.",
    footer =
        "%nRuns until the input ends, or Ctrl-C. Prints a line for each event: seconds, on or off, name, MIDI note, velocity.",
    sortOptions = false)
public final class LiveCommand implements Callable<Integer> {
  private static final int WATCH_MILLISECONDS = 200;

  @Spec private CommandSpec spec;
  @Mixin private InputOptions input = new InputOptions();

  @Option(
      names = "--record",
      paramLabel = "FILE.mid",
      description = "Save the notes at the end, also after Ctrl-C. An earlier take is kept.")
  private @Nullable Path record;

  @Mixin private OverwriteOption overwrite;

  @Option(
      names = {"-q", "--quiet"},
      description = "Do not print the notes.")
  private boolean quiet;

  @Mixin private OutputOptions outputs = new OutputOptions();
  @Mixin private JackPortOptions jack = new JackPortOptions();
  @Mixin private SettingsOptions.WithChannel settings;

  @Override
  public Integer call() throws InterruptedException, MidiUnavailableException {
    CommandLine command = spec.commandLine();
    Settings chosen = settings.settings(Settings.live());
    if (!chosen.players().isEmpty()) {
      throw new UserError(
          "--players needs the whole recording; record first, then give it to 'amt transcribe' or 'amt score'");
    }
    if (record != null) {
      checkRecord(record);
    }
    if (jack.wantsAudio() && input.isGiven()) {
      throw new UserError("the audio comes from JACK; leave out --input, --rate and --channels");
    }
    try (JackPortOptions ports = jack;
        OutputOptions players = outputs) {
      ports.open(command.getErr());
      List<Receiver> receivers = players.open(ports, chosen);
      try (LiveTranscriber live = LiveTranscriber.open(chosen)) {
        return run(live, receivers, command.getOut(), command.getErr());
      }
    }
  }

  private void checkRecord(Path target) {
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

  /** Returns where the take went: under a number, if another took its name while it was played. */
  private Path save(SafeOutput.Content take, Path target, PrintWriter err) {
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

  private int run(LiveTranscriber live, List<Receiver> players, PrintWriter out, PrintWriter err)
      throws InterruptedException {
    NoteCollector recorder = new NoteCollector();
    NotePrinter printer =
        new NotePrinter(quiet || Destination.STANDARD.equals(record) ? null : out);
    players.forEach(live::addReceiver);
    live.addListener(printer);
    if (record != null) {
      live.addListener(recorder);
    }
    boolean onlyPrints = players.isEmpty() && record == null;
    String source =
        jack.input().map(ports -> capture(live, ports)).orElseGet(() -> input.start(live));
    CountDownLatch stop = new CountDownLatch(1);
    Interruption interruption = new Interruption(stop::countDown);
    try (interruption) {
      err.println("Listening to " + Messages.oneLine(source) + ". Ctrl-C stops.");
      err.flush();
      watch(live, stop, () -> onlyPrints && printer.isUnread(), err);
      return finish(live, recorder, printer, err);
    }
  }

  private static String capture(LiveTranscriber live, JackInput ports) {
    live.capture(ports.start());
    return "JACK's " + String.join(", ", ports.portNames());
  }

  /** Returns when the input has ended, an output has failed, or nobody wants more. */
  private void watch(
      LiveTranscriber live, CountDownLatch stop, BooleanSupplier unwanted, PrintWriter err)
      throws InterruptedException {
    Thread waiter =
        new Thread(
            () -> {
              try {
                live.await();
              } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
              }
              stop.countDown();
            },
            "amt live: input");
    waiter.setDaemon(true);
    waiter.start();
    boolean warned = false;
    while (!stop.await(WATCH_MILLISECONDS, TimeUnit.MILLISECONDS)
        && live.failure().or(jack::failure).isEmpty()
        && !unwanted.getAsBoolean()) {
      if (!warned && live.droppedSeconds() > 0) {
        warned = true;
        Messages.warning(err, "this machine is not keeping up, so some audio is skipped");
      }
    }
  }

  /** Runs to its end before Ctrl-C lets the JVM go, so it reports its own errors. */
  private int finish(
      LiveTranscriber live, NoteCollector recorder, NotePrinter printer, PrintWriter err) {
    Optional<String> failure = live.failure().or(jack::failure);
    live.close();
    try (JackPortOptions ports = jack;
        OutputOptions players = outputs) {
      input.warnings().forEach(warning -> Messages.warning(err, warning));
      Path saved =
          record == null
              ? null
              : save(
                  out ->
                      MidiFileWriter.write(
                          recorder.performance(), live.settings(), Destination.TAKE_TITLE, out),
                  record,
                  err);
      double dropped = live.droppedSeconds();
      err.println(
          Messages.oneLine(
                  Messages.notes(printer.notes(), printer.hits())
                      + (saved == null ? "" : " -> " + saved))
              + (dropped > 0
                  ? String.format(Locale.ROOT, " (%.1f s of audio skipped)", dropped)
                  : ""));
      failure.ifPresent(message -> Messages.error(err, message));
      return failure.isPresent() ? 1 : 0;
    } catch (UserError | FileException e) {
      Messages.error(err, e);
      return 1;
    } finally {
      err.flush();
    }
  }
}
