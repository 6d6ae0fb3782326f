package dev.amt.engine.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.amt.engine.internal.Clock;
import dev.amt.engine.internal.methods.Instrument;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class HeatmapTest {
  private static Heatmap middleOf(int... chord) {
    float[] samples = Instrument.STRING.play(Instrument.chord(chord));
    List<Heatmap> maps = new ArrayList<>();
    try (HeatmapStream stream = HeatmapStream.create(Clock.RATE, 1, maps::add)) {
      stream.push(samples, 0, samples.length);
    }
    return Heatmap.mean(maps.stream().filter(map -> Math.abs(map.seconds() - 0.4) < 0.05).toList());
  }

  @Test
  void aNoteShowsItsShape() {
    Heatmap map = middleOf(67);
    Tone g = new Tone(67);
    assertTrue(map.audible().tones().containsAll(g.partials()));
    assertEquals(Grid.ofPitches(67), map.fundamentals());
    assertEquals(0.1 * Math.exp(-1.9 * 0.2), map.amplitude(g), 0.005);
    assertEquals(0, map.amplitude(new Tone(200)));
  }

  @Test
  void followsAGivenTuning() {
    float[] samples = Instrument.STRING.play(Instrument.chord(67), 415);
    List<Heatmap> maps = new ArrayList<>();
    try (HeatmapStream stream = HeatmapStream.create(Clock.RATE, 1, 415, maps::add)) {
      stream.push(samples, 0, samples.length);
    }
    assertEquals(Grid.ofPitches(67), maps.get(25).fundamentals());
  }

  @Test
  void anEdgeCaseShowsItsFalseFundamental() {
    Heatmap map = middleOf(62, 81, 86);
    assertTrue(map.falseFundamentals().contains(new Tone(74)));
    assertTrue(map.fundamentals().contains(new Tone(62)));
  }
}
