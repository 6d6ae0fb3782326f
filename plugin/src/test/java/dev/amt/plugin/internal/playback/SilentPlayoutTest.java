package dev.amt.plugin.internal.playback;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.amt.plugin.internal.pcm.Pcm;
import java.util.concurrent.atomic.AtomicLong;
import javax.sound.sampled.AudioFormat;
import org.junit.jupiter.api.Test;

class SilentPlayoutTest {
  private final AtomicLong nanos = new AtomicLong();
  private final Playout playout =
      new SilentPlayout(new Pcm(new AudioFormat(1000, 8, 1, true, true)), 1000, nanos::get);

  @Test
  void itPlaysOnlyWhileRunningAndOnlyWhatItHas() {
    assertEquals(1000, write(1500));
    pass(500);
    assertEquals(0, playout.position());
    playout.start();
    pass(250);
    assertEquals(250, playout.position());
    assertEquals(250, playout.available());
    playout.stop();
    pass(500);
    assertEquals(250, playout.position());
    playout.start();
    pass(5000);
    assertEquals(1000, playout.position());
  }

  @Test
  void timeWithoutAudioIsNotMadeUpFor() {
    playout.start();
    pass(5000);
    write(500);
    pass(125);
    assertEquals(125, playout.position());
  }

  @Test
  void flushedFramesNeverCountAsPlayed() {
    playout.start();
    write(1000);
    pass(250);
    playout.flush();
    pass(500);
    assertEquals(250, playout.position());
    assertEquals(1000, playout.available());
  }

  private int write(int frames) {
    return playout.write(new byte[frames], 0, frames);
  }

  private void pass(long milliseconds) {
    nanos.addAndGet(milliseconds * 1_000_000);
  }
}
