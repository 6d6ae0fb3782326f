package dev.amt.app;

import dev.amt.app.check.CheckCommand;
import dev.amt.app.cli.Messages;
import dev.amt.app.cli.StandardError;
import dev.amt.app.cli.WindowsArguments;
import dev.amt.app.daw.DawHelperCommand;
import dev.amt.app.evaluate.EvaluateCommand;
import dev.amt.app.learn.LearnCommand;
import dev.amt.app.learn.MethodsCommand;
import dev.amt.app.live.DevicesCommand;
import dev.amt.app.live.LiveCommand;
import dev.amt.app.plot.PlotCommand;
import dev.amt.app.score.ScoreCommand;
import dev.amt.app.studio.StudioCommand;
import dev.amt.app.transcribe.TranscribeCommand;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * The entry point. The exit status is 0 on success, 1 on failure, and 2 for a wrong command line.
 */
@Command(
    name = "amt",
    description = "Audio to MIDI and sheet music: from recordings, and in real time.",
    synopsisSubcommandLabel = "COMMAND",
    footer = "%nStart with 'amt transcribe song.mp3'. 'amt COMMAND --help' lists the options.")
public final class Amt {

  private static final List<Class<?>> SUBCOMMANDS =
      List.of(
          TranscribeCommand.class,
          LiveCommand.class,
          DevicesCommand.class,
          ScoreCommand.class,
          CheckCommand.class,
          PlotCommand.class,
          StudioCommand.class,
          MethodsCommand.class,
          LearnCommand.class,
          EvaluateCommand.class,
          DawHelperCommand.class);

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
    if (args.length == 1 && (args[0].equals("--version") || args[0].equals("-V"))) {
      System.out.println(version());
      return;
    }
    if (args.length > 1) {
      Preloading.start(args[0]);
    }
    prepare();
    boolean windows = System.getProperty("os.name", "").startsWith("Windows");
    String[] typed =
        windows ? WindowsArguments.read(args, Amt.class, word -> takesValue(args[0], word)) : args;
    System.exit(
        run(
            new PrintWriter(System.out, true, charset("stdout")),
            new PrintWriter(System.err, true, charset("stderr")),
            typed));
  }

  static void prepare() {
    Messages.silenceLogging();
    // No option has such a type, and each converter would load its classes.
    System.setProperty("picocli.converters.excludes", "java[.](sql|time)[.].*");
  }

  private static String version() {
    String version = Amt.class.getPackage().getImplementationVersion();
    return "amt " + (version == null ? "(not packaged)" : version);
  }

  private static boolean takesValue(String command, String word) {
    return commandLine(command).getSubcommands().values().stream()
        .map(subcommand -> subcommand.getCommandSpec().optionsMap().get(word))
        .anyMatch(option -> option != null && option.arity().min() > 0);
  }

  /** On Windows, a pattern that matched nothing is no path at all. */
  private static Path path(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new TypeConversionException("no file matches '" + name + "', and none can be named so");
    }
  }

  /**
   * A console's charset need not be that of files. Java 17 has it under another name, if at all.
   */
  static Charset charset(String stream) {
    String name =
        System.getProperty(
            stream + ".encoding", System.getProperty("sun." + stream + ".encoding", ""));
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      return Charset.defaultCharset();
    }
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
    List<Class<?>> asked =
        SUBCOMMANDS.stream()
            .filter(type -> type.getAnnotation(Command.class).name().equals(first))
            .toList();
    (asked.isEmpty() ? SUBCOMMANDS : asked).forEach(amt::addSubcommand);
    amt.getCommandSpec().version(version());
    return amt.setExpandAtFiles(false)
        .registerConverter(Path.class, Amt::path)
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
