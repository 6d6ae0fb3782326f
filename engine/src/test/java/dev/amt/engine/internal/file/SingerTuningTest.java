package dev.amt.engine.internal.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.amt.engine.Bend;
import dev.amt.engine.Note;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SingerTuningTest {
  private static final List<List<Integer>> SCALES =
      List.of(
          List.of(0, 2, 4, 5, 7, 9, 11),
          List.of(0, 2, 3, 5, 7, 8, 11),
          List.of(0, 3, 5, 6, 7, 10),
          List.of(0, 1, 4, 5, 7, 8, 10));

  private static List<Integer> tune(Random random, int length) {
    List<Integer> scale = SCALES.get(random.nextInt(SCALES.size()));
    int tonic = 48 + random.nextInt(12);
    return Stream.generate(() -> tonic + scale.get(random.nextInt(scale.size())))
        .limit(length)
        .collect(Collectors.toList());
  }

  /** Each note goes by its nearest pitch, as the tracker names it. */
  private static List<Note> sung(List<Integer> tune, IntToDoubleFunction error) {
    return IntStream.range(0, tune.size())
        .mapToObj(
            i -> {
              double pitch = tune.get(i) + error.applyAsDouble(i);
              int nearest = (int) Math.round(pitch);
              return new Note(
                  0.5 * i,
                  0.5 * i + 0.4,
                  nearest,
                  80,
                  List.of(new Bend(0.5 * i, 100 * (pitch - nearest))));
            })
        .toList();
  }

  private static long wrong(List<Integer> tune, List<Note> notes) {
    return IntStream.range(0, tune.size()).filter(i -> tune.get(i) != notes.get(i).pitch()).count();
  }

  @Property(tries = 40, seed = "1")
  void aSingerWhoSinksKeepsTheTuneInAnyScaleAndTheBendsKeepWhatWasSung(@ForAll long seed) {
    Random random = new Random(seed);
    List<Integer> tune = tune(random, 80);
    List<Note> heard = sung(tune, i -> -0.75 * i / 80 + 0.12 * random.nextGaussian());
    List<Note> named = SingerTuning.renamed(heard, 440, pitch -> true);

    assertTrue(wrong(tune, heard) > 15);
    assertTrue(wrong(tune, named) <= 2, () -> wrong(tune, named) + " wrong");
    for (int i = 0; i < tune.size(); i++) {
      assertEquals(
          100 * heard.get(i).pitch() + heard.get(i).bends().get(0).cents(),
          100 * named.get(i).pitch() + named.get(i).bends().get(0).cents(),
          1e-6);
    }
  }

  @Property(tries = 10, seed = "3")
  void aStreamFollowsASingerWhoSinks(@ForAll long seed) {
    Random random = new Random(seed);
    List<Integer> tune = tune(random, 80);
    SingerFollower follower = new SingerFollower();
    long wrong =
        IntStream.range(0, 80)
            .filter(
                i ->
                    follower.applyAsInt(tune.get(i) - 0.75 * i / 80 + 0.12 * random.nextGaussian())
                        != tune.get(i))
            .count();
    assertTrue(wrong <= 4, wrong + " wrong");
  }

  @Property(tries = 40, seed = "2")
  void aNoteOutsideTheScaleStaysIfItIsSungInTune(@ForAll long seed) {
    Random random = new Random(seed);
    List<Integer> tune = tune(random, 300);
    for (int pitch = 0; pitch < 12; pitch++) {
      tune.set(20 * pitch + 5, 55 + pitch);
    }
    assertEquals(
        0,
        wrong(
            tune,
            SingerTuning.renamed(
                sung(tune, i -> 0.3 * random.nextDouble() - 0.15), 440, pitch -> true)));
  }
}
