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
    // The last one brings so much sound that the Vector API is loaded.
    for (String command : List.of("transcribe --end=1", "score --end=4", "score --preset=band")) {
      Stream<String> files = Stream.of(args[0], "--overwrite", "-o", args[1] + File.separator);
      Amt.run(
          nowhere,
          nowhere,
          Stream.concat(Stream.of(command.split(" ")), files).toArray(String[]::new));
    }
  }
}
