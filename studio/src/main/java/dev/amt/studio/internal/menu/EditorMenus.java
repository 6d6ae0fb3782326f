package dev.amt.studio.internal.menu;

import dev.amt.studio.internal.roll.Lane;
import dev.amt.studio.internal.session.OpenProject;
import dev.amt.studio.internal.widgets.CommandMenu;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javax.swing.JPopupMenu;

/** The menus from Edit to View, and those of a right click. */
public record EditorMenus(List<CommandMenu> all, CommandMenu view) {
  /** The project is the one that is on show, if any. */
  public static EditorMenus of(Supplier<Optional<OpenProject>> project) {
    CommandMenu view = new ViewMenu(project);
    return new EditorMenus(
        List.of(
            new EditMenu(project),
            new NotesMenu(project),
            new SuggestionsMenu(project),
            new WordsMenu(project),
            new BarsMenu(project),
            new SectionsMenu(project),
            new PlayMenu(project),
            view),
        view);
  }

  /** Runs the command of a name, as its key would. */
  public void run(String name) {
    all.stream().flatMap(menu -> menu.command(name).stream()).findFirst().orElseThrow().run();
  }

  /** The commands on the sections, on the bars, or else the usual ones on the selection. */
  public JPopupMenu popup(Lane lane) {
    JPopupMenu popup = new JPopupMenu();
    Predicate<CommandMenu> sections = SectionsMenu.class::isInstance;
    Predicate<CommandMenu> bars = BarsMenu.class::isInstance;
    all.stream()
        .filter(
            switch (lane) {
              case SECTIONS -> sections;
              case RULER, BEATS, CHORDS -> bars;
              default -> sections.or(bars).negate();
            })
        .forEach(menu -> menu.copyTo(popup));
    return popup;
  }
}
