package dev.amt.studio.internal.editor;

import dev.amt.io.FileNames;
import dev.amt.io.project.ProjectFile;
import dev.amt.studio.internal.plot.Labels;
import dev.amt.studio.internal.widgets.Style;
import java.awt.Component;
import java.awt.Font;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.swing.JFileChooser;
import javax.swing.JOptionPane;
import javax.swing.filechooser.FileNameExtensionFilter;

/** Asks the user for files, and other questions. */
final class FileDialogs {
  private FileDialogs() {}

  /** Asks for a file to read, starting beside another. */
  static Optional<Path> open(Component parent, String title, Path beside, boolean projectsToo) {
    JFileChooser chooser = chooser(title, beside);
    chooser.setFileFilter(
        new FileNameExtensionFilter(
            projectsToo ? "Recordings and projects" : "Recordings",
            Stream.concat(
                    FileNames.AUDIO.stream(),
                    Stream.of(ProjectFile.EXTENSION).filter(any -> projectsToo))
                .toArray(String[]::new)));
    return chooser.showOpenDialog(parent) == JFileChooser.APPROVE_OPTION
        ? Optional.of(chooser.getSelectedFile().toPath())
        : Optional.empty();
  }

  static Optional<Path> saveProject(Component parent, Path namesake) {
    JFileChooser chooser = chooser("Save the project", namesake);
    chooser.setFileFilter(filter(ExportFormat.PROJECT));
    chooser.setSelectedFile(
        new File(
            chooser.getCurrentDirectory(), FileNames.stem(namesake) + "." + ProjectFile.EXTENSION));
    return save(parent, chooser, ExportFormat.PROJECT::complete);
  }

  static JFileChooser chooser(String title, Path beside) {
    JFileChooser chooser = new JFileChooser(beside.toAbsolutePath().toFile().getParentFile());
    chooser.setDialogTitle(title);
    return chooser;
  }

  static FileNameExtensionFilter filter(ExportFormat format) {
    return new FileNameExtensionFilter(
        format.toString(), format.extensions().toArray(String[]::new));
  }

  /** Asks until the completed name is new, or may be replaced. */
  static Optional<Path> save(Component parent, JFileChooser chooser, UnaryOperator<Path> complete) {
    while (chooser.showSaveDialog(parent) == JFileChooser.APPROVE_OPTION) {
      Path target = complete.apply(chooser.getSelectedFile().toPath().toAbsolutePath());
      if (!Files.exists(target)
          || choose(
                  parent,
                  "The file exists",
                  "Replace " + FileNames.name(target) + "?",
                  "Replace",
                  "Cancel")
              == 0) {
        return Optional.of(target);
      }
    }
    return Optional.empty();
  }

  /** Returns the index of the answer; that of the last if the dialog is closed. */
  static int choose(Component parent, String title, String question, String... answers) {
    int answer =
        JOptionPane.showOptionDialog(
            parent,
            question
                .lines()
                .map(line -> Style.label(Labels.printable(line), Style.INK, Font.PLAIN, 13))
                .toArray(),
            title,
            JOptionPane.DEFAULT_OPTION,
            JOptionPane.QUESTION_MESSAGE,
            null,
            answers,
            answers[0]);
    return answer < 0 ? answers.length - 1 : answer;
  }

  /** Asks for a text until it is taken, and says why one is refused. */
  static void prompt(
      Component parent, String title, String hint, Object initial, Consumer<String> take) {
    String message = hint;
    Object text = initial;
    while (true) {
      text =
          JOptionPane.showInputDialog(
              parent,
              Style.label(message, Style.INK, Font.PLAIN, 13),
              title,
              JOptionPane.PLAIN_MESSAGE,
              null,
              null,
              text);
      try {
        if (text != null) {
          take.accept(text.toString());
        }
        return;
      } catch (IllegalArgumentException e) {
        message = String.valueOf(e.getMessage());
      }
    }
  }
}
