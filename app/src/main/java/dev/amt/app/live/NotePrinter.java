package dev.amt.app.live;

import dev.amt.engine.Pitches;
import java.io.PrintWriter;
import java.util.Locale;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.Receiver;
import javax.sound.midi.ShortMessage;

/** Prints a line for each note-on and note-off: seconds, on or off, name, key, velocity. */
final class NotePrinter implements Receiver {
  private final PrintWriter out;
  private volatile boolean unread;

  NotePrinter(PrintWriter out) {
    this.out = out;
  }

  /** Returns whether the reader has gone, as {@code head} does. */
  boolean isUnread() {
    return unread;
  }

  @Override
  public void send(MidiMessage message, long timeStamp) {
    if (message instanceof ShortMessage note
        && (note.getCommand() == ShortMessage.NOTE_ON
            || note.getCommand() == ShortMessage.NOTE_OFF)) {
      boolean on = note.getCommand() == ShortMessage.NOTE_ON;
      int key = note.getData1();
      out.printf(
          Locale.ROOT,
          "%.3f\t%s\t%s\t%d\t%d%n",
          timeStamp / 1e6,
          on ? "on" : "off",
          Pitches.name(key),
          key,
          on ? note.getData2() : 0);
      unread = out.checkError();
    }
  }

  @Override
  public void close() {}
}
