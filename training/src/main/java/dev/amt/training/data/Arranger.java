package dev.amt.training.data;

import dev.amt.engine.InstrumentFamily;
import dev.amt.training.data.Piece.Part;
import dev.amt.training.music.Dice;
import dev.amt.training.music.GuitarMusic;
import dev.amt.training.music.Harmony;
import dev.amt.training.music.KeyboardMusic;
import dev.amt.training.music.LineMusic;
import dev.amt.training.music.Pedalling;
import dev.amt.training.music.Played;
import dev.amt.training.music.ScoreMusic;
import dev.amt.training.sound.Effects;
import dev.amt.training.sound.Noises;
import dev.amt.training.sound.SimpleTones;
import dev.amt.training.sound.Sounds;
import dev.amt.training.sound.StruckStrings;
import dev.amt.training.sound.SustainedTones;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Decides who plays what in one piece. */
final class Arranger {
  /** The kinds of piece, with their percentages of the training set. */
  enum Kind {
    PIANO(22),
    KEYS(2),
    MALLETS(2),
    GUITAR(16),
    OVERDRIVE(5),
    PLUCKED(2),
    BASS(4),
    ENSEMBLE(9),
    CHOIR(2),
    ORCHESTRA(2),
    SOLO(6),
    VOICE(14),
    SYNTHESIZER(4),
    SLURS(2),
    BAND(4),
    NOISE(4);

    private final int percent;

    Kind(int percent) {
      this.percent = percent;
    }

    static Kind pick(Dice dice) {
      int left = dice.whole(0, 99);
      int index = 0;
      while ((left -= values()[index].percent) >= 0) {
        index++;
      }
      return values()[index];
    }
  }

  private final Dice dice;
  private final Harmony harmony;
  private final Players players;
  private final Sounds sounds;
  private final boolean trimmed;
  private Pedalling pedalling = Pedalling.NONE;

  Arranger(Dice dice, Players players, Sounds sounds) {
    this.dice = dice;
    this.players = players;
    this.sounds = sounds;
    harmony = new Harmony(dice);
    trimmed = dice.chance(0.2);
  }

  Piece arrange(Kind kind) {
    Ensembles ensembles = new Ensembles(dice, players, sounds);
    return switch (kind) {
      case PIANO -> piece(8, 0.02, piano());
      case KEYS -> piece(2, 0, keys());
      case MALLETS -> piece(0, 0, mallets());
      case GUITAR -> piece(-2, 0.06, guitar());
      case OVERDRIVE -> piece(-2, 0.03, overdrive());
      case PLUCKED -> piece(-2, 0, plucked(dice.pick(Instrument.OTHER_PLUCKED)));
      case BASS -> piece(-8, 0.1, bass());
      case ENSEMBLE -> new Piece(dice.fork(), ensembles.chamber(), pedalling, 1);
      case CHOIR -> new Piece(dice.fork(), ensembles.choir(), pedalling, 8);
      case ORCHESTRA -> new Piece(dice.fork(), ensembles.orchestra(), pedalling, 8);
      case SOLO -> piece(1, 0.14, solo());
      case VOICE -> piece(-3, 0.14, voice());
      case SYNTHESIZER -> piece(-1, 0.05, synthesizer());
      case SLURS -> piece(-3, 0.05, slurs());
      case BAND -> new Piece(dice.fork(), band(), pedalling, -2);
      case NOISE -> piece(-5, 0, noise());
    };
  }

  /** One player, at times with talk or a backing track in the room, whose notes do not count. */
  private Piece piece(double wettestDb, double overheard, Part part) {
    List<Part> parts = new ArrayList<>(List.of(part));
    if (dice.chance(overheard)) {
      Part backing =
          dice.chance(0.6)
              ? players.piano(KeyboardMusic.compose(dice, harmony, 36, 84))
              : players.plucked(dice.pick(Instrument.GUITARS), GuitarMusic.chords(dice, harmony));
      parts.add(Part.unpitched(backing.audio()).at(dice.between(-34, -19)));
    } else if (part.family() != InstrumentFamily.VOICE && dice.chance(0.04)) {
      parts.add(players.talker(LineMusic.talk(dice)).at(dice.between(-22, -2)));
    }
    return new Piece(dice.fork(), parts, pedalling, wettestDb);
  }

