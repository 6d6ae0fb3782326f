package dev.amt.plugin.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.Receiver;
import javax.sound.midi.ShortMessage;

/** A receiver that keeps what it gets. */
public class KeptMessages implements Receiver {
  public record Event(int command, int channel, int data1, int data2, long stamp) {}

  private final List<Event> events = new CopyOnWriteArrayList<>();
  // What a receiver throws is swallowed, so its faults are asserted later.
  private volatile boolean closed;

  @Override
  public void send(MidiMessage message, long timeStamp) {
    ShortMessage event = (ShortMessage) message;
    events.add(
        new Event(
            event.getCommand(), event.getChannel(), event.getData1(), event.getData2(), timeStamp));
  }

  @Override
  public void close() {
    closed = true;
  }

  public List<Event> events() {
    return List.copyOf(events);
  }

  public List<Event> only(int command) {
    return events.stream().filter(event -> event.command() == command).toList();
  }

  /** Returns the values that a controller has had. */
  public List<Integer> values(int controller) {
    return only(ShortMessage.CONTROL_CHANGE).stream()
        .filter(event -> event.data1() == controller)
        .map(Event::data2)
        .toList();
  }

  public List<Integer> pitches() {
    return only(ShortMessage.NOTE_ON).stream().map(Event::data1).toList();
  }

  /** Returns the stamp, in seconds, of the note-on with this index. */
  public double onset(int index) {
    return only(ShortMessage.NOTE_ON).get(index).stamp() / 1e6;
  }

  /** Returns the keys that sound, and fails unless each key's events alternate. */
  public Set<Integer> sounding() {
    assertFalse(closed, "a receiver is the host's to close");
    Set<Integer> keys = new HashSet<>();
    for (Event event : events) {
      if (event.command() == ShortMessage.NOTE_ON) {
        assertTrue(keys.add(event.data1()), "struck twice");
      } else if (event.command() == ShortMessage.NOTE_OFF) {
        assertTrue(keys.remove(event.data1()), "a stray note-off");
      }
    }
    return keys;
  }

  public void awaitNote(int pitch) {
    Host.await("note " + pitch, () -> pitches().contains(pitch));
  }

  public void awaitSilence() {
    Host.await("the last note-off", () -> !pitches().isEmpty() && sounding().isEmpty());
  }

  /** Asserts that just these notes have come, and have ended. */
  public void assertPlayed(Integer... expected) {
    assertEquals(List.of(expected), pitches());
    assertEquals(Set.of(), sounding());
  }
}
