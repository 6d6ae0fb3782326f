package dev.amt.app.live;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.Receiver;
import org.jaudiolibs.jnajack.JackException;
import org.jaudiolibs.jnajack.JackMidi;
import org.jaudiolibs.jnajack.JackPort;
import org.jaudiolibs.jnajack.JackPortFlags;
import org.jaudiolibs.jnajack.JackPortType;

/** A JACK MIDI port. Each message leaves at the start of the server's next period. */
final class JackOutput implements Receiver {
  // Lock-free, since the server's real-time thread empties it.
  private final Queue<byte[]> queue = new ConcurrentLinkedQueue<>();
  private final JackConnection server;
  private final JackPort port;

  JackOutput(JackConnection server) {
    this.server = server;
    port = server.register("midi_out", JackPortType.MIDI, JackPortFlags.JackPortIsOutput);
    server.process(frames -> process());
  }

  /** Connects it to these ports, in place of those of the last call. */
  void connect(List<String> destinations) {
    server.disconnect(port);
    for (String destination : destinations) {
      server.connect(portName(), destination, "MIDI input named '" + destination + "'");
    }
  }

  String portName() {
    return port.getName();
  }

  @Override
  public void send(MidiMessage message, long timeStamp) {
    if (!server.isLost()) {
      queue.add(message.getMessage());
    }
  }

  private void process() {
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
  }

  /** Waits until what is queued has been written and read. */
  @Override
  public void close() {
    server.settle(queue::isEmpty);
  }
}
