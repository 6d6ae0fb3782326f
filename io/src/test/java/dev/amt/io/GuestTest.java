package dev.amt.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import javax.sound.sampled.spi.AudioFileReader;
import javax.sound.sampled.spi.FormatConversionProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a program that holds this library sees of it, each time in a JVM of its own. */
class GuestTest {
  private static final String NO_LIBRARIES = "-Dorg.bytedeco.javacpp.platform=elsewhere";

  @TempDir static Path folder;

  /** Prints when each file first sounds. It reads a name that starts with "<" as a stream. */
  static final class Host {
    public static void main(String[] names) throws IOException {
      for (String name : names) {
        if (name.equals("interrupted")) {
          Thread main = Thread.currentThread();
          Thread watcher = new Thread(() -> interruptWhenWaiting(main));
          watcher.setDaemon(true);
          watcher.start();
          continue;
        }
        Path file = Path.of(name.replace("<", ""));
        try (InputStream in = name.startsWith("<") ? Files.newInputStream(file) : null;
            AudioSource audio =
                AudioSource.open(file, in, Excerpt.WHOLE, problem -> {}, done -> {})) {
          float[] frame = new float[audio.channels()];
          int silent = 0;
          while (audio.read(frame) > 0 && Math.abs(frame[0]) < 0.1) {
            silent++;
          }
          System.out.printf(Locale.ROOT, "%.1f%n", silent / audio.sampleRate());
        } catch (UncheckedIOException e) {
          System.out.println(Thread.interrupted() ? "cancelled" : e.getMessage());
        }
      }
    }

    private static void interruptWhenWaiting(Thread thread) {
      while (thread.getState() != Thread.State.WAITING) {
        Thread.onSpinWait();
      }
      thread.interrupt();
    }
  }

  @BeforeAll
  static void encode() throws IOException, InterruptedException {
    Encoder.encode(
        TestRecordings.tune(folder.resolve("source.wav")),
        Map.of(
            "-i a&b.mp3", "-write_xing 0",
            "a.mp3", "-write_xing 0 -id3v2_version 0",
            "silent.mp3", "-write_xing 0 -ar 48000 -t 0.95 -af volume=0",
            "late.ts", "-map 1:v -c:v mpeg4 -af asetpts=PTS+1.5/TB"));
    Files.write(folder.resolve("rates.mp3"), Files.readAllBytes(folder.resolve("silent.mp3")));
    Files.write(
        folder.resolve("rates.mp3"),
        Files.readAllBytes(folder.resolve("a.mp3")),
        StandardOpenOption.APPEND);
    Files.writeString(folder.resolve("list"), "ffconcat version 1.0\nfile a.mp3\n");
    Files.createDirectory(folder.resolve("tmp"));
  }

  /** Returns all that the host printed, to either stream. It must leave no temporary file. */
  private static List<String> run(String option, String searchPath, String... names)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(option, "-XX:TieredStopAtLevel=1", "-Djava.io.tmpdir=tmp"));
    command.addAll(List.of("--enable-native-access=ALL-UNNAMED", "-cp"));
    command.addAll(List.of(System.getProperty("java.class.path"), Host.class.getName()));
    command.addAll(List.of(names));
    ProcessBuilder host = new ProcessBuilder(command).directory(folder.toFile());
    host.environment().put("PATH", searchPath);
    Process process = host.redirectErrorStream(true).start();
    String said = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, process.waitFor(), said);
    assertEquals(List.of(), List.of(new File(folder.toFile(), "tmp").list()));
    return said.lines().toList();
  }

  @Test
  void survivesAnInterruptedOrHalfDoneUnpackingAndPrintsNothing()
      throws IOException, InterruptedException {
    Path cache = folder.resolve("cache");
    String option = "-Dorg.bytedeco.javacpp.cachedir=" + cache;
    assertEquals(
        List.of("cancelled", "0.3", "1.8"),
        run(option, "", "interrupted", "a.mp3", "<a.mp3", "late.ts"));
    List<Path> libraries;
    try (Stream<Path> files = Files.walk(cache)) {
      libraries = files.filter(file -> file.getFileName().toString().contains("avutil")).toList();
    }
    assertFalse(libraries.isEmpty());
    for (Path library : libraries) {
      try (FileChannel channel = FileChannel.open(library, StandardOpenOption.WRITE)) {
        channel.truncate(channel.size() / 2);
      }
    }
    assertEquals(List.of("0.3"), run(option, "", "a.mp3"));
  }

  @Test
  void anInstalledFfmpegServesWhereOursDoesNotLoad() throws IOException, InterruptedException {
    List<String> said =
        run(
            NO_LIBRARIES,
            System.getenv("PATH"),
            "-i a&b.mp3",
            "<a.mp3",
            "late.ts",
            "rates.mp3",
            "list");
    assertEquals(List.of("0.3", "0.3", "1.8", "1.3"), said.subList(0, 4));
    assertTrue(said.get(4).startsWith("list: not a recording"), said.get(4));
  }

  @Test
  void withNoDecoderWavIsReadAndTheRestNamesTheCure() throws IOException, InterruptedException {
    List<String> said = run(NO_LIBRARIES, "", "source.wav", "a.mp3");
    assertEquals("0.3", said.get(0));
    assertTrue(said.get(1).matches("a.mp3: .* does not load .*install ffmpeg.*"), said.get(1));
  }

  @Test
  void leavesJavaSoundAsItIs() {
    for (Class<?> service : List.of(AudioFileReader.class, FormatConversionProvider.class)) {
      ServiceLoader.load(service).stream()
          .forEach(provider -> assertEquals("java.desktop", provider.type().getModule().getName()));
    }
  }
}
