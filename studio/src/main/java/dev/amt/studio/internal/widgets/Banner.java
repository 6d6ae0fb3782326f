package dev.amt.studio.internal.widgets;

import dev.amt.studio.internal.plot.Labels;
import dev.amt.studio.internal.plot.Theme;
import java.awt.AWTEvent;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Font;
import java.awt.GridBagLayout;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.sound.sampled.LineUnavailableException;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextArea;

/** A line that reports a problem until it is dismissed. It never blocks, as a dialog would. */
public final class Banner extends JPanel {
  private static final int MARGIN = 12;
  private static final Color ERROR = Style.colour(0x4A1F29, 0xFBDDE0);
  private static final Color WARNING = Style.colour(0x4A3B22, 0xFFEBC7);

  // Not a label, so that a long message wraps and can be copied.
  private final JTextArea text = new JTextArea();

  private final JButton remedy = new JButton();
  private final JPanel buttons = Style.clear(new GridBagLayout());
  private Runnable onRemedy = () -> {};

  public Banner() {
    super(new BorderLayout(12, 0));
    text.setName("Problem");
    text.setEditable(false);
    // Or a click beside its button would go to what lies under it.
    enableEvents(AWTEvent.MOUSE_EVENT_MASK);
    text.setLineWrap(true);
    text.setWrapStyleWord(true);
    text.setOpaque(false);
    text.setBackground(Theme.fade(ERROR, 0));
    text.setForeground(Style.INK);
    text.setBorder(BorderFactory.createEmptyBorder(9, 14, 9, 0));
    text.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 13));
    JButton dismiss = Style.button(new JButton(VectorIcon.CLOSE), "Dismiss", this::clear);
    dismiss.putClientProperty("JButton.buttonType", "borderless");
    dismiss.setContentAreaFilled(false);
    add(text);

    buttons.add(Style.button(remedy, "Remedy", () -> onRemedy.run()));
    buttons.add(dismiss);
    remedy.setToolTipText(null);
    add(buttons, BorderLayout.EAST);
    setVisible(false);
  }

  /**
   * Returns a part with the banner floating over it, so many pixels above its bottom. Nothing moves
   * when the banner comes or goes.
   */
  public JPanel over(JComponent under, int above) {
    JPanel both =
        new JPanel(null) {
          @Override
          public void doLayout() {
            under.setSize(getSize());
            // Its height follows from the width at which the text wraps.
            int width = getWidth() - 2 * MARGIN;
            text.setSize(
                Math.max(1, width - buttons.getPreferredSize().width - 15), Short.MAX_VALUE);
            int height = Banner.this.getPreferredSize().height;
            Banner.this.setBounds(MARGIN, Math.max(0, getHeight() - above - height), width, height);
          }

          @Override
          public boolean isOptimizedDrawingEnabled() {
            return !Banner.this.isVisible();
          }
        };
    both.setOpaque(false);
    both.add(this);
    both.add(under);
    return both;
  }

  public void error(Throwable problem) {
    error(describe(problem));
  }

  /** What went wrong, in the user's words. */
  public static String describe(Throwable problem) {
    if (problem instanceof OutOfMemoryError) {
      return "Out of memory; open a shorter recording, or give Java a larger heap";
    }
    boolean expected =
        problem instanceof IOException
            || problem instanceof UncheckedIOException
            || problem instanceof IllegalArgumentException
            || problem instanceof LineUnavailableException;
    return expected && problem.getMessage() != null
        ? problem.getMessage()
        : "Internal error (" + problem + ")";
  }

  public void error(String message) {
    show(message, ERROR, Style.DANGER);
  }

  public void warning(String message) {
    show(message, WARNING, Style.ACCENT);
  }

  /** Takes away the offer of this button, if it is the one on show. */
  public void withdraw(String button) {
    if (remedy.isVisible() && remedy.getText().equals(button)) {
      clear();
    }
  }

  /** Adds a button that mends what is on show. */
  public void offer(String button, Runnable action) {
    onRemedy = action;
    remedy.setText(button);
    remedy.getAccessibleContext().setAccessibleName(button);
    remedy.setVisible(true);
  }

  public void clear() {
    text.setText("");
    setVisible(false);
  }

  private void show(String message, Color background, Color edge) {
    text.setText(Labels.printable(message));
    remedy.setVisible(false);
    setBackground(background);
    setBorder(BorderFactory.createMatteBorder(0, 3, 0, 0, edge));
    setVisible(true);
    revalidate();
  }
}
