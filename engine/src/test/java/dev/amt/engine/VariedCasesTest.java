package dev.amt.engine;

import static dev.amt.engine.PlayingCasesTest.ramp;
import static dev.amt.engine.PlayingCasesTest.settings;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The cases of {@link PlayingCasesTest} at other pitches and speeds. Each seed draws its own. */
class VariedCasesTest {
  private static final int[] STEPS = {0, 2, 3, 7, 5, 4, 5, 0};

  private final List<double[]> played = new ArrayList<>();
  private Random random = new Random(0);

  static IntStream seeds() {
    return IntStream.rangeClosed(1, 5);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aQuickBendKeepsItsNote(int seed) {
    int key = draw(seed, 52, 76);
    int depth = random.nextInt(1, 3);
    double rise = random.nextDouble(0.05, 0.2);
    Sound sound = new Sound(1.8).plucked(0.3, 1.2, age -> key + depth * ramp((age - 0.4) / rise));
    for (Latency latency : List.of(Latency.BALANCED, Latency.BEST)) {
      List<Note> notes = sound.notes(settings(Preset.GUITAR, latency).withMpe(true));
      assertEquals(List.of(key), notes.stream().map(Note::pitch).toList());
      Bend held =
          notes.get(0).bends().stream().filter(b -> b.seconds() < 1.3).reduce((a, b) -> b).get();
      assertEquals(100 * depth, held.cents(), 25);
      assertEquals(1.5, notes.get(0).offsetSeconds(), 0.08);
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aHammerOnIsNoBend(int seed) {
    int key = draw(seed, 52, 76);
    Sound sound = new Sound(1.8).plucked(0.3, 1.2, age -> age < 0.4 ? key : key + 2);
    assertEquals(
        List.of(key, key + 2), sound.pitches(settings(Preset.GUITAR, Latency.BEST).withMpe(true)));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void fastRepicksComeOnceEach(int seed) {
    int key = draw(seed, 40, 70);
    double step = random.nextDouble(0.095, 0.17);
    Sound sound = new Sound(2.5);
    for (int i = 0; i < 12; i++) {
      sound.plucked(at(0.3 + step * i, key), step, age -> key);
    }
    for (Latency latency : Latency.values()) {
      assertHeard(sound, settings(Preset.GUITAR, latency), 0.05, 1);
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void equalStrokesGetLikeVelocities(int seed) {
    int key = draw(seed, 45, 80);
    double step = random.nextDouble(0.25, 0.42);
    Sound struck = new Sound(6);
    Sound sung = new Sound(6);
    for (int i = 0; i < 13; i++) {
      struck.struck(0.3 + step * i, 0.2, key, 1);
      sung.sung(0.3 + step * i, 0.2, age -> key);
    }
    for (Latency latency : List.of(Latency.BALANCED, Latency.BEST)) {
      for (List<Note> notes :
          List.of(
              struck.notes(settings(Preset.PIANO, latency)),
              sung.notes(settings(Preset.VOICE, latency)))) {
        IntSummaryStatistics velocities =
            notes.stream().mapToInt(Note::velocity).summaryStatistics();
        assertEquals(13, velocities.getCount());
        assertTrue(velocities.getMax() - velocities.getMin() <= 10, velocities.toString());
      }
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aChordOnTheFirstSampleKeepsItsNotes(int seed) {
    int root = draw(seed, 43, 64);
    Sound sound = new Sound(1);
    for (int step : List.of(0, random.nextInt(3, 5), 7, random.nextInt(9, 12))) {
      sound.struck(at(0, root + step), 0.7, root + step, 1);
    }
    assertHeard(sound, Settings.defaults(), 0.05, 0);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aTuneOverAHeldBassHasNoPedal(int seed) {
    int root = draw(seed, 40, 55);
    double step = random.nextDouble(0.22, 0.5);
    Sound sound = new Sound(1 + 8 * step);
    for (int i = 0; i < STEPS.length; i++) {
      sound.struck(0.3 + step * i, 0.95 * step, root + 17 + STEPS[i], 1);
      if (i % 4 == 0) {
        sound.struck(0.3 + step * i, 3.9 * step, root, 1);
      }
    }
    Performance heard = sound.transcribe(settings(Preset.PIANO, Latency.BEST).withPedal(true));
    assertEquals(10, heard.notes().size(), 1);
    assertEquals(List.of(), heard.pedal());
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aScoopIsPartOfItsNote(int seed) {
    int root = draw(seed, 48, 64);
    double depth = random.nextDouble(0.8, 1.6);
    double seconds = random.nextDouble(0.06, 0.12);
    Sound sound = new Sound(5);
    for (int i = 0; i < STEPS.length; i++) {
      int key = root + STEPS[i];
      sound.sung(at(0.3 + 0.55 * i, key), 0.45, age -> key - depth * (1 - ramp(age / seconds)));
    }
    for (Latency latency : Latency.values()) {
      assertHeard(sound, settings(Preset.VOICE, latency), 0.15, latency == Latency.BEST ? 0 : 1);
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aHumKeepsItsSteps(int seed) {
    int root = draw(seed, 46, 62);
    double step = random.nextDouble(0.35, 0.55);
    for (int i = 0; i < STEPS.length; i++) {
      at(0.3 + step * i, root + STEPS[i]);
    }
    DoubleUnaryOperator pitch =
        age ->
            root
                + IntStream.range(1, STEPS.length)
                    .mapToDouble(
                        i -> (STEPS[i] - STEPS[i - 1]) * ramp(0.5 + (age - step * i) / 0.06))
                    .sum();
    Sound sound = new Sound(5).tone(0.3, 8 * step, pitch, age -> 1, 2.4);
    assertHeard(sound, settings(Preset.VOICE, Latency.BEST), 0.1, 0);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aTrillKeepsItsNotes(int seed) {
    int key = draw(seed, 64, 84);
    double step = random.nextDouble(0.08, 0.12);
    for (int i = 0; i < 12; i++) {
      at(0.3 + step * i, key + 2 * (i % 2));
    }
    Sound sound =
        new Sound(2).tone(0.3, 12 * step, age -> key + 2 * ((int) (age / step) % 2), a -> 1, 2);
    assertHeard(sound, Settings.defaults(), 0.05, 1);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aStrumKeepsItsStrings(int seed) {
    int root = draw(seed, 40, 48);
    double spread = random.nextDouble(0.005, 0.025);
    Sound sound = new Sound(1.5);
    for (int step : List.of(0, 7, 12, 16, 19, 24)) {
      sound.plucked(at(0.3 + spread * played.size(), root + step), 0.9, age -> root + step);
    }
    assertHeard(sound, settings(Preset.GUITAR, Latency.LOW), 0.07, 2);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void powerChordsKeepBothStrings(int seed) {
    int lowest = draw(seed, 39, 47);
    Sound sound = new Sound(2.8);
    for (int i = 0; i < 4; i++) {
      int root = lowest + STEPS[i];
      sound.plucked(at(0.3 + 0.55 * i, root), 0.5, age -> root);
      sound.plucked(at(0.305 + 0.55 * i, root + 7), 0.5, age -> root + 7);
    }
    assertHeard(sound.overdriven(random.nextDouble(10, 40)), Settings.defaults(), 0.07, 1);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aSineIsABassLine(int seed) {
    int root = draw(seed, 25, 32);
    double step = random.nextDouble(0.45, 0.7);
    Sound sound = new Sound(6.2);
    for (int i = 0; i < STEPS.length; i++) {
      int key = root + STEPS[i];
      sound.tone(at(0.3 + step * i, key), 0.87 * step, age -> key, age -> 2, 20);
    }
    assertHeard(sound, settings(Preset.BASS, Latency.BEST), 0.07, 1);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aBarsOvertonesAreNoNotes(int seed) {
    int root = draw(seed, 72, 84);
    double step = random.nextDouble(0.3, 0.45);
    Sound sound = new Sound(5);
    for (int i = 0; i < STEPS.length; i++) {
      int key = root + STEPS[i];
      double start = at(0.3 + step * i, key);
      sound
          .tone(start, 1.2, age -> key, age -> Math.exp(-3 * age), 20)
          .tone(start, 1.2, age -> key + 17.6, age -> 0.45 * Math.exp(-6 * age), 20);
    }
    assertHeard(sound, Settings.defaults(), 0.05, 1);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aFaintBackingTrackDoesNotTakeAHeldNote(int seed) {
    int key = draw(seed, 60, 72);
    Sound sound = new Sound(3).sung(at(0.3, key), 2.4, age -> key + 0.12 * Math.sin(33 * age));
    for (int i = 0; i < 4; i++) {
      sound.struck(0.7 + 0.45 * i, 0.4, random.nextInt(46, 57), 0.12);
    }
    assertHeard(sound, settings(Preset.VOICE, Latency.BALANCED), 0.07, 0);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aLostBufferDoesNotStrikeANoteAgain(int seed) {
    int key = draw(seed, 50, 72);
    Sound sound = new Sound(3).sung(at(0.3, key), 2.4, age -> key + 0.12 * Math.sin(33 * age));
    int lost = random.nextInt(48, 160);
    for (int at = random.nextInt(11_000, 14_000); at < 40_000; at += 7100) {
      Arrays.fill(sound.samples, at, at + lost, 0);
    }
    assertHeard(sound, settings(Preset.VOICE, Latency.BALANCED), 0.07, 0);
  }

  /** Starts a case, and returns its first pitch. */
  private int draw(int seed, int lowest, int highest) {
    random = new Random(new SplittableRandom(seed).nextLong());
    return random.nextInt(lowest, highest + 1);
  }

  /** Notes down a note that is played, and returns its onset. */
  private double at(double seconds, int pitch) {
    played.add(new double[] {seconds, pitch});
    return seconds;
  }

  /** At most {@code slips} of the played notes are missed, and as many added. */
  private void assertHeard(Sound sound, Settings settings, double window, int slips) {
    List<Note> heard = sound.notes(settings);
    List<Note> left = new ArrayList<>(heard);
    for (double[] note : played) {
      left.stream()
          .filter(one -> one.pitch() == note[1] && Math.abs(one.onsetSeconds() - note[0]) <= window)
          .findFirst()
          .ifPresent(left::remove);
    }
    int missed = played.size() - (heard.size() - left.size());
    assertTrue(
        missed <= slips && left.size() <= slips,
        () ->
            settings.latency()
                + ": missed "
                + missed
                + ", added "
                + left.stream().map(n -> n.pitch() + " at " + n.onsetSeconds()).toList());
  }
}
