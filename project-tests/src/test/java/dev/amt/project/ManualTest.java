package dev.amt.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The manual agrees with the code. */
class ManualTest {
  /** The paragraph before a sample names its artifacts; then come its imports, and its code. */
  private static final Pattern SAMPLE =
      Pattern.compile("((?:.+\n)+)\n```java\n((?:import .*\n)*)((?s:.*?))```");

  static Stream<Path> pages() throws IOException {
    try (Stream<Path> pages = Files.list(Sources.ROOT.resolve("docs"))) {
      return Stream.concat(
          Stream.of(Sources.ROOT.resolve("README.md")), pages.filter(Files::isRegularFile).sorted())
          .toList()
          .stream();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everySampleCompilesAgainstTheArtifactsThatItNames(Path page, @TempDir Path folder)
      throws IOException {
    String text = Files.readString(page);
    List<MatchResult> samples = SAMPLE.matcher(text).results().toList();
    assertEquals(Sources.matches("```java", text).count(), samples.size());
    for (MatchResult sample : samples) {
      Set<String> classPath = new TreeSet<>();
      for (String module : Sources.matches("(?<=amt-)[a-z]+(?=`)", sample.group(1)).toList()) {
        addWithDependencies(module, classPath);
      }
      String code = sample.group(3).strip();
      String members =
          code.matches("(?s)(static|class) .*")
              ? code
              : "void run() throws Exception {\n" + code + "\n}";
      Path file =
          Files.writeString(
              folder.resolve("Sample.java"),
              sample.group(2) + "class Sample {\n" + members + "\n}");
      classPath.add(folder.toString());
      Sources.compile(List.of(file), String.join(File.pathSeparator, classPath), folder);
    }
  }

  /** What Maven would put on the class path with this module. */
  private static void addWithDependencies(String module, Set<String> classPath) throws IOException {
    classPath.add(Sources.ROOT.resolve(module + "/target/classes").toString());
    String pom = Files.readString(Sources.ROOT.resolve(module + "/pom.xml"));
    for (String used :
        Sources.matches("(?<=>amt-)[a-z]+(?=</artifactId>\\s*</dependency>)", pom).toList()) {
      addWithDependencies(used, classPath);
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyLinkLeadsToAFile(Path page) throws IOException {
    Sources.matches("(?<=\\]\\()[^)#:]+(?=[)#])", Files.readString(page))
        .forEach(link -> assertTrue(Files.exists(page.resolveSibling(link)), link));
  }

  /** The package {@code pcm} is exported only to our own modules. */
  @Test
  void everyPublicTypeOfTheLibrariesIsOnAPageForUsers() throws IOException {
    StringBuilder manual = new StringBuilder();
    for (Path page : pages().filter(page -> !page.endsWith("code-map.md")).toList()) {
      manual.append(Files.readString(page));
    }
    Set<String> shown =
        Sources.matches("(?s)```.*?```|`[^`]*`", manual.toString())
            .flatMap(code -> Sources.matches("\\w+", code))
            .collect(Collectors.toSet());
    assertEquals(
        List.of(),
        Sources.CODE.keySet().stream()
            .filter(name -> !name.matches(".*\\.(internal|pcm|app|bench|examples|training)\\..*"))
            .filter(name -> Sources.CODE.get(name).contains("\npublic "))
            .filter(name -> !shown.contains(Sources.simpleName(name)))
            .toList());
  }

  @Test
  void theMapOfTheCodeNamesOnlyClassesThatExist() throws IOException {
    Set<String> known =
        Sources.CODE.keySet().stream().map(Sources::simpleName).collect(Collectors.toSet());
    String map = Files.readString(Sources.ROOT.resolve("docs/code-map.md"));
    assertEquals(
        List.of(),
        Sources.matches("(?<=`)[A-Z][a-z]\\w*(?=[`.])", map)
            .filter(name -> !known.contains(name) && !name.endsWith("Test"))
            .toList());
  }
}
