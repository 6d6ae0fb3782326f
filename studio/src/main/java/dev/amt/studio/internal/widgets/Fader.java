package dev.amt.studio.internal.widgets;

import java.awt.event.MouseEvent;
import java.util.function.IntConsumer;
import javax.swing.JSlider;

/** A slider that a double-click puts back to its usual value. */
public final class Fader extends JSlider {
  private final int usual;
  private boolean following;

  /** The listener hears the user's moves, and not {@link #follow}. */
  public Fader(String name, int least, int most, int usual, IntConsumer listener) {
    super(least, most, usual);
    this.usual = usual;
    Style.name(this, name).setOpaque(false);
    addChangeListener(
        event -> {
          if (!following) {
            listener.accept(getValue());
          }
        });
  }

  /** Shows a value, unless the user holds the thumb. */
  public void follow(int value) {
    following = true;
    setValue(getValueIsAdjusting() ? getValue() : value);
    following = false;
  }

  @Override
  protected void processMouseEvent(MouseEvent event) {
    super.processMouseEvent(event);
    if (isEnabled() && event.getID() == MouseEvent.MOUSE_RELEASED && event.getClickCount() == 2) {
      setValue(usual);
    }
  }
}
