package dev.amt.studio.internal.menu;

import dev.amt.studio.internal.session.OpenProject;
import dev.amt.studio.internal.widgets.CommandMenu;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javax.swing.JPopupMenu;

/** The menus from Edit to View, and those of a right click. */
public record EditorMenus(List<CommandMenu> all, CommandMenu bars, CommandMenu view) {
  /** The project is the one that is on show, if any. */
  public static EditorMenus of(Supplier<Optional<OpenProject>> project) {
    CommandMenu bars = new BarsMenu(project);
    CommandMenu view = new ViewMenu(project);
    List<CommandMenu> all = new ArrayList<>(List.of(new EditMenu(project), new NotesMenu(project)));
    all.addAll(List.of(new SuggestionsMenu(project), bars, new PlayMenu(project), view));
    return new EditorMenus(all, bars, view);
  }

  /** Runs the command of a name, as its key would. */
  public void run(String name) {
    all.stream().flatMap(menu -> menu.command(name).stream()).findFirst().orElseThrow().run();
  }

  /** The commands on the bars, or else the usual ones on the selection. */
  public JPopupMenu popup(boolean onBars) {
    JPopupMenu popup = new JPopupMenu();
    all.stream().filter(menu -> menu.equals(bars) == onBars).forEach(menu -> menu.copyTo(popup));
    return popup;
  }
}
