package dev.amt.studio.internal.editor;

import dev.amt.studio.PlotView;
import dev.amt.studio.internal.document.EditHistory;
import dev.amt.studio.internal.menu.EditorMenus;
import dev.amt.studio.internal.session.OpenProject;
import dev.amt.studio.internal.widgets.Style;
import dev.amt.studio.internal.widgets.VectorIcon;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JPanel;
import javax.swing.JToggleButton;

/** The buttons over the piano roll. Each runs a command of the menus. */
final class EditorToolbar extends JPanel {
  private final EditorMenus menus;
  private final JButton back = new JButton("Back to the piano roll");
  private final JToggleButton page = new JToggleButton("Page");
  private final JButton undo = new JButton(VectorIcon.UNDO);
  private final JButton redo = new JButton(VectorIcon.REDO);

  EditorToolbar(EditorMenus menus, Runnable export) {
    super(new FlowLayout(FlowLayout.RIGHT, 3, 4));
    this.menus = menus;
    setOpaque(false);
    button(back, "Piano roll", "F5");
    button(undo, "Undo", "");
    button(redo, "Redo", "");
    add(Box.createHorizontalStrut(6));
    button(new JButton("Split"), "Split", "Cuts the selected note at the playhead, or in half (S)");
    button(
        new JButton("Join"),
        "Join",
        "Makes one of the selected notes, or of a scoop and its note (J)");
    add(Box.createHorizontalStrut(6));
    button(page, "Page", "Shows or hides the page (Ctrl+P)");
    add(Style.button(new JButton("Export…"), "Export", export));
    Stream.of(undo, redo)
        .forEach(one -> one.setPreferredSize(new Dimension(36, back.getPreferredSize().height)));
  }

  private void button(AbstractButton button, String command, String tip) {
    add(Style.button(button, command, () -> menus.run(command)));
    button.setToolTipText(tip);
  }

  void show(Optional<OpenProject> project) {
    setVisible(project.isPresent());
    project.ifPresent(
        open -> {
          EditHistory history = open.workspace().history();
          back.setVisible(open.view().view() != PlotView.ROLL);
          page.setSelected(open.view().page().isVisible());
          step(undo, history.undoName());
          step(redo, history.redoName());
        });
  }

  private static void step(JButton button, Optional<String> name) {
    button.setEnabled(name.isPresent());
    button.setToolTipText(button.getName() + name.map(one -> " “" + one + "”").orElse(""));
  }
}
