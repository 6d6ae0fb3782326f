package dev.amt.training.data;

import dev.amt.training.data.Piece.Part;
import dev.amt.training.music.BandMusic;
import dev.amt.training.music.BandScore;
import dev.amt.training.music.Dice;
import dev.amt.training.music.Drummer;
import dev.amt.training.music.Groove;
import dev.amt.training.music.LineMusic;
import dev.amt.training.music.Pedalling;
import dev.amt.training.music.Played;
import dev.amt.training.sound.DrumKits;
import dev.amt.training.sound.Mixing;
import dev.amt.training.sound.Room;
import dev.amt.training.sound.Sounds;
import dev.amt.training.sound.VoiceRecording;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Decides who plays what in a song, and mixes it in several ways, since playing costs the most. */
final class SongArranger {
  private final Dice dice;
  private final Sounds sounds;
  private final DrumKits kits;
  private final Room room;
  // What a composer wrote for the band; empty where the music is made up.
  private final List<BandScore.Line> written;
  private final Groove groove;
  private final BandMusic music;
  private final Accompanists accompanists;
  private final Leads leads;

  SongArranger(Dice dice, Players players, Sounds sounds, DrumKits kits, Room room) {
    this.dice = dice;
    this.sounds = sounds;
    this.kits = kits;
    this.room = room;
    Optional<BandScore> score =
        sounds
            .pick(dice, "arrangements")
            .filter(file -> dice.chance(0.3))
            .flatMap(file -> BandScore.pick(dice, file));
    written = score.map(BandScore::lines).orElse(List.of());
    groove =
        score
            .map(BandScore::groove)
            .or(
                () ->
                    sounds
                        .pick(dice, "grooves")
                        .filter(file -> dice.chance(0.42))
                        .map(file -> Groove.played(dice, file)))
            .orElseGet(() -> Drummer.groove(dice));
    music = new BandMusic(dice, groove);
    accompanists = new Accompanists(dice, players, music);
    leads = new Leads(dice, players);
  }

  /** Returns a drummer alone, which costs a third of a song. */
  static Song solo(Dice dice, DrumKits kits) {
    Groove groove = Drummer.solo(dice);
    List<Played> all = dice.chance(0.5) ? groove.hits() : groove.varied(dice);
    List<Played> hits =
        dice.chance(0.15)
            ? all.stream().filter(hit -> List.of(36, 38, 43, 47, 50).contains(hit.key())).toList()
            : all;
    Part kit = Part.unpitched(() -> kits.play(dice, hits, 0.5));
    Piece piece = new Piece(dice.fork(), List.of(kit), Pedalling.NONE, -5);
    return new Song(
        piece, List.of(), new MelodyContour(), List.of(), List.of(), hits, 0, groove.pulse(), true);
  }

  /** Returns so many mixes of one backing, each with a tune and a kit of its own. */
  List<Song> mixes(int count) {
    List<Part> bass =
        bassLine().stream().map(accompanists::bass).map(p -> produced(p, 4, -30)).toList();
    List<Part> backing = backing().stream().map(p -> produced(p, 4, dice.between(-25, 0))).toList();
    return Stream.generate(() -> mix(bass, backing)).limit(count).toList();
  }

  private Optional<List<Played>> bassLine() {
    return written.isEmpty()
        ? Optional.of(music.bass(dice.pick(24, 26, 28, 28, 28, 28, 29, 31, 33, 36)))
        : written.stream().filter(BandScore.Line::isBass).findFirst().map(BandScore.Line::top);
  }

  /** In a song that is made up, the first player can do without the others. */
  private List<Part> backing() {
    if (!written.isEmpty()) {
      return written.stream()
          .filter(line -> !line.isBass())
          .limit(4)
          .map(accompanists::of)
          .toList();
    }
    List<Part> backing = new ArrayList<>();
    backing.add(dice.chance(0.22) ? accompanists.heavy() : accompanists.alone());
    for (int left = dice.pick(0, 1, 1, 2, 2, 3); left > 0; left--) {
      backing.add(accompanists.any());
    }
    return backing;
  }

