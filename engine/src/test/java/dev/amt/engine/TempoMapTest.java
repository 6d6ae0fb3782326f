package dev.amt.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TempoMapTest {
  /** Bars of these lengths at 120 BPM. */
  private static List<Beat> beats(double start, int... bars) {
    List<Beat> beats = new ArrayList<>();
    for (int length : bars) {
      for (int i = 0; i < length; i++) {
        beats.add(new Beat(start + 0.5 * beats.size(), i == 0));
      }
    }
    return beats;
  }

  private static int number(TempoMap map, double seconds) {
    return map.barAt(map.beatAt(seconds)).number();
  }

  @ParameterizedTest
  @CsvSource({"3, 1", "2.97, 1", "3.25, 1", "2.5, 2", "1.5, 2", "1, 2", "0.5, 3", "5, 0"})
  void barOneIsTheFirstWholeBarOfTheMusic(double firstNote, int atThreeSeconds) {
    TempoMap map =
        TempoMap.of(beats(1, 4, 4, 4, 4)).spanning(List.of(new Note(firstNote, 9, 60, 80)));
    boolean pickup = firstNote == 2.5 || firstNote == 1.5 || firstNote == 0.5;
    assertEquals(atThreeSeconds - (pickup ? 1 : 0), number(map, 3));
    assertEquals(pickup ? 0 : 1, number(map, firstNote + 0.04));
  }

  @Test
  void oddBarsGetTheirTimeSignatures() {
    TempoMap map = TempoMap.of(beats(0, 4, 4, 2, 4, 5, 6, 4, 4));
    assertEquals("[4/4, 2/4, 4/4, 5/4, 4/4, 2/4, 4/4]", map.timeSignatures().values().toString());
    assertEquals(4, number(map, 5));
  }

  @Test
  void aGapIsCountedThroughAndTheGivenBeatsAreKept() {
    List<Beat> beats = new ArrayList<>(beats(0, 3, 3, 3, 3, 3, 3));
    beats.subList(7, 12).clear();
    TempoMap map = TempoMap.of(beats);
    assertEquals(beats, map.beats());
    assertEquals(beats(0, 3, 3, 3, 3, 3, 3), map.beats(map.firstBeat(), map.lastBeat()));
  }

  @Test
  void aFermataAddsNoBeats() {
    List<Beat> beats = new ArrayList<>(beats(0, 4, 4));
    beats.addAll(beats(5, 4, 4));
    assertEquals(3, number(TempoMap.of(beats), 5));
    assertEquals(1, TempoMap.of(beats).timeSignatures().size());
  }

  @Test
  void theTempoIsHalvedAndDoubled() {
    TempoMap map = TempoMap.of(beats(2, 4, 4, 4, 4));
    assertEquals(60, TempoMap.of(map.recount(2, map.firstBeat(), 4)).bpm(), 1e-9);
    assertEquals(31, map.recount(0.5, map.firstBeat(), 4).size());
  }

  @Test
  void beatsWithNoDownbeatHaveNoBarsAndDisorderIsRefused() {
    assertFalse(TempoMap.of(List.of(new Beat(1, false), new Beat(2, false))).hasBars());
    assertThrows(
        IllegalArgumentException.class,
        () -> TempoMap.of(List.of(new Beat(2, true), new Beat(1, false))));
  }

  @Property(seed = "21", tries = 300, shrinking = ShrinkingMode.OFF)
  void fromZeroKeepsEveryBarLineAtItsTime(@ForAll long seed) {
    Random random = new Random(seed);
    TimeSignature time = new TimeSignature(1 + random.nextInt(13), 2 << random.nextInt(3));
    List<Beat> beats = new ArrayList<>();
    double seconds = Math.pow(random.nextDouble(), 4) * 20;
    double period = 0.25 + random.nextDouble();
    for (int i = random.nextInt(5); i < 60; i++) {
      beats.add(new Beat(seconds, i % time.beatsPerBar() == 0));
      period *= random.nextInt(6) == 0 ? 0.9 + 0.2 * random.nextDouble() : 1;
      seconds += period;
    }
    TempoMap file = TempoMap.of(beats, time).fromZero();
    assertEquals(0, file.secondsAt(0));
    for (Beat beat : beats) {
      int at = (int) Math.round(file.beatAt(beat.seconds()));
      if (beat.downbeat()) {
        assertTrue(file.isDownbeat(at));
        assertEquals(beat.seconds(), file.secondsAt(at), beat.seconds() > 0.03 ? 0.0013 : 0.03);
      }
    }
  }
}
