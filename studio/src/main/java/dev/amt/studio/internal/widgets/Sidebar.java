package dev.amt.studio.internal.widgets;

import java.awt.Dimension;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.awt.Rectangle;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.Scrollable;

/** A column of captioned controls. */
public final class Sidebar extends JPanel implements Scrollable {
  private static final long serialVersionUID = 1L;
  private static final int COLUMN_WIDTH = 244;

  public Sidebar() {
    super(new GridBagLayout());
    setBackground(Style.PANEL);
    setBorder(BorderFactory.createEmptyBorder(2, 16, 16, 16));
  }

  /** Adds a control, which takes its name from the caption. */
  public void control(String caption, JComponent control) {
    JLabel label = Style.caption(caption);
    label.setLabelFor(control);
    control.setName(caption);
    place(label, 14, 0);
    place(control, 5, 0);
  }

  /** Adds a caption for the controls that follow. */
  public void heading(String caption) {
    place(Style.caption(caption), 14, 0);
  }

  /** Adds a control without a caption. */
  public void more(JComponent control) {
    place(control, 6, 0);
  }

  /** Pushes what follows to the bottom. */
  public void gap() {
    place(new Box.Filler(new Dimension(), new Dimension(), new Dimension()), 0, 1);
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
    pane.setBorder(BorderFactory.createEmptyBorder());
    return pane;
  }

  @Override
  public Dimension getPreferredSize() {
    return new Dimension(COLUMN_WIDTH, super.getPreferredSize().height);
  }

  @Override
  public Dimension getPreferredScrollableViewportSize() {
    return getPreferredSize();
  }

  @Override
  public int getScrollableUnitIncrement(Rectangle visible, int orientation, int direction) {
    return visible.height / 20;
  }

  @Override
  public int getScrollableBlockIncrement(Rectangle visible, int orientation, int direction) {
    return visible.height;
  }

  @Override
  public boolean getScrollableTracksViewportWidth() {
    return true;
  }

  /** It scrolls only on a screen that is too small for it. */
  @Override
  public boolean getScrollableTracksViewportHeight() {
    return getParent().getHeight() >= getPreferredSize().height;
  }
}
