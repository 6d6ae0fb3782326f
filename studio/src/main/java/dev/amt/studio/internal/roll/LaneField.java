package dev.amt.studio.internal.roll;

import dev.amt.studio.internal.plot.Viewport;
import java.awt.event.KeyEvent;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.JTextField;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;

/**
 * A field in which something is typed, in its place in a lane of the piano roll. Enter takes it,
 * and Escape gives it up.
 */
abstract class LaneField extends JTextField {
  final Workspace workspace;
  final Supplier<RollLayout> layout;
  private final Consumer<Throwable> onFailure;
  private final String hint;
  private double start;

  LaneField(
      String name,
      String hint,
      Workspace workspace,
      Supplier<RollLayout> layout,
      Consumer<Throwable> onFailure) {
    this.hint = hint;
    this.workspace = workspace;
    this.layout = layout;
    this.onFailure = onFailure;
    setName(name);
    setVisible(false);
    setFocusTraversalKeysEnabled(false);
    addActionListener(event -> commit());
    on(KeyStroke.getKeyStroke("ESCAPE"), this::close);
  }

  /**
   * Puts the text into the document.
   *
   * @throws IllegalArgumentException if it is refused
   */
  abstract void take(String text);

  /** What can be typed. */
  final String hint() {
    return hint;
  }

  final void on(KeyStroke key, Runnable action) {
    registerKeyboardAction(event -> action.run(), key, WHEN_FOCUSED);
  }

  final void openAt(Lane lane, double seconds, int width, String text) {
    if (!layout.get().visible().contains(seconds)
        || layout.get().x(seconds) > layout.get().of(lane).right() - width) {
      workspace.navigation().scrollTo(seconds - layout.get().visible().length() / 5);
    }
    Viewport area = layout.get().of(lane);
    start = seconds;
    setBounds(0, area.top() + area.height() / 2 - 13, width, 26);
    follow();
    setText(text);
    setVisible(true);
    selectAll();
    // Later, or the letter of the key that opened it would be typed into it.
    SwingUtilities.invokeLater(this::requestFocusInWindow);
  }

  /** Stays at its time when the piano roll scrolls, or else at the edge. */
  final void follow() {
    RollLayout now = layout.get();
    setLocation(
        Math.max(now.gutter(), Math.min(now.x(start), now.all().right() - getWidth())), getY());
  }

  /** Takes what was typed, if the field is open. It stays open if that is refused. */
  final void commit() {
    if (isVisible() && tryTaking(getText())) {
      close();
    }
  }

  final boolean tryTaking(String text) {
    try {
      take(text);
      return true;
    } catch (IllegalArgumentException e) {
      onFailure.accept(e);
      selectAll();
      return false;
    }
  }

  final void close() {
    if (isVisible()) {
      getParent().requestFocusInWindow();
      setVisible(false);
    }
  }

  /** No letter that is typed here may also be a shortcut of the menus. */
  @Override
  protected final boolean processKeyBinding(
      KeyStroke key, KeyEvent event, int condition, boolean pressed) {
    super.processKeyBinding(key, event, condition, pressed);
    return true;
  }
}
