package dev.amt.studio.internal.editor;

import dev.amt.io.FileNames;
import java.awt.Component;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import javax.swing.JFileChooser;
import javax.swing.JOptionPane;
import javax.swing.filechooser.FileNameExtensionFilter;

/** Asks the user for files. */
public final class FileDialogs {
  private FileDialogs() {}

  public static Optional<Path> open(Component parent, Path folder) {
    JFileChooser chooser = new JFileChooser(folder.toAbsolutePath().toFile());
    chooser.setDialogTitle("Open a recording");
    chooser.setFileFilter(
        new FileNameExtensionFilter("Recordings", FileNames.AUDIO.toArray(String[]::new)));
    return chooser.showOpenDialog(parent) == JFileChooser.APPROVE_OPTION
        ? Optional.of(chooser.getSelectedFile().toPath())
        : Optional.empty();
  }

  static Optional<Path> save(Component parent, ExportFormat export, Path recording) {
    JFileChooser chooser = new JFileChooser();
    chooser.setDialogTitle("Export " + export.title());
    chooser.setFileFilter(
        new FileNameExtensionFilter(export.title(), export.extensions().toArray(String[]::new)));
    chooser.setSelectedFile(export.suggestion(recording.toAbsolutePath()).toFile());
    while (chooser.showSaveDialog(parent) == JFileChooser.APPROVE_OPTION) {
      Path target = export.complete(chooser.getSelectedFile().toPath());
      if (!Files.exists(target) || mayReplace(parent, target)) {
        return Optional.of(target);
      }
    }
    return Optional.empty();
  }

  private static boolean mayReplace(Component parent, Path target) {
    String question = "Replace " + FileNames.name(target) + "?";
    return JOptionPane.showConfirmDialog(
            parent, question, "The file exists", JOptionPane.YES_NO_OPTION)
        == JOptionPane.YES_OPTION;
  }
}
