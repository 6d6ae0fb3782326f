package dev.amt.training.data;

import dev.amt.engine.Pitches;
import dev.amt.engine.internal.Clock;
import dev.amt.training.music.Dice;
import dev.amt.training.music.Played;
import dev.amt.training.sound.DrumModels;
import dev.amt.training.sound.Signals;
import dev.amt.training.sound.Singer;
import dev.amt.training.sound.StruckStrings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Has the models of a singer, strings and drums play the demo songs. Arguments: the WAV files of
 * one verse, and of the whole song.
 */
public final class MakeSongDemo {
  // As in MakeDemo, with - for a rest. Each text is four bars, which fill a piece:
  // two of the verse, two of the chorus, and one without the singer.
  private static final List<String> MELODY =
      List.of(
          "-:1 E4:1 G4:1 G4:1 A4:2 G4:2 D4:3 E4:1 D4:2 -:2 -:1 C4:1 E4:1 E4:1 G4:2 E4:2 F4:2 E4:1 C4:3 -:2",
          "-:1 E4:1 G4:1 G4:1 C5:2 B4:2 A4:3 G4:1 F4:2 -:2 D4:2 E4:1 F4:1 G4:2 B3:2 C4:6 -:2",
          "C5:3 B4:1 A4:4 B4:4 G4:2 -:2 G4:3 A4:1 B4:4 C5:2 A4:4 -:2",
          "C5:3 B4:1 A4:4 D5:4 B4:2 -:2 G4:2 E4:2 D4:4 C4:6 -:2",
          "-:32");
  private static final List<String> BASS =
      List.of(
          "C2:3 C2:1 C2:2 E2:2 G2:3 G2:1 G2:2 B1:2 A1:3 A1:1 A1:2 C2:2 F2:3 F2:1 F2:2 G2:2",
          "C2:3 C2:1 C2:2 E2:2 F2:3 F2:1 F2:2 A1:2 G1:3 G1:1 G2:2 B1:2 C2:7",
          "F2:3 F2:3 F2:2 G2:3 G2:3 G2:2 E2:3 E2:3 E2:2 A1:3 A1:3 A1:2",
          "F2:3 F2:3 F2:2 G2:3 G2:3 G2:2 G1:3 G1:3 G1:2 C2:7",
          "A1:8 F2:8 G2:8 C2:7");
  private static final List<String> CHORDS =
      List.of(
          "E3+G3+C4:3 E3+G3+C4:5 D3+G3+B3:3 D3+G3+B3:5 C3+E3+A3:3 C3+E3+A3:5 C3+F3+A3:3 C3+F3+A3:5",
          "E3+G3+C4:3 E3+G3+C4:5 F3+A3+C4:3 F3+A3+C4:5 D3+G3+B3:3 D3+G3+B3:5 C3+E3+G3:7",
          "F3+A3+C4:2 ".repeat(4)
              + "D3+G3+B3:2 ".repeat(4)
              + "E3+G3+B3:2 ".repeat(4)
              + "E3+A3+C4:2 ".repeat(4),
          "F3+A3+C4:2 ".repeat(4) + "D3+G3+B3:2 ".repeat(8) + "E3+G3+C4:7",
          "E3+A3+C4:4 E3+A3+C4:4 F3+A3+C4:4 F3+A3+C4:4 D3+G3+B3:4 D3+G3+B3:4 E3+G3+C4:7");
  private static final String GROOVE = "36+42:1 42:1 38+42:1 36+42:1 36+42:1 42:1 38+42:1 42:1 ";
  private static final List<String> DRUMS =
      List.of(
          GROOVE.repeat(4),
          GROOVE.repeat(3) + "36+49:8",
          GROOVE.repeat(4),
          GROOVE.repeat(4),
          GROOVE.repeat(4));
  private static final double EIGHTH_SECONDS = 0.25;
  private static final double LEAD_SECONDS = 0.03;

  private MakeSongDemo() {}

  /** Runs the command. */
  public static void main(String[] args) throws IOException {
    MakeRecordings.write(play(0, 1), Path.of(args[0]));
    MakeRecordings.write(play(4, 0, 1, 2, 3, 0, 1, 2, 3, 2, 3), Path.of(args[1]));
  }

  private static float[] play(int... pieces) {
    float[] song = new float[pieces.length * Signals.LENGTH];
    for (int at = 0; at < pieces.length; at++) {
      int piece = pieces[at];
      float[] mix = new float[Signals.LENGTH];
      List<Played> tune = notes(MELODY.get(piece));
      if (!tune.isEmpty()) {
        Signals.mix(mix, Singer.sing(new Dice(3), tune).audio(), 1);
      }
      Signals.mix(mix, StruckStrings.render(new Dice(1), notes(BASS.get(piece)), false), 0.7);
      Signals.mix(mix, StruckStrings.render(new Dice(2), notes(CHORDS.get(piece)), true), 0.6);
      for (int key : List.of(36, 38, 42, 49)) {
        float[] stroke = DrumModels.stroke(new Dice(key), key);
        float[] track = new float[Signals.LENGTH];
        List<Played> hits = notes(DRUMS.get(piece)).stream().filter(n -> n.key() == key).toList();
        for (Played hit : hits) {
          int start = (int) (hit.onset() * Clock.RATE);
          for (int i = 0; i < stroke.length && start + i < track.length; i++) {
            track[start + i] += stroke[i];
          }
        }
        if (!hits.isEmpty()) {
          Signals.mix(mix, track, key < 40 ? 0.4 : 0.08);
        }
      }
      System.arraycopy(mix, 0, song, at * mix.length, mix.length);
    }
    return song;
  }

  private static List<Played> notes(String music) {
    List<Played> notes = new ArrayList<>();
    double onset = LEAD_SECONDS;
    for (String event : music.strip().split(" ", -1)) {
      int colon = event.indexOf(':');
      double end = onset + EIGHTH_SECONDS * Integer.parseInt(event.substring(colon + 1));
      for (String name : event.substring(0, colon).split("\\+", -1)) {
        if (!name.equals("-")) {
          notes.add(Played.of(onset, end - 2 * LEAD_SECONDS, Pitches.parse(name), 90));
        }
      }
      onset = end;
    }
    return notes;
  }
}
