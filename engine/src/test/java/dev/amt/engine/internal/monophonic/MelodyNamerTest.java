package dev.amt.engine.internal.monophonic;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.amt.engine.internal.Frame;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class MelodyNamerTest {
  private static float[] on(int... pitches) {
    float[] evidence = new float[Frame.KEYS];
    Arrays.stream(pitches).forEach(pitch -> evidence[pitch - Frame.LOWEST_PITCH] = 1);
    return evidence;
  }

  /** Names a note by its middle pitch, after two seconds of a C major chord. */
  private static int name(float[] onsets, double... pitches) {
    MelodyNamer namer = new MelodyNamer();
    for (int frame = 0; frame < 125; frame++) {
      namer.hear(on(60, 64, 67), on(36));
    }
    namer.start();
    namer.announce(onsets);
    Arrays.stream(pitches).forEach(namer::add);
    return namer.name(pitches[pitches.length / 2], pitches.length);
  }

  @Test
  void aNoteBetweenTwoKeysTakesTheOneThatTheBandPlays() {
    assertEquals(64, name(on(), 63.4, 63.4, 63.4));
    assertEquals(67, name(on(), 67.6, 67.6, 67.6));
  }

  @Test
  void aSteadyNoteKeepsAKeyThatTheBandAvoids() {
    assertEquals(63, name(on(), 62.95, 63.05, 63.1));
  }

  @Test
  void aSlideIsNamedWhereItWasAnnounced() {
    assertEquals(70, name(on(70), 69.9, 71, 72.1));
    assertEquals(72, name(on(72), 69.9, 71, 72.1));
  }
}
