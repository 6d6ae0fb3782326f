package dev.amt.studio.internal.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UnsavedWorkTest {
  @Test
  void aFolderWithNoWorkInItGoesOnceItsStudioHasEnded(@TempDir Path home) throws IOException {
    UnsavedWork work = UnsavedWork.fresh(home);
    Path folder = work.newTake().getParent();
    assertEquals(List.of(), UnsavedWork.abandoned(home));
    assertTrue(Files.exists(folder));

    work.release();
    assertEquals(List.of(), UnsavedWork.abandoned(home));
    assertFalse(Files.exists(folder));
  }
}
