package dev.amt.app;

import java.io.File;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import java.util.stream.Stream;

/** Runs the commonest commands once, so that the launcher can put their classes into an archive. */
final class Rehearsal {
  private Rehearsal() {}

  /** Takes a recording, and a folder to write into. */
  public static void main(String[] args) {
    Amt.prepare();
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    for (String command :
        List.of(
            "transcribe --end=2", "score --end=6", "plot --end=1", "score --preset=band --end=6")) {
      Stream<String> files = Stream.of(args[0], "--overwrite", "-o", args[1] + File.separator);
      Amt.run(
          nowhere,
          nowhere,
          Stream.concat(Stream.of(command.split(" ")), files).toArray(String[]::new));
    }
  }
}
