package dev.amt.score;

import dev.amt.engine.Beat;
import dev.amt.engine.ChordChange;
import dev.amt.engine.Key;
import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.engine.Performance;
import dev.amt.engine.Settings;
import dev.amt.engine.TempoMap;
import dev.amt.engine.TimeSignature;
import dev.amt.engine.Track;
import dev.amt.engine.midi.MidiFileWriter;
import dev.amt.score.internal.io.ChordProWriter;
import dev.amt.score.internal.io.Engraver;
import dev.amt.score.internal.io.MusicXmlWriter;
import dev.amt.score.internal.io.ScoreJsonWriter;
import dev.amt.score.internal.layout.LayoutPlanner;
import dev.amt.score.internal.layout.Omissions;
import dev.amt.score.internal.layout.ScoreReading;
import dev.amt.score.internal.layout.SheetBuilder;
import dev.amt.score.internal.layout.TuneTidier;
import dev.amt.score.internal.rhythm.WrittenTime;
import dev.amt.score.internal.sheet.Roadmap;
import dev.amt.score.internal.sheet.Sheet;
import dev.amt.score.internal.tab.ChordGrips;
import dev.amt.score.internal.tab.StringBend;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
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

  private final ScoreReading reading;
  private final Performance whole;
  private final ScoreSettings settings;
  private final WrittenTime time;
  private final LayoutPlanner plan;
  private final TuneTidier tidy;

  /** Every bar in turn, and the same with repeat signs. */
  private final Sheet sheet;

  private final Sheet printed;

  private Score(ScoreReading reading, ScoreSettings asked) {
    this.reading = reading;
    whole = reading.music();
    time = reading.time();
    settings =
        asked.suggestsCapo() ? asked.withCapo(new ChordGrips(asked).easiestCapo(chords())) : asked;
    tidy = new TuneTidier(whole);
    boolean fretted = asked.suggestsCapo() && asked.layout() == ScoreLayout.AUTO;
    plan =
        new LayoutPlanner(tidy.music(), fretted ? settings.withLayout(ScoreLayout.TAB) : settings);
    SheetBuilder builder = new SheetBuilder(plan, reading, settings);
    sheet = builder.sheet(List.of());
    List<Roadmap.Repeat> repeats = builder.repeats();
    printed = repeats.isEmpty() ? sheet : builder.sheet(repeats);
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
    return new Score(ScoreReading.of(music, settings), settings);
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
      pages.put(track.name(), new Score(reading, partSettings(track)));
    }
    return pages;
  }

  /** Strings and a capo are the guitarist's. */
  private ScoreSettings partSettings(Track track) {
    ScoreSettings own = settings.withLayout(ScoreLayout.AUTO).withTrack(track.name());
    return track.role() == Part.ACCOMPANIMENT || track.role() == Part.INSTRUMENT
        ? own
        : own.withoutStrings();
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
    MusicXmlWriter.write(printed, out);
  }

  /** Writes the sections, the chords and the words as ChordPro, in UTF-8. */
  public void writeChordPro(OutputStream out) throws IOException {
    new ChordProWriter(
            whole,
            layout() == ScoreLayout.CHORDS
                ? sheet
                : new Score(reading, settings.withLayout(ScoreLayout.CHORDS)).sheet)
        .write(out);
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
        grid.isPresent() ? chosen.quantized(grid.getAsInt()) : chosen,
        midi,
        whole.credits().title(),
        out);
  }

  /** Writes the beats, bars, key, chords and written notes as JSON. */
  public void writeJson(OutputStream out) throws IOException {
    new ScoreJsonWriter(tidy.music(), tidy::played, sheet)
        .write(layout(), beats(), downbeats(), out);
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
