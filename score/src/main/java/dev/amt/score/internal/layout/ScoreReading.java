package dev.amt.score.internal.layout;

import dev.amt.engine.Credits;
import dev.amt.engine.Key;
import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.engine.Performance;
import dev.amt.engine.TempoMap;
import dev.amt.engine.Timeline;
import dev.amt.engine.internal.harmony.TimelineFinder;
import dev.amt.engine.internal.rhythm.SongBars;
import dev.amt.engine.midi.StatedTimeline;
import dev.amt.score.ScoreSettings;
import dev.amt.score.internal.learned.NotationOdds;
import dev.amt.score.internal.rhythm.Attack;
import dev.amt.score.internal.rhythm.AttackGatherer;
import dev.amt.score.internal.rhythm.PulseFinder;
import dev.amt.score.internal.rhythm.SwingFinder;
import dev.amt.score.internal.rhythm.Texture;
import dev.amt.score.internal.rhythm.WrittenTime;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What all pages of a performance share.
 *
 * @param music with its bars, keys, chords and sections
 * @param sequenced whether its notes were placed, and not played
 * @param guessed whether the chords were found in the notes of one instrument
 */
public record ScoreReading(
    Performance music, WrittenTime time, NotationOdds odds, boolean sequenced, boolean guessed) {
  /** Keeps what the timeline and the settings give, and finds the rest. */
  public static ScoreReading of(Performance played, ScoreSettings settings) {
    Performance music = played.withCredits(new Credits(settings.title(), "").or(played.credits()));
    LayoutPlanner plan = new LayoutPlanner(music, settings);
    List<Note> struck = struck(music);
    Optional<TempoMap> known =
        music
            .timeline()
            .tempoMap()
            .filter(map -> map.isStated() || map.beats().size() > 1)
            .map(
                map ->
                    settings
                        .timeSignature()
                        .map(time -> SongBars.inTime(map, time, music))
                        .orElse(map));
    boolean sequenced =
        known
            .filter(
                map ->
                    (map.isStated() || !map.hasBars()) && StatedTimeline.isSequenced(map, struck))
            .isPresent();
    List<Attack> attacks = AttackGatherer.attacks(struck, sequenced);
    NotationOdds odds = new NotationOdds(struck, music.pedal());
    ScoreSettings timed =
        settings
            .timeSignature()
            .or(music.timeline()::timeSignature)
            .map(settings::withTimeSignature)
            .orElse(settings);
    WrittenTime time =
        known.isPresent()
            ? PulseFinder.follow(known.get(), attacks, odds, plan.isPopular(), settings)
            : SwingFinder.find(attacks, odds, plan.isPopular(), timed);
    ScoreReading read =
        new ScoreReading(
            harmonized(music, time.tempoMap(), settings.key()),
            time,
            odds,
            sequenced,
            music.timeline().chords().isEmpty() && !plan.isSong());
    return settings.newKey().map(read::in).orElse(read);
  }

  /** Returns the music in these bars, with its keys and chords. What was given is kept. */
  private static Performance harmonized(Performance music, TempoMap bars, Optional<Key> asked) {
    Timeline given = music.timeline();
    Performance bare = music.withTimeline(given.withTempoMap(bars));
    Performance barred =
        given.sections().isEmpty()
            ? bare.withTimeline(bare.timeline().withSections(TimelineFinder.sections(bare)))
            : bare;
    NavigableMap<Double, Key> found = TimelineFinder.keys(barred);
    // One key that is given is that of the opening, from which a song may move on.
    boolean opens =
        given.keys().size() < 2
            && given.key().map(found.firstEntry().getValue()::equals).orElse(true);
    Timeline keyed =
        asked
            .map(barred.timeline()::withKey)
            .orElse(barred.timeline().withKeys(opens ? found : given.keys()));
    // Chords that were only found are found again, since the bars or the key may be new.
    boolean kept =
        !given.chords().isEmpty()
            && (given.keys().isEmpty()
                || keyed.equals(given)
                || !given.chords().equals(TimelineFinder.chords(music)));
    List<Note> harmony = music.only(Set.of(Part.ACCOMPANIMENT)).notes();
    boolean monophonic =
        harmony.size() == music.notes().size()
            && Texture.of(AttackGatherer.attacks(harmony, false)) == Texture.LINE;
    return music.withTimeline(
        kept
            ? keyed
            : keyed.withChords(
                monophonic ? List.of() : TimelineFinder.chords(music.withTimeline(keyed))));
  }

  private static List<Note> struck(Performance music) {
    return Stream.concat(
            music.notes().stream(), music.drums().stream().map(AttackGatherer::unpitched))
        .toList();
  }

  private ScoreReading in(Key key) {
    Performance moved = KeyChange.of(music, key);
    return new ScoreReading(
        moved, time, new NotationOdds(struck(moved), moved.pedal()), sequenced, guessed);
  }
}
