package dev.amt.studio.internal.editor;

import dev.amt.io.FileNames;
import dev.amt.io.ScoreFormat;
import dev.amt.studio.internal.document.Draft;
import dev.amt.studio.internal.widgets.Sidebar;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JComboBox;
import javax.swing.JFileChooser;
import javax.swing.JScrollPane;
import javax.swing.ScrollPaneConstants;
import javax.swing.SwingUtilities;

/** Asks what to export, as what and where, and remembers the format and the page's options. */
final class ExportDialog {
  private ExportFormat format = ExportFormat.MIDI;
  private final PageOptions page = new PageOptions();

  Optional<Export> ask(Component parent, Draft draft, Path namesake) {
    JComboBox<ExportScope> scopes =
        new JComboBox<>(ExportScope.of(draft).toArray(ExportScope[]::new));
    JComboBox<ExportFormat> formats = new JComboBox<>(ExportFormat.values());

    formats.setSelectedItem(format);
    formats.setMaximumRowCount(formats.getItemCount());

    Sidebar options = new Sidebar();
    options.control("What", scopes);
    options.control("Format", formats);
    page.addTo(options, FileNames.stem(namesake));
    options.gap();
    // The page's controls were in no window if the theme has changed since.
    SwingUtilities.updateComponentTreeUI(options);

    JFileChooser chooser = FileDialogs.chooser("Export", namesake);
    JScrollPane scrolling = new JScrollPane(options);
    scrolling.setHorizontalScrollBarPolicy(ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);
    scrolling.setBorder(BorderFactory.createEmptyBorder());
    chooser.setAccessory(scrolling);
    Rectangle screen = parent.getGraphicsConfiguration().getBounds();
    chooser.setPreferredSize(
        new Dimension(Math.min(780, screen.width), Math.min(600, screen.height - 80)));
    chooser.setAcceptAllFileFilterUsed(false);
    Runnable suggest =
        () -> {
          format = chosen(formats);
          page.setForAPage(
              format.score().filter(written -> written != ScoreFormat.MID).isPresent());
          chooser.resetChoosableFileFilters();
          chooser.setFileFilter(FileDialogs.filter(format));
          chooser.setSelectedFile(
              new File(
                  chooser.getCurrentDirectory(),
                  format.suggestion(namesake, chosen(scopes).word())));
        };
    scopes.addActionListener(event -> suggest.run());
    formats.addActionListener(event -> suggest.run());
    suggest.run();
    while (true) {
      Optional<Path> target =
          FileDialogs.save(parent, chooser, typed -> formatOf(typed).complete(typed));
      try {
        return target.map(
            file -> new Export(chosen(scopes), formatOf(file), page.settings(), file));
      } catch (IllegalArgumentException e) {
        FileDialogs.choose(parent, "Export", String.valueOf(e.getMessage()), "Back");
      }
    }
  }

  /** The extension of another format, once typed, says more than the list. */
  private ExportFormat formatOf(Path typed) {
    return Stream.concat(Stream.of(format), Stream.of(ExportFormat.values()))
        .filter(one -> one.extensions().contains(FileNames.extension(typed)))
        .findFirst()
        .orElse(format);
  }

  private static <T> T chosen(JComboBox<T> list) {
    return list.getItemAt(list.getSelectedIndex());
  }
}
