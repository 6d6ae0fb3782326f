package dev.amt.synth;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyInt;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.timeout;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import dev.amt.synth.spi.SynthBackend;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.util.Arrays;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.TimeUnit;
import javax.sound.midi.Receiver;
import javax.sound.midi.ShortMessage;
import javax.sound.sampled.SourceDataLine;
import org.junit.jupiter.api.Test;

/** What every back end must do as a receiver. Time passes as the test pulls audio off the line. */
public abstract class LiveContract {
  private static final long AN_HOUR_AHEAD = TimeUnit.HOURS.toMicros(1);

  private final SynchronousQueue<ShortBuffer> written = new SynchronousQueue<>();
  private final SourceDataLine line = mock(SourceDataLine.class);
  private volatile boolean pulling = true;

  protected abstract SynthBackend backend();

  @Test
  void playsAtOnceWhateverTheStampAndFollowsThePedal() throws Exception {
    Receiver receiver = open();
    assertTrue(peak(0.1) < 2);

    receiver.send(new ShortMessage(ShortMessage.PROGRAM_CHANGE, 8, 71, 0), AN_HOUR_AHEAD);
    receiver.send(new ShortMessage(ShortMessage.CONTROL_CHANGE, 8, 64, 127), AN_HOUR_AHEAD);
    receiver.send(new ShortMessage(ShortMessage.NOTE_ON, 8, 62, 110), AN_HOUR_AHEAD);
    int loud = peak(0.2);
    assertTrue(loud > 300, "peak " + loud);

    receiver.send(new ShortMessage(ShortMessage.NOTE_ON, 8, 62, 0), -1);
    peak(1);
    assertTrue(peak(0.1) > loud / 4);

    receiver.send(new ShortMessage(ShortMessage.CONTROL_CHANGE, 8, 64, 0), -1);
    peak(1.5);
    assertTrue(peak(0.1) < loud / 50);

    // On channel 10 this is a kick drum, which dies away with no note-off, and not a held clarinet.
    receiver.send(new ShortMessage(ShortMessage.PROGRAM_CHANGE, 9, 71, 0), -1);
    receiver.send(new ShortMessage(ShortMessage.NOTE_ON, 9, 36, 110), -1);
    int kick = peak(0.2);
    assertTrue(kick > 300, "peak " + kick);
    peak(1.5);
    assertTrue(peak(0.1) < kick / 50);

    pulling = false;
    receiver.close();
    receiver.close();
    verify(line, timeout(30_000).atLeastOnce()).close();
    ShortMessage late = new ShortMessage(ShortMessage.NOTE_ON, 60, 100);
    assertThrows(IllegalStateException.class, () -> receiver.send(late, -1));
  }

  @Test
  void aLostOutputIsLetGoAndDoesNotTroubleTheSender() throws Exception {
    pulling = false;
    try (Receiver receiver = open()) {
      verify(line, timeout(30_000)).close();
      receiver.send(new ShortMessage(ShortMessage.NOTE_ON, 60, 100), -1);
    }
  }

  private Receiver open() throws Exception {
    when(line.write(any(), anyInt(), anyInt()))
        .thenAnswer(
            call -> {
              byte[] bytes =
                  Arrays.copyOf(call.<byte[]>getArgument(0), call.<Integer>getArgument(2));
              ShortBuffer block =
                  ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asShortBuffer();
              while (pulling) {
                if (written.offer(block, 20, TimeUnit.MILLISECONDS)) {
                  return bytes.length;
                }
              }
              return 0;
            });
    return LivePlayer.start(backend(), line);
  }

  private int peak(double seconds) throws InterruptedException {
    int peak = 0;
    for (int samples = 0; samples < 2 * seconds * LivePlayer.SAMPLE_RATE; ) {
      ShortBuffer block = written.poll(1, TimeUnit.MINUTES);
      for (; block.hasRemaining(); samples++) {
        peak = Math.max(peak, Math.abs(block.get()));
      }
    }
    return peak;
  }
}
