package dev.amt.io;

import java.nio.file.Path;
import java.util.Optional;

/** Where this user's patches and the studio's own files are kept. */
public final class UserFolder {
  private UserFolder() {}

  /**
   * Returns the system's place for a user's state, unless {@code AMT_STUDIO_HOME} names another.
   */
  public static Path path() {
    Path home = Path.of(System.getProperty("user.home"));
    Path state =
        System.getProperty("os.name").startsWith("Mac")
            ? home.resolve("Library/Application Support")
            : variable("LOCALAPPDATA")
                .or(() -> variable("XDG_STATE_HOME"))
                .orElse(home.resolve(".local/state"));
    return variable("AMT_STUDIO_HOME").orElse(state.resolve("amt-studio"));
  }

  private static Optional<Path> variable(String name) {
    return Optional.ofNullable(System.getenv(name)).filter(text -> !text.isBlank()).map(Path::of);
  }
}
