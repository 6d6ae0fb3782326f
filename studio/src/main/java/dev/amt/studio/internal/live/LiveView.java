package dev.amt.studio.internal.live;

import dev.amt.engine.PerformanceListener;
import java.awt.BorderLayout;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import javax.swing.JPanel;

/** The notes that are heard now: they light a keyboard, and rise from it. */
public final class LiveView extends JPanel {
  private final RecentNotes notes = new RecentNotes(() -> System.nanoTime() / 1e9);
  private final RisingRoll roll = new RisingRoll();
  private final KeyboardView keyboard;

  public LiveView(int keyboardHeight) {
    super(new BorderLayout());
    setOpaque(false);
    keyboard = new KeyboardView(keyboardHeight);
    add(roll);
    add(keyboard, BorderLayout.SOUTH);
  }

  /** Any thread may give it events. */
  public PerformanceListener listener() {
    return notes;
  }

  /** Draws the next frame, with a hint while there are no notes. Returns the pitches that sound. */
  public Set<Integer> tick(String hint) {
    List<RecentNotes.Played> recent = notes.recent();
    Set<Integer> sounding = new TreeSet<>();
    recent.stream().filter(RecentNotes.Played::sounds).forEach(note -> sounding.add(note.pitch()));
    keyboard.light(sounding);
    roll.show(recent, notes.now(), hint);
    return sounding;
  }
}
