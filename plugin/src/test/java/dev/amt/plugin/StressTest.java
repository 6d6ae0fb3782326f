package dev.amt.plugin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.amt.engine.Note;
import dev.amt.plugin.testing.Audio;
import dev.amt.plugin.testing.Host;
import dev.amt.plugin.testing.KeptMessages;
import java.util.Collections;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import javax.sound.midi.MidiDevice;
import javax.sound.sampled.Line;
import javax.sound.sampled.Mixer;
import javax.sound.sampled.SourceDataLine;
import org.junit.jupiter.api.Test;

class StressTest extends Host {
  private static final int THREADS = 4;
  private static final int ROUNDS = 1000;

  /**
   * The threads share the device, so each closes it under the others at any point of their round.
   */
  @Test
  void aThousandRoundsOfOpenPlayAndCloseLeaveNothingBehind() throws Exception {
    System.setProperty("amt.latency", "low");
    byte[] sound = Audio.bytes(List.of(new Note(0.01, 9, 69, 90)), 0.08, Audio.MONO);
    MidiDevice device = device();
    Mixer mixer = mixer();
    Queue<KeptMessages> receivers = new ConcurrentLinkedQueue<>();
    Callable<Void> rounds =
        () -> {
          for (int round = 0; round < ROUNDS / THREADS; round++) {
            KeptMessages receiver = new KeptMessages();
            receivers.add(receiver);
            device.open();
            device.getTransmitter().setReceiver(receiver);
            try (SourceDataLine line =
                (SourceDataLine) mixer.getLine(new Line.Info(SourceDataLine.class))) {
              line.open(Audio.MONO);
              line.start();
              write(line, sound);
              if (round % 3 == 0) {
                device.close();
              }
            }
            device.close();
          }
          return null;
        };
    ExecutorService pool = Executors.newFixedThreadPool(THREADS);
    try {
      for (Future<Void> result : pool.invokeAll(Collections.nCopies(THREADS, rounds))) {
        result.get();
      }
    } finally {
      pool.shutdown();
    }
    assertEquals(List.of(), threads());
    assertEquals(List.of(), device.getTransmitters());
    assertFalse(device.isOpen() || mixer.isOpen());
    receivers.forEach(receiver -> assertEquals(Set.of(), receiver.sounding()));
    assertTrue(receivers.stream().anyMatch(receiver -> receiver.pitches().contains(69)));
  }
}
