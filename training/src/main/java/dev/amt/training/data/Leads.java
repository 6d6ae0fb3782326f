package dev.amt.training.data;

import dev.amt.engine.InstrumentFamily;
import dev.amt.training.data.Piece.Part;
import dev.amt.training.music.BandMusic;
import dev.amt.training.music.Dice;
import dev.amt.training.music.LineMusic;
import dev.amt.training.music.Played;
import dev.amt.training.sound.Effects;
import dev.amt.training.sound.Mixing;
import dev.amt.training.sound.SustainedTones;
import java.util.List;
import java.util.function.IntFunction;

/** Those who carry a song's tune: singers and soloists. */
record Leads(Dice dice, Players players) {
  private static final List<Instrument> HIGH =
      Instrument.SUSTAINED.stream().filter(one -> one.highest() > 71).toList();

  /** Returns a singer of the tune that suits their lowest key, who leaves a contour behind. */
  Part singer(MelodyContour contour, IntFunction<List<Played>> tuneFrom) {
    Dice own = dice.fork();
    int lift = dice.whole(-3, 7);
    Played.Touch touch = dice.chance(0.75) ? Played.Touch.FREE : Played.Touch.PLAIN;
    return contour
        .follow(
            players.singer(
                lowest -> {
                  List<Played> tune = tuneFrom.apply(lowest + lift);
                  tune = dice.chance(0.25) ? LineMusic.chanted(dice, tune) : tune;
                  tune = tune.stream().map(note -> note.with(touch)).toList();
                  return dice.chance(0.1) ? LineMusic.withBends(dice, tune, false) : tune;
                }))
        .through(
            audio -> {
              Mixing.thin(audio, own.scale(40, 250));
              if (own.chance(0.12)) {
                Effects.amplify(own, audio, own.scale(1.5, 12));
              }
              if (own.chance(0.25)) {
                Effects.echo(own, audio);
              }
            });
  }

  /** Returns another voice, which sings just these notes. */
  Part voice(List<Played> line) {
    return players.singer(lowest -> line.stream().map(n -> n.until(n.offset() - 0.02)).toList());
  }

  /** Returns an instrument that plays a tune, at times with the bends that make it like a voice. */
  Part soloist(BandMusic music) {
    double share = dice.between(0, 1);
    if (share < 0.45) {
      Instrument lead = dice.pick(HIGH);
      List<Played> tune =
          music.melody(Math.max(50, lead.lowest()), Math.min(90, lead.highest()), 0.07, 0.1);
      return players.sustained(
          lead, dice.chance(0.2) ? LineMusic.withBends(dice, tune, true) : tune);
    }
    List<Played> tune = music.melody(dice.whole(55, 66), 86, 0.02, 0.09);
    List<Played> bent = LineMusic.withBends(dice, tune, true);
    if (share < 0.72) {
      return players.guitar(Instrument.ELECTRIC_GUITAR, bent, dice.scale(2, 60));
    } else if (share < 0.8) {
      int program = dice.pick(22, 29, 30, 80, 81);
      return players.font(new Instrument(program, InstrumentFamily.KEYS, 55, 86, 3), bent, true);
    }
    return share < 0.9
        ? players.model((d, n) -> SustainedTones.render(d, n, true), tune, null)
        : players.keys(dice.pick(Instrument.OTHER_KEYS), tune);
  }

  /** Returns the level at which a lead is as loud while it sounds as a part at 0 dB. */
  static double levelDb(Part lead) {
    double sounding =
        lead.labels().stream()
            .mapToDouble(
                note -> Math.max(0, Math.min(Played.PIECE_SECONDS, note.offset()) - note.onset()))
            .sum();
    return 10 * Math.log10(0.02 + sounding / Played.PIECE_SECONDS);
  }
}
