package dev.amt.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.contains("-tests.jar"))
          .importPackages("dev.amt");

  @ParameterizedTest
  @CsvSource({
    "engine, org.jtransforms pl.edu.icm org.visnow jdk.incubator.vector",
    "plugin, dev.amt.engine javax.sound",
    "score, dev.amt.engine javax.sound.midi javax.xml jakarta.xml org.audiveris com.fasterxml.jackson",
    "synth, dev.amt.engine javax.sound com.jsyn com.softsynth"
  })
  void aLibraryUsesOnlyWhatItMay(String module, String uses) {
    List<String> allowed =
        new ArrayList<>(List.of("java..", "org.jspecify..", "dev.amt." + module + ".."));
    for (String name : uses.split(" ", -1)) {
      allowed.add(name + "..");
    }
    classes()
        .that()
        .resideInAPackage("dev.amt." + module + "..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(allowed.toArray(String[]::new))
        .check(CLASSES);
  }

  @Test
  void theEngineNeedsNoDesktopAndNoNetwork() {
    noClasses()
        .that()
        .resideInAPackage("dev.amt.engine..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.awt..", "java.beans..", "java.net..")
        .check(CLASSES);
  }

  @Test
  void librariesNeitherPrintNorExit() {
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.amt.app..")
        .should(ACCESS_STANDARD_STREAMS)
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .check(CLASSES);
  }
}
