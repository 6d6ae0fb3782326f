package dev.amt.studio.internal.menu;

import dev.amt.studio.internal.widgets.CommandMenu;
import dev.amt.studio.internal.widgets.Style;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.swing.JDialog;
import javax.swing.JMenu;
import javax.swing.JMenuBar;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.KeyStroke;
import javax.swing.RowFilter;
import javax.swing.SwingUtilities;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.DefaultTableModel;
import javax.swing.table.TableRowSorter;
import org.jspecify.annotations.Nullable;

/** Lists what the mouse does, and every shortcut of the menus. */
public final class HelpMenu extends CommandMenu {
  private static final String MOUSE =
"""
Select notes|Click, or drag a box; Shift adds
Add or delete a note|Double-click
Move, resize or copy a note|Drag it, drag an end, or Ctrl and drag
Split a note|Alt and click
      Take a faint note|Click its dashed box
Loop a passage|Drag along the time ruler
Move a beat, or mark a downbeat|Drag it, or double-click it
Retype a chord|Click it; Tab goes to the next beat
Select, rename or move a section|Click it, double-click it, or drag its start
      Type words|Click under a note; Space and - go on
      Go to a bar|Click it on the page
      Scroll|The wheel, with Shift sideways
Zoom|Ctrl and the wheel; Alt for the height
More commands|Right click
""";

  private @Nullable JDialog shown;

  /** The bar is the one that it will be in. */
  public HelpMenu(JMenuBar bar) {
    super("Help");
    item("F1", "Keys and mouse…", () -> show(bar));
  }

  private void show(JMenuBar bar) {
    Optional.ofNullable(shown).ifPresent(JDialog::dispose);
    DefaultTableModel rows = new DefaultTableModel(new String[] {"Where", "To", "Do this"}, 0);
    MOUSE.lines().forEach(line -> rows.addRow(("Mouse|" + line).split("\\|", -1)));
    for (Component part : bar.getComponents()) {
      if (part instanceof JMenu menu) {
        list(menu, menu.getText(), rows);
      }
    }
    JTable table = Style.name(new JTable(rows), "Shortcuts");
    table.setToolTipText(null);
    table.setEnabled(false);
    table.setRowHeight(24);
    table.setDefaultRenderer(Object.class, Style.plain(new DefaultTableCellRenderer()));
    table.getColumnModel().getColumn(0).setMaxWidth(100);
    table.getColumnModel().getColumn(0).setPreferredWidth(100);
    TableRowSorter<DefaultTableModel> sorter = new TableRowSorter<>(rows);
    table.setRowSorter(sorter);
    JTextField search = new JTextField();
    search.putClientProperty("JTextField.placeholderText", "Search");
    search.addCaretListener(
        event ->
            sorter.setRowFilter(
                RowFilter.regexFilter("(?i)" + Pattern.quote(search.getText().strip()))));
    JPanel content = Style.panel(new BorderLayout(0, 8), Style.PANEL, 12, 12);
    content.add(search, BorderLayout.NORTH);
    content.add(new JScrollPane(table));
    JDialog dialog = new JDialog(SwingUtilities.getWindowAncestor(bar), "Keys and mouse");
    shown = dialog;
    dialog.setDefaultCloseOperation(JDialog.DISPOSE_ON_CLOSE);
    content.registerKeyboardAction(
        event -> dialog.dispose(),
        KeyStroke.getKeyStroke("ESCAPE"),
        WHEN_ANCESTOR_OF_FOCUSED_COMPONENT);
    dialog.add(content);
    dialog.setSize(720, Math.min(640, dialog.getOwner().getHeight()));
    dialog.setLocationRelativeTo(dialog.getOwner());
    dialog.setVisible(true);
  }

  /** A submenu whose items differ only by their digits takes one row. */
  private static void list(JMenu menu, String where, DefaultTableModel rows) {
    boolean inner = !menu.getText().equals(where);
    for (Component part : menu.getMenuComponents()) {
      if (part instanceof JMenu submenu) {
        list(submenu, where, rows);
      } else if (part instanceof JMenuItem item) {
        String keys = keys(item.getAccelerator());
        if (inner && item.getAccelerator().getKeyCode() == KeyEvent.VK_1) {
          rows.addRow(new String[] {where, menu.getText(), keys + " to " + menu.getItemCount()});
          return;
        }
        rows.addRow(
            new String[] {where, (inner ? menu.getText() + ": " : "") + item.getName(), keys});
      }
    }
  }

  private static String keys(KeyStroke key) {
    String held = InputEvent.getModifiersExText(key.getModifiers());
    return (held.isEmpty() ? "" : held + "+") + KeyEvent.getKeyText(key.getKeyCode());
  }
}
