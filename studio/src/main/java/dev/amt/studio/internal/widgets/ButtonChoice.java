package dev.amt.studio.internal.widgets;

import java.awt.Dimension;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javax.swing.Box;
import javax.swing.BoxLayout;
import javax.swing.ButtonGroup;
import javax.swing.JPanel;
import javax.swing.JToggleButton;

/** A row of buttons, one for each of a few values, of which one is down. */
public final class ButtonChoice<T> extends JPanel {
  private final Map<T, JToggleButton> buttons = new LinkedHashMap<>();

  /** The listener hears the user's clicks, and not {@link #select}. */
  public ButtonChoice(List<T> values, Consumer<T> listener) {
    setLayout(new BoxLayout(this, BoxLayout.X_AXIS));
    setOpaque(false);
    ButtonGroup group = new ButtonGroup();
    for (T value : values) {
      String word = Style.word(value);
      JToggleButton button =
          Style.button(new JToggleButton(word), word, () -> listener.accept(value));
      button.setToolTipText(null);
      button.setMaximumSize(new Dimension(Short.MAX_VALUE, Short.MAX_VALUE));
      add(Box.createHorizontalStrut(buttons.isEmpty() ? 0 : 3));
      group.add(button);
      buttons.put(value, button);
      add(button);
    }
    select(values.get(0));
  }

  public void select(T value) {
    buttons.forEach((each, button) -> button.setSelected(each.equals(value)));
  }
}
