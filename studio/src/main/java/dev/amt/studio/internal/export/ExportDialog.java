package dev.amt.studio.internal.export;

import dev.amt.io.FileNames;
import dev.amt.io.project.ProjectFile;
import dev.amt.score.ScoreLayout;
import dev.amt.score.ScoreSettings;
import dev.amt.score.StringTuning;
import dev.amt.score.Transposition;
import dev.amt.studio.internal.document.EditState;
import dev.amt.studio.internal.widgets.Choice;
import dev.amt.studio.internal.widgets.Dialogs;
import dev.amt.studio.internal.widgets.Sidebar;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JComboBox;
import javax.swing.JFileChooser;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import javax.swing.filechooser.FileNameExtensionFilter;

/** Asks what to export, as what and where. It remembers the choices from one export to the next. */
public final class ExportDialog {
  private static final String STRINGS =
      "auto guitar drop-d dadgad open-g open-d half-step-down seven-string bass five-string-bass ukulele";

  private final Choice<ExportFormat> format =
      new Choice<>(List.of(ExportFormat.values()), ExportFormat::toString, any -> suggest());
  private final Choice<Integer> grid =
      new Choice<>(List.of(0, 4, 8, 12, 16, 24, 32), ExportDialog::gridName, any -> {});
  private final JTextField title = new JTextField();
  private final Choice<ScoreLayout> layout =
      new Choice<>(
          List.of(ScoreLayout.values()), ScoreLayout::toString, any -> enableWhatApplies());
  private final JComboBox<String> transposition =
      typeable(
          "C Bb Eb F A tenor-sax baritone-sax",
          "Or type by how many semitones it is written higher");
  private final JComboBox<String> strings =
      typeable(STRINGS, "Or type the notes: D2 A2 D3 G3 B3 E4");
  private final Choice<Integer> capo =
      new Choice<>(
          IntStream.rangeClosed(0, 12).boxed().toList(),
          fret -> fret == 0 ? "none" : "fret " + fret,
          any -> {});
  private Runnable suggestName = () -> {};
  private String piece = "";

  private static String gridName(int notes) {
    return notes == 0 ? "off" : notes % 3 == 0 ? "1/" + notes * 2 / 3 + " triplets" : "1/" + notes;
  }

  private static JComboBox<String> typeable(String choices, String tip) {
    JComboBox<String> list = new JComboBox<>(choices.split(" ", -1));
    list.setEditable(true);
    list.setToolTipText(tip);
    return list;
  }

  /** Asks where to save a project. */
  public static Optional<Path> askForProject(Component parent, Path namesake) {
    JFileChooser chooser = Dialogs.chooser("Save the project", namesake);
    chooser.setFileFilter(new FileNameExtensionFilter("Project", ProjectFile.EXTENSION));
    String name = FileNames.stem(namesake) + "." + ProjectFile.EXTENSION;
    chooser.setSelectedFile(new File(chooser.getCurrentDirectory(), name));
    return Dialogs.save(parent, chooser, ExportFormat.PROJECT::complete);
  }

  public Optional<Export> ask(Component parent, EditState state, Path namesake) {
    if (!piece.equals(FileNames.stem(namesake))) {
      piece = FileNames.stem(namesake);
      title.setText(piece);
    }
    Choice<ExportScope> scope =
        new Choice<>(ExportScope.of(state), ExportScope::name, any -> suggest());
    Sidebar options = new Sidebar();
    options.control("What", scope);
    options.control("Format", format);
    options.control("Quantize", grid);
    options.control("Title", title);
    options.control("Layout", layout);
    options.control("Instrument in", transposition);
    options.control("Strings", strings);
    options.control("Capo", capo);
    options.gap();
    // The controls were in no window if the theme has changed since.
    SwingUtilities.updateComponentTreeUI(options);

    JFileChooser chooser = Dialogs.chooser("Export", namesake);
    chooser.setAccessory(options.scrolling());
    Rectangle screen = parent.getGraphicsConfiguration().getBounds();
    chooser.setPreferredSize(
        new Dimension(Math.min(780, screen.width), Math.min(660, screen.height - 80)));
    chooser.setAcceptAllFileFilterUsed(false);
    suggestName = () -> format.chosen().suggest(chooser, namesake, scope.chosen().word());
    suggest();
    while (true) {
      Optional<Path> target =
          Dialogs.save(parent, chooser, typed -> formatOf(typed).complete(typed));
      try {
        return target.map(file -> new Export(scope.chosen(), formatOf(file), settings(), file));
      } catch (IllegalArgumentException e) {
        Dialogs.choose(parent, "Export", String.valueOf(e.getMessage()), "Back");
      }
    }
  }

  private void suggest() {
    enableWhatApplies();
    suggestName.run();
  }

  private void enableWhatApplies() {
    boolean page = format.chosen().score != null;
    boolean tab = layout.chosen() == ScoreLayout.TAB;
    grid.setEnabled(format.chosen().notes != null);
    title.setEnabled(page);
    layout.setEnabled(page);
    strings.setEnabled(page && tab);
    capo.setEnabled(page && tab);
    transposition.setEnabled(page && !tab);
  }

  /** What the controls that are in use say. A typed tuning or transposition may be refused. */
  private ScoreSettings settings() {
    ScoreSettings all = ScoreSettings.defaults().withTitle(title.getText());
    all = grid.isEnabled() && grid.chosen() > 0 ? all.withQuantizing(grid.chosen()) : all;
    all = layout.isEnabled() ? all.withLayout(layout.chosen()) : all;
    all = capo.isEnabled() ? all.withCapo(capo.chosen()) : all;
    if (strings.isEnabled() && !typed(strings).equals("auto")) {
      all = all.withStrings(StringTuning.parse(typed(strings)));
    }
    return transposition.isEnabled()
        ? all.withTransposition(Transposition.parse(typed(transposition)))
        : all;
  }

  private static String typed(JComboBox<String> list) {
    return list.getEditor().getItem().toString().strip();
  }

  /** The extension of another format, once typed, says more than the list. */
  private ExportFormat formatOf(Path typed) {
    return Stream.concat(Stream.of(format.chosen()), Stream.of(ExportFormat.values()))
        .filter(one -> one.extensions().contains(FileNames.extension(typed)))
        .findFirst()
        .orElse(format.chosen());
  }
}
