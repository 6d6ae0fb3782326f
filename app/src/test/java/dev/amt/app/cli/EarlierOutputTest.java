package dev.amt.app.cli;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EarlierOutputTest {
  @TempDir Path folder;

  private Path pdf(String name, int second, String page) throws IOException {
    return Files.writeString(
        folder.resolve(name),
        ("%%PDF-1.4 /CreationDate (D:2026010203040%1$d+00'00') <xmp:ModifyDate>"
                + "2026-01-02T03:04:0%1$dZ< uuid:ab-c%1$d' %2$s /ID [<A%1$d><B%1$d>]")
            .formatted(second, page));
  }

  @Test
  void aPdfThatWasOnlyEngravedAtAnotherTimeIsTheSame() throws IOException {
    Path old = pdf("old.pdf", 1, "C4");

    assertTrue(EarlierOutput.isSame(old, pdf("later", 2, "C4")));
    assertFalse(EarlierOutput.isSame(old, pdf("other", 1, "D4")));
  }
}
