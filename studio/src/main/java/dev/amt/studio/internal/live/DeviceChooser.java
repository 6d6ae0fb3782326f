package dev.amt.studio.internal.live;

import dev.amt.studio.internal.widgets.BackgroundWorker;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.JComboBox;

/** A list of devices, looked up again in the background whenever it is opened. */
public final class DeviceChooser extends JComboBox<String> {
  private final Supplier<List<String>> devices;
  private final BackgroundWorker worker;
  private String chosen;
  private boolean updating;

  public DeviceChooser(
      String first,
      Supplier<List<String>> devices,
      Runnable onChoice,
      Consumer<Throwable> onFailure) {
    this.devices = devices;
    chosen = first;
    worker = new BackgroundWorker("devices", onFailure);
    addItem(first);
    // A long name must not widen the sidebar.
    setPrototypeDisplayValue(first);
    addActionListener(
        event -> {
          if (!updating && getSelectedItem() instanceof String name && !name.equals(chosen)) {
            chosen = name;
            onChoice.run();
          }
        });
  }

  @Override
  public void firePopupMenuWillBecomeVisible() {
    refresh();
    super.firePopupMenuWillBecomeVisible();
  }

  public String chosen() {
    return chosen;
  }

  /** Changes the choice without telling the listener. */
  public void choose(String name) {
    chosen = name;
    setSelectedItem(name);
  }

  public void refresh() {
    worker.follow(progress -> devices.get(), this::offer);
  }

  private void offer(List<String> names) {
    int before = getItemCount();
    updating = true;
    removeAllItems();
    names.forEach(this::addItem);
    if (!names.contains(chosen)) {
      addItem(chosen);
    }
    setSelectedItem(chosen);
    updating = false;
    if (isPopupVisible() && getItemCount() != before) {
      // An open list keeps its height.
      hidePopup();
      showPopup();
    }
  }
}
