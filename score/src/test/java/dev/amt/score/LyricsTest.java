package dev.amt.score;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.engine.Performance;
import dev.amt.engine.Syllable;
import dev.amt.engine.Track;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LyricsTest {
  private static Performance tune(String notes) {
    return Performance.of(
        Track.of(Part.MELODY).withNotes(Tune.of(notes).play(Tune.steady(120), 0.97, 0, 0)));
  }

  private static String sung(Performance music) {
    return music.notes().stream()
        .map(
            note ->
                note.lyric().equals(Syllable.NONE)
                    ? "."
                    : note.lyric().toString().replace("\n", " /"))
        .collect(Collectors.joining(" "));
  }

  private static Performance with(String words, Performance music) {
    return Lyrics.parse(words)
        .onto(
            music,
            lost -> {
              throw new AssertionError(lost);
            });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "I remember the little table | I re- mem- ber the lit- tle ta- ble",
        "over the lonely times you loved | o- ver the lone- ly times you loved",
        "we're going, it hasn't wanted roses | we're go- ing, it has- n't want- ed ros- es",
        "maybe someone's ev'rywhere, OK | may- be some- one's ev'- ry- where, O- K",
        "a hundred evenings for everyone | a hun- dred eve- nings for eve- ry- one",
        "Hap-py DNA | Hap-- py D- N- A",
        "und die Sonne scheint für mich | und die Son- ne scheint für mich",
        "el corazón y la mañana | el co- ra- zón y la ma- ña- na",
        "молодая луна | мо- ло- дая лу- на",
        "さくら しょう | さ- く- ら しょ- う"
      })
  void wordsAreSplitAsTheyAreSung(String line, String syllables) {
    assertEquals(
        syllables + " /",
        sung(
            with(
                line,
                tune(
                    "C4 D4 E4 F4 G4 A4 B4 C5 D5 E5 F5"
                        .substring(0, 3 * syllables.split(" ", -1).length - 1)))));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[00:00.50]Row the boat\n[00:03.50]Down the stream",
        "[ti:Row]\r\n[00:03.500] Down the stream\r\n\r\n[0:00,5]Row\u00a0the boat\r\n[00:09.00]",
        "[offset:+1000]\n[00:01:50]<00:01.50>Row <00:02.00>the <00:02.50>boat\n[00:04.50]Down the stream",
        "[Verse 1]\nRow the boat\n\nChorus:\nDown the stream\n",
        "[00:00.50]Row the boat\nDown the stream",
        "C    G7/B\nRow the boat\nAm\nDown the stream",
        "Row the boat\rDown the stream"
      })
  void linesGoToTheirPhrasesHoweverTheyWereTyped(String text) {
    assertEquals(
        "Row the boat / Down the stream /", sung(with(text, tune("C4 D4 E4:2 r G4:1 F4 E4:2"))));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[00:00.5][00:03.5]Row the boat",
        "[Chorus]\nRow the boat\n\n[Chorus]",
        "Row the boat (x2)"
      })
  void aRefrainNeedsTypingOnlyOnce(String text) {
    assertEquals(
        "Row the boat / Row the boat /", sung(with(text, tune("C4 D4 E4:2 r G4:1 F4 E4:2"))));
  }

  @Test
  void aSyllableIsHeldOverFurtherNotesWithAnExtender() {
    Performance music = with("[00:00.50]Sing <00:02.00>over", tune("C4 D4 E4 F4 G4:4"));
    assertEquals("Sing _ _ o- ver /", sung(music));
    Page page = new Page(Score.of(music, ScoreSettings.defaults()));
    assertEquals(List.of("Sing", "o", "ver"), page.texts("text"));
    assertEquals(List.of("single", "begin", "end"), page.texts("syllabic"));
    assertEquals(1, page.texts("extend").size());
  }

  @Test
  void aLineWhoseNotesWereMissedGetsDoubtfulOnes() {
    Performance music =
        with("[00:00.50]One two\n[00:02.50]three four\n[00:04.50]five", tune("C4 D4 r:6 E4:2"));
    assertEquals("One two / three four / five /", sung(music));
    assertEquals(
        List.of(1.0, 1.0, 0.0, 0.0, 1.0), music.notes().stream().map(Note::confidence).toList());
  }

  @Test
  void aRepeatedPitchThatWasHeardAsOneNoteIsSplitOnTheBeatAndJoinedForOtherWords() {
    Performance heard =
        tune("C4 D4 E4:2 G4:1 F4 E4:2")
            .withBeats(Tune.beats(120, 4, 4))
            .mapTracks(
                track ->
                    track.withNotes(
                        track.notes().stream()
                            .map(note -> note.withConfidence(0.5 + note.onsetSeconds() / 10))
                            .toList()));
    Performance split = with("[00:00.50]Row the small boat\n[00:02.50]Down the stream", heard);
    assertEquals(
        List.of(0.5, 1.0, 1.5, 2.0, 2.5, 3.0, 3.5),
        split.notes().stream().map(Note::onsetSeconds).toList());
    String fewer = "[00:00.50]Row the boat\n[00:02.50]Down the stream";
    assertEquals(with(fewer, heard).notes(), with(fewer, split).notes());
    assertEquals(heard.notes(), Lyrics.removedFrom(split).notes());
  }

  @Test
  void linesBeyondTheMusicAreNamed() {
    List<String> lost = new ArrayList<>();
    assertEquals(
        "One two /",
        sung(Lyrics.parse("[00:00.50]One two\n[03:00.00]three").onto(tune("C4 D4"), lost::add)));
    assertEquals(List.of("1 of 2 lines of the lyrics, for which there is no music"), lost);
    assertThrows(IllegalArgumentException.class, () -> Lyrics.parse("[ar:Nobody]\n[00:01.00] ♪\n"));
    assertThrows(IllegalArgumentException.class, () -> Lyrics.parse("la ".repeat(10_001)));
  }

  @Property(seed = "5", tries = 12, shrinking = ShrinkingMode.OFF)
  void noLetterIsLostOnTheWayToThePage(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    List<String> words =
        List.of(
            "a",
            "yesterday",
            "<b>&",
            "Ж",
            "don't",
            "{x}",
            "[G]",
            "\\new",
            "\"so\"",
            "#1",
            "wonderful",
            "歌");
    Performance song =
        WholeSong.of("VC", 120, 0.2, seed)
            .mapTracks(
                track ->
                    track.withNotes(
                        track.notes().stream()
                            .map(note -> note.withConfidence(0.3 + 0.6 * random.nextDouble()))
                            .toList()));
    boolean timed = random.nextBoolean();
    List<String> lines =
        Stream.generate(
                () ->
                    random
                            .ints(3, 0, words.size())
                            .mapToObj(words::get)
                            .collect(Collectors.joining(" "))
                        + " la")
            .limit(6)
            .toList();
    String text =
        IntStream.range(0, lines.size())
            .mapToObj(i -> (timed ? "[00:%02d.50]".formatted(5 * i) : "") + lines.get(i))
            .collect(Collectors.joining("\n"));
    Score score = Score.of(with(text, song), ScoreSettings.defaults());
    assertEquals(
        String.join("", lines).replace(" ", ""),
        String.join("", new Page(score).texts("text")).replace(" ", ""));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    score.writeChordPro(out);
    for (String line :
        out.toString(StandardCharsets.UTF_8)
            .replaceAll("\\[([A-G][#b]?\\w*(/[A-G][#b]?)?|N.C.)]", " ")
            .lines()
            .toList()) {
      assertTrue(line.matches("\\{(key|time|tempo): [^{}]*}|(?!#)[^\\[\\]{}<\\\\]*"), line);
    }
  }
}
