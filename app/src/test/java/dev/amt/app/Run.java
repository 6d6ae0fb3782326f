package dev.amt.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** One command line, run in this JVM. */
public record Run(int status, String out, String err) {
  /** The arguments may be paths and numbers too. */
  public static Run amt(Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words = Arrays.stream(args).map(String::valueOf).toArray(String[]::new);
    int status = Amt.run(new PrintWriter(out), new PrintWriter(err), words);
    return new Run(status, out.toString(), err.toString());
  }

  /** Asserts success, and returns standard output. */
  public String assertSucceeded() {
    assertEquals(0, status, err);
    return out;
  }

  /** Asserts a failure with one line of error that holds all these words. */
  public void assertFailed(String... words) {
    assertNotEquals(0, status, out);
    assertEquals(1, err.lines().count(), err);
    assertFalse(err.contains("Exception") || err.contains("internal error"), err);
    for (String word : words) {
      assertTrue(err.contains(word), () -> "no '" + word + "' in " + err);
    }
  }
}