  private Song mix(List<Part> bassists, List<Part> backing) {
    double share = dice.between(0, 1);
    boolean kitAlone = share < 0.1 && !groove.hits().isEmpty();
    // One guitar or piano: with a singer, or in an introduction.
    boolean alone = share > 0.8 && written.isEmpty();
    boolean drummed = kitAlone || (!alone && dice.chance(0.88));
    List<Part> parts = new ArrayList<>();
    List<Part> melody = new ArrayList<>();
    MelodyContour contour = new MelodyContour();
    List<Part> accompaniment = new ArrayList<>();
    List<Part> bass =
        kitAlone || alone || dice.chance(0.1)
            ? List.of()
            : bassists.stream().map(part -> part.at(dice.between(-8, 3))).toList();
    if (alone) {
      accompaniment.add(backing.get(0).at(dice.between(-11, 2)));
    } else if (!kitAlone) {
      double backingDb = dice.between(-9, 3) - 2.0 * (backing.size() - 1);
      backing.stream()
          .filter(part -> dice.chance(0.88))
          .forEach(part -> accompaniment.add(part.at(backingDb + dice.normal(3))));
    }
    boolean backed = !accompaniment.isEmpty() || !bass.isEmpty();
    if (!kitAlone && (!backed || dice.chance(alone ? 0.75 : 0.86))) {
      melody.add(lead(alone || drummed, contour, accompaniment));
    }
    List<Played> hits = drummed ? groove.varied(dice) : List.of();
    double drumsDb = kitAlone ? 0 : dice.between(-11, 2);
    if (!hits.isEmpty()) {
      parts.add(produced(drums(hits), 2, dice.between(-25, -3)).at(drumsDb));
    }
    if (!alone && dice.chance(0.25)) {
      int key = dice.chance(0.4) ? 54 : dice.pick(DrumKits.PERCUSSION);
      parts.add(drums(groove.percussion(dice, key)).at(dice.between(-22, -4)));
    }
    List.of(melody, bass, accompaniment).forEach(parts::addAll);
    boolean band = !hits.isEmpty() || (contour.sung && backed);
    Piece piece = new Piece(dice.fork(), parts, Pedalling.NONE, alone ? -3 : -7);
    return new Song(
        piece, melody, contour, bass, accompaniment, hits, drumsDb, groove.pulse(), band);
  }

  private Part drums(List<Played> hits) {
    Dice own = dice.fork();
    return Part.unpitched(() -> kits.play(own, hits, 0.22));
  }

  /** Returns the tune. A singer may be doubled, or have harmony voices or a line beside them. */
  private Part lead(boolean mostlySung, MelodyContour contour, List<Part> accompaniment) {
    Optional<VoiceRecording> unchanged =
        dice.chance(0.14)
            ? sounds.voice(dice, dice.pick(List.of("singers", "singers", "speakers")))
            : Optional.empty();
    if (unchanged.isPresent()) {
      return produced(contour.follow(unchanged.get()), 5, dice.between(-30, -8))
          .at(dice.between(-5, 3));
    }
    Part lead =
        !written.isEmpty() || dice.chance(mostlySung ? 0.78 : 0.55)
            ? leads.singer(contour, this::tune)
            : contour.follow(leads.soloist(music));
    double levelDb = dice.between(-5, 5) + Leads.levelDb(lead);
    if (contour.sung && written.isEmpty() && dice.chance(0.25)) {
      accompaniment.add(produced(leads.soloist(music), 4, -10).at(levelDb - dice.between(1, 12)));
    }
    for (int left = contour.sung ? dice.pick(0, 0, 0, 0, 1, 1, 2) : 0; left > 0; left--) {
      boolean unison = !written.isEmpty() || dice.chance(0.3);
      Part second = leads.voice(unison ? lead.labels() : music.harmonise(lead.labels()));
      accompaniment.add(
          (unison ? Part.unpitched(second.audio()) : second).at(levelDb - dice.scale(2.5, 12)));
    }
    return produced(lead, 5, dice.between(-22, -3)).at(levelDb);
  }

  private List<Played> tune(int lowest) {
    return written.isEmpty()
        ? music.melody(lowest, lowest + 14, dice.scale(0.03, 0.2), 0.12)
        : LineMusic.singable(dice.pick(written).top(), lowest);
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
