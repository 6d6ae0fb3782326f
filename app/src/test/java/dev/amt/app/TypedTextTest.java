package dev.amt.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Whatever a title or a file's name holds, it passes the launcher and the command as text. */
@DisabledOnOs(OS.WINDOWS)
class TypedTextTest {
  private static final List<String> PIECES =
      List.of(
          "-",
          "-o",
          "--help",
          "@",
          "\\",
          "\"",
          "'",
          "`id`",
          "$(id)",
          "${sys:user.name}",
          "%s",
          "%n",
          "*",
          "?",
          " ",
          ";",
          "&",
          "|",
          "<b>",
          "#",
          "=",
          ",",
          "a",
          "@|bold x|@");

  private static List<String> texts(int count) {
    Random random = new Random(1);
    return Stream.generate(
            () ->
                random
                    .ints(2 + random.nextInt(5), 0, PIECES.size())
                    .mapToObj(PIECES::get)
                    .collect(Collectors.joining())
                    .strip())
        .filter(text -> !text.isEmpty())
        .distinct()
        .limit(count)
        .toList();
  }

  @Test
  void aTitleAndAFilesNameAreOnThePageAsTyped(@TempDir Path folder) throws IOException {
    Path plain = Files.writeString(folder.resolve("plain.csv"), "onset,offset,pitch\n0,1,60\n");
    for (String text : texts(40)) {
      Path notes = Files.copy(plain, folder.resolve(text + ".csv"));
      String title =
          "<work-title>"
              + text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
              + "</work-title>";
      Path page = folder.resolve("page.musicxml");
      Run.amt("score", "-o", page, "--", notes).assertSucceeded();
      assertTrue(Files.readString(page).contains(title), text);
      Run.amt("score", plain, "--title", text, "-o", page).assertSucceeded();
      assertTrue(Files.readString(page).contains(title), text);
      Run.amt("score", folder.resolve(text + ".wav")).assertFailed(text + ".wav");
    }
  }

  @Test
  void theLauncherHandsEveryArgumentOn(@TempDir Path home) throws IOException {
    Path java = Files.createDirectories(home.resolve("bin")).resolve("java");
    Files.writeString(java, "#!/bin/sh\nprintf '%s\\n' \"$@\"\n");
    assertTrue(java.toFile().setExecutable(true));
    List<String> typed = texts(300);
    List<String> command = new ArrayList<>(List.of("bash", "src/dist/bin/amt"));
    command.addAll(typed);
    ProcessBuilder launcher = new ProcessBuilder(command);
    launcher.environment().put("JAVA_HOME", home.toString());
    launcher.environment().put("XDG_CACHE_HOME", home.toString());
    List<String> got =
        new String(launcher.start().getInputStream().readAllBytes(), UTF_8).lines().toList();
    assertEquals(typed, got.subList(got.indexOf("-jar") + 2, got.size()));
  }
}
