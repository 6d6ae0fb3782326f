package dev.amt.app.live;

import com.sun.jna.Callback;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import dev.amt.app.cli.UserError;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.jaudiolibs.jnajack.Jack;
import org.jaudiolibs.jnajack.JackClient;
import org.jaudiolibs.jnajack.JackException;
import org.jaudiolibs.jnajack.JackOptions;
import org.jaudiolibs.jnajack.JackPort;
import org.jaudiolibs.jnajack.JackPortFlags;
import org.jaudiolibs.jnajack.JackPortType;
import org.jaudiolibs.jnajack.JackStatus;

/** Our client of the JACK server. Its ports last as long as it does. */
final class JackConnection implements AutoCloseable {
  private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(5);

  // Held here, since neither the logging system nor native code keeps them from being collected.
  private static final Logger LOG = Logger.getLogger("org.jaudiolibs.jnajack");
  private static final NativeLog SILENCE = message -> {};

  /** How libjack reports; by default it prints several lines for what we say in one. */
  public interface NativeLog extends Callback {
    void invoke(Pointer message);
  }

  private final AtomicLong periods = new AtomicLong();
  private final Jack jack = library();
  // It is replaced, never changed, since the server's real-time thread reads it.
  private volatile List<IntConsumer> processors = List.of();
  private final List<List<String>> made = new ArrayList<>();
  private final JackClient client;
  private final int sampleRate;
  private volatile int presentRate;
  private volatile boolean lost;

  /** Joins the running server; never starts one. */
  JackConnection() {
    try {
      client =
          jack.openClient(
              "AMT Transcriber",
              EnumSet.of(JackOptions.JackNoStartServer),
              EnumSet.noneOf(JackStatus.class));
      sampleRate = client.getSampleRate();
      presentRate = sampleRate;
    } catch (JackException e) {
      throw new UserError(
          "no JACK server answers; start one, or under PipeWire start amt with 'pw-jack'", e);
    }
    activate();
  }

  private static Jack library() {
    LOG.setLevel(Level.OFF);
    try {
      Jack jack = Jack.getInstance();
      String name = Platform.isWindows() ? (Platform.is64Bit() ? "libjack64" : "libjack") : "jack";
      NativeLibrary.getInstance(name)
          .getFunction("jack_set_error_function")
          .invokeVoid(new Object[] {SILENCE});
      return jack;
    } catch (JackException | LinkageError e) {
      throw new UserError(
          "JACK is not installed; its ports need it (Debian and Ubuntu: jackd2, or pipewire-jack)",
          e);
    }
  }

  JackPort register(String name, JackPortType type, JackPortFlags direction) {
    try {
      return client.registerPort(name, type, direction);
    } catch (JackException e) {
      throw new UserError("the JACK server has no room for the port " + name, e);
    }
  }

  /** Has the server's real-time thread call this once a period, with its frames. */
  void process(IntConsumer processor) {
    processors = Stream.concat(processors.stream(), Stream.of(processor)).toList();
  }

  private void activate() {
    try {
      client.setProcessCallback(
          (ignored, frames) -> {
            List<IntConsumer> all = processors;
            for (int i = 0; i < all.size(); i++) {
              all.get(i).accept(frames);
            }
            periods.incrementAndGet();
            return true;
          });
      client.setSampleRateCallback((ignored, rate) -> presentRate = rate);
      client.onShutdown(ignored -> lost = true);
      client.activate();
    } catch (JackException e) {
      throw new UserError("the JACK server refuses to run another client", e);
    }
  }

  /**
   * Connects two ports.
   *
   * @param theirs what to call the port that is not ours, if it is missing
   */
  void connect(String from, String to, String theirs) {
    try {
      if (!isConnected(from, to)) {
        jack.connect(client, from, to);
        made.add(List.of(from, to));
      }
    } catch (JackException e) {
      throw new UserError("JACK has no " + theirs + "; 'jack_lsp -pt' lists its ports", e);
    }
  }

  private boolean isConnected(String from, String to) throws JackException {
    boolean ours = from.startsWith(client.getName() + ":");
    return List.of(jack.getAllConnections(client, ours ? from : to)).contains(ours ? to : from);
  }

  /** Undoes what {@link #connect} has done to one of our ports. The user's own connections stay. */
  void disconnect(JackPort port) {
    for (List<String> ends : List.copyOf(made)) {
      if (ends.contains(port.getName())) {
        made.remove(ends);
        try {
          jack.disconnect(client, ends.get(0), ends.get(1));
        } catch (JackException e) {
          // The other port has gone, or the user has done it already.
        }
      }
    }
  }

  /** Returns the names of the other clients' ports of one kind. */
  List<String> ports(JackPortType type, JackPortFlags direction) {
    try {
      return Stream.of(jack.getPorts(client, null, type, EnumSet.of(direction)))
          .filter(name -> !name.startsWith(client.getName() + ":"))
          .toList();
    } catch (JackException e) {
      throw new UserError("the JACK server does not list its ports", e);
    }
  }

  /** Returns the server's rate when we joined it. */
  int sampleRate() {
    return sampleRate;
  }

  /** Returns why the ports no longer work. PipeWire may change its rate, which harms only audio. */
  Optional<String> failure(boolean takesAudio) {
    if (lost) {
      return Optional.of("the JACK server has stopped");
    }
    return takesAudio && presentRate != sampleRate
        ? Optional.of("the JACK server has changed its rate to " + presentRate + " Hz; start again")
        : Optional.empty();
  }

  boolean isLost() {
    return lost;
  }

  /**
   * Waits until a condition has held for so long that the other clients have seen its effect. Gives
   * up after five seconds.
   */
  void settle(BooleanSupplier done) {
    long start = System.nanoTime();
    long doneSince = periods.get();
    while (!lost && periods.get() < doneSince + 3 && System.nanoTime() - start < PATIENCE_NANOS) {
      if (!done.getAsBoolean()) {
        doneSince = periods.get();
      }
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(2));
    }
  }

  @Override
  public void close() {
    long before = periods.get();
    settle(() -> true);
    // Closing the client of a dead or frozen server can hang in libjack.
    if (!lost && periods.get() > before) {
      client.close();
    }
  }
}
