package dev.amt.training.data;

import dev.amt.engine.InstrumentFamily;
import dev.amt.training.data.Piece.Part;
import dev.amt.training.music.Dice;
import dev.amt.training.music.GuitarMusic;
import dev.amt.training.music.Harmony;
import dev.amt.training.music.KeyboardMusic;
import dev.amt.training.music.LineMusic;
import dev.amt.training.music.Played;
import dev.amt.training.sound.FontPart;
import dev.amt.training.sound.Noises;
import dev.amt.training.sound.SampledPiano;
import dev.amt.training.sound.Singer;
import dev.amt.training.sound.StruckStrings;
import dev.amt.training.sound.SustainedTones;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Decides who plays what in one piece. The shares here are the make-up of the training set. */
final class Arranger {
  private final Dice dice;
  private final Harmony harmony;
  private final FontQueue fonts;
  private final SampledPiano sampled;
  private final double detune;

  Arranger(Dice dice, FontQueue fonts, SampledPiano sampled) {
    this.dice = dice;
    this.fonts = fonts;
    this.sampled = sampled;
    harmony = new Harmony(dice);
    detune = dice.chance(0.1) ? dice.between(-0.33, 0.33) : dice.normal(0.06);
  }

  Piece arrange() {
    double share = dice.between(0, 100);
    if (share < 34) {
      return piece(8, piano());
    } else if (share < 37) {
      Instrument keys = dice.pick(Instrument.OTHER_KEYS);
      return piece(
          2,
          font(
              keys,
              KeyboardMusic.compose(dice, harmony, keys.lowest(), keys.highest(), false),
              false));
    } else if (share < 49) {
      return piece(-2, dice.chance(0.55) ? guitar() : pluckedLine());
    } else if (share < 62) {
      return new Piece(dice.fork(), ensemble(), 1);
    } else if (share < 75) {
      return piece(1, sustained(dice.pick(Instrument.SUSTAINED), rhythm(), true));
    } else if (share < 87) {
      return piece(-3, voice());
    } else if (share < 92) {
      return piece(-4, synthesizer());
    } else if (share < 96) {
      return new Piece(dice.fork(), band(), -2);
    }
    return piece(-5, noise());
  }

  private Piece piece(double wettestDb, Part part) {
    return new Piece(dice.fork(), List.of(part), wettestDb);
  }

  private Part piano() {
    List<Played> notes =
        dice.chance(0.04)
            ? inTune(LineMusic.singleNotes(dice, 21, 108))
            : KeyboardMusic.compose(dice, harmony, 21, 108, dice.chance(0.5));
    double source = dice.between(0, 1);
    if (source < 0.38) {
      return font(dice.pick(Instrument.PIANOS), notes, false).byKeys();
    }
    List<Played> tuned = detuned(notes);
    Dice own = dice.fork();
    return new Part(
            tuned,
            InstrumentFamily.KEYS,
            0,
            () ->
                source < 0.7 ? sampled.render(own, tuned) : StruckStrings.render(own, tuned, true))
        .byKeys();
  }

  private Part guitar() {
    List<Played> notes = GuitarMusic.compose(dice, harmony);
    return dice.chance(0.6)
        ? font(dice.pick(Instrument.GUITARS), notes, false)
        : madeUpGuitar(notes);
  }

  private Part pluckedLine() {
    Instrument instrument =
        dice.pick(dice.chance(0.55) ? Instrument.GUITARS : Instrument.OTHER_PLUCKED);
    List<Played> notes = line(instrument, rhythm(), 0.05, true);
    return dice.chance(0.75)
        ? font(instrument, dice.chance(0.15) ? LineMusic.withBends(dice, notes) : notes, true)
        : madeUpGuitar(notes);
  }

  private Part madeUpGuitar(List<Played> notes) {
    List<Played> tuned = detuned(notes);
    Dice own = dice.fork();
    return new Part(
        tuned, InstrumentFamily.PLUCKED, 0, () -> StruckStrings.render(own, tuned, false));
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
    List<Played> straight = line(instrument, rhythm, dice.between(0.03, 0.13), alone);
    List<Played> notes = dice.chance(0.08) ? LineMusic.withBends(dice, straight) : straight;
    if (dice.chance(0.65)) {
      return font(instrument, notes, true).byEar();
    }
    List<Played> tuned = detuned(notes);
    Dice own = dice.fork();
    return new Part(tuned, null, 0, () -> SustainedTones.render(own, tuned, false)).byEar();
  }

  private Part voice() {
    if (dice.chance(0.06)) {
      Instrument choir = dice.pick(Instrument.VOICES);
      return font(choir, line(choir, LineMusic.rhythm(dice, 0.5), 0.1, true), true).byEar();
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
    Singer.Song song =
        Singer.sing(dice.fork(), dice.chance(0.04) ? LineMusic.withBends(dice, line) : line);
    return new Part(song.notes(), InstrumentFamily.VOICE, 0, song::audio).byEar();
  }

  private Part synthesizer() {
    Instrument any = new Instrument(0, InstrumentFamily.KEYS, 36, 100, 8);
    List<Played> notes =
        switch (dice.whole(0, 4)) {
          case 0, 1 -> line(any, rhythm(), 0.02, true);
          case 2 ->
              Stream.generate(() -> LineMusic.singleNotes(dice, 48, 80))
                  .limit(2)
                  .flatMap(List::stream)
                  .toList();
          default -> KeyboardMusic.compose(dice, harmony, 36, 96, false);
        };
    List<Played> tuned = detuned(dice.chance(0.45) ? LineMusic.withBends(dice, notes) : notes);
    Dice own = dice.fork();
    return new Part(tuned, null, 0, () -> SustainedTones.render(own, tuned, true));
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
      hits.add(
          Played.of(
              time,
              time + 0.1,
              dice.pick(35, 36, 36, 37, 38, 38, 39, 40, 42, 42, 42, 44, 46, 49, 51, 54, 69),
              dice.between(60, 120)));
    }
    return new Part(
        List.of(),
        null,
        0,
        fonts.add(new FontPart(dice.fork(), dice.whole(0, 2), FontPart.DRUMS, hits, false)));
  }

  private Part font(Instrument instrument, List<Played> notes, boolean line) {
    List<Played> heard =
        detuned(notes).stream()
            .map(
                note ->
                    note.until(Math.min(note.offset(), note.onset() + instrument.longestSeconds())))
            .toList();
    return new Part(
        heard,
        instrument.family(),
        0,
        fonts.add(
            new FontPart(
                dice.fork(), dice.pick(0, 0, 1, 1, 2), instrument.program(), heard, line)));
  }

  private List<Played> line(
      Instrument instrument, List<Double> rhythm, double scatter, boolean alone) {
    return alone && dice.chance(0.25)
        ? LineMusic.singleNotes(dice, instrument.lowest(), instrument.highest())
        : LineMusic.melody(
            dice,
            harmony,
            rhythm,
            instrument.lowest(),
            instrument.highest(),
            scatter,
            alone ? 0.2 : 0.6);
  }

  private List<Double> rhythm() {
    return LineMusic.rhythm(dice, dice.scale(0.1, 0.6));
  }

  private List<Played> detuned(List<Played> notes) {
    return notes.stream().map(note -> note.shifted(detune)).toList();
  }

  private static List<Played> inTune(List<Played> notes) {
    return notes.stream().map(note -> note.shifted(note.key() - note.pitch())).toList();
  }
}
