package dev.amt.studio.internal.editor;

import dev.amt.score.ScoreLayout;
import dev.amt.score.ScoreSettings;
import dev.amt.score.StringTuning;
import dev.amt.score.Transposition;
import dev.amt.studio.internal.widgets.Sidebar;
import java.util.stream.IntStream;
import javax.swing.JComboBox;
import javax.swing.JTextField;

/**
 * The export dialog's controls for a page: title and layout, and strings and capo or a
 * transposition.
 */
final class PageOptions {
  private final JTextField title = new JTextField();
  private final JComboBox<ScoreLayout> layout = new JComboBox<>(ScoreLayout.values());
  private final JComboBox<String> strings =
      new JComboBox<>(
          new String[] {
            "auto",
            "guitar",
            "drop-d",
            "dadgad",
            "open-g",
            "open-d",
            "half-step-down",
            "seven-string",
            "bass",
            "five-string-bass",
            "ukulele"
          });
  private final JComboBox<String> capo =
      new JComboBox<>(
          IntStream.rangeClosed(0, 12)
              .mapToObj(fret -> fret == 0 ? "none" : "fret " + fret)
              .toArray(String[]::new));
  private final JComboBox<String> transposition =
      new JComboBox<>(new String[] {"C", "Bb", "Eb", "F", "A", "tenor-sax", "baritone-sax"});
  private String namesake = "";
  private boolean forAPage;

  PageOptions() {
    strings.setEditable(true);
    strings.setToolTipText("Or type the notes: D2 A2 D3 G3 B3 E4");
    transposition.setEditable(true);
    transposition.setToolTipText("Or type by how many semitones it is written higher");
    layout.addActionListener(event -> setForAPage(forAPage));
  }

  /**
   * The choices are kept from one export to the next, and the title for as long as the piece is the
   * same.
   */
  void addTo(Sidebar options, String piece) {
    if (!piece.equals(namesake)) {
      namesake = piece;
      title.setText(piece);
    }
    options.control("Title", title);
    options.control("Layout", layout);
    options.control("Instrument in", transposition);
    options.control("Strings", strings);
    options.control("Capo", capo);
  }

  void setForAPage(boolean page) {
    forAPage = page;
    title.setEnabled(page);
    layout.setEnabled(page);
    strings.setEnabled(page && isTab());
    capo.setEnabled(page && isTab());
    transposition.setEnabled(page && !isTab());
  }

  private boolean isTab() {
    return layout.getSelectedItem() == ScoreLayout.TAB;
  }

  /**
   * What the controls that are in use say.
   *
   * @throws IllegalArgumentException if a typed tuning or transposition is none
   */
  ScoreSettings settings() {
    ScoreSettings page = ScoreSettings.defaults().withTitle(title.getText());
    if (!forAPage) {
      return page;
    }
    page = page.withLayout(layout.getItemAt(layout.getSelectedIndex()));
    if (!isTab()) {
      return page.withTransposition(Transposition.parse(typed(transposition)));
    }
    page = page.withCapo(capo.getSelectedIndex());
    return typed(strings).equals("auto")
        ? page
        : page.withStrings(StringTuning.parse(typed(strings)));
  }

  private static String typed(JComboBox<String> list) {
    return list.getEditor().getItem().toString().strip();
  }
}
