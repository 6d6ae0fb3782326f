package dev.amt.training.data;

import dev.amt.engine.InstrumentFamily;
import dev.amt.training.data.Arranger.Kind;
import dev.amt.training.data.Piece.Part;
import dev.amt.training.music.BandMusic;
import dev.amt.training.music.Dice;
import dev.amt.training.music.Groove;
import dev.amt.training.music.LineMusic;
import dev.amt.training.music.Pedalling;
import dev.amt.training.music.Played;
import dev.amt.training.sound.DrumKits;
import dev.amt.training.sound.Effects;
import dev.amt.training.sound.Mixing;
import dev.amt.training.sound.Noises;
import dev.amt.training.sound.Room;
import dev.amt.training.sound.SimpleTones;
import dev.amt.training.sound.Sounds;
import dev.amt.training.sound.SustainedTones;
import dev.amt.training.sound.VoiceRecording;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Decides who plays what in a song, and mixes it in several ways, since playing costs the most. */
final class SongArranger {
  private static final List<Instrument> PADS =
      Stream.of(16, 17, 18, 21, 48, 48, 49, 50, 52, 61, 62, 89, 90, 91, 94, 95)
          .map(program -> new Instrument(program, InstrumentFamily.KEYS, 36, 96, 8))
          .toList();
  private static final List<Instrument> LEADS =
      Instrument.SUSTAINED.stream().filter(one -> one.highest() > 71).toList();

  private final Dice dice;
  private final Players players;
  private final Sounds sounds;
  private final DrumKits kits;
  private final Room room;
  private final Groove groove;
  private final BandMusic music;

  SongArranger(Dice dice, Players players, Sounds sounds, DrumKits kits, Room room) {
    this.dice = dice;
    this.players = players;
    this.sounds = sounds;
    this.kits = kits;
    this.room = room;
    groove =
        sounds
            .pick(dice, "grooves")
            .filter(file -> dice.chance(0.5))
            .map(file -> Groove.played(dice, file))
            .orElseGet(() -> Groove.madeUp(dice));
    music = new BandMusic(dice, groove);
  }

  /** Returns so many mixes of one backing, each with a tune and a kit of its own. */
  List<Song> mixes(int count) {
    Part bass = produced(bass(), 4, -30);
    List<Part> backing = new ArrayList<>();
    boolean heavy = dice.chance(0.25);
    for (int left = dice.pick(1, 2, 2, 3, 3, 4); left > 0; left--) {
      backing.add(produced(accompanist(heavy && backing.isEmpty()), 4, dice.between(-25, 0)));
    }
    return Stream.generate(() -> mix(bass, backing)).limit(count).toList();
  }

  /** Returns a player or an ensemble that is no band, or a sound that is no music. */
  Song other() {
    Kind kind = Kind.pick(dice);
    if (kind == Kind.BAND || kind == Kind.NOISE || dice.chance(0.25)) {
      Dice own = dice.fork();
      Part noise =
          dice.chance(0.75)
              ? players.talker(LineMusic.talk(dice))
              : Part.unpitched(() -> own.chance(0.6) ? Noises.applause(own) : Noises.knocks(own));
      return new Song(
          piece(List.of(noise), -3),
          List.of(),
          new MelodyContour(),
          List.of(),
          List.of(),
          List.of(),
          0,
          null,
          false);
    }
    Piece piece = new Arranger(dice, players, sounds).arrange(kind);
    List<Part> parts = new ArrayList<>(piece.parts());
    List<Part> rest =
        new ArrayList<>(parts.stream().filter(one -> !one.labels().isEmpty()).toList());
    MelodyContour contour = new MelodyContour();
    List<Part> melody = new ArrayList<>();
    // An ensemble is listed from its lowest voice to its highest.
    if (!rest.isEmpty()
        && Set.of(Kind.VOICE, Kind.SOLO, Kind.SLURS, Kind.ENSEMBLE).contains(kind)) {
      melody.add(rest.remove(rest.size() - 1));
      parts.set(parts.indexOf(melody.get(0)), contour.follow(melody.get(0)));
    }
    boolean low = kind == Kind.BASS || (kind == Kind.ENSEMBLE && rest.size() > 2);
    List<Part> bass = low && !rest.isEmpty() ? List.of(rest.remove(0)) : List.of();
    return new Song(
        new Piece(piece.dice(), parts, piece.pedalling(), piece.wettestDb()),
        melody,
        contour,
        bass,
        rest,
        List.of(),
        0,
        null,
        false);
  }

