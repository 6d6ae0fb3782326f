package dev.amt.studio.internal.live;

import dev.amt.studio.internal.widgets.BackgroundWorker;
import dev.amt.studio.internal.widgets.Style;
import java.awt.Dimension;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JComboBox;

/** A list of devices or patches, looked up again in the background whenever it is opened. */
public final class DeviceChooser extends JComboBox<String> {
  private final Supplier<List<String>> devices;
  private final BackgroundWorker worker;
  private String chosen;
  private boolean updating;

  /** The listener hears each choice, also that of what was chosen already. */
  public DeviceChooser(
      String first,
      Supplier<List<String>> devices,
      Consumer<String> onChoice,
      Consumer<Throwable> onFailure) {
    this.devices = devices;
    chosen = first;
    worker = new BackgroundWorker("devices", onFailure);
    setRenderer(Style.plain(new DefaultListCellRenderer()));
    setMaximumRowCount(16);
    addItem(first);

    addActionListener(
        event -> {
          if (!updating && getSelectedItem() instanceof String name) {
            chosen = name;
            onChoice.accept(name);
          }
        });
  }

  @Override
  public void firePopupMenuWillBecomeVisible() {
    refresh();
    super.firePopupMenuWillBecomeVisible();
  }

  /** A long name must not widen the sidebar, only the open list. */
  @Override
  public Dimension getPreferredSize() {
    return new Dimension(100, super.getPreferredSize().height);
  }

  @Override
  public Dimension getMinimumSize() {
    return getPreferredSize();
  }

  public String chosen() {
    return chosen;
  }

  /** Changes the choice without telling the listener. */
  public void choose(String name) {
    if (!name.equals(chosen)) {
      chosen = name;
      offer(IntStream.range(0, getItemCount()).mapToObj(this::getItemAt).toList());
    }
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
