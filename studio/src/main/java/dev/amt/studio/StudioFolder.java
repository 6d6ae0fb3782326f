package dev.amt.studio;

import dev.amt.io.SafeOutput;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Where the studio keeps what is its own: unsaved work, and the choice of theme. */
record StudioFolder(Path path) {
  /** The system's place for a user's state, unless {@code AMT_STUDIO_HOME} names another. */
  static StudioFolder usual() {
    Path home = Path.of(System.getProperty("user.home"));
    Path state =
        System.getProperty("os.name").startsWith("Mac")
            ? home.resolve("Library/Application Support")
            : variable("LOCALAPPDATA")
                .or(() -> variable("XDG_STATE_HOME"))
                .orElse(home.resolve(".local/state"));
    return new StudioFolder(variable("AMT_STUDIO_HOME").orElse(state.resolve("amt-studio")));
  }

  private static Optional<Path> variable(String name) {
    return Optional.ofNullable(System.getenv(name)).filter(text -> !text.isBlank()).map(Path::of);
  }

  boolean prefersLight() {
    return Files.exists(path.resolve("light"));
  }

  /** The choice is whether an empty file exists. */
  void preferLight(boolean light) {
    if (light) {
      SafeOutput.write(path.resolve("light"), out -> {});
    } else {
      path.resolve("light").toFile().delete();
    }
  }
}