  private Song mix(Part bassist, List<Part> backing) {
    boolean kitAlone = dice.chance(0.1);
    boolean drummed = kitAlone || dice.chance(0.75);
    List<Part> parts = new ArrayList<>();
    List<Part> melody = new ArrayList<>();
    MelodyContour contour = new MelodyContour();
    List<Part> accompaniment = new ArrayList<>();
    List<Part> bass =
        kitAlone || dice.chance(0.15) ? List.of() : List.of(bassist.at(dice.between(-8, 3)));
    if (!kitAlone) {
      double backingDb = dice.between(-9, 2) - 2.0 * (backing.size() - 1);
      backing.stream()
          .filter(part -> dice.chance(0.88))
          .forEach(part -> accompaniment.add(part.at(backingDb + dice.normal(3))));
      if (dice.chance(0.86)) {
        melody.add(lead(drummed, contour, accompaniment));
      }
    }
    List<Played> hits = drummed ? groove.varied(dice) : List.of();
    double drumsDb = kitAlone ? 0 : dice.between(-12, 2);
    if (!hits.isEmpty()) {
      parts.add(produced(drums(hits), 2, dice.between(-25, -3)).at(drumsDb));
    }
    if (dice.chance(0.22)) {
      parts.add(
          drums(groove.percussion(dice, dice.pick(DrumKits.PERCUSSION)))
              .at(dice.between(-26, -10)));
    }
    List.of(melody, bass, accompaniment).forEach(parts::addAll);
    boolean band = !hits.isEmpty() || (contour.sung && !accompaniment.isEmpty());
    return new Song(
        piece(parts, -7),
        melody,
        contour,
        bass,
        accompaniment,
        hits,
        drumsDb,
        groove.pulse(),
        band);
  }

  private Piece piece(List<Part> parts, double wettestDb) {
    return new Piece(dice.fork(), parts, Pedalling.NONE, wettestDb);
  }

  private Part drums(List<Played> hits) {
    Dice own = dice.fork();
    return Part.unpitched(() -> kits.play(own, hits));
  }

  /** Returns the tune. A singer may be doubled, or have a second voice or a line beside them. */
  private Part lead(boolean drummed, MelodyContour contour, List<Part> accompaniment) {
    Optional<VoiceRecording> unchanged =
        dice.chance(0.14)
            ? sounds.voice(dice, dice.pick(List.of("singers", "singers", "speakers")))
            : Optional.empty();
    if (unchanged.isPresent()) {
      return produced(contour.follow(unchanged.get()), 5, dice.between(-30, -8))
          .at(dice.between(-5, 3));
    }
    Part lead = dice.chance(drummed ? 0.8 : 0.55) ? singer(contour) : contour.follow(soloist());
    double sounding =
        lead.labels().stream()
            .mapToDouble(
                note -> Math.max(0, Math.min(Played.PIECE_SECONDS, note.offset()) - note.onset()))
            .sum();
    double levelDb = dice.between(-5, 5) + 10 * Math.log10(0.02 + sounding / Played.PIECE_SECONDS);
    if (contour.sung && dice.chance(0.3)) {
      accompaniment.add(produced(soloist(), 4, -10).at(levelDb - dice.between(1, 12)));
    }
    if (lead.family() == InstrumentFamily.VOICE && dice.chance(0.2)) {
      boolean unison = dice.chance(0.45);
      List<Played> line = unison ? lead.labels() : music.harmonise(lead.labels());
      Part second =
          players.singer(lowest -> line.stream().map(n -> n.until(n.offset() - 0.02)).toList());
      accompaniment.add(
          (unison ? Part.unpitched(second.audio()) : second).at(levelDb - dice.between(4, 13)));
    }
    return produced(lead, 5, dice.between(-22, -3)).at(levelDb);
  }

