package dev.amt.training.data;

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
 * Arranges what the outputs for a song's parts hear besides songs, with no beats to learn: single
 * players, ensembles, choirs, orchestras, art songs, and sounds that are no music.
 */
final class UnmeteredArranger {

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
      case 5, 6 -> of(Kind.CHOIR);
      case 7, 8 -> of(Kind.ORCHESTRA);
      case 9, 10 ->
          new Ensembles(dice, players, sounds)
              .score("songs")
              .map(this::artSong)
              .orElseGet(this::instruments);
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

  private Song song(List<Part> melody, List<Part> others, double wettestDb, boolean band) {
    List<Part> parts = new ArrayList<>(melody);
    parts.addAll(others);
    Piece piece = new Piece(dice.fork(), parts, Pedalling.NONE, wettestDb);
    return new Song(piece, melody, contour, List.of(), others, List.of(), 0, null, band);
  }
}
