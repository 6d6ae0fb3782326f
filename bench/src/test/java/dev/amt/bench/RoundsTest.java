package dev.amt.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class RoundsTest {
  @Test
  void aSlowSpellThatMeetsBothLeavesTheirRatio() {
    Rounds ours = of(1, 4, 1.5, 1);
    assertEquals("1.25", ours.seconds());
    assertEquals("0.50 (0.25 to 0.75)", ours.over(of(2, 8, 2, 4)));
  }

  private static Rounds of(double... seconds) {
    Rounds rounds = new Rounds();
    Arrays.stream(seconds).forEach(rounds::add);
    return rounds;
  }
}
