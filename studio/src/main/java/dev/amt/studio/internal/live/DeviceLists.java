package dev.amt.studio.internal.live;

import dev.amt.plugin.LiveTranscriber;
import dev.amt.studio.LivePorts;
import dev.amt.synth.MidiPorts;
import dev.amt.synth.Synth;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.midi.Receiver;
import javax.sound.sampled.LineUnavailableException;

/**
 * Lists and opens devices by the names that the panel shows: Java Sound's, and a sound server's.
 */
public final class DeviceLists {
  public static final String DEFAULT_INPUT = "System default";
  public static final String NONE = "None";
  private static final String SYNTH_OUTPUT = "Built-in synthesizer";

  private final Synth synth;
  private final Optional<LivePorts> server;

  public DeviceLists(Synth synth, Optional<LivePorts> server) {
    this.synth = synth;
    this.server = server;
  }

  public List<String> inputs() {
    return list(List.of(DEFAULT_INPUT), LiveTranscriber.inputs(), LivePorts::audioInputs);
  }

  public List<String> outputs() {
    return list(List.of(NONE, SYNTH_OUTPUT), MidiPorts.outputs(), LivePorts::midiOutputs);
  }

  public List<String> footswitches() {
    return list(List.of(NONE), MidiPorts.controllers(), LivePorts::midiInputs);
  }

  private List<String> list(
      List<String> first, List<String> devices, Function<LivePorts, List<String>> ports) {
    Stream<String> served =
        server.stream().flatMap(one -> ports.apply(one).stream().map(port -> prefix(one) + port));
    return Stream.of(first.stream(), devices.stream(), served).flatMap(names -> names).toList();
  }

  /** Returns the sound server's own name for a device, if it is one of its ports. */
  public Optional<String> port(String name) {
    return server
        .map(DeviceLists::prefix)
        .filter(name::startsWith)
        .map(start -> name.substring(start.length()));
  }

  private static String prefix(LivePorts ports) {
    return ports.name() + ": ";
  }

  void listen(LiveTranscriber live, String input) throws LineUnavailableException, IOException {
    if (port(input).isPresent()) {
      live.capture(server.orElseThrow().openAudio(port(input).orElseThrow()));
    } else if (input.equals(DEFAULT_INPUT)) {
      live.listen();
    } else {
      live.listen(input);
    }
  }

  Receiver openOutput(String output) throws MidiUnavailableException, IOException {
    if (port(output).isPresent()) {
      return server.orElseThrow().openOutput(port(output).orElseThrow());
    }
    return output.equals(SYNTH_OUTPUT) ? synth.openReceiver() : MidiPorts.open(output);
  }

  Closeable openFootswitch(String input, Receiver receiver)
      throws MidiUnavailableException, IOException {
    return port(input).isPresent()
        ? server.orElseThrow().openInput(port(input).orElseThrow(), receiver)
        : MidiPorts.listen(input, receiver)::close;
  }

  Optional<String> failure() {
    return server.flatMap(LivePorts::failure);
  }
}
