package dev.amt.training.klapuri;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.amt.engine.Note;
import dev.amt.engine.internal.methods.Instrument;
import dev.amt.engine.internal.methods.klapuri.HarmonicWeights;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AlternationTest {
  @Test
  void learningBeatsTheBaselineOnMixturesThatItHasNotSeen() {
    List<NoteBank.Sound> sounds =
        IntStream.range(40, 90)
            .mapToObj(
                pitch ->
                    new NoteBank.Sound(
                        pitch,
                        Arrays.copyOf(
                            Instrument.STRING.play(List.of(new Note(0, 0.25, pitch, 100))), 3500)))
            .toList();
    Random random = new Random(1);
    HarmonicWeights learned = Alternation.learn(Mixture.draw(sounds, 2048, 150, random), 3, 3, 2);
    List<Mixture> unseen = Mixture.draw(sounds, 2048, 100, random);
    PeakScore baseline = PeakScore.of(Alternation.initial(3, 3), unseen);
    PeakScore score = PeakScore.of(HarmonicWeights.parse(learned.toText()), unseen);
    assertTrue(
        score.accuracy().f1() > baseline.accuracy().f1() + 0.05, score + " against " + baseline);
    assertEquals(0.5, score.threshold(), 0.25);
    assertTrue(
        PeakScore.of(HarmonicWeights.shipped(2048), unseen).accuracy().f1()
            > baseline.accuracy().f1() + 0.05);
  }

  @Test
  void leastSquaresFitsALine() {
    LeastSquares fit = new LeastSquares(2);
    fit.add(new double[] {1, 0}, 1);
    fit.add(new double[] {1, 1}, 4);
    fit.add(new double[] {1, 2}, 4);
    assertArrayEquals(new double[] {1.5, 1.5}, fit.solve(), 1e-6);
  }
}