  private Part piano() {
    List<Played> notes =
        trim(
            dice.chance(0.05)
                ? inTune(LineMusic.singleNotes(dice, 21, 108))
                : score("songs", 0.6, dice.scale(0.1, 0.55))
                    .map(ScoreMusic::piano)
                    .orElseGet(() -> KeyboardMusic.compose(dice, harmony, 21, 108)));
    if (dice.chance(0.42)) {
      return players.piano(notes);
    }
    Dice own = dice.fork();
    pedalling = Pedalling.of(dice, notes);
    return players
        .piano(pedalling.sustain(notes))
        .through(audio -> Effects.pedal(own, audio, pedalling));
  }

  private Part keys() {
    Instrument keys = dice.pick(Instrument.OTHER_KEYS);
    return players.keys(
        keys, trim(KeyboardMusic.compose(dice, harmony, keys.lowest(), keys.highest())));
  }

  private Part mallets() {
    Instrument bars = dice.pick(Instrument.MALLETS);
    List<Played> notes = inTune(line(bars, dice.scale(0.16, 0.5), 0, true));
    return dice.chance(0.5) ? players.bars(notes) : players.font(bars, notes, false);
  }

  private Part guitar() {
    Instrument guitar = dice.pick(Instrument.GUITARS);
    double drive = guitar.bankName().equals("guitar-electric") ? dice.scale(0.3, 5) : 0;
    double share = dice.between(0, 1);
    if (share < 0.56) {
      return players.guitar(guitar, trim(GuitarMusic.chords(dice, harmony)), drive);
    }
    List<Played> notes =
        share < 0.67
            ? trim(GuitarMusic.riff(dice, harmony, false))
            : line(guitar, dice.scale(0.1, 0.6), 0.04, true);
    if (share >= 0.67) {
      notes = dice.chance(0.55) ? LineMusic.withBends(dice, notes, true) : notes;
      notes = GuitarMusic.lead(dice, notes);
    }
    return players.guitar(
        guitar, notes, drive > 0 && dice.chance(0.35) ? dice.scale(5, 50) : drive);
  }

  /** Power chords, whose difference tones are no notes. Pure strings make the strongest. */
  private Part overdrive() {
    List<Played> riff = trim(GuitarMusic.riff(dice, harmony, true));
    if (dice.chance(0.6)) {
      return players.guitar(dice.pick(Instrument.GUITARS), riff, dice.scale(5, 70));
    }
    Dice own = dice.fork();
    return players
        .model((d, n) -> StruckStrings.render(d, n, false), riff, InstrumentFamily.PLUCKED)
        .through(audio -> Effects.amplify(own, audio, own.scale(5, 70)));
  }

  private Part plucked(Instrument instrument) {
    return players.plucked(
        instrument, bent(0.12, line(instrument, dice.scale(0.12, 0.6), 0.05, true)));
  }

  private Part bass() {
    if (dice.chance(0.45)) {
      return plucked(dice.pick(Instrument.BASSES));
    }
    Instrument sine = new Instrument(38, InstrumentFamily.KEYS, 22, 44, 8);
    return players.model(
        SimpleTones::subBass, line(sine, dice.scale(0.22, 0.7), 0.01, false), null);
  }

  private Part solo() {
    Instrument instrument = dice.pick(Instrument.SUSTAINED);
    return players.sustained(
        instrument,
        dice.chance(0.05)
            ? LineMusic.trills(dice, instrument.lowest(), instrument.highest())
            : bent(0.06, line(instrument, dice.scale(0.1, 0.7), dice.between(0.03, 0.13), true)));
  }

  private Part voice() {
    if (dice.chance(0.03)) {
      Instrument choir = dice.pick(Instrument.VOICES);
      return players.font(choir, line(choir, 0.5, 0.1, true), true).byEar();
    }
    // Someone who sings alone has nothing to tune to.
    double key = dice.chance(0.5) ? dice.between(-0.5, 0.5) : 0;
    Played.Touch touch = dice.chance(0.35) ? Played.Touch.FREE : Played.Touch.PLAIN;
    return players.singer(
        lowest -> {
          Instrument range = new Instrument(53, InstrumentFamily.VOICE, lowest, lowest + 15, 8);
          List<Played> line = line(range, dice.scale(0.17, 0.55), dice.between(0.06, 0.3), false);
          line = dice.chance(0.3) ? LineMusic.chanted(dice, line) : line;
          return bent(0.03, line).stream().map(note -> note.shifted(key).with(touch)).toList();
        });
  }

