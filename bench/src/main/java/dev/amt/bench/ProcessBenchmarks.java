package dev.amt.bench;

import dev.amt.engine.internal.methods.Methods;
import dev.amt.engine.internal.methods.common.Method;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Times whole processes, on files in a temporary folder. This checkout and the baseline take turns,
 * so that a slow spell of the machine meets both.
 */
final class ProcessBenchmarks implements AutoCloseable {
  private static final int LONG_SECONDS = 600;
  private static final int SONG_SECONDS = 180;
  private static final int BATCH_FILES = 20;

  private record Trial(
      String name,
      String javaOptions,
      Function<Build, List<String>> command,
      Rounds now,
      Rounds before) {
    Trial(String name, Function<Build, List<String>> command) {
      this(name, "", command, new Rounds(), new Rounds());
    }

    Trial with(String options) {
      return new Trial(name, options, command, now, before);
    }

    void run(Build own, Build baseline) throws IOException, InterruptedException {
      now.add(TimedLaunch.of(command.apply(own), javaOptions).seconds());
      before.add(TimedLaunch.of(command.apply(baseline), javaOptions).seconds());
    }
  }

  private final Build own;
  private final String baselineCommit;
  private final Music piano;
  private final Music song;
  private final PrintWriter out;
  private final Path folder = Files.createTempDirectory("amt-bench");

  ProcessBenchmarks(Build own, String baselineCommit, Music piano, Music song, PrintWriter out)
      throws IOException {
    this.own = own;
    this.baselineCommit = baselineCommit;
    this.piano = piano;
    this.song = song;
    this.out = out;
  }

  void printAgainstPeer(Path peer, int rounds) throws IOException, InterruptedException {
    Build baseline = unpacked(baselineCommit).ready();
    own.ready();
    Path played = piano.write(folder.resolve("piano.wav"), LONG_SECONDS, 2);
    Path sung = song.write(folder.resolve("song.wav"), LONG_SECONDS, 2);
    Function<Path, Function<Build, List<String>>> command =
        file -> build -> TimedLaunch.onOneCore(transcribe(build, file, "--threads=1"));
    List<Trial> trials = new ArrayList<>();
    trials.add(new Trial("Piano, `amt transcribe`", command.apply(played)));
    if (Files.readString(Path.of("/proc/cpuinfo")).contains("avx512f")) {
      trials.add(new Trial("The same with AVX2 alone", command.apply(played)).with("-XX:UseAVX=2"));
    }
    trials.add(new Trial("A song, `amt transcribe`", command.apply(sung)));
    trials.add(
        new Trial(
            "Piano, `MidiSystem.getSequence` in a host with no flags",
            build -> TimedLaunch.onOneCore(build.host(played))));
    Rounds theirs = new Rounds();
    for (int round = 0; round < rounds; round++) {
      theirs.add(BasicPitchPeer.seconds(peer, piano, LONG_SECONDS));
      for (Trial trial : trials) {
        trial.run(own, baseline);
      }
    }
    heading(
        "Ten minutes on one core", "Seconds", "Times the bare network's speed", "The baseline's");
    row("Basic Pitch's bare network", theirs.seconds(), "", "");
    trials.forEach(
        one -> row(one.name, one.now.seconds(), theirs.over(one.now), theirs.over(one.before)));
  }

