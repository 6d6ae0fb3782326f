package dev.amt.score.internal.voices;

import dev.amt.engine.Note;
import dev.amt.engine.Player;
import dev.amt.score.ScoreSettings;
import dev.amt.score.Transposition;
import dev.amt.score.internal.learned.NotationOdds;
import dev.amt.score.internal.rhythm.Attack;
import dev.amt.score.internal.rhythm.AttackGatherer;
import dev.amt.score.internal.rhythm.Texture;
import dev.amt.score.internal.rhythm.WrittenTime;
import dev.amt.score.internal.sheet.Bars;
import dev.amt.score.internal.sheet.Chord;
import dev.amt.score.internal.sheet.Clef;
import dev.amt.score.internal.sheet.DrumSign;
import dev.amt.score.internal.sheet.Fretboard;
import dev.amt.score.internal.sheet.Head;
import dev.amt.score.internal.sheet.Interval;
import dev.amt.score.internal.sheet.ScorePart;
import dev.amt.score.internal.sheet.ScorePart.Role;
import dev.amt.score.internal.tab.Fingering;
import dev.amt.score.internal.values.LearnedLengths;
import dev.amt.score.internal.values.OnsetGroup;
import dev.amt.score.internal.values.PlacedGroup;
import dev.amt.score.internal.values.Quantiser;
import dev.amt.score.internal.values.TickGrid;
import dev.amt.score.internal.values.WrittenLengths;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/** Runs the steps from one player's notes to voices: spelling, hands, places and lengths. */
public final class VoiceBuilder {
  /** MusicXML has no octave below C0. */
  private static final int LOWEST_WRITTEN = 13;

  /** A note of a singer that is farther from the middle of the voice is a whistle or a thump. */
  private static final int VOICE_REACH = 19;

  public final ScorePart player;
  public final Interval transposition;
  final Texture texture;

  /** The chords of each staff from the top, for its upper and its lower voice. */
  public final List<List<List<Chord>>> lines;

  private final TickGrid grid;
  private final NotationOdds odds;
  private final KeysAndChords harmony;

  public VoiceBuilder(
      ScorePart player,
      WrittenTime time,
      NotationOdds odds,
      boolean sequenced,
      KeysAndChords harmony,
      ScoreSettings settings) {
    this.player = player;
    this.odds = odds;
    this.harmony = harmony;
    boolean transposed =
        Set.of(Role.SOLO, Role.MELODY, Role.CHART, Role.ARRANGED).contains(player.role());
    int capo = player.role() == Role.CHART ? settings.capo() : 0;
    transposition =
        Interval.of(
            player
                .instrument()
                .map(settings::transposition)
                .orElse(
                    transposed
                        ? new Transposition(
                            Math.max(-36, settings.transposition().semitones() - capo))
                        : Transposition.NONE),
            harmony.keys.firstEntry().getValue());
    List<Attack> attacks = AttackGatherer.attacks(player.notes(), sequenced);
    texture = texture(attacks);
    if (texture == Texture.KEYBOARD && !sequenced) {
      attacks = AttackGatherer.revised(attacks, odds);
    }
    grid = new TickGrid(time, settings.grid(), texture, sequenced);
    if (player.role() == Role.DRUMS) {
      lines = List.of(List.of(drums(attacks), List.of()));
      return;
    }
    if (player.role() == Role.ARRANGED) {
      PianoArranger arranger = new PianoArranger(grid, time.map(), harmony, transposition);
      lines =
          arranger.around(
              voices(
                      List.of(
                          HeadBuilder.of(
                              attacks,
                              harmony,
                              arranger.lift(middlePitch()),
                              PianoArranger.LOWEST_TUNE,
                              PianoArranger.HIGHEST_TUNE)))
                  .get(0)
                  .get(0));
      return;
    }
    boolean sung = isSinger() && texture.isLine() && !sequenced;
    int middle = middlePitch() + transposition.semitones();
    List<OnsetGroup> onsets =
        HeadBuilder.of(
            attacks,
            harmony,
            transposition,
            player
                .fretboard()
                .map(Fretboard::lowest)
                .orElse(Math.max(LOWEST_WRITTEN, sung ? middle - VOICE_REACH : 0)),
            player
                .fretboard()
                .map(Fretboard::highest)
                .orElse(sung ? Math.min(127, middle + VOICE_REACH) : 127));
    if (player.fretboard().isPresent()) {
      lines =
          List.of(
              List.of(
                  new Fingering(player.fretboard().get())
                      .finger(voices(List.of(onsets)).get(0).get(0)),
                  List.of()));
    } else {
      lines = voices(staves(onsets));
    }
  }

