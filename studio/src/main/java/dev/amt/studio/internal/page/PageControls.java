package dev.amt.studio.internal.page;

import dev.amt.engine.Credits;
import dev.amt.engine.Key;
import dev.amt.io.project.PageSettings;
import dev.amt.score.ScoreLayout;
import dev.amt.studio.internal.document.Document;
import dev.amt.studio.internal.document.EditHistory;
import dev.amt.studio.internal.widgets.Sidebar;
import dev.amt.studio.internal.widgets.Style;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.DefaultComboBoxModel;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;

/** The controls of a document's title and page. Each change is a step to undo. */
public final class PageControls {
  private static final String KEYS = "C Db D Eb E F F# G Ab A Bb B";
  private static final String MINOR_KEYS = "Cm C#m Dm Ebm Em Fm F#m Gm G#m Am Bbm Bm";
  private static final String STRINGS =
      "guitar drop-d drop-c dadgad open-g open-d half-step-down seven-string bass five-string-bass ukulele";

  private final EditHistory history;
  private final Consumer<String> onRefusal;
  private final List<Consumer<Boolean>> refreshers = new ArrayList<>();
  private boolean showing;

  public PageControls(EditHistory history, Consumer<String> onRefusal) {
    this.history = history;
    this.onRefusal = onRefusal;
  }

  /** The title of a piece that has none is the name of its file. */
  public void addTo(Sidebar column, String name) {
    column.control(
        "Title",
        credit("Title", name, Credits::title, (old, text) -> new Credits(text, old.artist())));
    column.control(
        "Artist",
        credit("Artist", "", Credits::artist, (old, text) -> new Credits(old.title(), text)));
    column.pair("Layout", layout(), "In key", key());
    column.control(
        "Instrument in",
        typeable(
            list("transpose", "C", "Bb Eb F A tenor-sax baritone-sax"),
            "Or type by how many semitones it is written higher"));
    column.pair(
        "Strings",
        typeable(list("strings", "auto", STRINGS), "Or type the notes: D2 A2 D3 G3 B3 E4"),
        "Capo",
        list("capo", "none", "auto 1 2 3 4 5 6 7 8 9 10 11 12"));
    JCheckBox diagrams = new JCheckBox("Chord diagrams");
    column.more(
        Style.button(
            diagrams,
            "Chord diagrams",
            () -> set("diagrams", diagrams.isSelected() ? "true" : "")));
    refreshers.add(
        enabled -> {
          diagrams.setEnabled(enabled);
          diagrams.setSelected(
              Boolean.parseBoolean(history.document().rest().page().get("diagrams")));
        });
  }

  private void set(String setting, String text) {
    change("Page", new Object(), old -> old.with(old.rest().page().with(setting, text)));
  }

  JComboBox<String> layout() {
    return list(
        "layout",
        "auto",
        Stream.of(ScoreLayout.values())
            .skip(1)
            .map(ScoreLayout::toString)
            .collect(Collectors.joining(" ")));
  }

  /** The keys of the piece's mode. */
  JComboBox<String> key() {
    JComboBox<String> keys = list("in-key", "as played", "");
    refreshers.add(
        0,
        any -> {
          boolean minor =
              history
                  .document()
                  .timeline()
                  .key()
                  .filter(key -> key.mode() == Key.Mode.MINOR)
                  .isPresent();
          List<String> wanted = List.of((minor ? MINOR_KEYS : KEYS).split(" ", -1));
          if (!wanted.get(0).equals(keys.getItemAt(1))) {
            keys.setModel(
                new DefaultComboBoxModel<>(
                    Stream.concat(Stream.of("as played"), wanted.stream()).toArray(String[]::new)));
          }
        });
    return keys;
  }

  private JComboBox<String> list(String setting, String usual, String choices) {
    JComboBox<String> list =
        new JComboBox<>((usual + "," + choices.replace(' ', ',')).split(",", -1));
    list.setRenderer(Style.plain(new DefaultListCellRenderer()));
    list.setMaximumRowCount(16);
    list.addActionListener(
        event -> {
          String text = String.valueOf(list.getSelectedItem());
          set(setting, text.equals(usual) ? "" : text);
        });
    refreshers.add(
        enabled -> {
          PageSettings page = history.document().rest().page();
          list.setEnabled(enabled && page.applies(setting));
          if (!list.isPopupVisible()) {
            list.getModel()
                .setSelectedItem(page.get(setting).isEmpty() ? usual : page.get(setting));
          }
        });
    return list;
  }

  private static JComboBox<String> typeable(JComboBox<String> list, String tip) {
    list.setEditable(true);
    list.setToolTipText(tip);
    list.setPrototypeDisplayValue("auto");
    return list;
  }

  private JTextField credit(
      String name,
      String otherwise,
      Function<Credits, String> part,
      BiFunction<Credits, String, Credits> set) {
    JTextField field = new JTextField(part.apply(history.document().credits()), 1);
    field.putClientProperty("JTextField.placeholderText", otherwise);
    Runnable take =
        () -> change(name, field, old -> old.with(set.apply(old.credits(), field.getText())));
    field.getDocument().addUndoableEditListener(event -> take.run());
    return field;
  }

  private void change(String name, Object step, UnaryOperator<Document> edit) {
    try {
      if (!showing) {
        history.apply(name, step, state -> state.withDocument(edit));
      }
    } catch (IllegalArgumentException e) {
      SwingUtilities.invokeLater(() -> onRefusal.accept(String.valueOf(e.getMessage())));
    }
  }

  /**
   * Shows the document's settings. Those that do not apply are disabled, and all if no page is
   * wanted.
   */
  public void show(boolean enabled) {
    showing = true;
    refreshers.forEach(one -> one.accept(enabled));
    showing = false;
  }
}
