package dev.amt.io.internal.notes;

import dev.amt.engine.midi.MidiSink;
import dev.amt.io.Excerpt;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * Passes on the notes that start in an excerpt, each to its end, and every other message up to the
 * last of those ends. So programs, bends and pedals that were set earlier still hold.
 */
public final class MidiExcerpt implements MidiSink {
  private static final int SUSTAIN = 64;

  private final Excerpt excerpt;
  private final MidiSink sink;
  private final Map<Integer, Integer> strokes = new HashMap<>();
  private final Set<Integer> pedalsDown = new HashSet<>();

  public MidiExcerpt(Excerpt excerpt, MidiSink sink) {
    this.excerpt = excerpt;
    this.sink = sink;
  }

  @Override
  public void message(int status, int data1, int data2, double seconds) {
    int command = status & 0xF0;
    int key = 128 * (status & 0x0F) + data1;
    boolean kept;
    if (command == 0x90 && data2 > 0) {
      kept = excerpt.contains(seconds);
      if (kept) {
        strokes.merge(key, 1, Integer::sum);
      }
    } else if (command == 0x80 || command == 0x90) {
      kept = strokes.containsKey(key);
      strokes.computeIfPresent(key, (same, count) -> count > 1 ? count - 1 : null);
    } else {
      kept = seconds < excerpt.endSeconds() || !strokes.isEmpty() || !pedalsDown.isEmpty();
      if (kept && command == 0xB0 && data1 == SUSTAIN && data2 >= 64) {
        pedalsDown.add(status);
      } else if (command == 0xB0 && data1 == SUSTAIN) {
        pedalsDown.remove(status);
      }
    }
    if (kept) {
      sink.message(status, data1, data2, seconds);
    }
  }
}
