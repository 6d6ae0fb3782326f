package dev.amt.bench;

import dev.amt.engine.Settings;
import dev.amt.studio.internal.files.OpenedFile;
import java.nio.file.Path;

/** Does what the studio does from being given a recording to showing its notes, with no window. */
public final class StudioOpening {
  private StudioOpening() {}

  public static void main(String[] args) {
    OpenedFile.of(Path.of(args[0]), Settings.defaults(), done -> {}).close();
  }
}
