package dev.amt.app.live;

import java.io.Closeable;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedTransferQueue;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.Receiver;
import javax.sound.midi.ShortMessage;
import org.jaudiolibs.jnajack.JackException;
import org.jaudiolibs.jnajack.JackMidi;
import org.jaudiolibs.jnajack.JackPort;
import org.jaudiolibs.jnajack.JackPortFlags;
import org.jaudiolibs.jnajack.JackPortType;

/** A JACK MIDI port whose short messages go to a receiver, on a thread that may wait. */
final class JackFootswitch {
  // Adding to it takes no lock, so the server's real-time thread never waits for the receiver.
  private final BlockingQueue<byte[]> messages = new LinkedTransferQueue<>();
  private final JackMidi.Event event = new JackMidi.Event();
  private final JackConnection server;
  private final JackPort port;
  private volatile boolean read;

  JackFootswitch(JackConnection server) {
    this.server = server;
    port = server.register("footswitch_in", JackPortType.MIDI, JackPortFlags.JackPortIsInput);
    server.process(frames -> process());
  }

  /** Connects a port to it, in place of that of the last call. */
  void connect(String source) {
    server.disconnect(port);
    server.connect(source, port.getName(), "MIDI output named '" + source + "'");
  }

  boolean isRead() {
    return read;
  }

  /** Sends the messages from now on, until the result is closed. */
  Closeable start(Receiver receiver) {
    messages.clear();
    read = true;
    Thread thread = new Thread(() -> deliver(receiver), "amt: footswitch");
    thread.setDaemon(true);
    thread.start();
    return () -> {
      read = false;
      thread.interrupt();
    };
  }

  private void process() {
    try {
      for (int at = 0; read && at < JackMidi.getEventCount(port); at++) {
        JackMidi.eventGet(event, port, at);
        if (event.size() <= 3) {
          byte[] bytes = new byte[3];
          event.read(bytes);
          messages.add(bytes);
        }
      }
    } catch (JackException e) {
      // The period has no more events.
    }
  }

  private void deliver(Receiver receiver) {
    while (true) {
      try {
        byte[] bytes = messages.take();
        receiver.send(new ShortMessage(bytes[0] & 0xFF, bytes[1], bytes[2]), -1);
      } catch (InvalidMidiDataException e) {
        // It is no message that could steer anything.
      } catch (InterruptedException e) {
        return;
      }
    }
  }
}
