package dev.amt.app.live;

import dev.amt.app.cli.Messages;
import dev.amt.app.cli.UserError;
import dev.amt.engine.Patch;
import dev.amt.io.FileException;
import dev.amt.plugin.LiveTranscriber;
import dev.amt.synth.MidiPorts;
import java.io.Closeable;
import java.io.IOException;
import java.io.PrintWriter;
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

  @Mixin private TakeOptions take = new TakeOptions();

  @Option(
      names = {"-q", "--quiet"},
      description = "Do not print the notes.")
  private boolean quiet;

  @Option(
      names = "--calibrate",
      description =
          "First play softly and hard for eight seconds: that sets --gate and --dynamics.")
  private boolean calibrate;

  @Option(
      names = "--footswitch",
      paramLabel = "MIDI-INPUT",
      description = "Obey the program changes and controllers of this MIDI input.")
  private @Nullable String footswitch;

  @Mixin private OutputOptions outputs = new OutputOptions();
  @Mixin private JackPortOptions jack = new JackPortOptions();
  @Mixin private PatchOptions patches = new PatchOptions();

  @Override
  public Integer call() throws InterruptedException, MidiUnavailableException, IOException {
    CommandLine command = spec.commandLine();
    Patch patch = patches.patch();
    take.check(input);
    patches.checkSaving(patch, take.overwrites());
    if (jack.wantsAudio() && input.isGiven()) {
      throw new UserError("the audio comes from JACK; leave out --input, --rate and --channels");
    }
    try (JackPortOptions ports = jack;
        OutputOptions players = outputs) {
      ports.open(patch, command.getErr());
      List<Receiver> receivers = players.open(ports);
      try (LiveInstruments live = new LiveInstruments(patch, patches, command.getErr());
          Closeable pedals = openFootswitch(live);
          Closeable jackPedals = jack.footswitch().map(port -> port.start(live)).orElse(() -> {})) {
        if (calibrate) {
          live.calibrate();
        } else {
          patches.save(patch, command.getErr());
        }
        return run(live, receivers, command.getOut(), command.getErr());
      }
    }
  }

  private Closeable openFootswitch(Receiver receiver) throws MidiUnavailableException {
    try {
      return footswitch == null ? () -> {} : MidiPorts.listen(footswitch, receiver)::close;
    } catch (IllegalArgumentException e) {
      throw new UserError(e.getMessage() + "; 'amt devices' lists them", e);
    }
  }

  private int run(LiveInstruments live, List<Receiver> players, PrintWriter out, PrintWriter err)
      throws InterruptedException {
    NotePrinter printer = new NotePrinter(quiet || take.isPrinted() ? null : out);
    for (int at = 0; at < live.all().size(); at++) {
      LiveTranscriber instrument = live.all().get(at);
      players.forEach(instrument::addReceiver);
      instrument.addListener(printer.listener(live.all().size() == 1 ? "" : "\t" + (at + 1)));
      take.record(instrument);
    }
    boolean onlyPrints = players.isEmpty() && !take.isWanted();
    String source =
        jack.input()
            .map(ports -> capture(live.first(), ports))
            .orElseGet(() -> input.start(live.first()));
    CountDownLatch stop = new CountDownLatch(1);
    Interruption interruption = new Interruption(stop::countDown);
    try (interruption) {
      err.println("Listening to " + Messages.oneLine(source) + ". Ctrl-C stops.");
      if (calibrate) {
        err.println(
            "To calibrate, be silent for a second. Then play softly, and then hard, for eight seconds in all.");
      }
      err.flush();
      watch(live, stop, () -> onlyPrints && printer.isUnread(), err);
      return finish(live, printer, err);
    }
  }

  private static String capture(LiveTranscriber live, JackInput ports) {
    live.capture(ports.start());
    return "JACK's " + String.join(", ", ports.portNames());
  }

  /** Returns when the input has ended, an output has failed, or nobody wants more. */
  private void watch(
      LiveInstruments live, CountDownLatch stop, BooleanSupplier unwanted, PrintWriter err)
      throws InterruptedException {
    Thread waiter =
        new Thread(
            () -> {
              try {
                live.first().await();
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
      try {
        live.applyCalibrations(false);
      } catch (FileException e) {
        // A patch that cannot be saved must not cost the take.
        Messages.error(err, e);
      }
      if (!warned && live.droppedSeconds() > 0) {
        warned = true;
        Messages.warning(err, "this machine is not keeping up, so some audio is skipped");
      }
    }
  }

  /** Runs to its end before Ctrl-C lets the JVM go, so it reports its own errors. */
  private int finish(LiveInstruments live, NotePrinter printer, PrintWriter err) {
    Optional<String> failure = live.failure().or(jack::failure);
    live.close();
    try (JackPortOptions ports = jack;
        OutputOptions players = outputs) {
      input.warnings().forEach(warning -> Messages.warning(err, warning));
      Optional<Path> saved = take.save(live.first().settings(), input, err);
      live.applyCalibrations(true);
      double dropped = live.droppedSeconds();
      err.println(
          Messages.oneLine(
                  Messages.notes(printer.notes(), printer.hits())
                      + saved.map(file -> " -> " + file).orElse(""))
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
