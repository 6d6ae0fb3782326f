package dev.amt.studio.internal.menu;

import dev.amt.studio.PlotView;
import dev.amt.studio.SalienceSource;
import dev.amt.studio.internal.session.OpenProject;
import dev.amt.studio.internal.view.DocumentView;
import dev.amt.studio.internal.view.TransportBar;
import dev.amt.studio.internal.widgets.CommandMenu;
import dev.amt.studio.internal.widgets.Style;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The commands that change what is in sight. */
final class ViewMenu extends ProjectMenu {
  ViewMenu(Supplier<Optional<OpenProject>> project) {
    super("View", project);
    CommandMenu analysis = new CommandMenu("Analysis");
    int key = 5;
    for (PlotView one : PlotView.values()) {
      CommandMenu menu = one == PlotView.ROLL ? this : analysis;
      menu.toggle(
              "F" + key++,
              Style.word(one),
              () -> view().view() == one,
              () -> view().show(one, view().source()))
          .when(this::getReady)
          .when(
              () -> view().canShow(one),
              because("That view is of the recording, which is not open"));
    }
    analysis.addSeparator();
    analysis
        .toggle("F9", "The network's salience", this::usesNetwork, this::toggleSalience)
        .when(this::getReady);
    add(analysis);
    addSeparator();
    command("EQUALS|PLUS|ADD", "Zoom in", () -> navigation().zoom(1 / TransportBar.ZOOM));
    command("MINUS|SUBTRACT", "Zoom out", () -> navigation().zoom(TransportBar.ZOOM));
    command("menu EQUALS|menu PLUS|menu ADD", "Taller notes", () -> navigation().zoomPitches(0.8));
    command("menu MINUS|menu SUBTRACT", "Thinner notes", () -> navigation().zoomPitches(1.25));
    command("Z", "Fit the selection, or all", () -> navigation().fit(selection()));
    CommandMenu scroll = sub("Scroll");
    Stream.of(
            scroll.item("PAGE_UP", "Back", () -> navigation().scrollBy(-0.8)),
            scroll.item("PAGE_DOWN", "On", () -> navigation().scrollBy(0.8)),
            scroll.item("shift PAGE_UP", "Higher", () -> navigation().scrollPitches(12)),
            scroll.item("shift PAGE_DOWN", "Lower", () -> navigation().scrollPitches(-12)))
        .forEach(one -> one.when(this::getReady));
  }

  private DocumentView view() {
    return open().view();
  }

  private boolean usesNetwork() {
    return view().source() == SalienceSource.NETWORK;
  }

  private void toggleSalience() {
    view().show(view().view(), usesNetwork() ? SalienceSource.KLAPURI : SalienceSource.NETWORK);
  }
}
