package dev.amt.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** The project's main sources as text, which has synth-jsyn too, and a compiler. */
final class Sources {
  static final Path ROOT = Path.of("..");

  /** Each class's code, without its comments, by qualified name. */
  static final Map<String, String> CODE = new TreeMap<>();

  static final String STRING = "\"(?:[^\"\\\\\n]|\\\\.)*+\"|'(?:[^'\\\\]|\\\\.)'";

  static {
    try (Stream<Path> files =
        Files.find(
            ROOT,
            12,
            (file, kind) ->
                file.toString().matches("..[/\\\\][\\w-]+.src.main.java.*[A-Z]\\w*\\.java"))) {
      for (Path file : files.toList()) {
        String name =
            file.subpath(5, file.getNameCount())
                .toString()
                .replaceAll("[/\\\\]", ".")
                .replaceFirst(".java$", "");
        CODE.put(
            name,
            Files.readString(file).replaceAll("(" + STRING + ")|//.*|(?s:/\\*.*?\\*/)", "$1"));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Sources() {}

  static String simpleName(String name) {
    return name.substring(name.lastIndexOf('.') + 1);
  }

  static Stream<String> matches(String regex, String text) {
    return Pattern.compile(regex).matcher(text).results().map(MatchResult::group);
  }

  /** Compiles files into a folder, and asserts that it works. */
  static void compile(List<Path> files, String classPath, Path folder) {
    ByteArrayOutputStream said = new ByteArrayOutputStream();
    Stream<String> options =
        Stream.of("-proc:none", "-encoding", "UTF-8", "-cp", classPath, "-d", folder.toString());
    String[] arguments =
        Stream.concat(options, files.stream().map(Path::toString)).toArray(String[]::new);
    assertEquals(
        0,
        ToolProvider.getSystemJavaCompiler().run(null, said, said, arguments),
        () -> said.toString(UTF_8));
  }
}
