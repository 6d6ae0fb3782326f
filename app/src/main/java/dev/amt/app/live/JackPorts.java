package dev.amt.app.live;

import dev.amt.app.cli.UserError;
import dev.amt.studio.LivePorts;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.Receiver;
import javax.sound.sampled.AudioInputStream;
import org.jaudiolibs.jnajack.JackPortFlags;
import org.jaudiolibs.jnajack.JackPortType;
import org.jspecify.annotations.Nullable;

/**
 * JACK's ports for the live panel. It joins the server when there is one, and again after a loss.
 */
public final class JackPorts implements LivePorts, AutoCloseable {
  // What the user connects in a patch bay, such as a DAW's own.
  private static final String OWN_INPUT = "unconnected, mono";
  private static final String OWN_INPUTS = "unconnected, two channels";
  private static final String OWN_OUTPUT = "unconnected";
  private static final String ALL = ", all ports";

  /** One client, whose ports appear when they are first used. */
  private static final class Client {
    final JackConnection server = new JackConnection();
    final JackInput input = new JackInput(server);
    volatile @Nullable JackFootswitch footswitch;
    volatile boolean sending;
    @Nullable JackOutput output;
  }

  private volatile @Nullable Client client;

  /** Loads nothing yet. */
  public JackPorts() {}

  @Override
  public String name() {
    return "JACK";
  }

  /** A client with several ports is listed whole too, with a channel for each. */
  @Override
  public List<String> audioInputs() {
    return list(
        server -> {
          List<String> ports = audioSources(server);
          Stream<String> clients =
              ports.stream()
                  .map(port -> port.split(":", 2)[0] + ALL)
                  .distinct()
                  .filter(all -> sources(ports, all).size() > 1);
          return Stream.of(clients, ports.stream(), Stream.of(OWN_INPUT, OWN_INPUTS))
              .flatMap(names -> names)
              .toList();
        });
  }

  private static List<String> audioSources(JackConnection server) {
    return server.ports(JackPortType.AUDIO, JackPortFlags.JackPortIsOutput);
  }

  /** Returns the ports that a name stands for; failing that the name, for JACK to refuse. */
  private static List<String> sources(List<String> ports, String name) {
    List<String> whole =
        ports.stream().filter(port -> name.equals(port.split(":", 2)[0] + ALL)).toList();
    return whole.isEmpty() ? List.of(name) : whole;
  }

  @Override
  public List<String> midiOutputs() {
    return list(
        server ->
            Stream.concat(
                    server.ports(JackPortType.MIDI, JackPortFlags.JackPortIsInput).stream(),
                    Stream.of(OWN_OUTPUT))
                .toList());
  }

  @Override
  public List<String> midiInputs() {
    return list(server -> server.ports(JackPortType.MIDI, JackPortFlags.JackPortIsOutput));
  }

  private List<String> list(Function<JackConnection, List<String>> ports) {
    try {
      return use(joined -> ports.apply(joined.server));
    } catch (IOException e) {
      // Most machines have no JACK.
      return List.of();
    }
  }

  @Override
  public AudioInputStream openAudio(String input) throws IOException {
    return use(
        joined -> {
          boolean own = input.equals(OWN_INPUT) || input.equals(OWN_INPUTS);
          joined.input.connect(
              own ? List.of() : sources(audioSources(joined.server), input),
              input.equals(OWN_INPUTS) ? 2 : 1);
          return joined.input.start();
        });
  }

  @Override
  public Receiver openOutput(String output) throws IOException {
    return use(
        joined -> {
          JackOutput port = joined.output == null ? new JackOutput(joined.server) : joined.output;
          joined.output = port;
          port.connect(output.equals(OWN_OUTPUT) ? List.of() : List.of(output));
          joined.sending = true;
          return new Receiver() {
            @Override
            public void send(MidiMessage message, long timeStamp) {
              port.send(message, timeStamp);
            }

            @Override
            public void close() {
              port.close();
              joined.sending = false;
            }
          };
        });
  }

  @Override
  public Closeable openInput(String input, Receiver receiver) throws IOException {
    return use(
        joined -> {
          JackFootswitch port =
              Objects.requireNonNullElseGet(
                  joined.footswitch, () -> new JackFootswitch(joined.server));
          joined.footswitch = port;
          port.connect(input);
          return port.start(receiver);
        });
  }

  @Override
  public Optional<String> failure() {
    return Optional.ofNullable(client)
        .filter(JackPorts::isUsed)
        .flatMap(joined -> joined.server.failure(joined.input.isRead()));
  }

  private static boolean isUsed(Client joined) {
    JackFootswitch footswitch = joined.footswitch;
    return joined.input.isRead() || joined.sending || (footswitch != null && footswitch.isRead());
  }

  private synchronized <T> T use(Function<Client, T> work) throws IOException {
    try {
      Client joined = client;
      if (joined == null || (!isUsed(joined) && joined.server.failure(true).isPresent())) {
        close();
        joined = new Client();
        client = joined;
      }
      if (joined.server.isLost()) {
        throw new IOException(joined.server.failure(false).orElseThrow());
      }
      return work.apply(joined);
    } catch (UserError e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  @Override
  public synchronized void close() {
    Optional.ofNullable(client).ifPresent(joined -> joined.server.close());
    client = null;
  }
}
