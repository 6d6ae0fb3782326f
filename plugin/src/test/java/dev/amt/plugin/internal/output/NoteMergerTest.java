package dev.amt.plugin.internal.output;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.amt.engine.Settings;
import dev.amt.plugin.testing.Host;
import dev.amt.plugin.testing.KeptMessages;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.ShortMessage;
import org.junit.jupiter.api.Test;

class NoteMergerTest extends Host {
  private final NoteMerger merger =
      new NoteMerger(Settings.live(), new DeliveryOptions(true, true, false));

  @Test
  void aSharedKeyEndsWithItsLastHolder() {
    ListenerQueue queue = merger.connect(heard);
    NoteMerger.Input one = merger.addInput();
    NoteMerger.Input other = merger.addInput();
    one.noteOn(60, 90, 1);
    other.noteOn(60, 90, 2);
    one.noteOff(60, 3);
    queue.awaitDelivered();
    assertEquals(Set.of(60), heard.sounding());
    other.remove(4);
    queue.awaitDelivered();
    heard.assertPlayed(60, 60);
    merger.close().forEach(ListenerQueue::awaitClosed);
  }

  @Test
  void aSharedPedalIsLiftedByItsLastHolderAndAtTheClose() {
    merger.update(Settings.live().withPedal(true));
    ListenerQueue queue = merger.connect(heard);
    NoteMerger.Input one = merger.addInput();
    NoteMerger.Input other = merger.addInput();
    one.pedal(true, 1);
    other.pedal(true, 2);
    one.pedal(false, 3);
    queue.awaitDelivered();
    assertEquals(List.of(127), heard.values(64));
    other.remove(4);
    one.pedal(true, 5);
    merger.close().forEach(ListenerQueue::awaitClosed);
    assertEquals(List.of(127, 0, 127, 0), heard.values(64));
  }

  @Test
  void whatIsSwitchedOffRestsAtOnceThoughItsSourceGoesOn() {
    merger.update(Settings.live().withPedal(true).withExpression(11).with("bends", "on"));
    ListenerQueue queue = merger.connect(heard);
    NoteMerger.Input input = merger.addInput();
    input.noteOn(60, 90, 1);
    for (int seconds = 1; seconds <= 2; seconds++) {
      input.pedal(false, seconds);
      input.pedal(true, seconds);
      input.expression(50, seconds);
      input.bend(60, 100, seconds);
      merger.update(Settings.live());
    }
    queue.awaitDelivered();
    assertEquals(Set.of(60), heard.sounding());
    assertEquals(List.of(127, 0), heard.values(64));
    assertEquals(List.of(50, 127), heard.values(11));
    assertEquals(
        List.of(96, 64),
        heard.only(ShortMessage.PITCH_BEND).stream().map(KeptMessages.Event::data2).toList());
    merger.close().forEach(ListenerQueue::awaitClosed);
  }

  @Test
  void aReceiverThatBlocksThroughTheCloseStillGetsItsControllersAtRest() {
    merger.update(Settings.live().withPedal(true).withExpression(11));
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
    merger.connect(blocker);
    NoteMerger.Input input = merger.addInput();
    input.pedal(true, 1);
    input.expression(50, 1);
    input.noteOn(60, 90, 1);
    input.expression(40, 2);
    input.noteOn(62, 90, 2);
    blocker.awaitNote(60);
    merger.close().forEach(ListenerQueue::awaitClosed);
    gate.release(9);
    await("its thread", () -> threads().isEmpty());
    blocker.assertPlayed(60);
    assertEquals(List.of(127, 0), blocker.values(64));
    assertEquals(List.of(50, 127), blocker.values(11));
  }

  @Test
  void aSwampedReceiverMissesWholeNotesAndRecovers() {
    Semaphore gate = new Semaphore(0);
    AtomicInteger ons = new AtomicInteger();
    AtomicInteger offs = new AtomicInteger();
    ListenerQueue queue =
        merger.connect(
            new KeptMessages() {
              @Override
              public void send(MidiMessage message, long timeStamp) {
                gate.acquireUninterruptibly();
                (message.getStatus() == ShortMessage.NOTE_ON ? ons : offs).incrementAndGet();
              }
            });
    NoteMerger.Input input = merger.addInput();
    for (int i = 0; i < 20_000; i++) {
      input.noteOn(60, 90, i);
      input.noteOff(60, i + 0.5);
    }
    gate.release(50_000);
    await("the queue", () -> offs.get() >= 8192);
    queue.awaitDelivered();
    int before = ons.get();
    assertTrue(before < 10_000);
    input.noteOn(62, 90, 30_000);
    merger.close().forEach(ListenerQueue::awaitClosed);
    assertEquals(before + 1, ons.get());
    assertEquals(ons.get(), offs.get());
  }
}
