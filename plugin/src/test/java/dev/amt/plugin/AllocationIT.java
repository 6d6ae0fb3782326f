package dev.amt.plugin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.amt.engine.Settings;
import dev.amt.plugin.testing.Audio;
import dev.amt.plugin.testing.Host;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Set;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.junit.jupiter.api.Test;

/** Runs apart from the unit tests, in a JVM whose own classes Mockito has not instrumented. */
class AllocationIT extends Host {
  @Test
  void aStreamThatNeverEndsGivesNotesAndAllocatesOnlyMessages() throws Exception {
    InputStream loop =
        new ByteArrayInputStream(Audio.two()) {
          @Override
          public synchronized int read(byte[] bytes, int offset, int length) {
            pos %= count;
            return super.read(bytes, offset, length);
          }
        };
    AudioInputStream endless = new AudioInputStream(loop, Audio.MONO, AudioSystem.NOT_SPECIFIED);
    Settings settings =
        Settings.live()
            .with("scale", "C major")
            .with("bends", "on")
            .withExpression(11)
            .withPedal(true);
    try (LiveTranscriber live = LiveTranscriber.open(settings)) {
      live.addReceiver(heard);
      live.read(endless);
      await("the steady state", () -> heard.pitches().size() >= 6);
      long[] ids =
          threads().stream()
              .filter(thread -> !thread.getName().endsWith("receiver"))
              .mapToLong(Thread::getId)
              .toArray();
      assertEquals(2, ids.length);
      // The compiler may allocate now and then, until it is done, so the quietest stretch counts.
      long least = Long.MAX_VALUE;
      for (int stretch = 0; stretch < 100 && least >= 1000; stretch++) {
        long before = allocated(ids);
        int goal = heard.pitches().size() + 4;
        await("more notes", () -> heard.pitches().size() >= goal);
        least = Math.min(least, allocated(ids) - before);
      }
      assertTrue(least < 1000, least + " bytes in more than 200 hops");
      assertEquals(0, live.droppedSeconds());
    }
    assertEquals(Set.of(), heard.sounding());
  }

  private static long allocated(long[] threads) {
    return Arrays.stream(
            ((com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean())
                .getThreadAllocatedBytes(threads))
        .sum();
  }
}
