package dev.amt.app.learn;

import dev.amt.engine.MethodDescription;
import dev.amt.engine.MethodOption;
import dev.amt.engine.Settings;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code amt methods}. */
@Command(name = "methods", description = "List the transcription methods, or the options of one.")
public final class MethodsCommand implements Callable<Integer> {
  private static final String ROW = "%-12s %-10s %s%n";
  private static final String NETWORK = "the trained network: the default, and the most accurate";

  @Spec private CommandSpec spec;

  @Parameters(arity = "0..1", paramLabel = "METHOD", description = "Show this method's options.")
  private @Nullable String name;

  @Override
  public Integer call() {
    PrintWriter out = spec.commandLine().getOut();
    if (name == null) {
      list(out);
    } else {
      String known = Settings.defaults().withMethod(name).method();
      MethodDescription.published().stream()
          .filter(method -> method.name().equals(known))
          .findFirst()
          .ifPresentOrElse(
              method -> describe(method, out),
              () -> out.println(known + ": " + NETWORK + ". It has no options."));
    }
    out.flush();
    return 0;
  }

  private static void list(PrintWriter out) {
    out.printf(ROW, Settings.defaults().method(), "polyphonic", NETWORK);
    for (MethodDescription method : MethodDescription.published()) {
      out.printf(
          ROW, method.name(), method.monophonic() ? "monophonic" : "polyphonic", method.summary());
    }
    out.println();
    out.println("Pick one with --method NAME. 'amt methods NAME' lists its options.");
  }

  private static void describe(MethodDescription method, PrintWriter out) {
    out.println(method.name() + ": " + method.summary());
    out.println("Source: " + method.source());
    out.println();
    out.println("Set an option with --option NAME=VALUE.");
    for (MethodOption option : method.options()) {
      String byLatency = option.defaults().size() > 1 ? " for low/balanced/best latency" : "";
      String defaults = String.join("/", option.defaults()) + byLatency;
      out.printf(
          "%n  %s=%s (%s)%n      %s%n",
          option.name(), defaults, option.allowed(), option.meaning());
    }
  }
}
