package dev.amt.engine;

import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

/**
 * The private PulseAudio and JACK servers of {@code .ci/sound-servers.sh}, for every module's
 * tests.
 */
public final class SoundServers {
  private SoundServers() {}

  /** Skips the test, and says so, unless the servers run. In CI it fails instead. */
  public static void require() {
    if (!"1".equals(System.getenv("AMT_SOUND_SERVERS"))) {
      String advice = "this test needs PulseAudio and JACK: run '.ci/sound-servers.sh mvn verify'";
      assertNotEquals("true", System.getenv("CI"), advice);
      System.out.println("Skipped: " + advice);
      assumeTrue(false, advice);
    }
  }
}
