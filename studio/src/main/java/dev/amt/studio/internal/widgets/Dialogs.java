package dev.amt.studio.internal.widgets;

import dev.amt.io.FileNames;
import dev.amt.studio.internal.plot.Labels;
import java.awt.Component;
import java.awt.Font;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.swing.JDialog;
import javax.swing.JFileChooser;
import javax.swing.JOptionPane;
import javax.swing.filechooser.FileNameExtensionFilter;

/** Asks the user for files, choices and texts. */
public final class Dialogs {
  private static final Pattern LINE = Pattern.compile(".{1,100}(?: |$)|.{1,100}");

  private Dialogs() {}

  /** Asks for a file of some kinds to read, starting beside another. */
  public static Optional<Path> open(
      Component parent, String title, Path beside, String kinds, Collection<String> extensions) {
    JFileChooser chooser = chooser(title, beside);
    chooser.setFileFilter(new FileNameExtensionFilter(kinds, extensions.toArray(String[]::new)));
    return chooser.showOpenDialog(parent) == JFileChooser.APPROVE_OPTION
        ? Optional.of(chooser.getSelectedFile().toPath())
        : Optional.empty();
  }

  public static JFileChooser chooser(String title, Path beside) {
    JFileChooser chooser = new JFileChooser(beside.toAbsolutePath().toFile().getParentFile());
    chooser.setDialogTitle(title);
    return chooser;
  }

  /**
   * Asks until the files that the name stands for are new, or may be replaced, and returns the
   * first of them.
   */
  public static Optional<Path> save(
      Component parent, JFileChooser chooser, Function<Path, List<Path>> files) {
    while (chooser.showSaveDialog(parent) == JFileChooser.APPROVE_OPTION) {
      List<Path> targets = files.apply(chooser.getSelectedFile().toPath().toAbsolutePath());
      String old =
          targets.stream()
              .filter(Files::exists)
              .map(FileNames::name)
              .collect(Collectors.joining(",\n"));
      if (old.isEmpty()
          || choose(parent, "The file exists", "Replace " + old + "?", "Replace", "Cancel") == 0) {
        return Optional.of(targets.get(0));
      }
    }
    return Optional.empty();
  }

  /** Returns the index of the answer; that of the last if the dialog is closed. */
  public static int choose(Component parent, String title, String question, String... answers) {
    Object[] lines =
        question
            .lines()
            .map(line -> Style.label(Labels.printable(line), Style.INK, Font.PLAIN, 13))
            .toArray();
    JOptionPane pane = new JOptionPane(lines, JOptionPane.QUESTION_MESSAGE);
    pane.setOptions(answers);
    pane.setInitialValue(answers[0]);
    JDialog dialog = pane.createDialog(parent, title);
    dialog.setVisible(true);
    dialog.dispose();
    int answer = Arrays.asList(answers).indexOf(String.valueOf(pane.getValue()));
    return answer < 0 ? answers.length - 1 : answer;
  }

  /** Asks for a whole number from 1 on. */
  public static void promptNumber(
      Component parent, String title, int most, int initial, IntConsumer take) {
    String hint = "A number from 1 to " + most;
    prompt(
        parent,
        title,
        hint,
        initial,
        text -> {
          int number = text.strip().matches("[0-9]{1,3}") ? Integer.parseInt(text.strip()) : 0;
          if (number < 1 || number > most) {
            throw new IllegalArgumentException(hint + ", not '" + text + "'");
          }
          take.accept(number);
        });
  }

  /** Asks for a text until it is taken, and says why one is refused. */
  public static void prompt(
      Component parent, String title, String hint, Object initial, Consumer<String> take) {
    String message = hint;
    Object text = initial;
    while (true) {
      // A long reason, such as a list of names, gets several lines.
      Object[] lines =
          LINE.matcher(message)
              .results()
              .map(line -> Style.label(line.group().strip(), Style.INK, Font.PLAIN, 13))
              .toArray();
      text =
          JOptionPane.showInputDialog(
              parent, lines, title, JOptionPane.PLAIN_MESSAGE, null, null, text);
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
