package dev.amt.studio.internal.widgets;

import java.awt.Component;
import java.awt.Dimension;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.GridLayout;
import java.awt.Insets;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JToggleButton;

/** A column of captioned controls. */
public final class Sidebar extends JPanel {
  private static final int COLUMN_WIDTH = 244;

  public Sidebar() {
    super(new GridBagLayout());
    setBackground(Style.PANEL);
    setBorder(BorderFactory.createEmptyBorder(2, 16, 16, 16));
  }

  /** Adds a control, which takes its name from the caption. */
  public void control(String caption, JComponent control) {
    place(Style.caption(caption, control), 14, 0);
    place(control, 5, 0);
  }

  /** Adds two controls side by side. */
  public void pair(String caption, JComponent control, String otherCaption, JComponent other) {
    JPanel captions = Style.clear(new GridLayout(1, 2, 6, 0));
    captions.add(Style.caption(caption, control));
    captions.add(Style.caption(otherCaption, other));
    JPanel both = Style.clear(new GridLayout(1, 2, 6, 0));
    both.add(control);
    both.add(other);
    place(captions, 14, 0);
    place(both, 5, 0);
  }

  /** Adds a control without a caption. */
  public void more(JComponent control) {
    place(control, 6, 0);
  }

  /** Adds a button that shows and hides the controls that some code adds. They start hidden. */
  public void folded(String name, Runnable addControls) {
    JToggleButton unfold = new JToggleButton("▸ " + name);
    unfold.putClientProperty("JButton.buttonType", "borderless");
    unfold.setContentAreaFilled(false);
    unfold.setHorizontalAlignment(JToggleButton.LEFT);
    unfold.setMargin(new Insets(2, 0, 2, 0));
    unfold.setForeground(Style.FAINT);
    more(unfold);
    int first = getComponentCount();
    addControls.run();
    List<Component> parts = List.of(getComponents()).subList(first, getComponentCount());
    Runnable show =
        () -> {
          unfold.setText((unfold.isSelected() ? "▾ " : "▸ ") + name);
          parts.forEach(part -> part.setVisible(unfold.isSelected()));
        };
    Style.button(unfold, name, show).setToolTipText(null);
    show.run();
  }

  /** Pushes what follows to the bottom. */
  public void gap() {
    place(Box.createVerticalBox(), 0, 1);
  }

  private void place(JComponent part, int above, double stretch) {
    GridBagConstraints at = new GridBagConstraints();
    at.gridx = 0;
    at.weightx = 1;
    at.weighty = stretch;
    at.fill = GridBagConstraints.HORIZONTAL;
    at.insets = new Insets(above, 0, 0, 0);
    add(part, at);
  }

  /** Itself in a pane that scrolls up and down. */
  public JScrollPane scrolling() {
    JScrollPane pane = new JScrollPane(this);
    pane.setHorizontalScrollBarPolicy(JScrollPane.HORIZONTAL_SCROLLBAR_NEVER);
    pane.getVerticalScrollBar().setUnitIncrement(24);
    pane.setBorder(BorderFactory.createEmptyBorder());
    return pane;
  }

  @Override
  public Dimension getPreferredSize() {
    return new Dimension(COLUMN_WIDTH, super.getPreferredSize().height);
  }
}
