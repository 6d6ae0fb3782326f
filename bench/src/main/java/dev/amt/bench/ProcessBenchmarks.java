package dev.amt.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Times the whole command, start-up and decoding included, on files in a temporary folder. */
final class ProcessBenchmarks implements AutoCloseable {
  private static final int SHORT_SECONDS = 5;
  private static final int BATCH_FILES = 20;

  private final Path launcher;
  private final Music music;
  private final PrintWriter out;
  private final Path folder = Files.createTempDirectory("amt-bench");
  private final Path shortFile;

  ProcessBenchmarks(Path launcher, Music music, PrintWriter out)
      throws IOException, InterruptedException {
    this.launcher = launcher;
    this.music = music;
    this.out = out;
    shortFile = music.write(folder.resolve("short.wav"), SHORT_SECONDS, 2);
    // The launcher's first run builds the program and its class archive.
    TimedLaunch.of(launcher, shortFile, 1, false, "");
  }

  void printSpeed(int minutes, int rounds, Optional<Path> peer)
      throws IOException, InterruptedException {
    int seconds = 60 * minutes;
    Path file = music.write(folder.resolve("long.wav"), seconds, 2);
    Path batch = Files.createDirectory(folder.resolve("batch"));
    for (int i = 0; i < BATCH_FILES; i++) {
      music.write(batch.resolve(i + ".wav"), seconds / BATCH_FILES, 2);
    }
    out.println(
        "| " + minutes + " min of 44.1 kHz stereo WAV | Seconds | Times real time | Comparison |");
    out.println("|---|---|---|---|");
    boolean held = TimedLaunch.canHoldToOneCore();
    double[] theirs = new double[rounds];
    double[] ours = new double[rounds];
    // In turns, so that a slow spell of the machine meets both.
    for (int round = 0; round < rounds; round++) {
      theirs[round] = peer.map(model -> BasicPitchPeer.seconds(model, music, seconds)).orElse(0.0);
      ours[round] = TimedLaunch.of(launcher, file, 1, held, "").seconds();
    }
    if (peer.isPresent()) {
      row("Basic Pitch's bare network, one thread", median(theirs), seconds, "");
    }
    row(
        "One file, one thread" + (held ? ", held to one core" : ""),
        median(ours),
        seconds,
        peer.isPresent() ? ratio(median(theirs), median(ours), "the bare network") : "");
    for (Path input : List.of(file, batch)) {
      String name = input.equals(file) ? "One file" : BATCH_FILES + " files";
      double one = time(input, 1, rounds);
      double two = time(input, 2, rounds);
      row(name + ", one thread", one, seconds, "");
      row(name + ", two threads", two, seconds, ratio(one, two, "one thread"));
    }
    int cores = Runtime.getRuntime().availableProcessors();
    row("A file of " + SHORT_SECONDS + " s", time(shortFile, cores, rounds + 2), SHORT_SECONDS, "");
  }

  void printScaling(List<Integer> lengths, int heapMegabytes)
      throws IOException, InterruptedException {
    String heap = "-Xmx" + heapMegabytes + "m";
    out.println(
        "| Mono WAV, one thread, `"
            + heap
            + "` | Seconds | Times real time | Peak resident memory |");
    out.println("|---|---|---|---|");
    for (int minutes : lengths) {
      Path file = music.write(folder.resolve("scaling.wav"), 60 * minutes, 1);
      TimedLaunch run = TimedLaunch.of(launcher, file, 1, false, heap);
      row(
          minutes + " min",
          run.seconds(),
          60 * minutes,
          run.peakMegabytes() > 0 ? run.peakMegabytes() + " MB" : "");
    }
  }

  private double time(Path input, int threads, int rounds)
      throws IOException, InterruptedException {
    double[] seconds = new double[rounds];
    for (int round = 0; round < rounds; round++) {
      seconds[round] = TimedLaunch.of(launcher, input, threads, false, "").seconds();
    }
    return median(seconds);
  }

  private static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }

  private static String ratio(double otherSeconds, double seconds, String other) {
    return String.format(Locale.ROOT, "%.2f times the speed of %s", otherSeconds / seconds, other);
  }

  private void row(String name, double seconds, int audioSeconds, String remark) {
    out.printf(
        Locale.ROOT, "| %s | %.2f | %.0f | %s |%n", name, seconds, audioSeconds / seconds, remark);
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
