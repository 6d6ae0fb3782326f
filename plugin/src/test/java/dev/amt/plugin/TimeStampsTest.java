package dev.amt.plugin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import dev.amt.engine.Part;
import dev.amt.engine.Track;
import dev.amt.plugin.internal.live.LiveSession;
import dev.amt.plugin.internal.output.NoteMerger;
import dev.amt.plugin.testing.Audio;
import dev.amt.plugin.testing.Host;
import dev.amt.plugin.testing.KeptMessages;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.MidiDeviceReceiver;
import javax.sound.midi.MidiEvent;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.Sequence;
import javax.sound.midi.Sequencer;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.Synthesizer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each kind of device reads a time stamp in its own way. */
class TimeStampsTest extends Host {
  /** The receiver of a device. */
  private static class Player extends KeptMessages implements MidiDeviceReceiver {
    private final MidiDevice device;

    Player(MidiDevice device) {
      this.device = device;
    }

    @Override
    public MidiDevice getMidiDevice() {
      return device;
    }
  }

  @Test
  void aSequencerRecordsTwoNotesOneSecondApart() throws Exception {
    Sequence take = new Sequence(Sequence.PPQ, 500, 1);
    try (Sequencer sequencer = MidiSystem.getSequencer(false)) {
      sequencer.open();
      sequencer.setSequence(take);
      sequencer.recordEnable(take.getTracks()[0], -1);
      sequencer.startRecording();
      openDevice().getTransmitter().setReceiver(sequencer.getReceiver());
      play(Audio.two());
    }
    List<MidiEvent> ons = MidiReaderTest.noteOns(take);
    assertEquals(2, ons.size());
    assertEquals(1000, (double) (ons.get(1).getTick() - ons.get(0).getTick()), 30);
  }

  @Test
  void aSynthesizerGetsStampsOnItsOwnClock() throws Exception {
    long hour = 3_600_000_000L;
    Synthesizer synthesizer = mock(Synthesizer.class);
    MidiDevice device = openDevice();
    when(synthesizer.getMicrosecondPosition())
        .thenAnswer(call -> hour + device.getMicrosecondPosition());
    Player player = new Player(synthesizer);
    device.getTransmitter().setReceiver(player);
    play(Audio.two());
    player.assertPlayed(60, 67);
    assertEquals(heard.onset(1) + hour / 1e6, player.onset(1), 1);
  }

  /** The bounds come from the clock's readings around each step, so a slow machine widens them. */
  @ParameterizedTest(name = "over {0} ms of backing, from {1} ms")
  @CsvSource({"0, 0", "200, 100", "600000, 0", "600000, 30000"})
  void everyTakeLandsWhereItWasPlayed(long backingMillis, long fromMillis) throws Exception {
    MidiDevice device = device();
    device.open();
    NoteMerger.Input source = LiveSession.ofDevice().merger().addInput();
    try (Sequencer sequencer = MidiSystem.getSequencer(false)) {
      sequencer.open();
      device.getTransmitter().setReceiver(sequencer.getReceiver());
      Semaphore ended = new Semaphore(0);
      sequencer.addMetaEventListener(event -> ended.release());
      for (int key = 60; key < 63; key++) {
        Sequence take = new Sequence(Sequence.PPQ, 500, 2);
        take.getTracks()[1].add(
            new MidiEvent(new ShortMessage(ShortMessage.NOTE_OFF, 1, 0), backingMillis));
        sequencer.setSequence(take);
        sequencer.setTickPosition(fromMillis);
        sequencer.recordEnable(take.getTracks()[0], -1);
        long earliestStart = device.getMicrosecondPosition() / 1000;
        sequencer.startRecording();
        if (backingMillis < 1000) {
          ended.acquire();
        }
        long played = device.getMicrosecondPosition() / 1000 + 400;
        await("the note's time", () -> device.getMicrosecondPosition() > (played + 100) * 1000);
        long position = sequencer.getTickPosition();
        source.noteOn(Track.of(Part.INSTRUMENT), key, 90, played / 1e3);
        source.noteOff(Track.of(Part.INSTRUMENT), key, 1, played / 1e3 + 0.05);
        // The first take also gets the program.
        int events = key == 60 ? 4 : 3;
        await("the note and the end", () -> take.getTracks()[0].size() == events);
        long sinceNote = device.getMicrosecondPosition() / 1000 - played;
        long earliest = sequencer.isRunning() ? position - sinceNote : backingMillis + 400;
        sequencer.stop();
        sequencer.recordDisable(take.getTracks()[0]);
        long tick = MidiReaderTest.noteOns(take).get(0).getTick();
        assertTrue(tick >= earliest - 5, "early: " + tick);
        assertTrue(tick <= fromMillis + played - earliestStart + 5, "late: " + tick);
      }
    }
  }

  @Test
  void aPortGetsNoMessageBeforeItsTime() throws Exception {
    MidiDevice device = openDevice();
    List<Long> arrivals = new CopyOnWriteArrayList<>();
    Player port =
        new Player(mock(MidiDevice.class)) {
          @Override
          public void send(MidiMessage message, long timeStamp) {
            arrivals.add(device.getMicrosecondPosition());
            super.send(message, timeStamp);
          }
        };
    device.getTransmitter().setReceiver(port);
    play(Audio.two());
    port.awaitNote(67);
    port.awaitSilence();
    for (int i = 0; i < port.events().size(); i++) {
      assertTrue(arrivals.get(i) >= heard.events().get(i).stamp() - 1);
      assertEquals(-1, port.events().get(i).stamp());
    }
  }

  @Test
  void closingEndsAPortsNotesAndStrikesNoneThatAreNotDue() throws Exception {
    MidiDevice device = openDevice();
    Player port = new Player(mock(MidiDevice.class));
    device.getTransmitter().setReceiver(port);
    NoteMerger.Input source = LiveSession.ofDevice().merger().addInput();
    source.noteOn(Track.of(Part.INSTRUMENT), 60, 90, 0);
    source.noteOn(Track.of(Part.INSTRUMENT), 67, 90, 3600);
    port.awaitNote(60);
    device.close();
    await("the note-offs", () -> port.only(ShortMessage.NOTE_OFF).size() == 2);
    assertEquals(List.of(60), port.pitches());
  }
}
