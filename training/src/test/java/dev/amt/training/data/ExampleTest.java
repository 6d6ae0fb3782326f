package dev.amt.training.data;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.amt.engine.InstrumentFamily;
import dev.amt.engine.internal.Frame;
import dev.amt.engine.internal.network.FrontEnd;
import dev.amt.training.data.Piece.Part;
import dev.amt.training.music.Dice;
import dev.amt.training.music.Pedalling;
import dev.amt.training.music.Played;
import dev.amt.training.sound.Room;
import dev.amt.training.sound.Singer;
import dev.amt.training.sound.StruckStrings;
import dev.amt.training.sound.SustainedTones;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExampleTest {
  // From frame 50, which is row 49, to frame 100.
  private static final List<Played> NOTES = List.of(Played.of(0.8, 1.6, 64, 80));
  private static final int KEY = 64 - Frame.LOWEST_PITCH;
  private static final int BIN = 3 * (64 - 20);

  @ParameterizedTest
  @ValueSource(strings = {"piano", "guitar", "wind", "voice"})
  void soundAndLabelsAgreeInPitchAndTime(String instrument) {
    Dice dice = new Dice(1);
    float[] audio =
        switch (instrument) {
          case "wind" -> SustainedTones.render(dice, NOTES, false);
          case "voice" -> Singer.sing(dice, NOTES).audio();
          default -> StruckStrings.render(dice, NOTES, instrument.equals("piano"));
        };
    byte[] example = encode(audio);
    assertEquals(255, at(example, 49, Example.ONSET + KEY));
    assertEquals(0, at(example, 52, Example.ONSET + KEY));
    assertEquals(0, at(example, 48, Example.YOUTH + KEY));
    assertEquals(255 - 3, at(example, 52, Example.YOUTH + KEY));
    assertEquals(255, at(example, 97, Example.SOUNDING + KEY));
    assertEquals(0, at(example, 101, Example.SOUNDING + KEY));
    assertEquals(0, at(example, 33, FrontEnd.BINS + BIN));
    assertTrue(at(example, 54, FrontEnd.BINS + BIN) > 120);
    assertTrue(at(example, 75, BIN) > Math.max(at(example, 75, BIN - 3), at(example, 75, BIN + 3)));
  }

  @Test
  void aSeedAlwaysGivesTheSameExample() {
    assertArrayEquals(recorded(5), recorded(5));
  }

  private static byte[] recorded(long seed) {
    Dice dice = new Dice(seed);
    return encode(new Room(List.of()).record(dice, StruckStrings.render(dice, NOTES, true), 0));
  }

  private static byte[] encode(float[] audio) {
    Part part = new Part(NOTES, InstrumentFamily.KEYS, 0, () -> audio);
    return Example.encode(audio, new Piece(new Dice(0), List.of(part), Pedalling.NONE, 0));
  }

  private static int at(byte[] example, int row, int column) {
    return Byte.toUnsignedInt(example[row * Example.ROW_BYTES + column]);
  }
}
