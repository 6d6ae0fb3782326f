package dev.amt.project;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.simpleName;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.simpleNameContaining;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import com.tngtech.archunit.library.dependencies.syntax.SlicesShould;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArchitectureTest {
  private static final String PROGRAMS = "dev.amt.(app|bench|examples|training)..";

  private static JavaClasses compiled;

  /**
   * For each source file, a class with a field of every project type that it names. Unlike the real
   * classes, these show the use of constants, and include synth-jsyn, which is compiled only where
   * JSyn is.
   */
  private static JavaClasses outlines;

  @BeforeAll
  static void importTheProject(@TempDir Path folder) throws IOException {
    List<Path> files = new ArrayList<>();
    for (Map.Entry<String, String> source : Sources.CODE.entrySet()) {
      String name = Sources.simpleName(source.getKey());
      String home = source.getKey().substring(0, source.getKey().lastIndexOf('.'));
      String code = source.getValue().replaceAll(Sources.STRING, "");
      String fields =
          Stream.concat(
                  Sources.matches("dev\\.amt\\.[a-z0-9.]+[A-Z]\\w*", code),
                  Sources.matches("(?<![\\w.])[A-Z]\\w*", code)
                      .map(word -> home + "." + word)
                      .filter(Sources.CODE::containsKey))
              .distinct()
              .map(type -> type + " " + type.replace('.', '_') + ";")
              .collect(Collectors.joining());
      Path file = Files.createDirectories(folder.resolve(home)).resolve(name + ".java");
      files.add(
          Files.writeString(
              file, "package " + home + "; public class " + name + "{" + fields + "}"));
    }
    Sources.compile(files, folder.toString(), folder);
    outlines = new ClassFileImporter().importPath(folder);
    compiled =
        new ClassFileImporter()
            .withImportOption(at -> !at.contains("test-classes") && !at.contains("-tests.jar"))
            .importPackages("dev.amt");
  }

  @ParameterizedTest
  @CsvSource({
    "engine, engine, jdk.incubator.vector",
    "plugin, engine|plugin, javax.sound",
    "score, engine|score, javax.xml com.fasterxml.jackson io.github.nianna",
    "synth, engine|synth, javax.sound",
    "io, engine|score|io, javax.sound de.siegmar org.mozilla.universalchardet org.bytedeco com.fasterxml.jackson",
    "studio, engine|plugin|score|synth|io|studio, javax com.formdev",
    "app, engine|plugin|score|synth|io|studio|app, javax picocli me.tongfei com.fasterxml.jackson org.jaudiolibs com.sun.jna",
    "examples, engine|plugin|score|synth|io|examples, javax.sound",
    "training, engine|training, javax.sound org.jtransforms org.visnow",
    "bench, engine|score|synth|io|studio|app|bench, javax picocli org.openjdk.jmh ai.onnxruntime com.sun.management jdk.incubator.vector sun.misc"
  })
  void aModuleUsesOnlyWhatItMay(String module, String modules, String libraries) {
    String[] allowed =
        Stream.of(("java org.jspecify dev.amt.(" + modules + ") " + libraries).split(" ", -1))
            .map(name -> name + "..")
            .toArray(String[]::new);
    for (JavaClasses project : List.of(compiled, outlines)) {
      classes()
          .that()
          .resideInAPackage("dev.amt." + module + "..")
          .should()
          .onlyDependOnClassesThat()
          .resideInAnyPackage(allowed)
          .check(project);
    }
  }

  /**
   * Training fits the engine's inner stages, the benchmarks time them, and the score shares some.
   * Any module may search for devices.
   */
  @ParameterizedTest
  @ValueSource(strings = {"engine", "plugin", "score", "synth", "synth.jsyn", "io", "studio"})
  void noModuleReachesIntoAnothersInternals(String module) {
    DescribedPredicate<JavaClass> insiders = resideInAPackage("dev.amt." + module + "..");
    if (module.equals("engine")) {
      insiders =
          insiders
              .or(resideInAPackage("dev.amt.score.."))
              .or(resideInAPackage("dev.amt.training.."))
              .or(resideInAPackage("dev.amt.bench").and(simpleNameContaining("Benchmark")));
    } else if (module.equals("studio")) {
      insiders = insiders.or(simpleName("EditorBenchmark")).or(simpleName("StudioOpening"));
    } else if (module.equals("synth")) {
      insiders = insiders.and(DescribedPredicate.not(resideInAPackage("..jsyn..")));
    }
    classes()
        .that()
        .resideInAPackage("dev.amt." + module + ".internal..")
        .and()
        .resideOutsideOfPackage("dev.amt.engine.internal.devices")
        .should()
        .onlyHaveDependentClassesThat(insiders)
        .check(outlines);
  }

  @Test
  void noClassesImportEachOtherInACircle() {
    slicesBy(JavaClass::getName).beFreeOfCycles().check(outlines);
  }

  /** A library's public package calls its internals, which use its public types. */
  @Test
  void noPackagesButTheLibrariesPublicOnesImportEachOtherInACircle() {
    slicesBy(
            type ->
                type.getName().matches(".*\\.(internal|app|training)\\..*")
                    ? type.getPackageName()
                    : "")
        .beFreeOfCycles()
        .check(outlines);
  }

  @Test
  void oneNameMeansOneThing() {
    Set<String> seen = new HashSet<>();
    assertEquals(
        List.of(),
        Sources.CODE.keySet().stream()
            .filter(name -> !seen.add(Sources.simpleName(name)))
            .toList());
  }

  @Test
  void theEditorsDocumentKnowsNothingOfSwing() {
    noClasses()
        .that()
        .resideInAPackage("dev.amt.studio.internal.document")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.awt..", "javax..", "..widgets", "..roll", "..plot")
        .check(compiled);
  }

  @Test
  void theEngineNeedsNoDesktopAndNoNetwork() {
    noClasses()
        .that()
        .resideInAPackage("dev.amt.engine..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.awt..", "java.beans..", "java.net..")
        .check(compiled);
  }

  @Test
  void librariesNeitherPrintNorExitNorNameAnOption() {
    noClasses()
        .that()
        .resideOutsideOfPackage(PROGRAMS)
        .should(ACCESS_STANDARD_STREAMS)
        .orShould()
        .accessField(System.class, "in")
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .check(compiled);
    assertEquals(
        List.of(),
        outlines.that(DescribedPredicate.not(resideInAPackage(PROGRAMS))).stream()
            .flatMap(type -> Sources.matches(Sources.STRING, Sources.CODE.get(type.getName())))
            .filter(text -> text.matches(".*[\" ](--(?!add-exports)[a-z]+|-o ).*"))
            .toList());
  }

  /** Classes whose slice has an empty name are left out. */
  private static SlicesShould slicesBy(Function<JavaClass, String> name) {
    return slices()
        .assignedFrom(
            new SliceAssignment() {
              @Override
              public SliceIdentifier getIdentifierOf(JavaClass type) {
                return name.apply(type).isEmpty()
                    ? SliceIdentifier.ignore()
                    : SliceIdentifier.of(name.apply(type));
              }

              @Override
              public String getDescription() {
                return "name";
              }
            })
        .should();
  }
}
