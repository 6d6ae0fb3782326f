package dev.amt.score;

import dev.amt.engine.Beat;
import dev.amt.engine.ChordChange;
import dev.amt.engine.Credits;
import dev.amt.engine.Key;
import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.engine.Performance;
import dev.amt.engine.Settings;
import dev.amt.engine.TempoMap;
import dev.amt.engine.TimeSignature;
import dev.amt.engine.Timeline;
import dev.amt.engine.Track;
import dev.amt.engine.internal.harmony.TimelineFinder;
import dev.amt.engine.internal.rhythm.SongBars;
import dev.amt.engine.midi.MidiFileWriter;
import dev.amt.engine.midi.StatedTimeline;
import dev.amt.score.internal.io.Engraver;
import dev.amt.score.internal.io.MusicXmlWriter;
import dev.amt.score.internal.io.ScoreJsonWriter;
import dev.amt.score.internal.layout.LayoutPlanner;
import dev.amt.score.internal.layout.Omissions;
import dev.amt.score.internal.layout.SheetBuilder;
import dev.amt.score.internal.learned.NotationOdds;
import dev.amt.score.internal.rhythm.Attack;
import dev.amt.score.internal.rhythm.AttackGatherer;
import dev.amt.score.internal.rhythm.PulseFinder;
import dev.amt.score.internal.rhythm.SwingFinder;
import dev.amt.score.internal.rhythm.Texture;
import dev.amt.score.internal.rhythm.WrittenTime;
import dev.amt.score.internal.sheet.Sheet;
import dev.amt.score.internal.tab.StringBend;
import dev.amt.score.internal.voices.KeysAndChords;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Sheet music: a view of a performance. It is immutable, and its writers leave the stream open.
 *
 * <pre>{@code
 * Score score = Score.of(performance, ScoreSettings.defaults().withTitle("Air"));
 * try (OutputStream out = Files.newOutputStream(Path.of("air.musicxml"))) {
 *   score.writeMusicXml(out);
 * }
 * }</pre>
 */
public final class Score {
  /** The most notes and drum hits of a score. So many are written in a heap of 512 MB. */
  public static final int MAX_NOTES = 100_000;

  private static final int MAX_HOURS = 24;

  /**
   * What all pages of a performance share.
   *
   * @param guessed whether the chords were found in the notes of one instrument
   */
  private record Reading(
      Performance music, WrittenTime time, NotationOdds odds, boolean sequenced, boolean guessed) {}

  private final Reading reading;
  private final Performance whole;
  private final ScoreSettings settings;
  private final WrittenTime time;
  private final LayoutPlanner plan;
  private final Sheet sheet;

  private Score(Reading reading, ScoreSettings settings) {
    this.settings = settings;
    this.reading = reading;
    whole = reading.music();
    time = reading.time();
    plan = new LayoutPlanner(whole, settings);
    boolean piano = plan.layout() == ScoreLayout.PIANO;
    boolean symbols = !piano && plan.layout() != ScoreLayout.ENSEMBLE;
    KeysAndChords harmony =
        new KeysAndChords(whole.timeline().keys(), symbols ? chords() : List.of());
    sheet =
        new SheetBuilder(plan, time, reading.odds(), reading.sequenced(), harmony, settings)
            .sheet(
                whole.credits().title(),
                reading.guessed(),
                piano ? plan.shown().pedal() : List.of());
  }

