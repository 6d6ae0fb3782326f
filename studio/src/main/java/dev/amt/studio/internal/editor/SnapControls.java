package dev.amt.studio.internal.editor;

import dev.amt.studio.internal.roll.Workspace;
import dev.amt.studio.internal.widgets.Style;
import java.awt.GridLayout;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import javax.swing.JComboBox;
import javax.swing.JPanel;

/** What notes snap to, and the grid that they are quantised and stepped by. */
final class SnapControls extends JPanel {
  private static final long serialVersionUID = 1L;
  private static final List<Workspace.Snap> SNAPS = List.of(Workspace.Snap.values());

  private final Supplier<Optional<Workspace>> workspace;
  private final JComboBox<String> snap =
      new JComboBox<>(SNAPS.stream().map(Style::word).toArray(String[]::new));
  private final JComboBox<String> grid =
      new JComboBox<>(
          Workspace.LINES_PER_BEAT.stream()
              .map(lines -> (lines == 1 ? "1" : "1/" + lines) + " beat")
              .toArray(String[]::new));

  SnapControls(Supplier<Optional<Workspace>> workspace) {
    super(new GridLayout(1, 2, 4, 0));
    this.workspace = workspace;
    setOpaque(false);
    add(
        snap,
        "Snap",
        "What a new or dragged note lands on",
        (open, index) -> open.setSnap(SNAPS.get(index)));
    add(
        grid,
        "Grid step",
        "The grid of quantising, the arrow keys and snapping",
        (open, index) -> open.setLinesPerBeat(Workspace.LINES_PER_BEAT.get(index)));
  }

  private void add(
      JComboBox<String> list, String name, String tip, BiConsumer<Workspace, Integer> choose) {
    list.setName(name);
    list.getAccessibleContext().setAccessibleName(name);
    list.setToolTipText(tip);
    list.setRequestFocusEnabled(false);
    list.addActionListener(
        event -> workspace.get().ifPresent(open -> choose.accept(open, list.getSelectedIndex())));
    add(list);
  }

  void tick() {
    show(snap, workspace.get().map(open -> SNAPS.indexOf(open.snap())));
    show(
        grid,
        workspace.get().map(open -> Workspace.LINES_PER_BEAT.indexOf(open.grid().linesPerBeat())));
  }

  private static void show(JComboBox<String> list, Optional<Integer> index) {
    list.setEnabled(index.isPresent());
    index
        .filter(at -> at != list.getSelectedIndex() && !list.isPopupVisible())
        .ifPresent(list::setSelectedIndex);
  }
}
