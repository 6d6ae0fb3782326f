package dev.amt.studio.internal.live;

import dev.amt.engine.Part;
import dev.amt.engine.PerformanceListener;
import dev.amt.engine.Settings;
import dev.amt.plugin.LiveTranscriber;
import dev.amt.synth.MidiPorts;
import dev.amt.synth.Synth;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.midi.Receiver;
import javax.sound.sampled.LineUnavailableException;
import org.jspecify.annotations.Nullable;

/**
 * The devices behind the live panel. Its methods block, and one thread at a time calls them; only
 * {@link #running} is for any thread.
 */
public final class LiveDevices {
  public static final String DEFAULT_INPUT = "System default";
  public static final String NO_OUTPUT = "None";
  static final String SYNTH_OUTPUT = "Built-in synthesizer";

  /** The whole state that the user asks for, so that a newer wish can replace a waiting one. */
  public record Wish(
      boolean listening,
      String input,
      String output,
      Settings settings,
      List<Receiver> receivers) {}

  /** How much of a wish came true, and why not all. */
  public record Outcome(Wish granted, Optional<String> problem) {}

  private final Synth synth;
  private final PerformanceListener listener;
  private volatile @Nullable LiveTranscriber live;
  private final Set<Receiver> connected = new HashSet<>();
  private String input = "";
  private String output = NO_OUTPUT;
  private @Nullable Receiver port;

  public LiveDevices(Synth synth, PerformanceListener listener) {
    this.listener = listener;
    this.synth = synth;
  }

  public static List<String> inputs() {
    return Stream.concat(Stream.of(DEFAULT_INPUT), LiveTranscriber.inputs().stream()).toList();
  }

  public static List<String> outputs() {
    return Stream.concat(Stream.of(NO_OUTPUT, SYNTH_OUTPUT), MidiPorts.outputs().stream()).toList();
  }

  public Optional<LiveTranscriber> running() {
    return Optional.ofNullable(live);
  }

  public Outcome apply(Wish wish) {
    if (!wish.listening() || !wish.input().equals(input)) {
      stop();
    }
    try {
      if (wish.listening()) {
        run(wish);
      }
      return new Outcome(wish, Optional.empty());
    } catch (LineUnavailableException | MidiUnavailableException | IllegalArgumentException e) {
      Wish granted =
          new Wish(
              live != null,
              wish.input(),
              live == null ? wish.output() : output,
              running().map(LiveTranscriber::settings).orElse(wish.settings()),
              wish.receivers());
      return new Outcome(granted, Optional.ofNullable(e.getMessage()));
    }
  }

  private void run(Wish wish) throws LineUnavailableException, MidiUnavailableException {
    LiveTranscriber transcriber = live == null ? listen(wish) : live;
    connected.stream()
        .filter(one -> !wish.receivers().contains(one))
        .forEach(transcriber::removeReceiver);
    connected.retainAll(wish.receivers());
    wish.receivers().stream().filter(connected::add).forEach(transcriber::addReceiver);
    // The synthesizer has either drums or notes on that channel.
    boolean reopen =
        output.equals(SYNTH_OUTPUT)
            && isOnDrumChannel(wish.settings()) != isOnDrumChannel(transcriber.settings());
    if (!wish.settings().equals(transcriber.settings())) {
      transcriber.update(wish.settings());
    }
    if (reopen || !wish.output().equals(output)) {
      sendTo(transcriber, wish.output());
    }
  }

  private static boolean isOnDrumChannel(Settings settings) {
    return settings.midiChannel() == Part.DRUMS.channel();
  }

  private LiveTranscriber listen(Wish wish) throws LineUnavailableException {
    LiveTranscriber opened = LiveTranscriber.open(wish.settings());
    try {
      opened.addListener(listener);
      if (wish.input().equals(DEFAULT_INPUT)) {
        opened.listen();
      } else {
        opened.listen(wish.input());
      }
    } catch (LineUnavailableException | RuntimeException e) {
      opened.close();
      throw e;
    }
    input = wish.input();
    live = opened;
    return opened;
  }

  private void sendTo(LiveTranscriber transcriber, String name) throws MidiUnavailableException {
    if (port != null) {
      transcriber.removeReceiver(port);
    }
    closePort();
    if (!name.equals(NO_OUTPUT)) {
      port = name.equals(SYNTH_OUTPUT) ? synth.openReceiver() : MidiPorts.open(name);
      output = name;
      transcriber.addReceiver(port);
    }
  }

  /** The transcriber goes first, so that the output still gets its note-offs. */
  private void stop() {
    running().ifPresent(LiveTranscriber::close);
    live = null;
    connected.clear();
    closePort();
  }

  private void closePort() {
    if (port != null) {
      port.close();
    }
    port = null;
    output = NO_OUTPUT;
  }
}
