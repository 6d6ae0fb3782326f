package dev.amt.bench;

import dev.amt.app.cli.Messages;
import dev.amt.app.cli.UserError;
import dev.amt.engine.Preset;
import dev.amt.io.FileException;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.runner.RunnerException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Runs the benchmarks, and prints their figures as Markdown tables. */
@Command(name = "bench/run", sortOptions = false, showDefaultValues = true)
public final class Bench implements Callable<Integer> {
  enum Part {
    PEER,
    COMMANDS,
    STAGES,
    LIVE,
    SCALING,
    EDITOR,
    VERIFY
  }

  private final Path checkout = Path.of(System.getProperty("amt.checkout", "."));

  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "PART", description = "Which of the benchmarks to run.")
  private List<Part> parts = List.of(Part.values());

  @Option(names = "--peer", paramLabel = "FILE", description = "Basic Pitch's nmp.onnx.")
  private @Nullable Path peer;

  @Option(names = "--audio", paramLabel = "FILE", description = "A piano to repeat.")
  private Path audio = checkout.resolve("demo/demo.flac");

  @Option(names = "--song", paramLabel = "FILE", description = "A song to repeat.")
  private Path song = checkout.resolve("demo/lantern.ogg");

  @Option(names = "--baseline", paramLabel = "COMMIT", description = "What to compare with.")
  private String baseline = "24b2264";

  @Option(
      names = "--verified",
      paramLabel = "COMMIT",
      description = "The same for VERIFY; it must pass.")
  private String verified = "12b3261";

  @Option(names = "--lengths", paramLabel = "N", split = ",", description = "Minutes for SCALING.")
  private List<Integer> lengths = List.of(6, 60, 180);

  @Option(names = "--heap", paramLabel = "MB", description = "The most heap for SCALING.")
  private int heapMegabytes = 64;

  @Option(names = "--preset", paramLabel = "NAME", description = "The preset for LIVE.")
  private Preset preset = Preset.AUTO;

  @Option(names = "--rounds", paramLabel = "N", description = "A figure is the median of so many.")
  private int rounds = 3;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  private Bench() {}

  public static void main(String[] args) {
    Messages.silenceLogging();
    System.exit(
        new CommandLine(new Bench())
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setExecutionExceptionHandler(
                (e, command, parsed) -> {
                  Messages.error(command.getErr(), e);
                  return 1;
                })
            .execute(args));
  }

  @Override
  public Integer call() throws IOException, InterruptedException, RunnerException {
    if (rounds < 1 || lengths.stream().anyMatch(length -> length < 1)) {
      throw new UserError("--lengths and --rounds must be at least 1");
    }
    if (peer != null && !Files.isRegularFile(peer)) {
      throw new FileException(peer, "no such file");
    }
    Music music = Music.read(audio);
    PrintWriter out = spec.commandLine().getOut();
    String system = System.getProperty("os.name") + " " + System.getProperty("os.arch");
    int cores = Runtime.getRuntime().availableProcessors();
    out.println("Java " + Runtime.version() + " on " + system + ", " + cores + " cores");
    for (Part part : parts) {
      out.println();
      switch (part) {
        case STAGES -> StageTable.print(audio.toAbsolutePath(), rounds + 1, out);
        case LIVE -> LiveBenchmark.print(music, preset, 20 * rounds, out);
        case EDITOR -> EditorBenchmark.print(audio, out);
        case PEER, COMMANDS, SCALING, VERIFY -> printProcesses(part, music, out);
      }
    }
    return 0;
  }

  private void printProcesses(Part part, Music piano, PrintWriter out)
      throws IOException, InterruptedException {
    try (ProcessBenchmarks processes =
        new ProcessBenchmarks(
            new Build(checkout),
            part == Part.VERIFY ? verified : baseline,
            piano,
            Music.read(song),
            out)) {
      if (part == Part.COMMANDS) {
        processes.printCommands(rounds);
      } else if (part == Part.SCALING) {
        processes.printScaling(lengths, heapMegabytes);
      } else if (part == Part.VERIFY) {
        processes.printVerify();
      } else if (peer != null) {
        processes.printAgainstPeer(peer, rounds);
      } else {
        out.println("The comparison with Basic Pitch needs --peer.");
      }
    }
  }
}
