package dev.amt.studio.internal.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.amt.studio.PlotView;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class PageLayoutTest {
  @Property(tries = 200, seed = "8")
  void anyLengthMakesAPictureOfBoundedHeight(
      @ForAll PlotView view, @ForAll @DoubleRange(max = 40_000) double seconds) {
    double row = PageLayout.usualRowSeconds(view, seconds);

    assertTrue(row >= 0.1 && seconds / row <= 24.001, seconds + " s in rows of " + row);
  }

  @Test
  void timesAreRoundedBeforeTheyAreSplit() {
    assertEquals("1:00.0", Labels.clock(59.96, 1));
    assertEquals("61:01.05", Labels.clock(3661.05, 2));
  }
}
