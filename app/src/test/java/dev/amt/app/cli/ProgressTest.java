package dev.amt.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ProgressTest {
  private final StringWriter screen = new StringWriter();

  @Test
  @Timeout(60)
  void drawsOnATerminalAndLeavesTheLineEmpty() throws InterruptedException {
    try (Progress progress = new Progress(new PrintWriter(screen), "work", true, 0)) {
      progress.set(0.5);
      while (!screen.toString().contains("50%")) {
        Thread.sleep(10);
      }
    }
    assertTrue(screen.toString().matches("(?s).*\r +\r"), screen.toString());
  }

  @Test
  void drawsNothingElsewhere() {
    try (Progress progress = new Progress(new PrintWriter(screen), "work", false, 0)) {
      progress.set(0.5);
      progress.print(() -> screen.write("line"));
    }
    assertEquals("line", screen.toString());
  }
}
