package dev.amt.engine.internal.tempo;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.amt.engine.Beat;
import dev.amt.engine.TempoMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SteadyBeatsTest {
  private static List<Beat> heard(int count, IntToDoubleFunction clock, long seed) {
    Random random = new Random(seed);
    return IntStream.range(0, count)
        .mapToObj(i -> new Beat(clock.applyAsDouble(i) + 0.005 * random.nextGaussian(), i % 4 == 0))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  /** Each beat has a note on it. */
  private static TempoMap steady(List<Beat> beats) {
    return TempoMap.of(SteadyBeats.of(beats, beats.stream().mapToDouble(Beat::seconds).toArray()));
  }

  @ParameterizedTest
  @ValueSource(doubles = {61, 95, 117.43, 128, 160, 197})
  void aClickGetsItsOneTempo(double bpm) {
    TempoMap map = steady(heard(300, i -> 0.7 + i * 60 / bpm, (long) bpm));
    assertEquals(1, map.tempi().size());
    assertEquals(bpm, map.bpm(), bpm % 1 == 0 ? 1e-6 : 0.01);
    assertEquals(300, map.beats().size());
  }

  @Test
  void aSlipToTheOffbeatOrToDoubleTempoIsMended() {
    List<Beat> beats =
        heard(
            300,
            i -> 1 + 0.6 * (i < 100 ? i : i < 140 ? 50 + i / 2.0 : i < 160 ? i - 19.5 : i - 19),
            1);
    TempoMap map = steady(beats);
    assertEquals(1, map.tempi().size());
    assertEquals(100, map.bpm(), 1e-6);
    assertEquals(281, map.beats().size());
  }

  @ParameterizedTest
  @ValueSource(ints = {32, 200})
  void beatsThatStrayInALastChordKeepTheTempo(int played) {
    List<Beat> beats = heard(played + 20, i -> 1 + 0.5 * i + 0.17 * Math.max(0, i - played), 2);
    double[] onsets = beats.stream().limit(played + 1).mapToDouble(Beat::seconds).toArray();
    assertEquals(1, TempoMap.of(SteadyBeats.of(beats, onsets)).tempi().size());
  }

  @ParameterizedTest
  @ValueSource(ints = {32, 100, 170})
  void twoSteadyTempiStayTwo(int change) {
    TempoMap map =
        steady(
            heard(
                200,
                i -> 1 + Math.min(i, change) * 60.0 / 96 + Math.max(0, i - change) * 60.0 / 132,
                change));
    List<Double> tempi = List.copyOf(map.tempi().values());
    assertEquals(2, tempi.size(), tempi.toString());
    assertEquals(96, tempi.get(0), 0.2);
    assertEquals(132, tempi.get(1), 0.2);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void freePlayingKeepsItsBeatsWithFewChanges(int seed) {
    IntToDoubleFunction clock = i -> 2 + 0.55 * i + 0.6 * Math.sin(i / (11.0 + 3 * seed));
    TempoMap map = steady(heard(300, clock, seed));
    assertEquals(300, map.beats().size());
    for (int i = 0; i < 300; i++) {
      assertEquals(clock.applyAsDouble(i), map.beats().get(i).seconds(), 0.03);
    }
    assertTrue(map.tempi().size() < 50, map.tempi().size() + " tempi");
  }
}
