package dev.amt.training.music;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class MusicTest {
  @Property(tries = 100, seed = "1")
  void noKeySoundsTwiceAtOnce(@ForAll long seed, @ForAll boolean pedal) {
    Dice dice = new Dice(seed);
    Harmony harmony = new Harmony(dice);
    List<Played> keys = KeyboardMusic.compose(dice, harmony, 21, 108);
    for (List<Played> notes :
        List.of(
            pedal ? Pedalling.of(dice, keys).sustain(keys) : keys,
            GuitarMusic.chords(dice, harmony),
            GuitarMusic.riff(dice, harmony, pedal))) {
      assertFalse(notes.isEmpty());
      double[] ends = new double[128];
      for (Played note : notes) {
        assertTrue(
            note.onset() >= ends[note.key()] && note.offset() > note.onset(), note.toString());
        ends[note.key()] = note.offset();
      }
    }
  }

  @Property(tries = 100, seed = "2")
  void aMelodyIsOneLineWithinItsRange(@ForAll long seed) {
    Dice dice = new Dice(seed);
    double end = 0;
    for (Played note :
        LineMusic.melody(dice, new Harmony(dice), LineMusic.rhythm(dice, 0.2), 48, 72, 0.3, 0.2)) {
      assertTrue(
          note.onset() >= end - 1e-9 && note.key() >= 48 && note.key() <= 72, note.toString());
      end = note.offset();
    }
    assertTrue(end > 0);
  }
}
