package dev.amt.plugin.internal.live;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.amt.plugin.internal.live.AudioQueue.Step;
import dev.amt.plugin.internal.pcm.Pcm;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import javax.sound.sampled.AudioFormat;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** A frame is a byte and a millisecond here, and the clock is the test's. */
class AudioQueueTest {
  private static final Pcm PCM = new Pcm(new AudioFormat(1000, 8, 1, true, true));

  private final AtomicLong nanos = new AtomicLong();
  private final AtomicLong dropped = new AtomicLong();
  private final AudioQueue.Block block = new AudioQueue.Block(10_000);
  private AudioQueue queue;

  @Test
  void analysisThatFallsBehindSkipsToThePresentCountsItAndRecovers() {
    start(SourceKind.PLAYBACK);
    for (int i = 0; i < 25; i++) {
      write(100);
      pass(100);
    }
    write(100);
    assertBlock(2500, 100, 0);
    assertEquals(2.5, dropped.get() / 1e9, 0.002);
    pass(100);
    write(100);
    assertBlock(2600, 100, 0);
    assertEquals(2.5, dropped.get() / 1e9, 0.002);
  }

  @Test
  void analysisThatIsStuckNeverBlocksARealTimeSource() {
    start(SourceKind.CAPTURE);
    for (int i = 0; i < 600; i++) {
      pass(100);
      write(100);
    }
    assertEquals(57, dropped.get() / 1e9, 0.01);
  }

  @Test
  void aStreamLosesNothingAndKeepsItsOwnTime() {
    start(SourceKind.STREAM);
    write(100);
    pass(60_000);
    write(100);
    assertBlock(0, 200, 0);
    pass(60_000);
    assertNull(queue.poll(block));
    assertEquals(0, dropped.get());
  }

  @Test
  void anUnderrunEndsTheSoundAndMovesTheClock() {
    start(SourceKind.PLAYBACK);
    write(100);
    assertBlock(0, 100, 0);
    pass(300);
    assertNull(queue.poll(block));
    assertTrue(queue.isFeeding());
    pass(700);
    assertEquals(Step.CUT, queue.poll(block));
    assertNull(queue.poll(block));
    assertFalse(queue.isFeeding());
    write(100);
    assertBlock(100, 100, 900);
  }

  @Test
  void aPauseHoldsBackNewAudioAndDelaysIt() {
    start(SourceKind.PLAYBACK);
    write(200);
    pass(50);
    queue.pause();
    write(100);
    assertBlock(0, 200, 0);
    assertEquals(Step.CUT, queue.poll(block));
    pass(5000);
    assertNull(queue.poll(block));
    queue.resume();
    assertBlock(200, 100, 5000);
  }

  @Test
  void aFlushKeepsWhatHasSounded() {
    start(SourceKind.PLAYBACK);
    write(500);
    pass(125);
    queue.flush();
    write(100);
    assertBlock(0, 125, 0);
    assertEquals(Step.CUT, queue.poll(block));
    assertBlock(125, 100, 0);
  }

  @Test
  void aCaptureLinesJitterDoesNotReachTheStamps() {
    start(SourceKind.CAPTURE);
    pass(100);
    write(100);
    pass(270);
    write(100);
    assertBlock(0, 200, 0);
  }

  @Test
  void aTapThatIsNeverClosedEndsItsNotesAndThenItself() {
    start(SourceKind.TAP);
    write(100);
    assertBlock(0, 100, 0);
    pass(2000);
    assertEquals(Step.STALL, queue.poll(block));
    pass(10_000);
    assertEquals(Step.END, queue.poll(block));
  }

  @Property(tries = 20, seed = "5")
  void bytesComeOutAsTheyWentIn(@ForAll long seed) {
    start(SourceKind.STREAM);
    Random random = new Random(seed);
    for (int i = 0; i < 10; i++) {
      byte[] bytes = new byte[1 + random.nextInt(3000)];
      random.nextBytes(bytes);
      queue.offer(bytes, 0, bytes.length);
      assertEquals(Step.AUDIO, queue.poll(block));
      assertArrayEquals(bytes, Arrays.copyOf(block.bytes, block.frames));
    }
  }

  private void start(SourceKind source) {
    queue = new AudioQueue(PCM, source, 0, nanos::get, dropped);
  }

  private void write(int frames) {
    queue.offer(new byte[frames], 0, frames);
  }

  private void pass(long milliseconds) {
    nanos.addAndGet(milliseconds * 1_000_000);
  }

  private void assertBlock(long first, int frames, double originMilliseconds) {
    assertEquals(Step.AUDIO, queue.poll(block));
    assertEquals(first, block.first);
    assertEquals(frames, block.frames);
    assertEquals(originMilliseconds, block.originNanos / 1e6, 0.01);
  }
}
