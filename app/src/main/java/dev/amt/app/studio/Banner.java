package dev.amt.app.studio;

import dev.amt.app.cli.Messages;
import dev.amt.app.plot.Theme;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Font;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JPanel;
import javax.swing.JTextArea;

/** A line that reports a problem until it is dismissed. It never blocks, as a dialog would. */
final class Banner extends JPanel {
  private static final long serialVersionUID = 1L;
  private static final Color ERROR = new Color(0x4A1F29);
  private static final Color WARNING = new Color(0x4A3B22);

  // Not a label, so that a long message wraps and can be copied.
  private final JTextArea text = new JTextArea();

  Banner() {
    super(new BorderLayout(12, 0));
    text.setName("Problem");
    text.setEditable(false);
    text.setLineWrap(true);
    text.setWrapStyleWord(true);
    text.setOpaque(false);
    text.setBackground(Theme.fade(ERROR, 0));
    text.setForeground(Look.INK);
    text.setBorder(BorderFactory.createEmptyBorder(9, 14, 9, 0));
    text.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 13));
    JButton dismiss = Look.bare(Look.button(new JButton(Symbol.CLOSE), "Dismiss", this::clear));
    dismiss.setContentAreaFilled(false);
    add(text);
    add(dismiss, BorderLayout.EAST);
    setVisible(false);
  }

  void error(Throwable problem) {
    error(Messages.describe(problem));
  }

  void error(String message) {
    show(message, ERROR, Look.DANGER);
  }

  void warning(String message) {
    show(message, WARNING, Look.ACCENT);
  }

  void clear() {
    text.setText("");
    setVisible(false);
  }

  private void show(String message, Color background, Color edge) {
    text.setText(Messages.oneLine(message));
    setBackground(background);
    setBorder(BorderFactory.createMatteBorder(0, 3, 0, 0, edge));
    setVisible(true);
    revalidate();
  }
}