  private static Reading read(Performance played, ScoreSettings settings) {
    Performance music = played.withCredits(new Credits(settings.title(), "").or(played.credits()));
    LayoutPlanner plan = new LayoutPlanner(music, settings);
    List<Note> struck =
        Stream.concat(music.notes().stream(), music.drums().stream().map(AttackGatherer::unpitched))
            .toList();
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
    return new Reading(
        harmonized(music, time.tempoMap(), settings.key()),
        time,
        odds,
        sequenced,
        music.timeline().chords().isEmpty() && !plan.isSong());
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

  /** Writes down notes, in any order, finding the tempo, metre and key. */
  public static Score of(List<Note> notes) {
    return of(notes, ScoreSettings.defaults());
  }

  /**
   * Writes down notes, in any order. No notes give one empty bar.
   *
   * @throws IllegalArgumentException if a note ends after more than 24 hours
   */
  public static Score of(List<Note> notes, ScoreSettings settings) {
    return of(Performance.of(notes), settings);
  }

  /**
   * Writes down a performance. What its timeline lacks is found from the notes.
   *
   * @throws IllegalArgumentException if a note ends after more than 24 hours, or tablature is to be
   *     transposed
   */
  public static Score of(Performance music, ScoreSettings settings) {
    if (music.notes().size() + music.drums().size() > MAX_NOTES) {
      throw new IllegalArgumentException(
          String.format(Locale.ROOT, "it is past the limit of %,d notes in a score", MAX_NOTES));
    }
    if (Stream.concat(music.notes().stream(), music.drums().stream())
        .anyMatch(note -> note.offsetSeconds() > MAX_HOURS * 3600)) {
      throw new IllegalArgumentException("a score may last up to " + MAX_HOURS + " hours");
    }
    return new Score(read(music, settings), settings);
  }

  /**
   * Returns the {@link #layout} that {@link #of(Performance, ScoreSettings)} would take, at little
   * cost.
   *
   * @throws IllegalArgumentException if tablature is to be transposed
   */
  public static ScoreLayout layoutOf(Performance music, ScoreSettings settings) {
    return new LayoutPlanner(music, settings).layout();
  }

  /**
   * Puts the notes on a grid, as {@link Performance#quantized} does, and first finds their bars if
   * those are not known.
   */
  public static Performance quantize(Performance music, int notesPerWhole) {
    boolean barred = music.timeline().tempoMap().filter(TempoMap::hasBars).isPresent();
    return (barred ? music : of(music, ScoreSettings.defaults()).performance())
        .quantized(notesPerWhole);
  }

  /**
   * Gives a guitar the bent strings of a second transcription, which followed its bends. Each
   * replaces what was heard on its way up. All other notes stay.
   */
  public static Performance withStringBends(Performance guitar, List<Note> followed) {
    return guitar.mapTracks(
        track -> track.withNotes(StringBend.graft(followed, track.notes()).toList()));
  }

  /** Returns the whole performance, with the bars, keys and chords of this score. */
  public Performance performance() {
    return whole;
  }

  /**
   * Returns each player's page by the name of the track, in the order of the tracks. All have the
   * bars, keys, chords and sections of this score.
   */
  public Map<String, Score> parts() {
    Map<String, Score> pages = new LinkedHashMap<>();
    for (Track track : plan.shown().tracks()) {
      pages.put(
          track.name(),
          new Score(reading, settings.withLayout(ScoreLayout.AUTO).withTrack(track.name())));
    }
    return pages;
  }

  /** Returns what is on the page; never {@link ScoreLayout#AUTO}. */
  public ScoreLayout layout() {
    return plan.layout();
  }

  /** Names what the chosen parts played and is not on the page, such as "the drums". */
  public List<String> leftOut() {
    return Omissions.leftOut(plan.shown(), sheet);
  }

  /** Names the notes that stand in another octave, such as "1 note out of range (D2 at 0.5 s)". */
  public Optional<String> moved() {
    return Omissions.moved(sheet);
  }

  /** Returns the chords at concert pitch, whether or not the layout prints them. */
  public List<ChordChange> chords() {
    return whole.timeline().chords();
  }

  /** Returns the opening key, at concert pitch. */
  public Key key() {
    return whole.timeline().key().orElseThrow();
  }

  /** Returns the opening time signature. */
  public TimeSignature timeSignature() {
    return time.map().barAt(time.map().firstBeat()).timeSignature();
  }

  /** Returns the usual tempo, in the beat of the time signature: dotted quarters in 6/8. */
  public double beatsPerMinute() {
    return time.bpm();
  }

  /** Returns the time of every beat from the first note to the last, in seconds. */
  public List<Double> beats() {
    return times(beat -> true);
  }

  /** Returns those of the {@link #beats} that start a bar. */
  public List<Double> downbeats() {
    return times(Beat::downbeat);
  }

  private List<Double> times(Predicate<Beat> chosen) {
    TempoMap map = whole.timeline().tempoMap().orElseThrow();
    return whole.isEmpty()
        ? List.of()
        : map.beats(map.firstBeat(), map.lastBeat()).stream()
            .filter(chosen)
            .map(Beat::seconds)
            .toList();
  }

  /** Writes uncompressed MusicXML 4.0. */
  public void writeMusicXml(OutputStream out) throws IOException {
    MusicXmlWriter.write(sheet, out);
  }

  /** Writes the chosen parts of the {@link #performance} as {@link MidiFileWriter#write} does. */
  public void writeMidi(OutputStream out) throws IOException {
    writeMidi(out, Settings.defaults());
  }

  /** The same, with settings that pick the MIDI channel and controllers. */
  public void writeMidi(OutputStream out, Settings midi) throws IOException {
    Performance chosen = settings.chosen(whole);
    OptionalInt grid = settings.quantizing();
    MidiFileWriter.write(
        grid.isPresent() ? chosen.quantized(grid.getAsInt()) : chosen, midi, sheet.title(), out);
  }

  /** Writes the beats, bars, key, chords and written notes as JSON. */
  public void writeJson(OutputStream out) throws IOException {
    new ScoreJsonWriter(whole, sheet).write(layout(), beats(), downbeats(), out);
  }

  /**
   * Engraves a PDF with MuseScore or LilyPond.
   *
   * @throws IOException also if neither is installed; the message says what to install
   */
  public void writePdf(OutputStream out) throws IOException {
    engraver().engrave(musicXml(), out);
  }

  /**
   * Engraves the pages of {@link #writePdf} as pictures. An interrupt stops the engraver.
   *
   * @throws IOException also if none is installed; the message says what to install
   */
  public List<PageImage> drawPages() throws IOException {
    return engraver().draw(musicXml());
  }

  private Engraver engraver() throws IOException {
    return Engraver.installed(layout() == ScoreLayout.TAB);
  }

  private String musicXml() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    writeMusicXml(bytes);
    return bytes.toString(StandardCharsets.UTF_8);
  }

  /**
   * Checks, before any long work, that {@link #writePdf} has a program to run.
   *
   * @throws IOException if it has none; the message says what to install
   */
  public static void checkPdfSupport() throws IOException {
    Engraver.installed(false);
  }
}
