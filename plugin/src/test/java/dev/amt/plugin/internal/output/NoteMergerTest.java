package dev.amt.plugin.internal.output;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.amt.engine.Note;
import dev.amt.engine.NoteCollector;
import dev.amt.engine.NoteListener;
import dev.amt.engine.Part;
import dev.amt.engine.PerformanceListener;
import dev.amt.engine.Settings;
import dev.amt.engine.Track;
import dev.amt.plugin.testing.Host;
import dev.amt.plugin.testing.KeptMessages;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.ShortMessage;
import org.junit.jupiter.api.Test;

class NoteMergerTest extends Host {
  private static final Track ONE = Track.of(Part.INSTRUMENT);

  private final NoteMerger merger =
      new NoteMerger(Settings.live(), new DeliveryOptions(true, true, false));

  @Test
  void aSharedKeyEndsWithItsLastHolder() {
    ListenerQueue queue = merger.connect(heard);
    NoteMerger.Input one = merger.addInput();
    NoteMerger.Input other = merger.addInput();
    one.noteOn(ONE, 60, 90, 1);
    other.noteOn(ONE, 60, 90, 2);
    one.noteOff(ONE, 60, 1, 3);
    queue.awaitDelivered();
    assertEquals(Set.of(60), heard.sounding());
    other.remove(4);
    queue.awaitDelivered();
    heard.assertPlayed(60, 60);
    merger.close().forEach(ListenerQueue::awaitClosed);
  }

  @Test
  void partsKeepTheirChannelsAndTheirTimes() {
    ListenerQueue queue = merger.connect(heard);
    NoteMerger.Input input = merger.addInput();

    input.noteOn(Track.of(Part.DRUMS), 36, 100, 1);
    input.noteOn(Track.of(Part.MELODY), 60, 90, 0.9);
    input.noteOn(Track.of(Part.ACCOMPANIMENT), 60, 80, 0.8);
    input.noteOff(Track.of(Part.MELODY), 60, 1, 0.95);

    queue.awaitDelivered();
    assertEquals(List.of("10:36@1000", "1:60@900", "3:60@800"), sent(ShortMessage.NOTE_ON));
    assertEquals(List.of("1:60@950"), sent(ShortMessage.NOTE_OFF));
    input.noteOff(Track.of(Part.DRUMS), 36, 1, 1.05);
    input.noteOn(Track.of(Part.DRUMS), 38, 100, 1.2);
    input.remove(2);
    merger.close().forEach(ListenerQueue::awaitClosed);
    assertEquals(
        List.of("1:60@950", "10:36@1050", "3:60@2000", "10:38@2000"), sent(ShortMessage.NOTE_OFF));
  }

  private List<String> sent(int command) {
    return heard.only(command).stream()
        .map(one -> (one.channel() + 1) + ":" + one.data1() + "@" + one.stamp() / 1000)
        .toList();
  }

  @Test
  void aListenerWithoutPartsGetsWholePitchedNotes() {
    List<String> events = new ArrayList<>();
    merger.connect(
        events,
        new NoteListener() {
          @Override
          public void noteOn(int pitch, int velocity, double seconds) {
            events.add("on " + pitch + " " + seconds);
          }

          @Override
          public void noteOff(int pitch, double seconds) {
            events.add("off " + pitch + " " + seconds);
          }
        }.asPerformanceListener());
    NoteCollector band = new NoteCollector();
    merger.connect(band, band);
    NoteMerger.Input input = merger.addInput();
    input.noteOn(Track.of(Part.BASS), 48, 90, 1);
    input.noteOn(Track.of(Part.DRUMS), 36, 100, 1);
    input.noteOn(Track.of(Part.ACCOMPANIMENT), 48, 80, 2);
    input.noteOff(Track.of(Part.BASS), 48, 1, 3);
    input.remove(4);
    merger.close().forEach(ListenerQueue::awaitClosed);
    assertEquals(List.of("on 48 1.0", "off 48 2.0", "on 48 2.0", "off 48 4.0"), events);
    assertEquals(
        List.of(
            new Note(1, 3, 48, 90),
            new Note(2, 4, 48, 80).withConfidence(PerformanceListener.CUT_SHORT)),
        band.performance().notes());
  }

  @Test
  void aSharedPedalIsLiftedByItsLastHolderAndAtTheClose() {
    merger.update(Settings.live().withPedal(true));
    ListenerQueue queue = merger.connect(heard);
    NoteMerger.Input one = merger.addInput();
    NoteMerger.Input other = merger.addInput();
    one.control(ONE, 64, 127, 1);
    other.control(ONE, 64, 127, 2);
    one.control(ONE, 64, 0, 3);
    queue.awaitDelivered();
    assertEquals(List.of(127), heard.values(64));
    other.remove(4);
    one.control(ONE, 64, 127, 5);
    merger.close().forEach(ListenerQueue::awaitClosed);
    assertEquals(List.of(127, 0, 127, 0), heard.values(64));
  }

  @Test
  void whatIsSwitchedOffRestsAtOnceThoughItsSourceGoesOn() {
    merger.update(Settings.live().withPedal(true).withExpression(11).with("bends", "on"));
    ListenerQueue queue = merger.connect(heard);
    NoteMerger.Input input = merger.addInput();
    input.noteOn(ONE, 60, 90, 1);
    for (int seconds = 1; seconds <= 2; seconds++) {
      input.control(ONE, 64, 0, seconds);
      input.control(ONE, 64, 127, seconds);
      input.control(ONE, 11, 50, seconds);
      input.bend(ONE, 60, 100, seconds);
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
    input.control(ONE, 64, 127, 1);
    input.control(ONE, 11, 50, 1);
    input.noteOn(ONE, 60, 90, 1);
    input.control(ONE, 11, 40, 2);
    input.noteOn(ONE, 62, 90, 2);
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
                if (message.getStatus() != ShortMessage.PROGRAM_CHANGE) {
                  (message.getStatus() == ShortMessage.NOTE_ON ? ons : offs).incrementAndGet();
                }
              }
            });
    NoteMerger.Input input = merger.addInput();
    for (int i = 0; i < 20_000; i++) {
      input.noteOn(ONE, 60, 90, i);
      input.noteOff(ONE, 60, 1, i + 0.5);
    }
    gate.release(50_000);
    await("the queue", () -> offs.get() >= 8192);
    queue.awaitDelivered();
    int before = ons.get();
    assertTrue(before < 10_000);
    input.noteOn(ONE, 62, 90, 30_000);
    merger.close().forEach(ListenerQueue::awaitClosed);
    assertEquals(before + 1, ons.get());
    assertEquals(ons.get(), offs.get());
  }
}
