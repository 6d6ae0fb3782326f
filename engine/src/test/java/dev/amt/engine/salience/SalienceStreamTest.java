package dev.amt.engine.salience;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.amt.engine.Pitches;
import dev.amt.engine.internal.Clock;
import dev.amt.engine.internal.methods.Instrument;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SalienceStreamTest {
  private static List<Salience> of(float[] samples) {
    List<Salience> frames = new ArrayList<>();
    try (SalienceStream stream = SalienceStream.create(Clock.RATE, 1, frames::add)) {
      stream.push(samples, 0, samples.length);
    }
    return frames;
  }

  @Test
  void peaksAtTheNotesAndNotAtTheirOctavesOrTwelfths() {
    Salience middle = of(Instrument.STRING.play(Instrument.chord(57, 61))).get(25);
    assertEquals(0.4, middle.seconds(), 1e-9);
    for (int pitch : new int[] {57, 61}) {
      assertTrue(middle.at(pitch) > 0.6, () -> "" + middle.at(pitch));
      for (int step : new int[] {-19, -12, -1, 1, 12, 19}) {
        assertTrue(middle.at(pitch + step) < 0.25, step + ": " + middle.at(pitch + step));
      }
    }
  }

  @Test
  void showsAPitchBetweenKeys() {
    Salience middle = of(Instrument.STRING.play(Instrument.chord(69), Pitches.hertz(69.4))).get(25);
    int peak =
        IntStream.range(680, 710)
            .boxed()
            .max(Comparator.comparingDouble(tenths -> middle.at(tenths / 10.0)))
            .orElseThrow();
    assertEquals(694, peak, 1);
  }

  @Test
  void coversTheAudioAndIsZeroInSilence() {
    List<Salience> frames = of(new float[10 * Clock.HOP]);
    assertEquals(10, frames.size());
    assertEquals(0, frames.get(9).at(60));
    assertEquals(0, frames.get(9).at(Double.NaN));
    assertTrue(frames.get(9).levelDb() < -120);
  }
}
