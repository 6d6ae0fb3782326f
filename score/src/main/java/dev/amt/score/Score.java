package dev.amt.score;

import dev.amt.engine.Beat;
import dev.amt.engine.ChordChange;
import dev.amt.engine.Key;
import dev.amt.engine.Note;
import dev.amt.engine.Performance;
import dev.amt.engine.Settings;
import dev.amt.engine.TempoMap;
import dev.amt.engine.TimeSignature;
import dev.amt.engine.Timeline;
import dev.amt.engine.internal.harmony.ChordFinder;
import dev.amt.engine.internal.harmony.KeyFinder;
import dev.amt.engine.internal.harmony.SongKeys;
import dev.amt.engine.midi.MidiEncoder;
import dev.amt.engine.midi.MidiFileWriter;
import dev.amt.engine.midi.MidiSink;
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
import dev.amt.score.internal.voices.KeysAndChords;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Sheet music for a performance. It is immutable, and its writers leave the stream open.
 *
 * <pre>{@code
 * Score score = Score.of(transcription.notes(), ScoreSettings.defaults().withTitle("Air"));
 * try (OutputStream out = Files.newOutputStream(Path.of("air.musicxml"))) {
 *   score.writeMusicXml(out);
 * }
 * }</pre>
 */
public final class Score {
  /** The most notes and drum hits of a score. So many are written in a heap of 512 MB. */
  public static final int MAX_NOTES = 100_000;

  private static final int MAX_HOURS = 24;

  private final Arrangement music;
  private final NavigableMap<Double, Key> keys;
  private final WrittenTime time;
  private final TempoMap bars;
  private final List<Beat> beats;
  private final List<ChordChange> chords;
  private final ScoreLayout layout;
  private final Sheet sheet;

  private Score(Arrangement music, ScoreSettings asked) {
    ScoreSettings settings = music.complete(asked);
    this.music = music;
    LayoutPlanner cast = new LayoutPlanner(music, settings);
    layout = cast.layout();
    List<Note> struck =
        Stream.concat(music.notes().stream(), music.drums().stream().map(AttackGatherer::unpitched))
            .toList();
    Optional<TempoMap> known = music.timeline().tempoMap();
    boolean sequenced =
        known
            .filter(
                map ->
                    (map.isStated() || !map.hasBars()) && StatedTimeline.isSequenced(map, struck))
            .isPresent();
    List<Attack> attacks = AttackGatherer.attacks(struck, sequenced);
    NotationOdds odds = new NotationOdds(struck, music.pedal());
    time =
        known.isPresent()
            ? PulseFinder.follow(known.get(), attacks, odds, cast.isPopular(), settings)
            : SwingFinder.find(attacks, odds, cast.isPopular(), settings);
    bars = time.tempoMap();
    beats = struck.isEmpty() ? List.of() : bars.beats(bars.firstBeat(), bars.lastBeat());
    NavigableMap<Double, Key> found =
        !music.timeline().keys().isEmpty()
            ? music.timeline().keys()
            : music.hasParts()
                ? SongKeys.of(music.notes(), bars)
                : new TreeMap<>(Map.of(0.0, KeyFinder.find(music.notes())));
    // An arrangement's own key is that of its opening.
    keys =
        settings
            .key()
            .filter(key -> asked.key().isPresent() || !key.equals(found.get(0.0)))
            .<NavigableMap<Double, Key>>map(key -> new TreeMap<>(Map.of(0.0, key)))
            .orElse(found);
    boolean alone =
        (music.melody().isEmpty() || music.accompaniment().isEmpty())
            && music.bass().isEmpty()
            && Texture.of(AttackGatherer.attacks(music.accompaniment(), false)) == Texture.LINE;
    chords =
        music.chords().isEmpty() && !alone
            ? ChordFinder.find(music.melody(), music.bass(), music.accompaniment(), bars, keys)
            : music.chords();
    KeysAndChords harmony =
        new KeysAndChords(keys, layout == ScoreLayout.PIANO ? List.of() : chords);
    sheet =
        new SheetBuilder(cast, time, odds, sequenced, harmony, settings)
            .sheet(
                settings.title(),
                music.chords().isEmpty() && !music.hasParts(),
                layout == ScoreLayout.PIANO ? music.pedal() : List.of());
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
    return of(Arrangement.of(notes), settings);
  }

