package dev.amt.training.data;

import dev.amt.engine.InstrumentFamily;
import dev.amt.training.data.Piece.Part;
import dev.amt.training.music.Dice;
import dev.amt.training.music.GuitarMusic;
import dev.amt.training.music.Harmony;
import dev.amt.training.music.KeyboardMusic;
import dev.amt.training.music.LineMusic;
import dev.amt.training.music.Played;
import dev.amt.training.sound.Noises;
import dev.amt.training.sound.Singer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Decides who plays what in one piece. The shares here are the make-up of the training set. */
final class Arranger {
  private final Dice dice;
  private final Harmony harmony;
  private final Players players;

  Arranger(Dice dice, Players players) {
    this.dice = dice;
    this.players = players;
    harmony = new Harmony(dice);
  }

  Piece arrange() {
    double share = dice.between(0, 100);
    if (share < 33) {
      return piece(8, piano());
    } else if (share < 35) {
      Instrument keys = dice.pick(Instrument.OTHER_KEYS);
      return piece(
          2,
          players.font(
              keys,
              KeyboardMusic.compose(dice, harmony, keys.lowest(), keys.highest(), false),
              false));
    } else if (share < 46) {
      return piece(-2, dice.chance(0.55) ? guitar() : pluckedLine());
    } else if (share < 58) {
      return new Piece(dice.fork(), ensemble(), 1);
    } else if (share < 72) {
      return piece(1, sustained(dice.pick(Instrument.SUSTAINED), rhythm(), true));
    } else if (share < 83) {
      return piece(-3, voice());
    } else if (share < 93) {
      return piece(-1, synthesizer());
    } else if (share < 96.5) {
      return new Piece(dice.fork(), band(), -2);
    }
    return piece(-5, noise());
  }

  private Piece piece(double wettestDb, Part part) {
    return new Piece(dice.fork(), List.of(part), wettestDb);
  }

  private Part piano() {
    return players.piano(
        dice.chance(0.04)
            ? inTune(LineMusic.singleNotes(dice, 21, 108))
            : KeyboardMusic.compose(dice, harmony, 21, 108, dice.chance(0.42)));
  }

  private Part guitar() {
    return players.plucked(
        dice.pick(Instrument.GUITARS), GuitarMusic.compose(dice, harmony), false);
  }

  private Part pluckedLine() {
    Instrument instrument =
        dice.pick(dice.chance(0.55) ? Instrument.GUITARS : Instrument.OTHER_PLUCKED);
    return players.plucked(instrument, bent(0.12, line(instrument, rhythm(), 0.05, true)), true);
  }

  private List<Part> ensemble() {
    List<Double> shared = LineMusic.rhythm(dice, dice.scale(0.22, 0.8));
    int[][] registers = {{60, 84}, {36, 60}, {55, 74}, {48, 68}};
    List<Part> parts = new ArrayList<>();
    for (int i = dice.pick(2, 3, 4, 4, 4) - 1; i >= 0; i--) {
      int low = registers[i][0];
      int high = registers[i][1];
      Instrument any =
          dice.pick(
              Instrument.SUSTAINED.stream()
                  .filter(s -> s.lowest() <= low + 2 && s.highest() >= high - 4)
                  .toList());
      Instrument fitted =
          new Instrument(any.program(), any.family(), low, high, any.longestSeconds());
      parts.add(
          sustained(fitted, dice.chance(0.75) ? shared : rhythm(), false).at(dice.normal(2.5)));
    }
    return parts;
  }

  private Part sustained(Instrument instrument, List<Double> rhythm, boolean alone) {
    return players.sustained(
        instrument, bent(0.06, line(instrument, rhythm, dice.between(0.03, 0.13), alone)));
  }

  private Part voice() {
    if (dice.chance(0.06)) {
      Instrument choir = dice.pick(Instrument.VOICES);
      return players.font(choir, line(choir, LineMusic.rhythm(dice, 0.5), 0.1, true), true).byEar();
    }
    int lowest = dice.pick(41, 45, 48, 53, 55, 57, 60, 62);
    List<Played> line =
        LineMusic.melody(
            dice,
            harmony,
            LineMusic.rhythm(dice, dice.scale(0.18, 0.55)),
            lowest,
            lowest + 19,
            dice.between(0.1, 0.33),
            0.2);
    return Players.part(Singer.sing(dice.fork(), bent(0.04, line)), InstrumentFamily.VOICE).byEar();
  }

  private Part synthesizer() {
    Instrument any = new Instrument(0, InstrumentFamily.KEYS, 36, 100, 8);
    List<Played> notes =
        switch (dice.whole(0, 6)) {
          case 0 -> line(any, rhythm(), 0.02, true);
          case 1 -> LineMusic.singleNotes(dice, 40, 90);
          case 2 ->
              Stream.generate(() -> LineMusic.singleNotes(dice, 48, 80))
                  .limit(2)
                  .flatMap(List::stream)
                  .toList();
          case 3 -> LineMusic.singleNotes(dice, 28, 96);
          case 4 -> LineMusic.repeats(dice, 40, 90);
          default -> KeyboardMusic.compose(dice, harmony, 36, 96, false);
        };
    return players.tones(bent(0.4, notes), true);
  }

  private List<Part> band() {
    List<Part> parts = new ArrayList<>();
    parts.add(
        dice.chance(0.5) ? voice() : sustained(dice.pick(Instrument.SUSTAINED), rhythm(), false));
    parts.add((dice.chance(0.5) ? piano() : guitar()).at(dice.between(-6, 2)));
    if (dice.chance(0.5)) {
      parts.add(drums().at(dice.between(-14, -2)));
    }
    return parts;
  }

  private Part noise() {
    Dice own = dice.fork();
    return switch (dice.whole(0, 5)) {
      case 0 -> drums();
      case 1 -> new Part(List.of(), null, 0, () -> Noises.hiss(own));
      case 2 -> new Part(List.of(), null, 0, () -> Noises.knocks(own));
      default -> new Part(List.of(), null, 0, () -> Noises.hum(own));
    };
  }

  private Part drums() {
    List<Played> hits = new ArrayList<>();
    double step = dice.scale(0.12, 0.4);
    for (double time = dice.between(0, 0.4); time < Played.PIECE_SECONDS; time += step) {
      int drum = dice.pick(35, 36, 36, 37, 38, 38, 39, 40, 42, 42, 42, 44, 46, 49, 51, 54, 69);
      hits.add(Played.of(time, time + 0.1, drum, dice.between(60, 120)));
    }
    return players.drums(hits);
  }

  private List<Played> line(
      Instrument instrument, List<Double> rhythm, double scatter, boolean alone) {
    if (alone && dice.chance(0.3)) {
      return dice.chance(0.12)
          ? LineMusic.repeats(dice, instrument.lowest(), instrument.highest())
          : LineMusic.singleNotes(dice, instrument.lowest(), instrument.highest());
    }
    return LineMusic.melody(
        dice,
        harmony,
        rhythm,
        instrument.lowest(),
        instrument.highest(),
        scatter,
        alone ? 0.2 : 0.6);
  }

  private List<Played> bent(double chance, List<Played> notes) {
    return dice.chance(chance) ? LineMusic.withBends(dice, notes) : notes;
  }

  private List<Double> rhythm() {
    return LineMusic.rhythm(dice, dice.scale(0.1, 0.6));
  }

  private static List<Played> inTune(List<Played> notes) {
    return notes.stream().map(note -> note.shifted(note.key() - note.pitch())).toList();
  }
}
