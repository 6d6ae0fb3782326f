package dev.amt.studio.internal.live;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.Receiver;
import javax.sound.midi.ShortMessage;

/** The last seconds of notes that were received. Any thread may use it. */
public final class RecentNotes implements Receiver {
  static final double KEPT_SECONDS = 8;

  /** A note; {@code end} is infinite while it sounds. */
  public record Played(int pitch, int velocity, double start, double end) {
    public boolean sounds() {
      return Double.isInfinite(end);
    }
  }

  private final DoubleSupplier clock;
  // Guarded by this object's monitor.
  private final List<Played> notes = new ArrayList<>();

  /** Notes are timed by this clock, in seconds, since time stamps start again with each input. */
  public RecentNotes(DoubleSupplier clock) {
    this.clock = clock;
  }

  @Override
  public synchronized void send(MidiMessage message, long timeStamp) {
    if (message instanceof ShortMessage event
        && (event.getCommand() == ShortMessage.NOTE_ON
            || event.getCommand() == ShortMessage.NOTE_OFF)) {
      double now = now();
      int pitch = event.getData1();
      notes.removeIf(note -> note.end() < now - KEPT_SECONDS);
      notes.replaceAll(
          note ->
              note.sounds() && note.pitch() == pitch
                  ? new Played(pitch, note.velocity(), note.start(), now)
                  : note);
      if (event.getCommand() == ShortMessage.NOTE_ON && event.getData2() > 0) {
        notes.add(new Played(pitch, event.getData2(), now, Double.POSITIVE_INFINITY));
      }
    }
  }

  public double now() {
    return clock.getAsDouble();
  }

  public synchronized List<Played> recent() {
    double since = now() - KEPT_SECONDS;
    return notes.stream().filter(note -> note.end() >= since).toList();
  }

  @Override
  public void close() {}
}
