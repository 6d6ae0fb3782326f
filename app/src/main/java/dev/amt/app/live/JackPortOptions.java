package dev.amt.app.live;

import dev.amt.engine.Patch;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that publish JACK ports, as a picocli mixin, and the one client that has them. */
final class JackPortOptions implements AutoCloseable {
  @Option(
      names = "--jack-input",
      description = "Take the audio from the JACK port 'AMT Transcriber:audio_in_1'.")
  private boolean audio;

  @Option(
      names = "--jack-from",
      paramLabel = "PORT",
      description = "The same, and connect this JACK port to it. Repeat it for more channels.")
  private List<String> sources = new ArrayList<>();

  @Option(names = "--jack", description = "Send to the JACK MIDI port 'AMT Transcriber:midi_out'.")
  private boolean midi;

  @Option(
      names = "--jack-connect",
      paramLabel = "PORT",
      description = "The same, and connect it to this JACK port. May be repeated.")
  private List<String> destinations = new ArrayList<>();

  @Option(
      names = "--jack-footswitch",
      paramLabel = "PORT",
      description = "As --footswitch, for a JACK MIDI port.")
  private @Nullable String pedals;

  private @Nullable JackConnection server;
  private @Nullable JackFootswitch footswitch;
  private @Nullable JackInput input;
  private @Nullable JackOutput output;

  boolean wantsAudio() {
    return audio || !sources.isEmpty();
  }

  /** Publishes and connects the ports that are asked for. Close this even if it fails. */
  void open(Patch patch, PrintWriter err) {
    boolean wantsMidi = midi || !destinations.isEmpty();
    if (!wantsAudio() && !wantsMidi && pedals == null) {
      return;
    }
    server = new JackConnection();
    if (wantsAudio()) {
      input = new JackInput(server);
      // Ports that are named are the channels, so a missing one is a mistake.
      input.connect(sources, sources.isEmpty() ? patch.audioChannels() : 1);
    }
    if (pedals != null) {
      footswitch = new JackFootswitch(server);
      footswitch.connect(pedals);
    }
    if (wantsMidi) {
      output = new JackOutput(server);
      output.connect(destinations);
      err.println("JACK MIDI port: " + output.portName());
    }
    // The first call into Java is slow, and a connection holds only from the next period.
    server.settle(() -> true);
  }

  Optional<JackInput> input() {
    return Optional.ofNullable(input);
  }

  Optional<JackFootswitch> footswitch() {
    return Optional.ofNullable(footswitch);
  }

  Optional<JackOutput> output() {
    return Optional.ofNullable(output);
  }

  /** Returns why the ports no longer work, if that is so. */
  Optional<String> failure() {
    return server == null ? Optional.empty() : server.failure(wantsAudio());
  }

  @Override
  public void close() {
    if (server != null) {
      server.close();
      server = null;
    }
  }
}
