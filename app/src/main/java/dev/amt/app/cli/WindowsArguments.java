package dev.amt.app.cli;

import com.sun.jna.Function;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.IntByReference;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The arguments as they were typed on Windows.
 *
 * <p>Java's launcher reads them in the system's code page. A letter that is not in it becomes a
 * look-alike, such as a quote for U+FF02, or else a question mark, which then matches other files.
 * The launcher that jpackage makes does the same, and expands no wildcards at all.
 */
public final class WindowsArguments {
  private WindowsArguments() {}

  /**
   * Asks Windows for the command line, and expands its wildcards.
   *
   * @param given what Java made of it
   * @param takesValue whether a word is an option whose value follows
   */
  public static String[] read(String[] given, Class<?> main, Predicate<String> takesValue) {
    try {
      Pointer line = Function.getFunction("kernel32", "GetCommandLineW").invokePointer(null);
      IntByReference count = new IntByReference();
      List<String> words =
          List.of(
              Function.getFunction("shell32", "CommandLineToArgvW")
                  .invokePointer(new Object[] {line, count})
                  .getWideStringArray(0, count.getValue()));
      int first = System.getProperty("jpackage.app-path") != null ? 1 : first(words, main);
      // A launcher that was given nothing has arguments of its own.
      return first == words.size()
          ? given
          : expanded(words.subList(first, words.size()), takesValue).toArray(String[]::new);
    } catch (LinkageError e) {
      // JNA could not unpack its library. Names in the code page still work.
      return given;
    }
  }

  /** Where the program's arguments start among those of {@code java}; their end, if nowhere. */
  static int first(List<String> words, Class<?> main) {
    for (int i = 1; i < words.size(); i++) {
      if (words.get(i - 1).equals("-jar") || words.get(i).equals(main.getName())) {
        return i + 1;
      }
    }
    return words.size();
  }

  /** An option and its value, such as a title, stay as they are; so does what matches nothing. */
  static List<String> expanded(List<String> words, Predicate<String> takesValue) {
    List<String> all = new ArrayList<>();
    boolean value = false;
    boolean onlyFiles = false;
    for (String word : words) {
      boolean file = onlyFiles || !(value || word.startsWith("-"));
      List<String> found = file ? matches(word) : List.of();
      all.addAll(found.isEmpty() ? List.of(word) : found);
      onlyFiles |= !value && word.equals("--");
      value = !file && !value && takesValue.test(word);
    }
    return all;
  }

  /** As in Windows' own commands, only the last part of a path may have wildcards. */
  private static List<String> matches(String word) {
    File path = new File(word);
    if (!path.getName().matches(".*[*?].*")) {
      return List.of();
    }
    Pattern pattern =
        Pattern.compile(
            Pattern.quote(path.getName()).replace("*", "\\E.*\\Q").replace("?", "\\E.\\Q"),
            Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    File folder = path.getParentFile();
    return Stream.ofNullable((folder == null ? new File(".") : folder).list())
        .flatMap(Stream::of)
        .filter(pattern.asMatchPredicate())
        .sorted()
        // No file's name may become an option.
        .map(
            name -> new File(folder == null && name.startsWith("-") ? new File(".") : folder, name))
        .map(File::getPath)
        .toList();
  }
}
