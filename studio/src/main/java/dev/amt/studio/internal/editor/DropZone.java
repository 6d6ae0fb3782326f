package dev.amt.studio.internal.editor;

import dev.amt.io.FileNames;
import dev.amt.studio.internal.plot.Labels;
import dev.amt.studio.internal.widgets.Style;
import dev.amt.studio.internal.widgets.VectorIcon;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.GridBagLayout;
import java.awt.GridLayout;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.BorderFactory;
import javax.swing.ImageIcon;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;

/** What the editor shows while nothing is open: where to drop a file, and the recent ones. */
final class DropZone extends JPanel {
  private final JLabel invitation = Style.label("", Style.INK, Font.BOLD, 20);
  private final JPanel recent = Style.clear(new GridLayout(0, 1));

  DropZone() {
    super(new GridBagLayout());
    setOpaque(false);
    setBorder(BorderFactory.createDashedBorder(Style.LINE, 1.5f, 4, 5, true));
    invitation.setIcon(new ImageIcon(VectorIcon.logo()));
    invitation.setIconTextGap(20);
    recent.setBorder(BorderFactory.createEmptyBorder(0, 72, 0, 0));
    JPanel middle = Style.clear(new BorderLayout());
    middle.add(invitation, BorderLayout.NORTH);
    middle.add(recent);
    add(middle);
  }

  void offer(List<Path> files, Consumer<Path> open) {
    recent.removeAll();
    for (Path file : files) {
      JButton button =
          Style.button(new JButton(), Labels.printable(file.toString()), () -> open.accept(file));
      button.setText(Labels.printable(FileNames.name(file)));
      button.putClientProperty("JButton.buttonType", "borderless");
      button.setContentAreaFilled(false);
      button.setForeground(Style.COOL);
      button.setHorizontalAlignment(JButton.LEFT);
      button.setPreferredSize(new Dimension(100, 26));
      recent.add(button);
    }
  }

  void setBusy(boolean busy) {
    invitation.setText(busy ? "Finding the notes…" : "Drop a recording or a project here");
    recent.setVisible(!busy);
  }
}
