package dev.amt.training.data;

import dev.amt.engine.InstrumentFamily;
import dev.amt.training.data.Arranger.Kind;
import dev.amt.training.data.Piece.Part;
import dev.amt.training.music.Dice;
import dev.amt.training.music.Harmony;
import dev.amt.training.music.LineMusic;
import dev.amt.training.music.Pedalling;
import dev.amt.training.music.Played;
import dev.amt.training.music.ScoreMusic;
import dev.amt.training.sound.Noises;
import dev.amt.training.sound.Sounds;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Arranges what a band's networks hear besides songs, with no beats to learn: single players,
 * ensembles, choirs, orchestras, art songs, and sounds that are no music.
 */
final class UnmeteredArranger {
  private static final int[][] VOICE_RANGES = {{41, 60}, {48, 67}, {55, 72}, {60, 79}};

  private final Dice dice;
  private final Players players;
  private final Sounds sounds;
  private final Leads leads;
  private final MelodyContour contour = new MelodyContour();

  UnmeteredArranger(Dice dice, Players players, Sounds sounds) {
    this.dice = dice;
    this.players = players;
    this.sounds = sounds;
    leads = new Leads(dice, players);
  }

  Song arrange() {
    return switch (dice.whole(0, 19)) {
      case 0, 1 -> noise();
      case 2, 3, 4 -> loneSinger();
      case 5, 6 -> choir();
      case 7, 8 -> orchestra();
      case 9, 10 -> score("songs").map(this::artSong).orElseGet(this::instruments);
      case 11 -> of(Kind.ENSEMBLE);
      default -> instruments();
    };
  }

  private Song instruments() {
    Kind kind = Kind.pick(dice);
    return of(kind == Kind.BAND || kind == Kind.NOISE ? Kind.PIANO : kind);
  }

  private Song of(Kind kind) {
    Piece piece = new Arranger(dice, players, sounds).arrange(kind);
    List<Part> parts = new ArrayList<>(piece.parts());
    List<Part> rest =
        new ArrayList<>(parts.stream().filter(one -> !one.labels().isEmpty()).toList());
    List<Part> melody = new ArrayList<>();
    // An ensemble is listed from its lowest voice to its highest.
    if (!rest.isEmpty()
        && Set.of(Kind.VOICE, Kind.SOLO, Kind.SLURS, Kind.ENSEMBLE).contains(kind)) {
      melody.add(rest.remove(rest.size() - 1));
      parts.set(parts.indexOf(melody.get(0)), contour.follow(melody.get(0)));
    }
    boolean low = kind == Kind.BASS || (kind == Kind.ENSEMBLE && rest.size() > 2);
    List<Part> bass = low && !rest.isEmpty() ? List.of(rest.remove(0)) : List.of();
    Piece followed = new Piece(piece.dice(), parts, piece.pedalling(), piece.wettestDb());
    return new Song(followed, melody, contour, bass, rest, List.of(), 0, null, false);
  }

  private Song noise() {
    Dice own = dice.fork();
    Part noise =
        dice.chance(0.75)
            ? players.talker(LineMusic.talk(dice))
            : Part.unpitched(() -> own.chance(0.6) ? Noises.applause(own) : Noises.knocks(own));
    return song(List.of(), List.of(noise), -3, false);
  }

  /** The voices of the songs must also be heard alone, or they would themselves mean a band. */
  private Song loneSinger() {
    List<Double> rhythm = LineMusic.rhythm(dice, dice.scale(0.17, 0.5));
    Part singer =
        Optional.of("singers")
            .filter(kind -> dice.chance(0.35))
            .flatMap(kind -> sounds.voice(dice, kind))
            .map(contour::follow)
            .orElseGet(
                () ->
                    leads.singer(
                        contour,
                        lowest ->
                            LineMusic.melody(
                                dice, new Harmony(dice), rhythm, lowest, lowest + 14, 0.12, 0.3)));
    return song(List.of(singer), List.of(), 0, false);
  }

  /** A singer and a pianist. */
  private Song artSong(ScoreMusic score) {
    List<Played> notes = score.piano(false);
    List<Played> tune = score.line(2);
    if (tune.isEmpty() || notes.isEmpty()) {
      return instruments();
    }
    Part singer = leads.singer(contour, lowest -> LineMusic.singable(tune, lowest + 3));
    Part piano = players.piano(dice.chance(0.6) ? Pedalling.of(dice, notes).sustain(notes) : notes);
    return song(
        List.of(singer.at(Leads.levelDb(singer))),
        List.of(piano.at(dice.between(-12, 1))),
        1,
        true);
  }

  private Song choir() {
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
    return song(List.of(), parts, 8, false);
  }

  /** Sections of strings, which winds double, and at times timpani. */
  private Song orchestra() {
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
    return song(List.of(), parts, 8, false);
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

  private Optional<ScoreMusic> score(String kind) {
    return sounds
        .pick(dice, kind)
        .map(table -> new ScoreMusic(dice.fork(), table, dice.scale(0.15, 0.55)));
  }

  private Song song(List<Part> melody, List<Part> others, double wettestDb, boolean band) {
    List<Part> parts = new ArrayList<>(melody);
    parts.addAll(others);
    Piece piece = new Piece(dice.fork(), parts, Pedalling.NONE, wettestDb);
    return new Song(piece, melody, contour, List.of(), others, List.of(), 0, null, band);
  }
}
