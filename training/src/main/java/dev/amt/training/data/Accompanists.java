package dev.amt.training.data;

import dev.amt.engine.InstrumentFamily;
import dev.amt.training.data.Piece.Part;
import dev.amt.training.music.BandMusic;
import dev.amt.training.music.BandScore;
import dev.amt.training.music.Dice;
import dev.amt.training.music.Pedalling;
import dev.amt.training.music.Played;
import dev.amt.training.sound.Effects;
import dev.amt.training.sound.Noises;
import dev.amt.training.sound.SimpleTones;
import dev.amt.training.sound.SustainedTones;
import java.util.List;
import java.util.stream.Stream;

/** The players who back a song: a bass, guitars, keyboards and pads. */
record Accompanists(Dice dice, Players players, BandMusic music) {
  private static final List<Instrument> PADS =
      Stream.of(16, 17, 18, 21, 48, 48, 49, 50, 52, 61, 62, 81, 89, 90, 91, 94, 95)
          .map(program -> new Instrument(program, InstrumentFamily.KEYS, 36, 96, 8))
          .toList();

  Part bass(List<Played> line) {
    double share = dice.between(0, 1);
    if (share < 0.1) {
      return players.model(SimpleTones::subBass, line, null);
    } else if (share < 0.25) {
      return players.font(
          new Instrument(dice.pick(38, 39), InstrumentFamily.KEYS, 24, 60, 2), line, false);
    }
    Dice own = dice.fork();
    Part bass = players.plucked(dice.pick(Instrument.BASSES), line);
    return dice.chance(0.15)
        ? bass.through(audio -> Effects.amplify(own, audio, own.scale(1, 8)))
        : bass;
  }

  /** Returns an overdriven guitar. */
  Part heavy() {
    List<Played> notes =
        dice.chance(0.75) ? music.fifths() : music.chords(dice.whole(39, 50), false, 0.005);
    return players.guitar(Instrument.ELECTRIC_GUITAR, notes, dice.scale(8, 120));
  }

  /** Returns a guitar or a piano that can carry a song alone. */
  Part alone() {
    if (dice.chance(0.55)) {
      return guitar();
    }
    List<Played> notes = music.bothHands();
    return players.piano(dice.chance(0.5) ? Pedalling.of(dice, notes).sustain(notes) : notes);
  }

  Part any() {
    double share = dice.between(0, 1);
    if (share < 0.3) {
      return guitar();
    } else if (share < 0.62) {
      List<Played> notes =
          dice.chance(0.3)
              ? music.arpeggio(dice.whole(42, 68))
              : music.chords(dice.whole(48, 64), dice.chance(0.2), 0);
      return share < 0.47
          ? players.piano(notes)
          : players.keys(dice.pick(Instrument.OTHER_KEYS), notes);
    }
    return pad(
        dice.chance(0.15)
            ? music.arpeggio(dice.whole(50, 70))
            : music.chords(dice.whole(46, 68), dice.chance(0.8), 0));
  }

  /** Returns a player like the one that the composer asked for. */
  Part of(BandScore.Line line) {
    List<Played> notes = line.notes();
    if (line.program() >= 29 && line.program() <= 31) {
      return players.guitar(Instrument.ELECTRIC_GUITAR, notes, dice.scale(6, 100));
    }
    return switch (line.program() / 8) {
      case 0 -> players.piano(notes);
      case 1 -> players.keys(dice.pick(Instrument.OTHER_KEYS), notes);
      case 3, 4, 13 -> players.guitar(dice.pick(Instrument.GUITARS), notes, 0);
      default -> pad(notes);
    };
  }

  private Part guitar() {
    Instrument guitar = dice.pick(Instrument.GUITARS);
    boolean broken = dice.chance(0.3);
    Dice own = dice.fork();
    Part part =
        players.guitar(
            guitar,
            broken
                ? music.arpeggio(dice.whole(40, 54))
                : music.chords(dice.whole(39, 56), false, dice.scale(0.002, 0.012)),
            guitar.bankName().equals("guitar-electric") ? dice.scale(0.3, 10) : 0);
    return broken ? part : part.through(audio -> Noises.strum(own, audio, part.labels()));
  }

  private Part pad(List<Played> notes) {
    return dice.chance(0.7)
        ? players.font(dice.pick(PADS), notes, false)
        : players.model((d, n) -> SustainedTones.render(d, n, true), notes, null);
  }
}
