package dev.amt.studio.internal.editor;

import dev.amt.engine.Part;
import dev.amt.studio.internal.document.Document;
import dev.amt.studio.internal.roll.PartColours;
import dev.amt.studio.internal.roll.Workspace;
import dev.amt.studio.internal.widgets.Style;
import java.awt.BorderLayout;
import java.awt.Font;
import java.awt.GridLayout;
import java.awt.Insets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JToggleButton;

/** A line for each part: its colour and name, which light it, and mute and solo. */
final class PartList extends JPanel {
  private static final long serialVersionUID = 1L;

  private final List<Runnable> refreshers = new ArrayList<>();
  private final Supplier<Optional<Workspace>> workspace;

  PartList(Supplier<Optional<Workspace>> workspace) {
    super(new GridLayout(0, 1, 0, 2));
    this.workspace = workspace;
    setOpaque(false);
    for (Part part : Part.BAND) {
      String name = Style.word(part);
      JToggleButton choose =
          button(
              name,
              "Work on " + part.word(),
              open -> open.workOn(part),
              open -> open.part() == part);
      choose.setHorizontalAlignment(JToggleButton.LEFT);
      JLabel swatch = Style.label("■", Style.FAINT, Font.PLAIN, 13);
      refreshers.add(
          () -> {
            Optional<Document> document =
                workspace
                    .get()
                    .map(Workspace::document)
                    .filter(open -> open.notes().count(part) > 0);
            boolean alone =
                part == Part.ACCOMPANIMENT && document.filter(open -> !open.hasParts()).isPresent();
            choose.setText(alone ? "One instrument" : name);
            swatch.setForeground(
                document.map(open -> PartColours.of(part, open)).orElse(Style.LINE));
          });
      JPanel switches = Style.clear(new GridLayout(1, 2, 2, 0));
      switches.add(
          button(
              "M",
              "Mute " + part.word(),
              open -> open.player().transport().toggleMute(part),
              open -> open.player().transport().isMuted(part)));
      switches.add(
          button(
              "S",
              "Solo " + part.word(),
              open -> open.toggleSolo(part),
              open -> open.player().transport().isSoloed(part)));
      JPanel line = Style.clear(new BorderLayout(4, 0));
      line.add(swatch, BorderLayout.WEST);
      line.add(choose);
      line.add(switches, BorderLayout.EAST);
      add(line);
    }
  }

  private JToggleButton button(
      String text, String name, Consumer<Workspace> action, Predicate<Workspace> isDown) {
    JToggleButton button =
        Style.button(new JToggleButton(text), name, () -> workspace.get().ifPresent(action));
    button.setMargin(new Insets(2, 6, 2, 6));
    refreshers.add(
        () -> {
          button.setEnabled(workspace.get().isPresent());
          button.setSelected(workspace.get().filter(isDown).isPresent());
        });
    return button;
  }

  void tick() {
    refreshers.forEach(Runnable::run);
  }
}
