package dev.amt.app;

import dev.amt.app.cli.Messages;
import dev.amt.app.cli.QuietLogging;
import dev.amt.app.cli.StandardError;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * The entry point. The exit status is 0 on success, 1 on failure, and 2 for a wrong command line.
 */
@Command(
    name = "amt",
    description = "Turns music into notes: from recordings, and live.",
    synopsisSubcommandLabel = "COMMAND",
    footer = "%nStart with 'amt transcribe song.mp3'. 'amt COMMAND --help' lists the options.")
public final class Amt {
  private record Subcommand(String name, String className) {}

  private static final List<Subcommand> SUBCOMMANDS =
      List.of(
          new Subcommand("transcribe", "transcribe.TranscribeCommand"),
          new Subcommand("live", "live.LiveCommand"),
          new Subcommand("devices", "live.DevicesCommand"),
          new Subcommand("score", "score.ScoreCommand"),
          new Subcommand("check", "check.CheckCommand"),
          new Subcommand("plot", "plot.PlotCommand"),
          new Subcommand("studio", "studio.StudioCommand"),
          new Subcommand("methods", "learn.MethodsCommand"),
          new Subcommand("learn", "learn.LearnCommand"),
          new Subcommand("evaluate", "evaluate.EvaluateCommand"));

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  private Amt() {}

  public static void main(String[] args) {
    StandardError.connect();
    QuietLogging.install();
    Charset charset = Charset.defaultCharset();
    System.exit(
        run(
            new PrintWriter(System.out, true, charset),
            new PrintWriter(System.err, true, charset),
            args));
  }

  /** Runs one command line and returns its exit status. */
  public static int run(PrintWriter out, PrintWriter err, String... args) {
    try {
      CommandLine command = commandLine(args.length == 0 ? "" : args[0]).setOut(out).setErr(err);
      if (args.length == 0) {
        command.usage(err);
        return ExitCode.USAGE;
      }
      return command.execute(args);
    } catch (OutOfMemoryError e) {
      Messages.error(err, e);
      return ExitCode.SOFTWARE;
    } finally {
      out.flush();
      err.flush();
    }
  }

  /** Reading a command's options takes time, so only the one that is asked for is set up. */
  private static CommandLine commandLine(String first) {
    CommandLine amt = new CommandLine(new Amt());
    boolean known = SUBCOMMANDS.stream().anyMatch(command -> command.name().equals(first));
    for (Subcommand command : SUBCOMMANDS) {
      if (!known || command.name().equals(first)) {
        try {
          amt.addSubcommand(command.name(), Class.forName("dev.amt.app." + command.className()));
        } catch (ClassNotFoundException e) {
          // Not part of this build.
        }
      }
    }
    String version = Amt.class.getPackage().getImplementationVersion();
    amt.getCommandSpec().version("amt " + Objects.requireNonNullElse(version, "(not packaged)"));
    return amt.setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setOverwrittenOptionsAllowed(true)
        .setParameterExceptionHandler((e, args) -> wrongUsage(e))
        .setExecutionExceptionHandler(
            (e, command, parsed) -> {
              Messages.error(command.getErr(), e);
              return ExitCode.SOFTWARE;
            });
  }

  private static int wrongUsage(ParameterException e) {
    CommandLine command = e.getCommandLine();
    String hint = "see '" + command.getCommandSpec().qualifiedName() + " --help'";
    if (e instanceof UnmatchedArgumentException unmatched
        && !unmatched.getSuggestions().isEmpty()) {
      hint = "did you mean " + unmatched.getSuggestions().get(0) + "?";
    }
    Messages.error(command.getErr(), e.getMessage() + "; " + hint);
    return ExitCode.USAGE;
  }
}
