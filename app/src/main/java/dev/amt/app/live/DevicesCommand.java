package dev.amt.app.live;

import dev.amt.app.cli.Messages;
import dev.amt.plugin.LiveTranscriber;
import dev.amt.synth.MidiPorts;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code amt devices}. */
@Command(
    name = "devices",
    description = "List the audio inputs and MIDI outputs that 'amt live' can use.",
    sortOptions = false)
public final class DevicesCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Override
  public Integer call() {
    PrintWriter out = spec.commandLine().getOut();
    list(
        out,
        "Audio inputs (amt live --input NAME; the first is the default)",
        LiveTranscriber.inputs());
    list(out, "MIDI outputs (amt live --to NAME)", MidiPorts.outputs());
    list(
        out,
        "MIDI inputs (amt live --footswitch NAME; a Java program with the plugin sees ours too)",
        MidiPorts.inputs());
    return 0;
  }

  private static void list(PrintWriter out, String title, List<String> names) {
    out.println(title + ":");
    for (String name : names.isEmpty() ? List.of("(none)") : names) {
      out.println("  " + Messages.oneLine(name));
    }
  }
}
