package dev.amt.training.data;

import dev.amt.engine.InstrumentFamily;
import dev.amt.training.data.Piece.Part;
import dev.amt.training.music.Dice;
import dev.amt.training.music.Harmony;
import dev.amt.training.music.LineMusic;
import dev.amt.training.music.Played;
import dev.amt.training.music.ScoreMusic;
import dev.amt.training.sound.Sounds;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Players of whom none leads: a chamber group, a choir, an orchestra. */
record Ensembles(Dice dice, Players players, Sounds sounds) {
  private static final int[][] QUARTET = {{36, 60}, {48, 68}, {55, 74}, {60, 84}};
  private static final int[][] VOICE_RANGES = {{41, 60}, {48, 67}, {55, 72}, {60, 79}};

  /** Returns two to four players, from the lowest up. */
  List<Part> chamber() {
    Optional<ScoreMusic> score = score("quartets").filter(one -> dice.chance(0.35));
    Harmony harmony = new Harmony(dice);
    List<Double> shared = LineMusic.rhythm(dice, dice.scale(0.22, 0.8));
    List<Part> parts = new ArrayList<>();
    for (int staff = dice.pick(2, 1, 0, 0, 0, 0); staff < QUARTET.length; staff++) {
      List<Played> notes =
          score.isPresent()
              ? score.get().line(staff)
              : LineMusic.melody(
                  dice,
                  harmony,
                  dice.chance(0.75) ? shared : LineMusic.rhythm(dice, dice.scale(0.15, 0.6)),
                  QUARTET[staff][0],
                  QUARTET[staff][1],
                  dice.between(0.03, 0.13),
                  0.7);
      List<Instrument> able = Instrument.ableToPlay(notes);
      if (!able.isEmpty()) {
        parts.add(players.sustained(dice.pick(able), notes).at(dice.normal(2.5)));
      }
    }
    return parts;
  }

  List<Part> choir() {
    Leads leads = new Leads(dice, players);
    boolean sampled = dice.chance(0.4);
    Instrument font = dice.pick(Instrument.VOICES);
    List<Part> parts = new ArrayList<>();
    for (List<Played> line : chorale()) {
      double levelDb = dice.normal(2);
      parts.add((sampled ? players.font(font, line, true).byEar() : leads.voice(line)).at(levelDb));
      if (dice.chance(0.4)) {
        List<Played> late = line.stream().map(note -> note.sooner(-0.025)).toList();
        parts.add(Part.unpitched(leads.voice(late).audio()).at(levelDb - dice.between(0, 4)));
      }
    }
    return parts;
  }

  /** Sections of strings, which winds double, and at times timpani. */
  List<Part> orchestra() {
    List<List<Played>> lines =
        score("quartets")
            .filter(score -> dice.chance(0.75))
            .map(score -> List.of(score.line(0), score.line(1), score.line(2), score.line(3)))
            .orElseGet(this::chorale);
    List<Part> parts = new ArrayList<>();
    for (List<Played> line : lines.stream().filter(notes -> !notes.isEmpty()).toList()) {
      int program = dice.pick(48, 48, 48, 48, 49, 44, 45);
      Instrument section =
          new Instrument(program, InstrumentFamily.BOWED, 28, 96, program == 45 ? 0.25 : 8);
      parts.add(players.font(section, line, false).byEar().at(dice.normal(3)));
      boolean lowest = parts.size() == 1;
      int octave = dice.chance(0.5) ? 0 : lowest ? -12 : 12;
      List<Played> doubled = line.stream().map(note -> note.shifted(octave)).toList();
      List<Instrument> able = Instrument.ableToPlay(doubled);
      if (!able.isEmpty() && dice.chance(0.6)) {
        Part wind = players.sustained(dice.pick(able), doubled);
        parts.add((octave == 0 ? Part.unpitched(wind.audio()) : wind).at(dice.between(-8, 2)));
      }
      if (lowest && dice.chance(0.3)) {
        List<Played> strokes =
            line.stream().map(note -> note.shifted(41 + note.key() % 12 - note.pitch())).toList();
        Instrument timpani = new Instrument(47, InstrumentFamily.KEYS, 41, 53, 1);
        parts.add(
            Part.unpitched(players.font(timpani, strokes, false).audio()).at(dice.normal(4) - 4));
      }
    }
    return parts;
  }

  /** Returns four voices that mostly move together, from the lowest up. */
  private List<List<Played>> chorale() {
    Harmony harmony = new Harmony(dice);
    List<Double> rhythm = LineMusic.rhythm(dice, dice.scale(0.3, 0.9));
    List<List<Played>> lines = new ArrayList<>();
    for (int[] range : VOICE_RANGES) {
      lines.add(LineMusic.melody(dice, harmony, rhythm, range[0], range[1], 0.08, 0.85));
    }
    return lines;
  }

  Optional<ScoreMusic> score(String kind) {
    return sounds
        .pick(dice, kind)
        .map(table -> new ScoreMusic(dice.fork(), table, dice.scale(0.15, 0.55)));
  }
}
