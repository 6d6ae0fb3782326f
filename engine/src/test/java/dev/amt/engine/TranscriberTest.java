package dev.amt.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import dev.amt.engine.midi.MidiEncoder;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class TranscriberTest {
  private static final Sound CHORDS =
      new Sound(1.6)
          .struck(0.1, 0.5, 48, 1)
          .struck(0.1, 0.5, 64, 1)
          .struck(0.8, 0.1, 71, 1)
          .struck(1, 1, 55, 1);
  private static final Settings PLAYED =
      Settings.defaults()
          .withMpe(true)
          .with("scale", "Eb major")
          .withExpression(11)
          .withPedal(true);

  @Property(tries = 12, seed = "1")
  void blocksDoNotMatter(
      @ForAll long seed,
      @ForAll Latency latency,
      @ForAll Preset preset,
      @ForAll @IntRange(min = 1, max = 3) int channels) {
    Random random = new Random(seed);
    int rate = List.of(11_025, 16_000, 22_050, 35_467).get(random.nextInt(4));
    float[] samples = new float[CHORDS.samples.length * channels];
    for (int i = 0; i < samples.length; i++) {
      samples[i] = CHORDS.samples[i / channels];
    }
    Settings settings = Settings.defaults().withLatency(latency).withPreset(preset);
    NoteCollector notes = new NoteCollector();
    Transcriber transcriber = Transcriber.create(settings, rate, channels, notes);
    for (int at = 0, length; at < samples.length; at += length) {
      length = Math.min(samples.length - at, random.nextInt(1 << random.nextInt(13)));
      transcriber.push(samples, at, length);
    }
    transcriber.close();
    assertEquals(preset == Preset.DRUMS, notes.performance().notes().isEmpty());
    assertEquals(
        Transcriber.transcribe(settings, rate, channels, samples).withTimeline(Timeline.EMPTY),
        notes
            .performance()
            .withRecording(
                transcriber.positionSeconds(), transcriber.tuningHz(), transcriber.family()));
  }

  @Test
  void threadsDoNotMatter() {
    Sound sound = new Sound(73);
    for (int i = 0; i < 165; i++) {
      sound.struck(0.43 * i, 0.6, 50 + i * 7 % 24 + 0.2, 1);
    }
    Performance played = play(sound, 2);
    assertTrue(played.notes().size() >= 165);
    assertEquals(play(sound, 1), played);
    try (Analysis analysis =
        Analysis.of(SampleSource.of(Sound.RATE, 1, sound.samples), PLAYED, 2, seconds -> {})) {
      assertEquals(played.notes(), analysis.performance(PLAYED).notes());
    }
  }

  private static Performance play(Sound sound, int threads) {
    return SampleSource.of(Sound.RATE, 1, sound.samples).transcribe(PLAYED, threads);
  }

  @ParameterizedTest
  @EnumSource
  void keptAnalysisDecodesLikeTheStream(Latency latency) {
    Settings settings = Settings.defaults().withLatency(latency);
    try (Analysis analysis = CHORDS.analysis(settings)) {
      for (Settings other :
          List.of(settings, settings.withSensitivity(0.9).withPreset(Preset.SOLO))) {
        assertEquals(CHORDS.notes(other), analysis.performance(other).notes());
      }
      assertTrue(analysis.salience(0.3, 64) > 0.5 && analysis.salience(0.3, 65) < 0.1);
    }
  }

  @Test
  void anAnalysisDecodesAPassageLikeTheWhole() {
    Sound late = new Sound(40);
    System.arraycopy(CHORDS.samples, 0, late.samples, 36 * Sound.RATE, CHORDS.samples.length);
    try (Analysis analysis = late.analysis(PLAYED)) {
      Performance whole = analysis.performance(PLAYED);
      assertEquals(CHORDS.notes(PLAYED).size(), whole.notes().size());
      assertEquals(whole, analysis.performance(PLAYED, 35, 40, done -> {}));
      assertEquals(List.of(), analysis.performance(PLAYED, 0, 1, done -> {}).notes());

      assertTrue(analysis.serves(PLAYED.withSensitivity(1)));
      assertFalse(analysis.serves(PLAYED.withLatency(Latency.LOW)));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void progressFollowsTheAnalysisAndAnInterruptCancels(int threads) {
    float[] samples = new Sound(70).struck(1, 1, 60, 1).samples;
    List<Double> done = new ArrayList<>();
    SampleSource.of(Sound.RATE, 1, samples).transcribe(Settings.defaults(), threads, done::add);
    assertEquals(70, done.get(done.size() - 1), 1e-9);
    for (int i = 1; i < done.size(); i++) {
      assertEquals(0.01, done.get(i) - done.get(i - 1), 0.0101);
    }

    done.clear();
    DoubleConsumer cancelling =
        seconds -> {
          done.add(seconds);
          Thread.currentThread().interrupt();
        };
    UncheckedIOException thrown =
        assertThrows(
            UncheckedIOException.class,
            () ->
                SampleSource.of(Sound.RATE, 1, samples)
                    .transcribe(Settings.defaults(), threads, cancelling));
    assertTrue(Thread.interrupted());
    assertInstanceOf(InterruptedIOException.class, thrown.getCause());
    assertTrue(done.get(done.size() - 1) < 20);
  }

  @Test
  void notesArriveWhileTheStreamRunsAndNothingIsAllocated() {
    int[] count = new int[1];
    NoteListener counter =
        new NoteListener() {
          @Override
          public void noteOn(int pitch, int velocity, double seconds) {
            count[0]++;
          }

          @Override
          public void noteOff(int pitch, double seconds) {}
        };
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    try (Transcriber transcriber =
        Transcriber.create(PLAYED.withLatency(Latency.BALANCED), 22_050, 1, counter)) {
      // Vectors are objects until C2 has compiled the kernels, however long that takes.
      long allocated = Long.MAX_VALUE;
      for (int round = 0; round < 400 && allocated > 0; round++) {
        count[0] = 0;
        long before = threads.getCurrentThreadAllocatedBytes();
        transcriber.push(CHORDS.samples);
        allocated = threads.getCurrentThreadAllocatedBytes() - before;
      }
      assertEquals(0, allocated);
      assertTrue(count[0] >= 4);
    }
  }

  @Test
  void closingEndsTheNotesThatSound() {
    List<Note> notes = CHORDS.notes(Settings.defaults());
    assertEquals(List.of(48, 55, 64, 71), notes.stream().map(Note::pitch).sorted().toList());
    assertEquals(1.6, notes.get(3).offsetSeconds(), 0.02);
    assertTrue(notes.get(3).offsetSeconds() <= 1.6);
  }

  @Test
  void rangeMinimumDurationAndGateDropNotes() {
    assertEquals(List.of(64, 55), CHORDS.pitches(Settings.defaults().withRange(50, 70)));
    assertEquals(
        List.of(48, 55, 64),
        CHORDS.pitches(Settings.live().withMinDurationSeconds(0.25)).stream().sorted().toList());
    assertEquals(List.of(), CHORDS.pitches(Settings.defaults().withGateDb(-10)));
  }

  @Test
  void higherSensitivityFindsMore() {
    Sound faint = new Sound(6).noise(0.05, 1);
    for (int i = 0; i < 14; i++) {
      faint.struck(0.2 + 0.4 * i, 0.3, 55 + i, 0.3 * Math.pow(0.94, i));
    }
    assertTrue(
        faint.notes(Settings.defaults().withSensitivity(1)).size()
            > faint.notes(Settings.defaults().withSensitivity(0)).size());
  }

  @ParameterizedTest
  @EnumSource(names = {"BALANCED", "BEST"})
  void clearNotesAreSureAndThoseThatOnlyTheHighestSensitivityFindsAreNot(Latency latency) {
    Settings settings = Settings.defaults().withLatency(latency).withPreset(Preset.PIANO);
    Sound fading = new Sound(9).noise(0.05, 1);
    for (int i = 0; i < 21; i++) {
      fading.struck(0.2 + 0.4 * i, 0.3, 55 + i, Math.pow(0.88, i));
    }
    List<Note> most = fading.notes(settings.withSensitivity(1));
    List<Integer> clear = fading.pitches(settings.withSensitivity(0));
    Map<Boolean, Double> means =
        most.stream()
            .collect(
                Collectors.partitioningBy(
                    note -> clear.contains(note.pitch()),
                    Collectors.averagingDouble(Note::confidence)));
    assertTrue(most.size() > clear.size());
    assertTrue(means.get(true) > 0.65 && means.get(false) < means.get(true) - 0.1, means::toString);
  }

  @ParameterizedTest
  @CsvSource({"piano, 0", "guitar, 24", "bass, 33", "voice, 53", "auto, 24"})
  void theProgramIsSentBeforeTheFirstNote(String preset, int program) {
    Settings settings = Settings.live().with("preset", preset);
    List<Integer> sent = new ArrayList<>();
    MidiEncoder midi =
        new MidiEncoder(
            settings,
            (status, data1, data2, seconds) -> {
              if (status == 0xC0 || status == 0x90) {
                sent.add(status << 8 | data1);
              }
            });
    try (Transcriber transcriber = Transcriber.create(settings, Sound.RATE, 1, midi)) {
      transcriber.push(new Sound(1).plucked(0.3, 0.5, age -> 52).samples);
    }
    assertEquals(List.of(0xC000 | program, 0x9000 | 52), sent);
  }

  @Test
  void settingsChangeWhileRunning() {
    NoteCollector notes = new NoteCollector();
    try (Transcriber transcriber = Transcriber.create(Settings.live(), Sound.RATE, 1, notes)) {
      int split = (int) (0.4 * Sound.RATE);
      transcriber.push(CHORDS.samples, 0, split);
      transcriber.update(Settings.live().withRange(60, 80));
      transcriber.push(CHORDS.samples, split, CHORDS.samples.length - split);
      assertThrows(IllegalArgumentException.class, () -> transcriber.update(Settings.defaults()));
    }
    assertEquals(
        List.of(48, 64, 71),
        notes.performance().notes().stream().map(Note::pitch).sorted().toList());
    assertTrue(
        notes.performance().notes().stream()
            .anyMatch(note -> note.pitch() == 48 && note.offsetSeconds() < 0.41));
  }

  @Test
  void misuseIsRefused() {
    NoteCollector notes = new NoteCollector();
    assertThrows(
        IllegalArgumentException.class,
        () -> Transcriber.create(Settings.live(), Double.NaN, 1, notes));
    assertThrows(
        IllegalArgumentException.class,
        () -> Transcriber.create(Settings.live(), 44_100, 0, notes));
    Transcriber transcriber = Transcriber.create(Settings.live(), 44_100, 1, notes);
    transcriber.close();
    transcriber.close();
    assertThrows(IllegalStateException.class, () -> transcriber.push(new float[1]));
    assertEquals(List.of(), notes.performance().notes());
  }
}