  private Part synthesizer() {
    Instrument any = new Instrument(0, InstrumentFamily.KEYS, 36, 100, 8);
    List<Played> notes =
        switch (dice.whole(0, 6)) {
          case 0 -> line(any, dice.scale(0.1, 0.6), 0.02, true);
          case 1 -> LineMusic.singleNotes(dice, 40, 90);
          case 2 ->
              Stream.generate(() -> LineMusic.singleNotes(dice, 48, 80))
                  .limit(2)
                  .flatMap(List::stream)
                  .toList();
          case 3 -> LineMusic.singleNotes(dice, 28, 96);
          case 4 -> LineMusic.repeats(dice, 40, 90);
          default -> trim(KeyboardMusic.compose(dice, harmony, 36, 96));
        };
    return players.model((d, n) -> SustainedTones.render(d, n, true), bent(0.4, notes), null);
  }

  private Part slurs() {
    Instrument any = new Instrument(0, InstrumentFamily.WIND, 43, 86, 8);
    List<Played> notes =
        dice.chance(0.35)
            ? LineMusic.trills(dice, 55, 90)
            : line(any, dice.scale(0.12, 0.5), 0.04, false);
    // With no new attack, a key that is repeated has to be set apart.
    List<Played> apart = new ArrayList<>(notes);
    for (int i = 1; i < notes.size(); i++) {
      Played before = notes.get(i - 1);
      if (before.key() == notes.get(i).key()) {
        apart.set(i - 1, before.until(Math.min(before.offset(), notes.get(i).onset() - 0.04)));
      }
    }
    return players.model(SimpleTones::slurs, apart, null);
  }

  private List<Part> band() {
    List<Part> parts = new ArrayList<>(List.of(dice.chance(0.7) ? voice() : solo()));
    parts.add((dice.chance(0.5) ? piano() : guitar()).at(dice.between(-9, 2)));
    if (dice.chance(0.5)) {
      parts.add(bass().at(dice.between(-8, 0)));
    }
    if (dice.chance(0.6)) {
      parts.add(drums().at(dice.between(-14, -1)));
    }
    return parts;
  }

  private Part noise() {
    Dice own = dice.fork();
    return switch (dice.whole(0, 9)) {
      case 0 -> drums();
      case 1 -> Part.unpitched(() -> Noises.hiss(own));
      case 2 -> Part.unpitched(() -> Noises.knocks(own));
      case 3, 4, 5 -> Part.unpitched(() -> Noises.hum(own));
      default -> players.talker(LineMusic.talk(dice));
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

  /** A melody with about {@code step} seconds a note; or, in a trial, notes that are tried out. */
  private List<Played> line(Instrument instrument, double step, double scatter, boolean trial) {
    if (trial && dice.chance(0.27)) {
      return dice.chance(0.15)
          ? LineMusic.repeats(dice, instrument.lowest(), instrument.highest())
          : LineMusic.singleNotes(dice, instrument.lowest(), instrument.highest());
    }
    return trim(
        LineMusic.melody(
            dice,
            harmony,
            LineMusic.rhythm(dice, step),
            instrument.lowest(),
            instrument.highest(),
            scatter,
            0.2));
  }

  private Optional<ScoreMusic> score(String kind, double chance, double step) {
    return dice.chance(chance)
        ? sounds.pick(dice, kind).map(table -> new ScoreMusic(dice.fork(), table, step))
        : Optional.empty();
  }

  private List<Played> bent(double chance, List<Played> notes) {
    return dice.chance(chance) ? LineMusic.withBends(dice, notes, false) : notes;
  }

  /** Some pieces start on their first attack, as a loop does. */
  private List<Played> trim(List<Played> notes) {
    double first = trimmed ? notes.stream().mapToDouble(Played::onset).min().orElse(0) : 0;
    return notes.stream().map(note -> note.sooner(first)).toList();
  }

  private static List<Played> inTune(List<Played> notes) {
    return notes.stream().map(note -> note.shifted(note.key() - note.pitch())).toList();
  }
}
