package dev.amt.studio.internal.editor;

import dev.amt.studio.PlotView;
import dev.amt.studio.SalienceSource;
import dev.amt.studio.internal.widgets.CommandMenu;
import dev.amt.studio.internal.widgets.Style;
import java.util.Optional;
import java.util.function.Supplier;

/** The items of the View menu that change what is in sight. */
final class ViewItems extends ProjectCommands {

  ViewItems(Supplier<Optional<OpenProject>> project) {
    super(project);
  }

  /** Adds the items that change what is in sight. */
  void addTo(CommandMenu menu) {
    int key = 5;
    for (PlotView view : PlotView.values()) {
      menu.add(
          "F" + key++,
          command(Style.word(view), () -> open().view().show(view, open().view().source()))
              .when(() -> open().view().canShow(view))
              .tickedIf(() -> open().view().view() == view));
    }
    menu.add(
            "F9",
            command(
                    "The network's salience",
                    () ->
                        open()
                            .view()
                            .show(
                                open().view().view(),
                                usesNetwork() ? SalienceSource.KLAPURI : SalienceSource.NETWORK))
                .tickedIf(this::usesNetwork))
        .line()
        .add("EQUALS|PLUS|ADD", command("Zoom in", () -> navigation().zoom(1 / TransportBar.ZOOM)))
        .add("MINUS|SUBTRACT", command("Zoom out", () -> navigation().zoom(TransportBar.ZOOM)))
        .add(
            "menu EQUALS|menu PLUS|menu ADD",
            command("Taller keys", () -> navigation().zoomKeys(1 / 1.25)))
        .add("menu MINUS|menu SUBTRACT", command("Lower keys", () -> navigation().zoomKeys(1.25)))
        .add("Z", command("Fit the selection, or all", () -> navigation().fit(selection())))
        .sub(
            new CommandMenu("Scroll")
                .add("PAGE_UP", command("Back", () -> navigation().scrollBy(-0.8)))
                .add("PAGE_DOWN", command("On", () -> navigation().scrollBy(0.8)))
                .add("shift PAGE_UP", command("Higher", () -> navigation().scrollKeys(12)))
                .add("shift PAGE_DOWN", command("Lower", () -> navigation().scrollKeys(-12))));
  }

  private boolean usesNetwork() {
    return open().view().source() == SalienceSource.NETWORK;
  }
}
