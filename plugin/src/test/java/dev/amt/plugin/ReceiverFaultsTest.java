package dev.amt.plugin;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.amt.plugin.testing.Audio;
import dev.amt.plugin.testing.Host;
import dev.amt.plugin.testing.KeptMessages;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.Transmitter;
import javax.sound.sampled.SourceDataLine;
import org.junit.jupiter.api.Test;

class ReceiverFaultsTest extends Host {
  @Test
  void receiversMayCloseTheDeviceFromInsideSend() throws Exception {
    MidiDevice device = device();
    List<Closer> closers = List.of(new Closer(device), new Closer(device));
    for (KeptMessages closer : closers) {
      device.getTransmitter().setReceiver(closer);
    }
    openDevice();
    play(Audio.held(64));
    await("the close", () -> !device.isOpen() && threads().isEmpty());
    heard.assertPlayed(64);
    // One may have closed the device before the other had its note.
    List<Closer> reached = closers.stream().filter(closer -> !closer.pitches().isEmpty()).toList();
    assertFalse(reached.isEmpty());
    for (Closer closer : reached) {
      closer.assertClosed();
    }
  }

  @Test
  void aReceiverMayCloseTheLineThatIsDraining() throws Exception {
    MidiDevice device = openDevice();
    try (SourceDataLine line = line(Audio.MONO)) {
      Closer closer = new Closer(line);
      device.getTransmitter().setReceiver(closer);
      write(line, Audio.held(64));
      line.drain();
      closer.assertClosed();
      assertFalse(line.isOpen());
    }
  }

  @Test
  void aReceiverThatThrowsGetsEverythingAndHarmsNoOther() throws Exception {
    KeptMessages thrower =
        new KeptMessages() {
          @Override
          public void send(MidiMessage message, long timeStamp) {
            super.send(message, timeStamp);
            Thread.currentThread().interrupt();
            throw new AssertionError("the host's bug");
          }
        };
    device().getTransmitter().setReceiver(thrower);
    openDevice();
    play(Audio.two());
    thrower.assertPlayed(60, 67);
    heard.assertPlayed(60, 67);
  }

  @Test
  void aReceiverThatBlocksHoldsUpNoOtherAndNoClose() throws Exception {
    Semaphore gate = new Semaphore(0);
    KeptMessages blocker =
        new KeptMessages() {
          @Override
          public void send(MidiMessage message, long timeStamp) {
            super.send(message, timeStamp);
            if (message.getStatus() == ShortMessage.NOTE_ON) {
              gate.acquireUninterruptibly();
            }
          }
        };
    device().getTransmitter().setReceiver(blocker);
    MidiDevice device = openDevice();
    play(Audio.two());
    heard.assertPlayed(60, 67);
    device.close();
    gate.release(9);
    await("its thread", () -> threads().isEmpty());
    // After the close it gets the end of the note that it has, and no new one.
    blocker.assertPlayed(60);
  }

  @Test
  void aReceiverThatIsReplacedInMidNoteGetsItsNoteOffAndTheNewOneNoStray() throws Exception {
    Transmitter transmitter = openDevice().getTransmitters().get(0);
    KeptMessages next = new KeptMessages();
    try (SourceDataLine line = line(Audio.MONO)) {
      write(line, Audio.held(64));
      heard.awaitNote(64);
      transmitter.setReceiver(next);
      heard.assertPlayed(64);
    }
    next.assertPlayed();
  }

  @Test
  void anInterruptedCloseStillEndsTheNotes() throws Exception {
    MidiDevice device = openDevice();
    try (SourceDataLine line = line(Audio.MONO)) {
      write(line, Audio.held(64));
      heard.awaitNote(64);
      Thread.currentThread().interrupt();
      device.close();
      assertTrue(Thread.interrupted());
      heard.assertPlayed(64);
    }
  }

  /** What a receiver throws is swallowed, so this one keeps how its close went for the test. */
  private static final class Closer extends KeptMessages {
    private final FutureTask<Void> close;

    Closer(AutoCloseable target) {
      close =
          new FutureTask<>(
              () -> {
                target.close();
                return null;
              });
    }

    @Override
    public void send(MidiMessage message, long timeStamp) {
      super.send(message, timeStamp);
      if (message.getStatus() == ShortMessage.NOTE_ON) {
        close.run();
      }
    }

    /** Fails unless the close has returned, and the note has ended. */
    void assertClosed() throws Exception {
      close.get(40, TimeUnit.SECONDS);
      awaitSilence();
    }
  }
}
