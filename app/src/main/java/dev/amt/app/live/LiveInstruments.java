package dev.amt.app.live;

import dev.amt.app.cli.Messages;
import dev.amt.engine.Calibration;
import dev.amt.engine.Patch;
import dev.amt.engine.Settings;
import dev.amt.io.FileException;
import dev.amt.plugin.ControlMessages;
import dev.amt.plugin.LiveTranscriber;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.Receiver;

/**
 * A transcriber for each instrument of a patch, on one input, and what changes their settings: a
 * calibration, and the footswitch that it is the receiver for. The monitor guards the fields.
 */
final class LiveInstruments implements Receiver {
  private final List<LiveTranscriber> live = new ArrayList<>();
  private final Map<Integer, Calibration> calibrations = new TreeMap<>();
  private final PatchOptions patches;
  private final PrintWriter err;
  // What a reset goes back to.
  private Patch initial;
  private Patch patch;

  LiveInstruments(Patch patch, PatchOptions patches, PrintWriter err) {
    this.patch = initial = patch;
    this.patches = patches;
    this.err = err;
    live.add(LiveTranscriber.open(patch.instruments().get(0)));
    patch.instruments().stream().skip(1).forEach(more -> live.add(first().addInstrument(more)));
  }

  /** Returns the one that takes the input. */
  LiveTranscriber first() {
    return live.get(0);
  }

  List<LiveTranscriber> all() {
    return live;
  }

  Optional<String> failure() {
    return live.stream().flatMap(one -> one.failure().stream()).findFirst();
  }

  double droppedSeconds() {
    return live.stream().mapToDouble(LiveTranscriber::droppedSeconds).max().orElseThrow();
  }

  /** Starts to calibrate each instrument, from its first note on. */
  synchronized void calibrate() {
    for (int at = 0; at < live.size(); at++) {
      Calibration calibration = new Calibration();
      calibrations.put(at, calibration);
      live.get(at).addListener(calibration);
    }
    play();
  }

  /**
   * Applies, prints and saves what each calibration has found, once it has heard enough.
   *
   * @param ended whether no more will be heard
   */
  synchronized void applyCalibrations(boolean ended) {
    for (int at : List.copyOf(calibrations.keySet())) {
      Calibration calibration = Objects.requireNonNull(calibrations.get(at));
      String which = live.size() == 1 ? "" : " instrument " + (at + 1);
      if (calibration.progress() >= 1 || (ended && calibration.hasNotes())) {
        calibrations.remove(at);
        live.get(at).removeListener(calibration);
        Settings found = calibration.applyTo(initial.instruments().get(at));
        initial = initial.with(at, found);
        patch = patch.with(at, calibration.applyTo(patch.instruments().get(at)));
        play();
        err.printf(
            Locale.ROOT,
            "Calibrated%s: --gate %.0f --dynamics %s%n",
            which,
            found.gateDb(),
            found.dynamics());
        patches.save(initial, err);
        err.flush();
      } else if (ended) {
        Messages.warning(err, "too few notes were played to calibrate" + which);
      }
    }
  }

  @Override
  public synchronized void send(MidiMessage message, long timeStamp) {
    if (ControlMessages.endsNotes(message)) {
      live.forEach(LiveTranscriber::allNotesOff);
    }
    Patch before = patch;
    try {
      ControlMessages.patchNumber(message).stream()
          .boxed()
          .flatMap(place -> patches.file().read().stream().skip(place).limit(1))
          .forEach(this::load);
      patch = ControlMessages.apply(message, patch, initial);
      play();
    } catch (IllegalArgumentException | FileException e) {
      Messages.warning(err, Messages.describe(e));
      patch = before;
      play();
    }
  }

  private void load(Patch next) {
    if (next.instruments().size() != live.size()) {
      throw new IllegalArgumentException(
          "the patch '"
              + next.name()
              + "' has another number of instruments; start again with --patch");
    }
    patch = next;
    play();
    initial = next;
    // What they find would be saved with another patch's settings.
    calibrations.forEach((at, calibration) -> live.get(at).removeListener(calibration));
    calibrations.clear();
    err.println(Messages.oneLine("Patch '" + next.name() + "'"));
    err.flush();
  }

  private void play() {
    for (int at = 0; at < live.size(); at++) {
      Settings settings = patch.instruments().get(at);
      live.get(at)
          .update(calibrations.containsKey(at) ? Calibration.listening(settings) : settings);
    }
  }

  @Override
  public void close() {
    first().close();
  }
}
