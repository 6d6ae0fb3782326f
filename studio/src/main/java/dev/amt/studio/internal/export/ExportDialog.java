package dev.amt.studio.internal.export;

import dev.amt.io.FileNames;
import dev.amt.io.project.ProjectFile;
import dev.amt.score.ScoreSettings;
import dev.amt.studio.internal.document.Document;
import dev.amt.studio.internal.document.EditHistory;
import dev.amt.studio.internal.page.PageControls;
import dev.amt.studio.internal.page.PagePreview;
import dev.amt.studio.internal.widgets.Choice;
import dev.amt.studio.internal.widgets.Dialogs;
import dev.amt.studio.internal.widgets.Sidebar;
import dev.amt.studio.internal.widgets.Style;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.swing.JFileChooser;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import javax.swing.filechooser.FileNameExtensionFilter;

/**
 * Asks what to export, as what and where, and shows the page. It remembers the format from one
 * export to the next.
 */
public final class ExportDialog {
  private static final int FRAME_MILLIS = 50;

  private final Choice<ExportFormat> format =
      new Choice<>(
          List.of(ExportFormat.values()), ExportFormat::toString, any -> this.suggestName.run());
  private final Choice<Integer> grid =
      new Choice<>(List.of(0, 4, 8, 12, 16, 24, 32), ExportDialog::gridName, any -> {});
  private Runnable suggestName = () -> {};

  private static String gridName(int notes) {
    return notes == 0 ? "off" : notes % 3 == 0 ? "1/" + notes * 2 / 3 + " triplets" : "1/" + notes;
  }

  /** Asks where to save a project. */
  public static Optional<Path> askForProject(Component parent, Path namesake) {
    JFileChooser chooser = Dialogs.chooser("Save the project", namesake);
    chooser.setFileFilter(new FileNameExtensionFilter("Project", ProjectFile.EXTENSION));
    String name = FileNames.stem(namesake) + "." + ProjectFile.EXTENSION;
    chooser.setSelectedFile(new File(chooser.getCurrentDirectory(), name));
    return Dialogs.save(parent, chooser, typed -> List.of(ExportFormat.PROJECT.complete(typed)));
  }

  /** The title and the settings of the page are the document's own, and are changed in it. */
  public Optional<Export> ask(Component parent, EditHistory history, Path namesake) {
    String name = FileNames.stem(namesake);
    Choice<ExportScope> scope =
        new Choice<>(ExportScope.of(history.state()), ExportScope::name, any -> suggestName.run());
    JFileChooser chooser = Dialogs.chooser("Export", namesake);
    PageControls page =
        new PageControls(history, reason -> Dialogs.choose(chooser, "Page", reason, "Back"));
    PagePreview preview = new PagePreview(seconds -> {});
    Sidebar options = new Sidebar();
    options.control("What", scope);
    options.control("Format", format);
    options.control("Quantize", grid);
    page.addTo(options, name);
    options.gap();
    // The controls were in no window if the theme has changed since.
    SwingUtilities.updateComponentTreeUI(options);
    Rectangle screen = parent.getGraphicsConfiguration().getBounds();
    int width = Math.min(1260, screen.width);
    preview.setPreferredSize(new Dimension(Math.max(200, width - 780), 100));
    JPanel accessory = Style.clear(new BorderLayout());
    accessory.add(options.scrolling(), BorderLayout.WEST);
    accessory.add(preview);
    chooser.setAccessory(accessory);
    chooser.setPreferredSize(new Dimension(width, Math.min(760, screen.height - 80)));
    chooser.setAcceptAllFileFilterUsed(false);
    suggestName = () -> format.chosen().suggest(chooser, namesake, scope.chosen().word());
    suggestName.run();
    Runnable follow =
        () -> {
          Document document = history.document();
          ExportScope what = scope.chosen();
          boolean paged = format.chosen().score != null;
          grid.setEnabled(format.chosen().notes != null);
          page.show(paged);
          if (format.chosen() == ExportFormat.PDF || format.chosen() == ExportFormat.MUSIC_XML) {
            preview.follow(
                List.of(document, what),
                document.count(true) + document.count(false),
                () -> what.scores(document, document.page(name)));
          } else {
            preview.withhold("Choose PDF or MusicXML to see the page here.");
          }
        };
    follow.run();
    Timer timer = new Timer(FRAME_MILLIS, event -> follow.run());
    timer.start();
    Function<Path, Export> export =
        file -> {
          ScoreSettings all = history.document().page(name);
          return new Export(
              scope.chosen(),
              formatOf(file),
              grid.isEnabled() && grid.chosen() > 0 ? all.withQuantizing(grid.chosen()) : all,
              file);
        };
    try {
      return Dialogs.save(
              parent,
              chooser,
              typed -> export.apply(formatOf(typed).complete(typed)).targets(history.document()))
          .map(export);
    } finally {
      timer.stop();
      preview.withhold("");
    }
  }

  /** The extension of another format, once typed, says more than the list. */
  private ExportFormat formatOf(Path typed) {
    return Stream.concat(Stream.of(format.chosen()), Stream.of(ExportFormat.values()))
        .filter(one -> one.extensions().contains(FileNames.extension(typed)))
        .findFirst()
        .orElse(format.chosen());
  }
}
