package dev.amt.plugin.shipped;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.amt.engine.Note;
import dev.amt.engine.SoundServers;
import dev.amt.plugin.testing.Audio;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import javax.sound.sampled.AudioFormat;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs {@link PlainHost} with nothing but the shipped jar, on this JDK and on AMT_OTHER_JDK. */
@Timeout(240)
class ShippedJarIT {
  private static final Path JAR = Path.of("target", "amt-plugin-all.jar");
  private static final int JAVA_8 = 52;

  @TempDir Path folder;

  static Stream<String> jdks() {
    return Stream.of(System.getProperty("java.home"), System.getenv("AMT_OTHER_JDK"))
        .filter(home -> home != null && !home.isEmpty());
  }

  @BeforeEach
  void copyTheHostAlone() throws IOException {
    Path file = folder.resolve(PlainHost.class.getName().replace('.', '/') + ".class");
    Files.createDirectories(file.getParent());
    try (InputStream code = PlainHost.class.getResourceAsStream("PlainHost.class")) {
      Files.copy(code, file);
    }
  }

  @Test
  void theJarIsSmallPureJavaAndKeepsToItsOwnPackages() throws IOException {
    assertTrue(Files.size(JAR) < 5_000_000);
    try (JarFile jar = new JarFile(JAR.toFile())) {
      assertEquals(
          List.of(),
          jar.stream()
              .filter(entry -> !entry.isDirectory())
              .map(JarEntry::getName)
              .filter(
                  name ->
                      !name.matches("(dev/amt|META-INF)/.*") || name.matches(".*\\.(so|dll|dylib)"))
              .toList());
    }
  }

  @ParameterizedTest
  @MethodSource("jdks")
  void everyServiceWorksWithoutASoundCard(String jdk) throws Exception {
    // Elsewhere the sound card cannot be hidden, and a test must not listen to it.
    String input = System.getProperty("os.name").equals("Linux") ? "auto" : "none";
    assertEquals(
        List.of("sequence [60, 67]", "mixer [60, 67]", "tap [60, 67]"),
        run(withoutCard(host(jdk, JAR, "-Damt.input=" + input, "services", lateNotes()))));
  }

  @ParameterizedTest
  @MethodSource("jdks")
  void theDefaultsAreTheSameWithoutASoundCard(String jdk) throws Exception {
    Path log = folder.resolve("classes.log");
    assertEquals(
        run(withoutCard(host(jdk, folder, "-ea", "defaults"))),
        run(withoutCard(host(jdk, JAR, "-Xlog:class+load:file=\"" + log + "\"", "defaults"))));
    String loaded = Files.readString(log);
    assertTrue(loaded.contains("TranscriberDevice "));
    assertFalse(loaded.contains("dev.amt.engine.internal"), "looking at devices loads no model");
  }

  @ParameterizedTest
  @MethodSource("jdks")
  void theDefaultsAreTheSameWithASoundCard(String jdk) throws Exception {
    SoundServers.require();
    List<String> without = run(host(jdk, folder, "-ea", "defaults"));
    assertEquals("true", without.get(1), "there is an output");
    assertEquals(without, run(host(jdk, JAR, "-ea", "defaults")));
  }

  @ParameterizedTest
  @MethodSource("jdks")
  void theAgentAddsEveryServiceToAProgramInAJar(String jdk) throws Exception {
    assertEquals(
        List.of("sequence [60, 67]", "mixer [60, 67]", "tap [60, 67]"),
        run(withoutCard(jarHost(jdk, "-javaagent:" + JAR, "services", lateNotes()))));
  }

  /** No old JVM is at hand, so the classes that one could not load are made too new for this. */
  @Test
  void onAJvmThatIsTooOldTheHostRunsAsWithoutUs() throws Exception {
    Path future = folder.resolve("future.jar");
    try (JarFile jar = new JarFile(JAR.toFile());
        JarOutputStream copy = new JarOutputStream(Files.newOutputStream(future))) {
      for (JarEntry entry : jar.stream().toList()) {
        byte[] bytes = jar.getInputStream(entry).readAllBytes();
        if (entry.getName().endsWith(".class") && bytes[7] > JAVA_8) {
          bytes[7] = Byte.MAX_VALUE;
        }
        copy.putNextEntry(new JarEntry(entry.getName()));
        copy.write(bytes);
      }
    }
    String jdk = System.getProperty("java.home");
    String wav = lateNotes();
    assertEquals(
        run(withoutCard(jarHost(jdk, "-ea", "everything", wav))),
        run(withoutCard(jarHost(jdk, "-javaagent:" + future, "everything", wav))));
  }

  @Test
  void aSequencerRecordsWhatIsPlayedIntoPulseAudio() throws Exception {
    SoundServers.require();
    // A busy machine loses some live audio. That may split a long note, but does not lose it.
    List<Note> tune =
        List.of(new Note(0.5, 1.7, 60, 90), new Note(2, 3.2, 64, 90), new Note(3.5, 4.7, 67, 90));
    AudioFormat cd = new AudioFormat(44_100, 16, 2, true, false);
    File wav = Audio.wav(folder.resolve("tune.wav"), Audio.bytes(tune, 5, cd), cd);
    assertEquals(
        List.of("[60, 64, 67]"),
        run(host(System.getProperty("java.home"), JAR, "-ea", "record", wav.toString())));
  }

  /** Audio that is overdue is dropped, and these notes are not due for a long while. */
  private String lateNotes() throws IOException {
    List<Note> late = List.of(new Note(20, 20.4, 60, 90), new Note(21, 21.4, 67, 90));
    return Audio.wav(folder.resolve("late.wav"), Audio.bytes(late, 21.6, Audio.MONO), Audio.MONO)
        .toString();
  }

  private ProcessBuilder host(String jdk, Path library, String option, String... args) {
    String classPath = folder + File.pathSeparator + library;
    return java(jdk, List.of(option, "-cp", classPath, PlainHost.class.getName()), args);
  }

  /** Starts the host by {@code -jar}, which ignores the class path. */
  private ProcessBuilder jarHost(String jdk, String option, String... args) throws IOException {
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest.getMainAttributes().put(Attributes.Name.MAIN_CLASS, PlainHost.class.getName());
    manifest.getMainAttributes().put(Attributes.Name.CLASS_PATH, "./");
    Path jar = folder.resolve("host.jar");
    new JarOutputStream(Files.newOutputStream(jar), manifest).close();
    return java(jdk, List.of(option, "-Damt.input=none", "-jar", jar.toString()), args);
  }

  private ProcessBuilder java(String jdk, List<String> options, String... args) {
    List<String> command =
        new ArrayList<>(List.of(Path.of(jdk, "bin", "java").toString(), "-XX:+UseSerialGC"));
    // The JDK's synthesizer keeps a sound bank and preferences in the home folder.
    command.add("-Duser.home=" + folder);
    command.addAll(options);
    command.addAll(List.of(args));
    return new ProcessBuilder(command);
  }

  private ProcessBuilder withoutCard(ProcessBuilder host) throws IOException {
    host.environment()
        .put("ALSA_CONFIG_PATH", Files.writeString(folder.resolve("no-cards.conf"), "").toString());
    return host;
  }

  private List<String> run(ProcessBuilder host) throws Exception {
    Path out = folder.resolve("out.txt");
    Path err = folder.resolve("err.txt");
    Process process = host.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      assertEquals(0, process.waitFor(), Files.readString(err));
    } finally {
      process.destroyForcibly();
    }
    return Files.readAllLines(out);
  }
}
