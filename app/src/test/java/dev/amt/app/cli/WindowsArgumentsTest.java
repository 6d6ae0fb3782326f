package dev.amt.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.amt.app.Amt;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What needs no Windows. {@code .ci/check-platforms} tries the rest under Wine. */
class WindowsArgumentsTest {
  @Test
  void theProgramsArgumentsFollowItsJarOrItsClass() {
    assertEquals(4, first("java", "@options", "-jar", "amt.jar", "score", "-jar", "x"));
    assertEquals(4, first("java", "-cp", "lib", Amt.class.getName(), "score"));
    assertEquals(2, first("java", "@everything"));
  }

  @Test
  void wildcardsMatchFilesButAreTextInAnOptionsValue(@TempDir Path folder) throws IOException {
    for (String name : List.of("b [live].WAV", "a.wav", "a.mid", "awav")) {
      Files.createFile(folder.resolve(name));
    }
    String in = folder + File.separator;
    assertEquals(List.of(in + "a.wav", in + "b [live].WAV"), expanded(in + "*.wav"));
    assertEquals(List.of(in + "b [live].WAV"), expanded(in + "? [live].*"));
    assertEquals(List.of(in + "*.mp3"), expanded(in + "*.mp3"));
    assertEquals(
        List.of("--title", in + "*", "--quiet", in + "a.mid"),
        expanded("--title", in + "*", "--quiet", in + "*.mid"));
    assertEquals(List.of("--", "--title", in + "a.mid"), expanded("--", "--title", in + "*.mid"));
  }

  private static int first(String... words) {
    return WindowsArguments.first(List.of(words), Amt.class);
  }

  private static List<String> expanded(String... words) {
    return WindowsArguments.expanded(List.of(words), "--title"::equals);
  }
}
