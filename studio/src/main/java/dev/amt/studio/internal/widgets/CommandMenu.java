package dev.amt.studio.internal.widgets;

import java.awt.Component;
import java.awt.Toolkit;
import java.awt.event.InputEvent;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import javax.swing.KeyStroke;
import org.jspecify.annotations.Nullable;

/**
 * A menu whose every item has a shortcut, and asks whether it may run only when it is shown or its
 * key is pressed. In a shortcut, "menu" is Ctrl, or ⌘ on a Mac.
 */
public class CommandMenu extends JMenu {
  private record Condition(BooleanSupplier holds, Runnable otherwise) {}

  /** What an item does and when, all asked anew each time. */
  public static final class Command {
    private final Runnable action;
    private final List<Condition> conditions = new ArrayList<>();
    private Supplier<String> name;
    private @Nullable BooleanSupplier ticked;
    private boolean inPopup;

    private Command(String name, Runnable action) {
      this.name = () -> name;
      this.action = action;
    }

    /** The condition is asked only if the earlier ones hold. */
    public Command when(BooleanSupplier condition) {
      return when(condition, () -> {});
    }

    /** Likewise, with a way to say why its key does nothing. */
    public Command when(BooleanSupplier condition, Runnable otherwise) {
      conditions.add(new Condition(condition, otherwise));
      return this;
    }

    /** While the name is empty, the item is hidden. */
    public Command named(Supplier<String> changing) {
      name = changing;
      return this;
    }

    /** Offers it at a right click too. */
    public Command inPopup() {
      inPopup = true;
      return this;
    }

    private boolean isEnabled() {
      return conditions.stream().allMatch(one -> one.holds.getAsBoolean());
    }

    /** Does it, or says why not. */
    public void run() {
      conditions.stream()
          .filter(one -> !one.holds.getAsBoolean())
          .findFirst()
          .map(Condition::otherwise)
          .orElse(action)
          .run();
    }
  }

  private final Map<JMenuItem, Command> commands = new LinkedHashMap<>();

  public CommandMenu(String name) {
    super(name);
    setName(name);
  }

  /** Adds an item. The first of the shortcuts, which "|" parts, is the one that it shows. */
  public final Command item(String shortcuts, String name, Runnable action) {
    return put(shortcuts, new Command(name, action));
  }

  /** Likewise one that has a tick while something holds. */
  public final Command toggle(String shortcuts, String name, BooleanSupplier on, Runnable action) {
    Command command = new Command(name, action);
    command.ticked = on;
    return put(shortcuts, command);
  }

  private Command put(String shortcuts, Command command) {
    List<KeyStroke> keys = Stream.of(shortcuts.split("\\|", -1)).map(CommandMenu::key).toList();
    JMenuItem item = itemOf(command, keys.get(0));
    for (KeyStroke other : keys.subList(1, keys.size())) {
      item.registerKeyboardAction(event -> command.run(), other, WHEN_IN_FOCUSED_WINDOW);
    }
    commands.put(add(item), command);
    return command;
  }

  /** The command of the item that was added under a name. */
  public final Optional<Command> command(String name) {
    return commands.keySet().stream()
        .filter(item -> name.equals(item.getName()))
        .findFirst()
        .map(commands::get);
  }

  /** Adds copies of the items for a right click that can run now, those of its submenus too. */
  public final void copyTo(JPopupMenu popup) {
    for (Component part : getMenuComponents()) {
      Command command = commands.get(part);
      if (part instanceof CommandMenu inner) {
        inner.copyTo(popup);
      } else if (command != null && command.inPopup && command.isEnabled()) {
        popup.add(itemOf(command, ((JMenuItem) part).getAccelerator()));
      }
    }
  }

  @Override
  protected void fireMenuSelected() {
    commands.forEach(
        (item, command) -> {
          item.setEnabled(command.isEnabled());
          item.setText(command.name.get());
          item.setVisible(!item.getText().isEmpty());
          item.setSelected(
              item.isEnabled() && command.ticked != null && command.ticked.getAsBoolean());
        });
    super.fireMenuSelected();
  }

  /** Else a shortcut would stay as dead as it was when the menu was last seen. */
  @Override
  protected void fireMenuDeselected() {
    commands.keySet().forEach(item -> item.setEnabled(true));
    commands.keySet().forEach(item -> item.setVisible(true));
    super.fireMenuDeselected();
  }

  /** Swing would hold a shortcut's item down for 68 ms, with its thread asleep. */
  private static JMenuItem itemOf(Command command, KeyStroke key) {
    JMenuItem item =
        command.ticked != null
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
    Style.plain(item).setText(command.name.get());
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
