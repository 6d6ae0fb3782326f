package dev.amt.studio.internal.widgets;

import java.awt.Toolkit;
import java.awt.event.InputEvent;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import javax.swing.KeyStroke;
import javax.swing.event.MenuEvent;
import javax.swing.event.MenuListener;

/**
 * A menu whose every item has a shortcut, and asks whether it may run only when it is shown or its
 * key is pressed. In a shortcut, "menu" is Ctrl, or ⌘ on a Mac.
 */
public final class CommandMenu extends JMenu {
  private static final long serialVersionUID = 1L;

  /** What an item does and when, all asked anew each time. */
  public record Command(
      Supplier<String> name,
      BooleanSupplier enabled,
      Optional<BooleanSupplier> ticked,
      Runnable action) {
    public static Command of(String name, Runnable action) {
      return new Command(() -> name, () -> true, Optional.empty(), action);
    }

    /** The condition is asked only if the earlier ones hold. */
    public Command when(BooleanSupplier condition) {
      return new Command(
          name, () -> enabled.getAsBoolean() && condition.getAsBoolean(), ticked, action);
    }

    public Command tickedIf(BooleanSupplier condition) {
      return new Command(name, enabled, Optional.of(condition), action);
    }

    public Command named(Supplier<String> changing) {
      return new Command(changing, enabled, ticked, action);
    }

    void run() {
      if (enabled.getAsBoolean()) {
        action.run();
      }
    }
  }

  private final Map<JMenuItem, Command> commands = new LinkedHashMap<>();

  public CommandMenu(String name) {
    super(name);
    setName(name);
    addMenuListener(
        new MenuListener() {
          @Override
          public void menuSelected(MenuEvent event) {
            commands.forEach(CommandMenu::refresh);
          }

          /** Else a shortcut would stay as dead as it was when the menu was last seen. */
          @Override
          public void menuDeselected(MenuEvent event) {
            commands.keySet().forEach(item -> item.setEnabled(true));
          }

          @Override
          public void menuCanceled(MenuEvent event) {
            menuDeselected(event);
          }
        });
  }

  /** Adds an item. The first of the shortcuts, which "|" parts, is the one that it shows. */
  public CommandMenu add(String shortcuts, Command command) {
    List<KeyStroke> keys = Stream.of(shortcuts.split("\\|", -1)).map(CommandMenu::key).toList();
    JMenuItem item = item(command, keys.get(0));
    for (KeyStroke other : keys.subList(1, keys.size())) {
      item.registerKeyboardAction(event -> command.run(), other, WHEN_IN_FOCUSED_WINDOW);
    }
    commands.put(item, command);
    add(item);
    return this;
  }

  public CommandMenu line() {
    addSeparator();
    return this;
  }

  public CommandMenu sub(CommandMenu inner) {
    add(inner);
    return this;
  }

  /** Adds copies of the items that can run now, and whose names pass a test, to a popup. */
  public void copyTo(JPopupMenu popup, Predicate<String> wanted) {
    commands.forEach(
        (item, command) -> {
          if (wanted.test(item.getName()) && command.enabled().getAsBoolean()) {
            popup.add(item(command, item.getAccelerator()));
          }
        });
  }

  private static void refresh(JMenuItem item, Command command) {
    item.setEnabled(command.enabled().getAsBoolean());
    item.setText(command.name().get());
    item.setSelected(
        item.isEnabled() && command.ticked().filter(BooleanSupplier::getAsBoolean).isPresent());
  }

  /** Swing would hold a shortcut's item down for 68 ms, with its thread asleep. */
  private static JMenuItem item(Command command, KeyStroke key) {
    JMenuItem item =
        command.ticked().isPresent()
            ? new JCheckBoxMenuItem() {
              @Override
              public void doClick() {
                command.run();
              }
            }
            : new JMenuItem() {
              @Override
              public void doClick() {
                command.run();
              }
            };
    item.setText(command.name().get());
    item.setName(item.getText());
    item.setAccelerator(key);
    item.addActionListener(event -> command.run());
    return item;
  }

  private static KeyStroke key(String text) {
    boolean mac =
        Toolkit.getDefaultToolkit().getMenuShortcutKeyMaskEx() == InputEvent.META_DOWN_MASK;
    return Objects.requireNonNull(
        KeyStroke.getKeyStroke(text.replace("menu", mac ? "meta" : "ctrl")), text);
  }
}