  /**
   * Writes down one instrument or a song.
   *
   * @throws IllegalArgumentException if a note ends after more than 24 hours, or tablature is to be
   *     transposed
   */
  public static Score of(Arrangement music, ScoreSettings settings) {
    if (music.notes().size() + music.drums().size() > MAX_NOTES) {
      throw new IllegalArgumentException(
          String.format(Locale.ROOT, "it is past the limit of %,d notes in a score", MAX_NOTES));
    }
    if (Stream.concat(music.notes().stream(), music.drums().stream())
        .anyMatch(note -> note.offsetSeconds() > MAX_HOURS * 3600)) {
      throw new IllegalArgumentException("a score may last up to " + MAX_HOURS + " hours");
    }
    return new Score(music, settings);
  }

  /**
   * Returns the {@link #layout} that {@link #of(Arrangement, ScoreSettings)} would take, at little
   * cost.
   *
   * @throws IllegalArgumentException if tablature is to be transposed
   */
  public static ScoreLayout layoutOf(Arrangement music, ScoreSettings settings) {
    return new LayoutPlanner(music, settings).layout();
  }

  /** Returns what is on the page; never {@link ScoreLayout#AUTO}. */
  public ScoreLayout layout() {
    return layout;
  }

  /** Names what was played and is not on the page, such as "the drums". */
  public List<String> leftOut() {
    return Omissions.leftOut(music, sheet);
  }

  /** Names the notes that stand in another octave, such as "1 note out of range (D2 at 0.5 s)". */
  public Optional<String> moved() {
    return Omissions.moved(sheet);
  }

  /** Returns the chords at concert pitch, whether or not the layout prints them. */
  public List<ChordChange> chords() {
    return chords;
  }

  /** Returns the opening key, at concert pitch. */
  public Key key() {
    return keys.firstEntry().getValue();
  }

  /** Returns the opening time signature. */
  public TimeSignature timeSignature() {
    return bars.barAt(bars.firstBeat()).timeSignature();
  }

  /** Returns the usual tempo, in the beat of the time signature: dotted quarters in 6/8. */
  public double beatsPerMinute() {
    return time.bpm();
  }

  /** Returns the time of every beat from the first note to the last, in seconds. */
  public List<Double> beats() {
    return beats.stream().map(Beat::seconds).toList();
  }

  /** Returns those of the {@link #beats} that start a bar. */
  public List<Double> downbeats() {
    return beats.stream().filter(Beat::downbeat).map(Beat::seconds).toList();
  }

  /** Writes uncompressed MusicXML 4.0. */
  public void writeMusicXml(OutputStream out) throws IOException {
    MusicXmlWriter.write(sheet, out);
  }

  /** Writes a MIDI file whose tempo map puts the bars under the notes, which keep their times. */
  public void writeMidi(OutputStream out) throws IOException {
    Performance played = Performance.of(music.notes());
    writeMidi(out, sink -> MidiEncoder.replay(played, Settings.defaults(), sink));
  }

  /**
   * Like {@link #writeMidi(OutputStream)}, for a performance with more than notes: pedal, programs
   * or bends.
   *
   * @param performance sends its channel messages to the sink, in time order
   */
  public void writeMidi(OutputStream out, Consumer<MidiSink> performance) throws IOException {
    MidiFileWriter file =
        new MidiFileWriter(
            Timeline.EMPTY.withTempoMap(bars).withKeys(keys).withChords(chords), sheet.title());
    file.nextTrack();
    performance.accept(file);
    file.writeTo(out);
  }

  /** Writes the beats, bars, key, chords and written notes as JSON. */
  public void writeJson(OutputStream out) throws IOException {
    new ScoreJsonWriter(music, beats, sheet).write(layout, chords, out);
  }

  /**
   * Engraves a PDF with MuseScore or LilyPond.
   *
   * @throws IOException also if neither is installed; the message says what to install
   */
  public void writePdf(OutputStream out) throws IOException {
    Engraver engraver = Engraver.installed(layout == ScoreLayout.TAB);
    ByteArrayOutputStream musicXml = new ByteArrayOutputStream();
    writeMusicXml(musicXml);
    engraver.engrave(musicXml.toString(StandardCharsets.UTF_8), out);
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
