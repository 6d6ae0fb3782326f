package dev.amt.app.live;

import com.sun.jna.Callback;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import dev.amt.app.cli.UserError;
import java.util.EnumSet;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.Receiver;
import org.jaudiolibs.jnajack.Jack;
import org.jaudiolibs.jnajack.JackClient;
import org.jaudiolibs.jnajack.JackException;
import org.jaudiolibs.jnajack.JackMidi;
import org.jaudiolibs.jnajack.JackOptions;
import org.jaudiolibs.jnajack.JackPort;
import org.jaudiolibs.jnajack.JackPortFlags;
import org.jaudiolibs.jnajack.JackPortType;
import org.jaudiolibs.jnajack.JackStatus;

/** A JACK MIDI port. Each message leaves at the start of the server's next period. */
final class JackOutput implements Receiver {
  private static final long CLOSE_NANOS = TimeUnit.SECONDS.toNanos(5);

  // Held here, since neither the logging system nor native code keeps them from being collected.
  private static final Logger LOG = Logger.getLogger("org.jaudiolibs.jnajack");
  private static final NativeLog SILENCE = message -> {};

  /** How libjack reports; by default it prints several lines for what we say in one. */
  public interface NativeLog extends Callback {
    void invoke(Pointer message);
  }

  // Lock-free, since the server's real-time thread empties it.
  private final Queue<byte[]> queue = new ConcurrentLinkedQueue<>();
  private final AtomicLong periods = new AtomicLong();
  private final Jack jack;
  private final JackClient client;
  private final JackPort port;
  private volatile boolean lost;

  private JackOutput(Jack jack, JackClient client) throws JackException {
    this.jack = jack;
    this.client = client;
    port = client.registerPort("midi_out", JackPortType.MIDI, JackPortFlags.JackPortIsOutput);
  }

  /** Publishes the port on the running server, and connects it to these input ports. */
  static JackOutput open(List<String> destinations) {
    Jack jack = library();
    JackOutput output;
    try {
      JackClient client =
          jack.openClient(
              "AMT Transcriber",
              EnumSet.of(JackOptions.JackNoStartServer),
              EnumSet.noneOf(JackStatus.class));
      output = new JackOutput(jack, client);
      client.setProcessCallback((ignored, frames) -> output.process());
      client.onShutdown(ignored -> output.lost = true);
      client.activate();
    } catch (JackException e) {
      throw new UserError(
          "no JACK server answers; start one, or under PipeWire run 'pw-jack amt live --jack'", e);
    }
    destinations.forEach(output::connect);
    // The first call into Java is slow, and a connection holds only from the next period.
    output.awaitPeriods();
    return output;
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
          "JACK is not installed; --jack needs it (Debian and Ubuntu: jackd2, or pipewire-jack)",
          e);
    }
  }

  private void connect(String destination) {
    try {
      jack.connect(client, port.getName(), destination);
    } catch (JackException e) {
      close();
      throw new UserError(
          "JACK has no MIDI input named '" + destination + "'; jack_lsp lists its ports", e);
    }
  }

  String portName() {
    return port.getName();
  }

  boolean isLost() {
    return lost;
  }

  @Override
  public void send(MidiMessage message, long timeStamp) {
    if (!lost) {
      queue.add(message.getMessage());
    }
  }

  private boolean process() {
    try {
      JackMidi.clearBuffer(port);
      for (byte[] next = queue.peek();
          next != null && JackMidi.maxEventSize(port) >= next.length;
          next = queue.peek()) {
        JackMidi.eventWrite(port, 0, next, next.length);
        queue.remove();
      }
    } catch (JackException e) {
      // The buffer is full; the message waits for the next period.
    }
    periods.incrementAndGet();
    return true;
  }

  /**
   * Waits until what is queued has been written, and the other clients have had time to read it.
   */
  private void awaitPeriods() {
    long start = System.nanoTime();
    long emptySince = periods.get();
    while (!lost && periods.get() < emptySince + 3 && System.nanoTime() - start < CLOSE_NANOS) {
      if (!queue.isEmpty()) {
        emptySince = periods.get();
      }
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(2));
    }
  }

  @Override
  public void close() {
    awaitPeriods();
    // Closing the client of a dead server can hang in libjack.
    if (!lost) {
      client.close();
    }
  }
}
