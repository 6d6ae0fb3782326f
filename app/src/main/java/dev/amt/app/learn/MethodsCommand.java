package dev.amt.app.learn;

import dev.amt.engine.Settings;
import dev.amt.engine.internal.methods.Methods;
import dev.amt.engine.internal.methods.common.Method;
import dev.amt.engine.internal.methods.common.Option;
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
  private static final String ROW = "%-12s %-9s %s%n";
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
      Methods.published(Settings.defaults().withMethod(name).method())
          .ifPresentOrElse(
              method -> describe(method, out),
              () -> out.println(Methods.NETWORK + ": " + NETWORK + ". It has no options."));
    }
    out.flush();
    return 0;
  }

  private static void list(PrintWriter out) {
    out.printf(ROW, Methods.NETWORK, "chords", NETWORK);
    for (Method method : Methods.PUBLISHED) {
      out.printf(
          ROW, method.name(), method.singlePitch() ? "one line" : "chords", method.summary());
    }
    out.println();
    out.println("Pick one with --method NAME. 'amt methods NAME' lists its options.");
  }

  private static void describe(Method method, PrintWriter out) {
    out.println(method.name() + ": " + method.summary());
    out.println("Source: " + method.source());
    out.println();
    out.println("Set an option with --option NAME=VALUE.");
    for (Option<?> option : Methods.options(method)) {
      String byLatency = option.defaults().size() > 1 ? " for low/balanced/best latency" : "";
      out.println();
      out.println(
          "  "
              + option.name()
              + "="
              + String.join("/", option.defaults())
              + byLatency
              + " ("
              + option.allowed()
              + ")");
      out.println("      " + option.meaning());
    }
  }
}
