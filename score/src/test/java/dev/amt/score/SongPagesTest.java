package dev.amt.score;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.amt.engine.ChordSymbol;
import dev.amt.engine.Key;
import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.engine.Performance;
import dev.amt.engine.Section;
import dev.amt.engine.Syllable;
import dev.amt.engine.Track;
import dev.amt.score.internal.tab.ChordGrips;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Element;

/** The pages from which a band rehearses. */
class SongPagesTest {
  private static final ScoreSettings CHART =
      ScoreSettings.defaults().withLayout(ScoreLayout.CHORDS);

  private static List<String> barsWith(Page page, String tag) {
    return Page.all(Page.all(page.root, "part").get(0), "measure").stream()
        .filter(bar -> !Page.all(bar, tag).isEmpty())
        .map(bar -> bar.getAttribute("number"))
        .toList();
  }

  private static String chordPro(Performance song, ScoreSettings settings) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Score.of(song, settings).writeChordPro(out);
    return out.toString(StandardCharsets.UTF_8);
  }

  private static Performance melody(Performance song, UnaryOperator<Note> edit) {
    return song.mapTracks(
        track ->
            track.role() == Part.MELODY
                ? track.withNotes(track.notes().stream().map(edit).toList())
                : track);
  }

  @Test
  void eachSectionHasAMarkADoubleBarAndLinesOfFourBars() {
    Page page = new Page(Score.of(WholeSong.of("IVCVC", 120, 0, 1), ScoreSettings.defaults()));
    assertEquals(
        List.of("Intro", "Verse 1", "Chorus", "Verse 2", "Chorus"), page.texts("rehearsal"));
    assertEquals(List.of("5", "9", "13", "17", "21", "25", "29", "33"), barsWith(page, "print"));
    assertEquals(List.of("4", "12", "20", "28", "36"), barsWith(page, "bar-style"));
  }

  @Test
  void aSectionThatComesAgainAtOnceIsPrintedOnceWithBothVerses() {
    Performance song =
        melody(
            WholeSong.of("VVCV", 120, 0, 1),
            note -> note.withLyric(Syllable.parse(note.onsetSeconds() < 16.4 ? "one" : "two")));
    Score band = Score.of(song, ScoreSettings.defaults().withLayout(ScoreLayout.BAND));
    for (Score score : List.of(band, band.parts().get("Bass"), Score.of(song, CHART))) {
      assertEquals(List.of("1", "8"), barsWith(new Page(score), "repeat"));
      assertEquals(24, barsWith(new Page(score), "note").size());
    }
    assertEquals(List.of("one", "two", "one", "two"), new Page(band).texts("text").subList(0, 4));
  }

  private static Performance inSections(Performance song, String labels) {
    List<Section> form = new ArrayList<>();
    double at = 0.5;
    for (String label : labels.split(" ", -1)) {
      form.add(new Section(label, at));
      at += label.equals("Intro") ? 8 : 16;
    }
    return song.withTimeline(song.timeline().withSections(form));
  }

  @Test
  void aMarkSaysWhatItsPlayingIsFor() {
    Performance song =
        inSections(
                WholeSong.of("IVVCIVCVI", 120, 0, 1),
                "Intro Verse Verse Chorus Intro Verse Chorus Verse Intro")
            .mapTracks(
                track ->
                    track.role() == Part.MELODY
                        ? track.withNotes(
                            track.notes().stream()
                                .filter(
                                    note ->
                                        note.onsetSeconds() < 64.3 || note.onsetSeconds() > 80.3)
                                .toList())
                        : track);
    assertEquals(
        List.of(
            "Intro",
            "Verse 1, 2",
            "Chorus",
            "Interlude",
            "Verse (instrumental)",
            "Chorus",
            "Verse 3",
            "Ending"),
        new Page(Score.of(song, ScoreSettings.defaults())).texts("rehearsal"));
  }

  @Test
  void aLongChartRepeatsAVerseWithItsChorus() {
    Page page =
        new Page(
            Score.of(
                inSections(
                    WholeSong.of("IVCVCVCBC", 120, 0, 1),
                    "Intro Verse Chorus Verse Chorus Verse Chorus Bridge Chorus"),
                CHART));
    assertEquals(
        List.of("Intro", "Verse 1, 2, 3 (3 times)", "Chorus", "Bridge", "Chorus"),
        page.texts("rehearsal"));
    assertEquals(List.of("5", "20"), barsWith(page, "repeat"));
    assertEquals("53", barsWith(page, "note").get(20));
  }

  @Test
  void aLaterVerseWithOneMoreSyllableGetsATiedNote() {
    Performance song =
        melody(
                inSections(WholeSong.of("VVC", 120, 0, 1), "Verse Verse Chorus"),
                note ->
                    note.withConfidence(0.8)
                        .withLyric(Syllable.parse(note.onsetSeconds() < 16.4 ? "one" : "two")))
            .mapTracks(
                track ->
                    track.withNotes(
                        track.notes().stream()
                            .flatMap(
                                note ->
                                    track.role() == Part.MELODY
                                            && Math.abs(note.onsetSeconds() - 18.5) < 0.1
                                        ? Stream.of(
                                            note.lasting(note.onsetSeconds(), 19),
                                            note.lasting(19, 19.4)
                                                .withLyric(Syllable.parse("more")))
                                        : Stream.of(note))
                            .toList()));
    Element second =
        Page.all(new Page(Score.of(song, ScoreSettings.defaults())).root, "measure").get(1);
    assertEquals(
        List.of("one", "two", "more"),
        Page.all(second, "text").stream().map(Element::getTextContent).toList());
    assertEquals(2, Page.all(second, "tied").size());
  }

  @Test
  void aSingerReadsNoStrayInstrumentNoWrongOctaveAndNoBassClef() {
    List<Note> heard = new ArrayList<>(Tune.of("C4:1 r:15 E3:1 F3 G4 E3 B2 A2 B2 E3").play(120));
    heard.replaceAll(
        note ->
            note.withConfidence(0.7)
                .withLyric(note.onsetSeconds() < 1 ? Syllable.NONE : Syllable.parse("la")));
    Page page =
        new Page(
            Score.of(
                Performance.of(Track.of(Part.MELODY).withNotes(heard))
                    .withBeats(Tune.beats(120, 4, 4, 4, 4, 4, 4)),
                ScoreSettings.defaults()));
    assertEquals(
        List.of(52, 53, 55, 52, 47, 45, 47, 52),
        page.notes.stream().map(Page.Printed::pitch).toList());
    assertEquals("G", page.text("sign"));
  }

  @Test
  void aRepeatThatEndsAnotherWayHasEndings() {
    Performance song =
        melody(
            WholeSong.of("VVCV", 120, 0, 1),
            note -> Math.abs(note.onsetSeconds() - 30.5) < 0.2 ? note.withPitch(67) : note);
    Page page = new Page(Score.of(song, ScoreSettings.defaults()));
    assertEquals(List.of("8", "16"), barsWith(page, "ending"));
    assertEquals(25, barsWith(page, "note").size());
  }

  @Test
  void transcribedRepeatsAgreeAndCertainOnesStayAsTheyAre() {
    // The last verse is sung late, and its first note is heard a semitone high.
    Performance sung =
        melody(
            WholeSong.of("VCVCV", 120, 0, 1),
            note ->
                note.onsetSeconds() < 64
                    ? note
                    : note.retimed(at -> at + 0.1)
                        .withPitch(note.pitch() + (note.onsetSeconds() < 64.7 ? 1 : 0)));
    Function<Performance, List<String>> verses =
        song -> {
          List<Page.Printed> notes = new Page(Score.of(song, ScoreSettings.defaults())).notes;
          return IntStream.of(0, 128)
              .mapToObj(
                  from ->
                      notes.stream()
                          .filter(one -> one.start() >= from && one.start() < from + 32)
                          .map(one -> one.name() + "@" + (one.start() - from))
                          .toList()
                          .toString())
              .distinct()
              .toList();
        };
    assertEquals(1, verses.apply(melody(sung, note -> note.withConfidence(0.6))).size());
    assertEquals(2, verses.apply(sung).size());
  }

  @ParameterizedTest
  @CsvSource({
    "D, 2, D major, D",
    "Bb, -2, Bb major, Bb",
    "F#, -6, F# major, F#",
    "Am, -3, A major, A"
  })
  void anotherKeyMovesEveryPartChordAndFret(String key, int semitones, String name, String first) {
    Performance song = WholeSong.of("VC", 120, 0, 1);
    Score moved =
        Score.of(
            song, ScoreSettings.defaults().withLayout(ScoreLayout.BAND).withNewKey(Key.parse(key)));
    assertEquals(name, moved.key().toString());
    assertEquals(first, moved.chords().get(0).chord().toString());
    assertEquals(
        song.notes().stream().map(note -> note.pitch() + semitones).toList(),
        moved.performance().notes().stream().map(Note::pitch).toList());
    assertEquals(36 + semitones, new Page(moved.parts().get("Bass")).notes.get(0).pitch());
  }

  @Test
  void aTritoneTakesALowVoiceUp() {
    Performance low =
        melody(WholeSong.of("VC", 120, 0, 1), note -> note.withPitch(note.pitch() - 12));
    Score moved = Score.of(low, ScoreSettings.defaults().withNewKey(Key.parse("F#")));
    assertEquals(52 + 6, moved.performance().notes(Part.MELODY).get(0).pitch());
  }

  @ParameterizedTest
  @CsvSource({
    "C, x 3 2 0 1 0",
    "G, 3 2 0 0 0 3",
    "D, x x 0 2 3 2",
    "A, x 0 2 2 2 0",
    "E, 0 2 2 1 0 0",
    "Am, x 0 2 2 1 0",
    "Em, 0 2 2 0 0 0",
    "Dm, x x 0 2 3 1",
    "F, 1 3 3 2 1 1",
    "Bm, x 2 4 4 3 2",
    "Bb, x 1 3 3 3 1",
    "F#m, 2 4 4 2 2 2",
    "G7, 3 2 0 0 0 1",
    "B7, x 2 1 2 0 2",
    "D7, x x 0 2 1 2",
    "Cmaj7, x 3 2 0 0 0",
    "Dsus4, x x 0 2 3 3",
    "E5, 0 2 2 x x x",
    "G5, 3 5 5 x x x",
    "Am7, x 0 2 0 1 0",
    "Gm, 3 5 5 3 3 3",
    "C/G, 3 3 2 0 1 0"
  })
  void aChordHasItsUsualGrip(String chord, String frets) {
    ChordSymbol symbol = ChordSymbol.parse(chord);
    assertEquals(
        frets,
        new ChordGrips(CHART)
            .of(List.of(symbol)).get(symbol).stream()
                .map(fret -> fret < 0 ? "x" : fret.toString())
                .collect(Collectors.joining(" ")));
  }

  @ParameterizedTest
  @CsvSource({"G, ''", "Ab, Capo 1 (sounds in Ab major)", "Bb, Capo 3 (sounds in Bb major)"})
  void aCapoIsSuggestedWhereItHelps(String key, String capo) {
    Page page =
        new Page(
            Score.of(
                WholeSong.of("VV", 120, 0, 1),
                CHART.withNewKey(Key.parse(key)).withSuggestedCapo().withDiagrams(true)));
    assertEquals(capo, String.join("", page.texts("credit-words")));
    assertEquals(List.of("G", "D", "E", "C"), page.texts("root-step").subList(0, 4));
    assertEquals(4, page.texts("frame").size());
  }

  @Test
  void chordProHasTheChordsInTheWords() throws IOException {
    Performance song = WholeSong.of("IV", 120, 0, 1);
    Performance sung =
        Lyrics.parse(
                "[ti:Rain {live}]\n[00:08.50]Walking in the rain\n[00:12.50]Nothing to explain\n[00:16.50]Every little drop is home\n[00:20.50]Falling on my own")
            .onto(song, lost -> {});
    assertEquals(
        """
        {title: Rain (live)}
        {key: C}
        {time: 4/4}
        {tempo: 120}

        {comment: Intro}
        | [C] | [F] | [C] | [G] |

        {start_of_verse: Verse}
        [C]Walking in the [G]rain
        [Am]Nothing to ex[F]plain
        [C]Every little [G]drop is home
        Falling on my [C]own
        {end_of_verse}
        """,
        chordPro(
            sung.withTimeline(
                sung.timeline()
                    .withSections(List.of(new Section("Intro", 0.5), new Section("Verse", 8.5)))),
            CHART));
  }

  @Property(seed = "6", tries = 6, shrinking = ShrinkingMode.OFF)
  void aPianistHasTheTuneOnTopAndNoMoreThanAnOctaveInAHand(@ForAll long seed) {
    Performance song = WholeSong.of("IVB", 100, 0.1, seed);
    Page page =
        new Page(
            Score.of(
                song,
                ScoreSettings.defaults()
                    .withLayout(ScoreLayout.PIANO)
                    .withNewKey(new Key(new Random(seed).nextInt(3) - 1, Key.Mode.MAJOR))));
    Map<List<Double>, IntSummaryStatistics> hands =
        page.notes.stream()
            .collect(
                Collectors.groupingBy(
                    one -> List.of(one.start(), (double) one.staff()),
                    Collectors.summarizingInt(Page.Printed::pitch)));
    assertTrue(
        hands.values().stream()
            .allMatch(hand -> hand.getMax() - hand.getMin() <= 12 && hand.getCount() <= 3));
    assertEquals(List.of(), page.texts("grace"));
    Set<Integer> lifts =
        song.notes(Part.MELODY).stream()
            .map(
                note ->
                    hands.get(List.of(Math.rint((note.onsetSeconds() - 0.5) / 0.6), 1.0)).getMax()
                        - note.pitch())
            .collect(Collectors.toSet());
    assertEquals(1, lifts.size(), lifts.toString());
    assertTrue(IntStream.range(0, 20).allMatch(bar -> hands.containsKey(List.of(4.0 * bar, 2.0))));
  }
}