  private boolean isSinger() {
    return player.role() == Role.SOLO && player.isVoice();
  }

  private int middlePitch() {
    return player.notes().stream()
        .mapToInt(Note::pitch)
        .sorted()
        .skip(player.notes().size() / 2)
        .findFirst()
        .orElse(60);
  }

  private Texture texture(List<Attack> attacks) {
    int middle = middlePitch();
    Texture woven =
        player.instrument().filter(Player::monophonic).isPresent()
            ? (isSinger() ? Texture.LINE : Texture.ENSEMBLE_LINE)
            : ownClef().isPresent()
                ? Texture.STRUMMED
                : Texture.of(
                    attacks.stream()
                        .filter(
                            attack ->
                                !isSinger()
                                    || Math.abs(attack.notes().get(0).pitch() - middle)
                                        <= VOICE_REACH)
                        .toList());
    return switch (player.role()) {
      case SOLO -> woven == Texture.LINE && isSinger() ? Texture.LOOSE_LINE : woven;
      case MELODY, BASS, CHART, ARRANGED -> Texture.LOOSE_LINE;
      case ACCOMPANIMENT -> Texture.STRUMMED;
      case TAB -> woven == Texture.LINE ? Texture.LOOSE_LINE : Texture.STRUMMED;
      case DRUMS -> Texture.DRUMS;
    };
  }

  private List<List<OnsetGroup>> staves(List<OnsetGroup> onsets) {
    if (texture.isLine() || ownClef().isPresent()) {
      return List.of(onsets);
    }
    if (texture != Texture.STRUMMED) {
      return new HandSplitter(texture == Texture.CHORALE, odds).share(onsets);
    }
    // A band's chords come from several players, so they are parted at middle C where they must be.
    int[] pitches =
        onsets.stream()
            .flatMap(onset -> onset.heads().stream())
            .mapToInt(head -> head.pitch().midi())
            .sorted()
            .toArray();
    int strays = pitches.length / 20;
    return pitches[strays] >= 53
            || pitches[pitches.length - 1 - strays]
                <= (pitches[strays] >= 40 && !grid.sequenced ? 74 : 67)
        ? List.of(onsets)
        : List.of(only(onsets, pitch -> pitch >= 60), only(onsets, pitch -> pitch < 60));
  }

  private static List<OnsetGroup> only(List<OnsetGroup> onsets, IntPredicate chosen) {
    return onsets.stream()
        .map(
            onset ->
                new OnsetGroup(
                    onset.seconds(),
                    onset.heads().stream()
                        .filter(head -> chosen.test(head.pitch().midi()))
                        .toList()))
        .filter(onset -> !onset.heads().isEmpty())
        .toList();
  }

  private List<List<List<Chord>>> voices(List<List<OnsetGroup>> staves) {
    List<List<PlacedGroup>> groups = staves.stream().map(this::groups).toList();
    Map<Note, Integer> ticks = new HashMap<>();
    groups.stream()
        .flatMap(List::stream)
        .forEach(
            group ->
                Stream.concat(group.heads().stream(), group.graces().stream())
                    .forEach(head -> ticks.put(head.note(), group.tick())));
    Optional<Function<Note, Map<Integer, Double>>> ends =
        texture == Texture.KEYBOARD && !grid.sequenced
            ? Optional.of(
                odds.ofEnds(
                    note ->
                        ticks.containsKey(note)
                            ? ticks.get(note)
                            : grid.tickAt(note.onsetSeconds()),
                    tick -> grid.at(tick).level(tick)))
            : Optional.empty();
    return groups.stream()
        .map(staff -> voices(staff, ends.map(rated -> new LearnedLengths(grid, staff, rated))))
        .toList();
  }

  private List<PlacedGroup> groups(List<OnsetGroup> onsets) {
    List<PlacedGroup> groups = new Quantiser(grid, texture, onsets).place();
    if (Set.of(Role.MELODY, Role.BASS, Role.ARRANGED).contains(player.role())) {
      // In a band, a transcribed note that is too quick for the grid is a slide or a slip.
      return groups.stream()
          .map(
              group ->
                  new PlacedGroup(
                      group.tick(),
                      group.seconds(),
                      group.heads(),
                      group.graces().stream()
                          .filter(
                              head ->
                                  head.note().confidence() == 1
                                      || !head.note().lyric().text().isEmpty())
                          .toList()))
          .toList();
    }
    return player.role() == Role.ACCOMPANIMENT && !grid.sequenced
        ? Reduction.of(groups, harmony::chordAt)
        : groups;
  }

