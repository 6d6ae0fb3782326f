package dev.amt.training.data;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.amt.engine.Note;
import dev.amt.engine.Settings;
import dev.amt.engine.Transcriber;
import dev.amt.engine.internal.Clock;
import dev.amt.training.data.Piece.Part;
import dev.amt.training.music.Dice;
import dev.amt.training.music.Pedalling;
import dev.amt.training.music.Played;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What drummers play, each on several modelled kits and at several tempos, with no options. */
class KitTest {
  private static final int KITS = 5;

  /** Each row is a key, and the sixteenths of a bar on which it is struck. */
  @ParameterizedTest
  @CsvSource({
    "open hi-hats, 90, 125, 46, 95, 36 x.......x....... 38 ....x.......x... 42 x.x.x...x.x.x... 46 ......x.......x.",
    "a ride, 95, 150, 51, 80, 36 x.......x....... 38 ....x.......x... 51 x.x.x.x.x.x.x.x.",
    "crashes, 90, 130, 49, 75, 36 x.......x....... 38 ....x.......x... 42 ....x.x.x.x.x.x. 49 x...............",
    "three toms, 85, 120, 43 47 50, 85, 38 xxxx............ 50 ....xxxx........ 47 ........xxxx.... 43 ............xxxx",
    "two kicks, 140, 185, 36 38 43 47 50, 95, 36 xxxxxxxxxxxxxxxx 38 ....x.......x..."
  })
  void isHeardOnTheRightDrum(
      String what, int slowest, int fastest, String judged, int leastF1, String rows) {
    List<Integer> keys = Stream.of(judged.split(" ", -1)).map(Integer::valueOf).toList();
    int right = 0;
    int all = 0;
    for (int kit = 1; kit <= KITS; kit++) {
      Dice dice = new Dice(kit);
      List<Played> hits = hits(rows.split(" ", -1), 15 / dice.between(slowest, fastest));
      float[] drums = OwnPlayers.drums(hits, kit);
      float[] audio =
          OwnPlayers.record(
              new Piece(dice, List.of(Part.unpitched(() -> drums)), Pedalling.NONE, -8));
      List<Note> found =
          Transcriber.transcribe(Settings.defaults(), Clock.RATE, 1, audio).drums().stream()
              .filter(hit -> keys.contains(hit.pitch()))
              .toList();
      all += found.size();
      for (Played hit : hits.stream().filter(one -> keys.contains(one.key())).toList()) {
        all++;
        right +=
            found.stream()
                    .anyMatch(
                        one ->
                            one.pitch() == hit.key()
                                && Math.abs(one.onsetSeconds() - hit.onset()) < 0.04)
                ? 1
                : 0;
      }
    }
    int f1 = 200 * right / all;
    assertTrue(f1 >= leastF1, what + ": F1 is " + f1 + ", under " + leastF1);
  }

  private static List<Played> hits(String[] rows, double sixteenth) {
    List<Played> hits = new ArrayList<>();
    for (int step = 0; 0.3 + step * sixteenth < Played.PIECE_SECONDS - 0.3; step++) {
      double at = 0.3 + step * sixteenth;
      for (int row = 0; row < rows.length; row += 2) {
        if (rows[row + 1].charAt(step % 16) == 'x') {
          hits.add(Played.of(at, at, Integer.parseInt(rows[row]), 100));
        }
      }
    }
    return hits;
  }
}
