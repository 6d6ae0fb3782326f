package dev.amt.app.live;

import dev.amt.engine.Part;
import dev.amt.engine.midi.MidiFileWriter;
import dev.amt.engine.midi.PartChannels;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.Receiver;
import javax.sound.midi.ShortMessage;

/** Keeps the messages that the outputs get, to save them as a MIDI file. */
final class LiveRecorder implements Receiver {
  private record Message(int status, int data1, int data2, long microseconds) {}

  private final boolean inParts;
  // Guarded by this object's monitor.
  private final List<Message> messages = new ArrayList<>();

  /** With {@code inParts}, each part that plays gets a named track. */
  LiveRecorder(boolean inParts) {
    this.inParts = inParts;
  }

  @Override
  public synchronized void send(MidiMessage message, long timeStamp) {
    if (message instanceof ShortMessage event) {
      messages.add(new Message(event.getStatus(), event.getData1(), event.getData2(), timeStamp));
    }
  }

  synchronized void writeTo(OutputStream out) throws IOException {
    // The events of different keys arrive a little out of order.
    messages.sort(Comparator.comparingLong(Message::microseconds));
    MidiFileWriter file = new MidiFileWriter();
    if (inParts) {
      for (Part part : Part.values()) {
        List<Message> own =
            messages.stream()
                .filter(m -> (m.status() & 0x0F) + 1 == PartChannels.channel(part))
                .toList();
        if (!own.isEmpty()) {
          file.nextTrack(part);
          write(own, file);
        }
      }
    } else {
      write(messages, file);
    }
    file.writeTo(out);
  }

  private static void write(List<Message> track, MidiFileWriter file) {
    track.forEach(m -> file.message(m.status(), m.data1(), m.data2(), m.microseconds() / 1e6));
  }

  @Override
  public void close() {}
}
