package dev.amt.bench;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A checkout of the project, and the command lines that run what it builds. */
record Build(Path checkout) {
  /** Unpacks a commit of this checkout into a new folder. */
  Build at(String commit, Path folder) throws IOException, InterruptedException {
    String archive = Files.createDirectory(folder).resolve("sources.tar").toString();
    TimedLaunch.of(List.of("git", "-C", checkout.toString(), "archive", "-o", archive, commit), "");
    TimedLaunch.of(List.of("tar", "-xf", archive, "-C", folder.toString()), "");
    return new Build(folder);
  }

  /** Builds the program, and has its launcher make the class archive. */
  Build ready() throws IOException, InterruptedException {
    TimedLaunch.of(List.of(checkout.resolve("amt").toString(), "--version"), "");
    return this;
  }

  /** The launcher that users install. */
  List<String> amt(Object... arguments) {
    return command(program().resolve("bin/amt"), arguments);
  }

  /** A {@link Host} with the plugin's jar, and no flags. */
  List<String> host(Object... arguments) {
    return command(
        java(), "-cp", classPath("amt-plugin-all.jar"), Host.class.getName(), List.of(arguments));
  }

  /** {@link StudioOpening}, with the studio's options. */
  List<String> studio(Path recording) {
    Path bin = program().resolve("bin");
    return command(
        java(),
        "@" + bin.resolve("java.options"),
        "@" + bin.resolve("studio.options"),
        "-cp",
        classPath("lib/amt.jar"),
        StudioOpening.class.getName(),
        recording);
  }

  List<String> verify() {
    return command("mvn", "-B", "-q", "-f", checkout.resolve("pom.xml"), "clean", "verify");
  }

  private String classPath(String jar) {
    // The benchmarks' own classes come first on this JVM's.
    String own = System.getProperty("java.class.path");
    return program().resolve(jar)
        + File.pathSeparator
        + own.substring(0, own.indexOf(File.pathSeparator));
  }

  private Path program() {
    try (Stream<Path> files = Files.walk(checkout.resolve("app/target/quick/dist"), 3)) {
      return files.filter(file -> Files.exists(file.resolve("bin/amt"))).findFirst().orElseThrow();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Path java() {
    return Path.of(System.getProperty("java.home"), "bin", "java");
  }

  /** Takes words, and lists of them. */
  private static List<String> command(Object program, Object... arguments) {
    return Stream.concat(Stream.of(program), Stream.of(arguments))
        .flatMap(word -> word instanceof List<?> words ? words.stream() : Stream.of(word))
        .map(Object::toString)
        .toList();
  }
}
