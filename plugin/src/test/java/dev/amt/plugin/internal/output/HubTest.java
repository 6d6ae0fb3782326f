package dev.amt.plugin.internal.output;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.amt.engine.Settings;
import dev.amt.plugin.testing.Heard;
import dev.amt.plugin.testing.Host;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.ShortMessage;
import org.junit.jupiter.api.Test;

class HubTest extends Host {
  private final Hub hub = new Hub(Settings.live(), new Delivery(true, true, false));

  @Test
  void aSharedKeyEndsWithItsLastHolder() {
    Outlet outlet = hub.connect(heard);
    Hub.Voice one = hub.addVoice();
    Hub.Voice other = hub.addVoice();
    one.noteOn(60, 90, 1);
    other.noteOn(60, 90, 2);
    one.noteOff(60, 3);
    outlet.awaitDelivered();
    assertEquals(Set.of(60), heard.sounding());
    other.remove(4);
    outlet.awaitDelivered();
    heard.assertPlayed(60, 60);
    hub.close().forEach(Outlet::awaitClosed);
  }

  @Test
  void aSwampedReceiverMissesWholeNotesAndRecovers() {
    Semaphore gate = new Semaphore(0);
    AtomicInteger ons = new AtomicInteger();
    AtomicInteger offs = new AtomicInteger();
    Outlet outlet =
        hub.connect(
            new Heard() {
              @Override
              public void send(MidiMessage message, long timeStamp) {
                gate.acquireUninterruptibly();
                (message.getStatus() == ShortMessage.NOTE_ON ? ons : offs).incrementAndGet();
              }
            });
    Hub.Voice voice = hub.addVoice();
    for (int i = 0; i < 20_000; i++) {
      voice.noteOn(60, 90, i);
      voice.noteOff(60, i + 0.5);
    }
    gate.release(50_000);
    await("the backlog", () -> offs.get() >= 8192);
    outlet.awaitDelivered();
    int before = ons.get();
    assertTrue(before < 10_000);
    voice.noteOn(62, 90, 30_000);
    hub.close().forEach(Outlet::awaitClosed);
    assertEquals(before + 1, ons.get());
    assertEquals(ons.get(), offs.get());
  }
}
