package dev.amt.plugin.internal.output;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.amt.engine.Settings;
import dev.amt.plugin.testing.Heard;
import dev.amt.plugin.testing.Host;
import java.util.List;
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
  void aSharedPedalIsLiftedByItsLastHolderAndAtTheClose() {
    hub.update(Settings.live().withPedal(true));
    Outlet outlet = hub.connect(heard);
    Hub.Voice one = hub.addVoice();
    Hub.Voice other = hub.addVoice();
    one.pedal(true, 1);
    other.pedal(true, 2);
    one.pedal(false, 3);
    outlet.awaitDelivered();
    assertEquals(List.of(127), heard.values(64));
    other.remove(4);
    one.pedal(true, 5);
    hub.close().forEach(Outlet::awaitClosed);
    assertEquals(List.of(127, 0, 127, 0), heard.values(64));
  }

  @Test
  void whatIsSwitchedOffRestsAtOnceThoughItsSourceGoesOn() {
    hub.update(Settings.live().withPedal(true).withExpression(11).with("bends", "on"));
    Outlet outlet = hub.connect(heard);
    Hub.Voice voice = hub.addVoice();
    voice.noteOn(60, 90, 1);
    for (int seconds = 1; seconds <= 2; seconds++) {
      voice.pedal(false, seconds);
      voice.pedal(true, seconds);
      voice.expression(50, seconds);
      voice.bend(60, 100, seconds);
      hub.update(Settings.live());
    }
    outlet.awaitDelivered();
    assertEquals(Set.of(60), heard.sounding());
    assertEquals(List.of(127, 0), heard.values(64));
    assertEquals(List.of(50, 127), heard.values(11));
    assertEquals(
        List.of(96, 64),
        heard.only(ShortMessage.PITCH_BEND).stream().map(Heard.Event::data2).toList());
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
