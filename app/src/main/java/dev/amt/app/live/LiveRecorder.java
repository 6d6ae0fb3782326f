package dev.amt.app.live;

import dev.amt.app.cli.Destination;
import dev.amt.app.cli.Messages;
import dev.amt.engine.midi.MidiSink;
import dev.amt.plugin.Sequences;
import java.nio.file.Path;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.Receiver;
import javax.sound.midi.Sequence;
import javax.sound.midi.ShortMessage;
import org.jspecify.annotations.Nullable;

/** Counts the notes that were played, and keeps them if they are to be saved. */
final class LiveRecorder implements Receiver {
  private final Sequence sequence = Sequences.empty();
  private final MidiSink sink = Sequences.into(sequence);
  private final @Nullable Path file;
  private int notes;

  LiveRecorder(@Nullable Path file) {
    this.file = file;
  }

  @Override
  public synchronized void send(MidiMessage message, long timeStamp) {
    if (message instanceof ShortMessage event) {
      notes += event.getCommand() == ShortMessage.NOTE_ON ? 1 : 0;
      if (file != null) {
        sink.message(event.getStatus(), event.getData1(), event.getData2(), timeStamp / 1e6);
      }
    }
  }

  /** Writes the file, if there is one, and returns a line of summary. */
  synchronized String save() {
    String count = Messages.notes(notes);
    if (file == null) {
      return count;
    }
    new Destination(file).write(out -> MidiSystem.write(sequence, 0, out));
    return count + " -> " + file;
  }

  @Override
  public void close() {}
}
