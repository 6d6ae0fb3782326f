package dev.amt.app.daw;

import dev.amt.engine.Settings;
import dev.amt.plugin.LiveTranscriber;
import java.io.EOFException;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code amt daw-helper}, which each instance of the plugin starts for itself. */
@Command(
    name = "daw-helper",
    hidden = true,
    description = "Transcribe for the plugin in a DAW, which starts this itself.")
public final class DawHelperCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(names = "--declarations", description = "Print the header that the plugin is built with.")
  private boolean declarations;

  @Override
  @SuppressWarnings("FutureReturnValueIgnored") // Halting has no result.
  public Integer call() throws IOException {
    if (declarations) {
      spec.commandLine().getOut().print(ShellDeclarations.header());
      return 0;
    }
    // Standard output is the pipe to the host.
    System.setOut(System.err);
    // The end of standard input says the same, but not to a helper that has stalled.
    ProcessHandle.current()
        .parent()
        .ifPresent(host -> host.onExit().thenRun(() -> Runtime.getRuntime().halt(0)));
    // Opening one compiles the engine, which would otherwise hold up the first notes.
    LiveTranscriber.open(Settings.live()).close();
    ShellPipe pipe =
        new ShellPipe(
            new FileInputStream(FileDescriptor.in), new FileOutputStream(FileDescriptor.out));
    try {
      new DawHelper(pipe, new InstanceSettings()).run();
    } catch (EOFException e) {
      // The host has gone.
    }
    return 0;
  }
}
