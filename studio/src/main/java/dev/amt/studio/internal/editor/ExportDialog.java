package dev.amt.studio.internal.editor;

import dev.amt.io.FileNames;
import dev.amt.io.ScoreFormat;
import dev.amt.score.ScoreLayout;
import dev.amt.studio.internal.document.Draft;
import dev.amt.studio.internal.widgets.Sidebar;
import java.awt.Component;
import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JComboBox;
import javax.swing.JFileChooser;

/** Asks what to export, as what and where, and remembers the format and the layout. */
final class ExportDialog {
  private ExportFormat format = ExportFormat.MIDI;
  private ScoreLayout layout = ScoreLayout.AUTO;

  Optional<Export> ask(Component parent, Draft draft, Path namesake) {
    JComboBox<ExportScope> scopes =
        new JComboBox<>(ExportScope.of(draft).toArray(ExportScope[]::new));
    JComboBox<ExportFormat> formats = new JComboBox<>(ExportFormat.values());
    JComboBox<ScoreLayout> layouts = new JComboBox<>(ScoreLayout.values());
    formats.setSelectedItem(format);
    formats.setMaximumRowCount(formats.getItemCount());
    layouts.setSelectedItem(layout);
    Sidebar options = new Sidebar();
    options.control("What", scopes);
    options.control("Format", formats);
    options.control("Layout", layouts);
    options.gap();

    JFileChooser chooser = FileDialogs.chooser("Export", namesake);
    chooser.setAccessory(options);
    chooser.setAcceptAllFileFilterUsed(false);
    Runnable suggest =
        () -> {
          format = chosen(formats);
          layouts.setEnabled(format.score().filter(page -> page != ScoreFormat.MID).isPresent());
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
    Optional<Path> target =
        FileDialogs.save(parent, chooser, typed -> formatOf(typed).complete(typed));
    layout = chosen(layouts);
    return target.map(file -> new Export(chosen(scopes), formatOf(file), layout, file));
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
