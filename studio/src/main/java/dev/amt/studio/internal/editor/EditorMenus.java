package dev.amt.studio.internal.editor;

import dev.amt.studio.internal.widgets.CommandMenu;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import javax.swing.JPopupMenu;

/** The menus of what can be done to an open document, with every shortcut. */
final class EditorMenus {
  private static final Set<String> IN_POPUP =
      Set.of(
          "Cut",
          "Copy",
          "Paste",
          "Duplicate",
          "Delete",
          "Split",
          "Join",
          "Quantise",
          "Velocity…",
          "Next drum sound",
          "Confirm",
          "Loop the selection");

  private final CommandMenu partMenu = new CommandMenu("Move to part");
  private final CommandMenu barsMenu;
  private final List<CommandMenu> menus;

  /** The project is the one that is on show, if any. */
  EditorMenus(Supplier<Optional<OpenProject>> project) {
    barsMenu = new BarsMenu(project).build();
    menus =
        List.of(
            new EditMenu(project).build(),
            new NotesMenu(project).build(partMenu),
            new NetworkMenu(project).build(),
            barsMenu,
            new PlayMenu(project).build());
  }

  List<CommandMenu> menus() {
    return menus;
  }

  /** For a right click: the usual commands on the selection. */
  JPopupMenu notesPopup() {
    JPopupMenu popup = new JPopupMenu();
    menus.forEach(menu -> menu.copyTo(popup, IN_POPUP::contains));
    partMenu.copyTo(popup, any -> true);
    return popup;
  }

  JPopupMenu barsPopup() {
    JPopupMenu popup = new JPopupMenu();
    barsMenu.copyTo(popup, any -> true);
    return popup;
  }
}
