package dev.amt.synth.jsyn;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jsyn.engine.SynthesisEngine;
import com.jsyn.ports.UnitOutputPort;
import com.jsyn.unitgen.PassThrough;
import com.jsyn.unitgen.SawtoothOscillatorBL;
import com.jsyn.unitgen.UnitVoice;
import com.jsyn.util.VoiceAllocator;
import com.softsynth.shared.time.TimeStamp;
import dev.amt.engine.Note;
import dev.amt.engine.NoteCollector;
import dev.amt.engine.NoteListener;
import dev.amt.engine.PerformanceListener;
import dev.amt.engine.Pitches;
import dev.amt.engine.Preset;
import dev.amt.engine.Settings;
import dev.amt.engine.midi.MidiEncoder;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Our units in a program's own graph. */
@Timeout(120)
class UnitsTest {
  private static final Settings SOLO = Settings.live().withPreset(Preset.SOLO);

  private final SynthesisEngine synth = new SynthesisEngine(null);
  private final NoteCollector heard = new NoteCollector();

  private TranscriberUnit listenTo(
      UnitOutputPort signal, Settings settings, PerformanceListener listener) {
    TranscriberUnit unit = new TranscriberUnit(settings, listener);
    synth.add(unit);
    signal.connect(unit.input);
    unit.start();
    return unit;
  }

  private SawtoothOscillatorBL saw(double hertz) {
    SawtoothOscillatorBL saw = new SawtoothOscillatorBL();
    synth.add(saw);
    saw.noteOn(hertz, 0.2);
    return saw;
  }

  private void render(int rate, double seconds) throws InterruptedException {
    synth.setRealTime(false);
    synth.start(rate);
    synth.sleepFor(seconds);
  }

  private List<Integer> pitches() {
    return heard.performance().notes().stream().map(Note::pitch).toList();
  }

  @ParameterizedTest
  @ValueSource(ints = {22_050, 44_100, 96_000})
  void aSignalBecomesNotesAndAFrequency(int rate) throws Exception {
    SawtoothOscillatorBL saw = saw(220);
    try (TranscriberUnit unit = listenTo(saw.output, SOLO, heard)) {
      render(rate, 0.6);
      saw.amplitude.set(0);
      synth.sleepFor(0.4);
      assertEquals(220, unit.frequency.getValue(), 2);
      assertEquals(0, unit.confidence.getValue());
      unit.update(SOLO.withTranspose(12));
      saw.noteOn(333, 0.2);
      synth.sleepFor(0.6);
      assertEquals(333, unit.frequency.getValue(), 0.2);
      assertTrue(unit.confidence.getValue() > 0.9);
      assertThrows(IllegalArgumentException.class, () -> unit.update(SOLO.withMethod("acf")));
    }
    assertEquals(List.of(57, 76), pitches());
    assertEquals(1, heard.performance().notes().get(1).onsetSeconds(), 0.04);
  }

  @Test
  void ourVoicesPlayWhatAnotherUnitHears() throws Exception {
    SynthUnit voices = new SynthUnit();
    synth.add(voices);
    Settings fifth = SOLO.withTranspose(7);
    try (TranscriberUnit second = listenTo(voices.output, SOLO, heard);
        TranscriberUnit first = listenTo(saw(220).output, fifth, new MidiEncoder(fifth, voices))) {
      render(44_100, 0.8);
      assertEquals(220, first.frequency.getValue(), 0.2);
      assertEquals(Pitches.hertz(64), second.frequency.getValue(), 1);
      voices.close();
      synth.sleepFor(0.6);
      assertEquals(0, voices.output.getValue(), 1e-4);
    }
    assertEquals(List.of(64), pitches());
  }

  @Test
  void jsynsOwnAllocatorPlaysOurVoices() throws Exception {
    UnitVoice[] voices = {new SynthVoice(), new SynthVoice(), new SynthVoice()};
    PassThrough mix = new PassThrough();
    synth.add(mix);
    for (UnitVoice voice : voices) {
      synth.add(voice.getUnitGenerator());
      voice.getOutput().connect(mix.input);
    }
    VoiceAllocator allocator = new VoiceAllocator(voices);
    allocator.usePreset(24, new TimeStamp(0));
    List<Integer> chord = List.of(48, 55, 64);
    for (int at = 0; at < chord.size(); at++) {
      allocator.noteOn(at, Pitches.hertz(chord.get(at)), 0.6, new TimeStamp(0.2 + 0.3 * at));
      allocator.noteOff(at, new TimeStamp(1.4));
    }
    TranscriberUnit unit = listenTo(mix.output, Settings.live(), heard);
    render(48_000, 2);
    unit.close();
    assertEquals(chord, pitches());
    assertEquals(0.8, heard.performance().notes().get(2).onsetSeconds(), 0.04);
    assertEquals(0, mix.output.getValue(), 1e-4);
  }

  @Test
  void inRealTimeAListenerThatBlocksHoldsUpNoAudioAndAStopEndsTheNote() throws Exception {
    CountDownLatch struck = new CountDownLatch(1);
    Semaphore free = new Semaphore(0);
    CountDownLatch ended = new CountDownLatch(1);
    NoteListener blocking =
        new NoteListener() {
          @Override
          public void noteOn(int pitch, int velocity, double seconds) {
            struck.countDown();
            free.acquireUninterruptibly();
          }

          @Override
          public void noteOff(int pitch, double seconds) {
            ended.countDown();
          }
        };
    TranscriberUnit unit = listenTo(saw(220).output, SOLO, blocking.asPerformanceListener());
    // With no channels the engine's thread opens no device.
    synth.start(44_100, -1, 0, -1, 0);
    struck.await();
    while (unit.droppedSeconds() == 0) {
      Thread.sleep(20);
    }
    synth.stop();
    free.release(100);
    ended.await();
    while (Thread.getAllStackTraces().keySet().stream()
        .anyMatch(one -> one.getName().startsWith("AMT"))) {
      Thread.sleep(20);
    }
    assertTrue(synth.getCurrentTime() > 2, "the engine ran on");
  }
}
