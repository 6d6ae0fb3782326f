package dev.amt.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class SafeOutputTest {
  @TempDir Path folder;

  @Test
  void aFailedWriteLeavesTheOldFileAndNothingElse() throws IOException {
    Path target = Files.writeString(folder.resolve("a.mid"), "old");
    SafeOutput.Content failing =
        out -> {
          out.write(new byte[100_000]);
          throw new IOException("No space left on device");
        };
    FileException error =
        assertThrows(FileException.class, () -> SafeOutput.write(target, failing));
    assertEquals(target + ": cannot be written: No space left on device", error.getMessage());
    assertEquals("old", Files.readString(target));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(List.of(target), files.toList());
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void keepsLinksAndPermissions() throws IOException {
    Path real = Files.writeString(folder.resolve("real"), "old");
    Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), real);
    SafeOutput.write(link, out -> out.write('x'));
    assertTrue(Files.isSymbolicLink(link));
    assertEquals("x", Files.readString(real));
    assertEquals("rw-r-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(real)));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void knowsAnInputByAnyOfItsNames() throws IOException {
    Path input = Files.writeString(folder.resolve("a.wav"), "sound");
    Path soft = Files.createSymbolicLink(folder.resolve("soft.mid"), input);
    Path hard = Files.createLink(folder.resolve("hard.mid"), input);
    for (Path name : List.of(soft, hard, folder.resolve("./a.wav"))) {
      assertThrows(FileException.class, () -> SafeOutput.check(name, input));
    }
  }

  @Test
  void refusesAFolderOrAPathThroughAFileBeforeTheWork() throws IOException {
    Path file = Files.writeString(folder.resolve("a"), "");
    assertThrows(FileException.class, () -> SafeOutput.check(folder));
    assertThrows(FileException.class, () -> SafeOutput.check(file.resolve("b/c.mid")));
  }
}
