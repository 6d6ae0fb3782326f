package dev.amt.studio.internal.live;

import dev.amt.engine.Patch;
import java.awt.BorderLayout;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JPanel;

/** The notes that are heard now: they light a keyboard, and rise from it with their pitch curve. */
public final class LiveView extends JPanel {
  private final List<RecentNotes> instruments =
      Stream.generate(() -> new RecentNotes(() -> System.nanoTime() / 1e9))
          .limit(Patch.MOST_INSTRUMENTS)
          .toList();
  private final RisingRoll roll = new RisingRoll();
  private final KeyboardView keyboard;

  public LiveView(int keyboardHeight) {
    super(new BorderLayout());
    setOpaque(false);
    keyboard = new KeyboardView(keyboardHeight);
    add(roll);
    add(keyboard, BorderLayout.SOUTH);
  }

  /** Returns the listener for an instrument, counted from 0. Any thread may give it events. */
  public RecentNotes instrument(int number) {
    return instruments.get(number);
  }

  public List<RecentNotes> instruments() {
    return instruments;
  }

  /** Draws the next frame, with a hint while there are no notes. */
  public void tick(String hint) {
    keyboard.light(
        instruments.stream().flatMap(one -> one.sounding().stream()).collect(Collectors.toSet()));
    roll.show(
        instruments.stream().map(one -> new RisingRoll.Layer(one.recent(), one.tones())).toList(),
        instrument(0).now(),
        hint);
  }
}