  private Part singer(MelodyContour contour) {
    Dice own = dice.fork();
    int lift = dice.whole(-3, 7);
    double scatter = dice.scale(0.03, 0.2);
    Played.Touch touch = dice.chance(0.75) ? Played.Touch.FREE : Played.Touch.PLAIN;
    return contour
        .follow(
            players.singer(
                lowest -> {
                  List<Played> tune =
                      music.melody(lowest + lift, lowest + lift + 14, scatter, 0.12).stream()
                          .map(note -> note.with(touch))
                          .toList();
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

  private Part soloist() {
    double share = dice.between(0, 1);
    if (share < 0.5) {
      Instrument lead = dice.pick(LEADS);
      return players.sustained(
          lead, music.melody(Math.max(50, lead.lowest()), Math.min(90, lead.highest()), 0.07, 0.1));
    }
    List<Played> tune = music.melody(dice.whole(55, 66), 86, 0.02, 0.09);
    if (share < 0.75) {
      return players.guitar(
          Instrument.ELECTRIC_GUITAR, LineMusic.withBends(dice, tune, true), dice.scale(2, 60));
    }
    return share < 0.88
        ? players.model((d, n) -> SustainedTones.render(d, n, true), tune, null)
        : players.keys(dice.pick(Instrument.OTHER_KEYS), tune);
  }

  private Part bass() {
    List<Played> line = music.bass(dice.pick(24, 26, 28, 28, 28, 28, 29, 31, 33, 36));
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

  private Part accompanist(boolean heavy) {
    if (heavy) {
      List<Played> notes =
          dice.chance(0.75) ? music.fifths() : music.chords(dice.whole(39, 50), false, 0.005);
      return players.guitar(Instrument.ELECTRIC_GUITAR, notes, dice.scale(8, 120));
    }
    double share = dice.between(0, 1);
    boolean broken = dice.chance(0.3);
    if (share < 0.36) {
      Instrument guitar = dice.pick(Instrument.GUITARS);
      Dice own = dice.fork();
      Part part =
          players.guitar(
              guitar,
              broken
                  ? music.arpeggio(dice.whole(42, 54))
                  : music.chords(dice.whole(39, 56), false, dice.scale(0.002, 0.012)),
              guitar.bankName().equals("guitar-electric") ? dice.scale(0.3, 10) : 0);
      return broken ? part : part.through(audio -> Noises.strum(own, audio, part.labels()));
    } else if (share < 0.7) {
      List<Played> notes =
          broken
              ? music.arpeggio(dice.whole(42, 68))
              : music.chords(dice.whole(48, 64), dice.chance(0.2), 0);
      return share < 0.58
          ? players.piano(notes)
          : players.keys(dice.pick(Instrument.OTHER_KEYS), notes);
    }
    List<Played> notes =
        dice.chance(0.15)
            ? music.arpeggio(dice.whole(50, 70))
            : music.chords(dice.whole(46, 68), dice.chance(0.8), 0);
    return share < 0.9
        ? players.font(dice.pick(PADS), notes, false)
        : players.model((d, n) -> SustainedTones.render(d, n, true), notes, null);
  }

  /** Gives a track its equaliser, perhaps a compressor, and its own reverberation. */
  private Part produced(Part part, double equaliserDb, double wetDb) {
    Dice own = dice.fork();
    return part.through(
            audio -> {
              Mixing.equalise(own, audio, equaliserDb);
              if (own.chance(0.5)) {
                Mixing.compress(own, audio);
              }
              if (wetDb > -16) {
                room.reverberate(own, audio, wetDb);
              }
            })
        .kept();
  }
}