  void printCommands(int rounds) throws IOException, InterruptedException {
    Path brief = piano.write(folder.resolve("brief.wav"), 5, 2);
    Path minute = piano.write(folder.resolve("minute.wav"), 60, 2);
    Path played = piano.write(folder.resolve("piano.wav"), LONG_SECONDS, 2);
    Path sung = song.write(folder.resolve("song.wav"), SONG_SECONDS, 2);
    Path batch = Files.createDirectory(folder.resolve("batch"));
    for (int i = 0; i < BATCH_FILES; i++) {
      piano.write(batch.resolve(i + ".wav"), LONG_SECONDS / BATCH_FILES, 2);
    }
    Path notes = folder.resolve("notes.mid");
    Path lesson = folder.resolve("lesson.mid");
    TimedLaunch.of(transcribe(own.ready(), played, "--output=" + notes), "");
    TimedLaunch.of(transcribe(own, minute, "--output=" + lesson), "");
    List<Trial> trials =
        new ArrayList<>(
            List.of(
                new Trial("`amt --version`", build -> build.amt("--version")),
                new Trial("`amt transcribe` of 5 s", build -> transcribe(build, brief)),
                new Trial("... of ten minutes of piano", build -> transcribe(build, played)),
                new Trial("... of the same in 20 files", build -> transcribe(build, batch)),
                new Trial("... of a song of three minutes", build -> transcribe(build, sung)),
                new Trial(
                    "`amt check` of that song",
                    build ->
                        build.amt("check", sung, "--overwrite", "-o", folder.resolve("check.wav"))),
                new Trial("`amt plot` of it", build -> build.amt("plot", sung, "--overwrite")),
                new Trial(
                    "The studio's work on it before it shows notes", build -> build.studio(sung)),
                new Trial(
                    "`amt score` of ten minutes of notes",
                    build -> build.amt("score", notes, "--overwrite")),
                new Trial(
                    "`amt score --layout tab` of a minute of audio",
                    build -> build.amt("score", minute, "--layout=tab", "--overwrite")),
                new Trial(
                    "`amt learn` from a minute",
                    build -> build.amt("learn", minute, lesson, "--overwrite")),
                new Trial(
                    "`amt evaluate` of the demo",
                    build -> build.amt("evaluate", own.checkout().resolve("demo"))),
                new Trial("A host's start, to the device's first note", Build::host)));
    for (Method method : Methods.PUBLISHED) {
      trials.add(
          new Trial(
              "`--method " + method.name() + "` of a minute",
              build -> transcribe(build, minute, "--method=" + method.name())));
    }
    printShares(trials, own, unpacked(baselineCommit).ready(), rounds);
    Rounds helper = new Rounds();
    for (int round = 0; round < rounds; round++) {
      helper.add(TimedLaunch.of(own.amt("daw-helper"), "").seconds());
    }
    row("The start of the DAW plugin's helper", helper.seconds(), "", "");
  }

  /** Cleaning would take the benchmarks' own classes away, so this is of the last commit. */
  void printVerify() throws IOException, InterruptedException {
    printShares(
        List.of(new Trial("`mvn verify`", Build::verify)),
        unpacked("HEAD"),
        unpacked(baselineCommit),
        1);
  }

  void printScaling(List<Integer> lengths, int heapMegabytes)
      throws IOException, InterruptedException {
    String heap = "-Xmx" + heapMegabytes + "m";
    own.ready();
    heading(
        "Mono WAV, one thread, `" + heap + "`",
        "Seconds",
        "Times real time",
        "Peak resident memory");
    for (int minutes : lengths) {
      Path file = piano.write(folder.resolve("scaling.wav"), 60 * minutes, 1);
      TimedLaunch run = TimedLaunch.of(transcribe(own, file, "--threads=1"), heap);
      row(
          minutes + " min",
          Math.round(run.seconds()),
          Math.round(60 * minutes / run.seconds()),
          run.peakMegabytes() > 0 ? run.peakMegabytes() + " MB" : "");
    }
  }

  private void printShares(List<Trial> trials, Build now, Build baseline, int rounds)
      throws IOException, InterruptedException {
    heading("With all cores", "Seconds", "The baseline's", "Share");
    for (Trial trial : trials) {
      for (int round = 0; round < rounds; round++) {
        trial.run(now, baseline);
      }
      row(trial.name, trial.now.seconds(), trial.before.seconds(), trial.now.over(trial.before));
    }
  }

  private Build unpacked(String commit) throws IOException, InterruptedException {
    return own.at(commit, Files.createTempDirectory(folder, "checkout").resolve("amt"));
  }

  private static List<String> transcribe(Build build, Path input, String... options) {
    return build.amt("transcribe", input, "--overwrite", List.of(options));
  }

  private void heading(Object... names) {
    row(names);
    out.println("|---".repeat(names.length) + "|");
  }

  private void row(Object... cells) {
    out.println(
        Stream.of(cells).map(Object::toString).collect(Collectors.joining(" | ", "| ", " |")));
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
