package dev.amt.plugin.internal.mixer;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import javax.sound.sampled.Control;
import javax.sound.sampled.Line;
import javax.sound.sampled.LineEvent;
import javax.sound.sampled.LineListener;

/** The listeners and controls of a line. */
abstract class AbstractLine implements Line {
  private final List<LineListener> listeners = new CopyOnWriteArrayList<>();

  @Override
  public final void addLineListener(LineListener listener) {
    if (!listeners.contains(listener)) {
      listeners.add(listener);
    }
  }

  @Override
  public final void removeLineListener(LineListener listener) {
    listeners.remove(listener);
  }

  @Override
  public final boolean isControlSupported(Control.Type type) {
    return Stream.of(getControls()).anyMatch(control -> control.getType().equals(type));
  }

  @Override
  public final Control getControl(Control.Type type) {
    return Stream.of(getControls())
        .filter(control -> control.getType().equals(type))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("unsupported control type: " + type));
  }

  /** Tells the listeners, on this thread. Hold no lock: they close lines and start others. */
  final void tell(LineEvent.Type type, long position) {
    LineEvent event = new LineEvent(this, type, position);
    for (LineListener listener : listeners) {
      try {
        listener.update(event);
      } catch (RuntimeException ignored) {
        // As with the JDK's lines, it reaches neither the player nor the other listeners.
      }
    }
  }
}
