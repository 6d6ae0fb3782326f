package dev.amt.studio.internal.widgets;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JComboBox;

/** A drop-down list of values, each under a name that is shown as plain text. */
public final class Choice<T> extends JComboBox<String> {
  private final List<T> values;
  private boolean showing;

  /** The listener hears the user's choices, and not {@link #show}. */
  public Choice(List<T> values, Function<T, String> name, Consumer<T> listener) {
    super(values.stream().map(name).toArray(String[]::new));
    this.values = values;
    setRenderer(Style.plain(new DefaultListCellRenderer()));
    setMaximumRowCount(16);
    addActionListener(
        event -> {
          if (!showing) {
            listener.accept(chosen());
          }
        });
  }

  public T chosen() {
    return values.get(getSelectedIndex());
  }

  /** Shows a value, unless the user is choosing. With none, it is disabled. */
  public void show(Optional<T> value) {
    setEnabled(value.isPresent());
    showing = true;
    value
        .map(values::indexOf)
        .filter(at -> at >= 0 && at != getSelectedIndex() && !isPopupVisible())
        .ifPresent(this::setSelectedIndex);
    showing = false;
  }
}