  private List<List<Chord>> voices(List<PlacedGroup> groups, Optional<LearnedLengths> learned) {
    WrittenLengths lengths = new WrittenLengths(grid, groups, texture);
    VoiceSplitter voices = new VoiceSplitter(texture == Texture.CHORALE);
    for (int i = 0; i < groups.size(); i++) {
      voices.add(
          learned.isPresent()
              ? learned.get().revise(groups.get(i), lengths.chordsAt(i))
              : lengths.chordsAt(i));
    }
    return voices.lines().stream().map(lengths::withoutTinyRests).toList();
  }

  /** A stroke is written up to the next one, or to the end of its beat. */
  private List<Chord> drums(List<Attack> attacks) {
    List<OnsetGroup> onsets =
        attacks.stream()
            .map(
                attack ->
                    new OnsetGroup(
                        attack.seconds(),
                        attack.notes().stream()
                            .map(
                                hit ->
                                    new Head(
                                        hit,
                                        DrumSign.of(hit.pitch()).place(),
                                        false,
                                        false,
                                        OptionalInt.empty()))
                            .toList()))
            .toList();
    List<PlacedGroup> groups = new Quantiser(grid, texture, onsets).place();
    List<Chord> chords = new ArrayList<>();
    for (int i = 0; i < groups.size(); i++) {
      int start = groups.get(i).tick();
      Bars bars = grid.at(start);
      int beatEnd = start - bars.inBar(start) % bars.beatTicks() + bars.beatTicks();
      chords.add(
          new Chord(
              start,
              i + 1 < groups.size() ? Math.min(beatEnd, groups.get(i + 1).tick()) : beatEnd,
              groups.get(i).heads(),
              List.of(),
              false));
    }
    return chords;
  }

  /** Takes the chords of one of its staves in each bar. */
  public List<Clef> clefs(List<List<Chord>> bars, int staff) {
    Clef own = ownClef().orElse(null);
    if (own != null) {
      // A viola, a cello or a bassoon takes the treble clef for a high passage.
      return own.isTreble() || player.isVoice()
          ? Collections.nCopies(bars.size(), own)
          : Clef.choose(bars, own);
    }
    Clef usual = staff == 0 ? Clef.TREBLE : Clef.BASS;
    if (texture == Texture.KEYBOARD) {
      return Clef.choose(bars, usual);
    }
    boolean tenor =
        player.role() == Role.ACCOMPANIMENT
            || player.isVoice()
            || (player.role() == Role.MELODY && middlePitch() + transposition.semitones() < 63);

    List<Clef> choices =
        switch (player.role()) {
          case DRUMS -> List.of(Clef.PERCUSSION);
          case CHART -> List.of(Clef.TREBLE);
          // Singers read a lead sheet in the treble clef, all but the deepest.
          case MELODY ->
              tenor
                      && transposition.semitones() % 12 == 0
                      && middlePitch() + transposition.semitones() < 51
                  ? List.of(Clef.LOW_TREBLE, Clef.BASS)
                  : tenor ? List.of(Clef.TREBLE, Clef.LOW_TREBLE) : List.of(Clef.TREBLE);
          case BASS -> List.of(Clef.LOW_BASS, Clef.BASS);
          case TAB ->
              player.fretboard().orElseThrow().isBass()
                  ? List.of(Clef.LOW_BASS)
                  : List.of(
                      player.fretboard().orElseThrow().lowest() < 55
                          ? Clef.LOW_TREBLE
                          : Clef.TREBLE);
          // Transposing wind instruments read the treble clef, and take a low voice up an octave.
          default ->
              lines.size() > 1
                  ? List.of(usual)
                  : transposition.semitones() % 12 != 0
                      ? (tenor ? List.of(usual, Clef.LOW_TREBLE) : List.of(usual))
                      : tenor
                          ? List.of(Clef.TREBLE, Clef.LOW_TREBLE, Clef.BASS)
                          : List.of(Clef.TREBLE, Clef.BASS);
        };
    List<Chord> all = bars.stream().flatMap(List::stream).toList();
    return Collections.nCopies(
        bars.size(),
        Collections.min(
            choices,
            Comparator.comparingDouble(
                clef -> clef.strain(all) + 0.03 * all.size() * choices.indexOf(clef))));
  }

  /**
   * Returns the clef of the instrument, if that is known and the part is transposed as it reads.
   */
  private Optional<Clef> ownClef() {
    return player
        .instrument()
        .filter(
            one ->
                one.staff() != Player.Staff.ANY && one.transposition() == transposition.semitones())
        .map(one -> Clef.valueOf(one.staff().name()));
  }

  public Stream<Chord> chords() {
    return lines.stream().flatMap(List::stream).flatMap(List::stream);
  }
}
