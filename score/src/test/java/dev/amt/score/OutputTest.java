package dev.amt.score;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.amt.engine.Key;
import dev.amt.engine.Note;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutputTest {
  private static final Tune WALTZ =
      Tune.of(
          "A4:1 " + "D5:2 F5:1 E5:2 C#5:1 ".repeat(3) + "D5:3",
          "r:1 " + "D3 F3+A3 F3+A3 A2 E3+A3 E3+A3 ".repeat(3) + "D3:3");

  @Test
  void silenceIsOneEmptyBar() throws Exception {
    Score score = Score.of(List.of());
    assertEquals(List.of(4.0), new Page(score).rests);
    assertEquals(List.of(), new MidiFile(score).onsets);
    assertEquals(List.of(), score.beats());
    assertEquals(List.of("4/4"), json(score).get("timeSignature"));
  }

  @Test
  void musicXmlNamesTheVersionOfItsFormat() {
    Page page = new Page(Score.of(WALTZ.play(120)));
    assertEquals("4.0", page.root.getAttribute("version"));
    assertEquals(
        "-//Recordare//DTD MusicXML 4.0 Partwise//EN",
        page.root.getOwnerDocument().getDoctype().getPublicId());
  }

  @Test
  void aSingleNoteIsWritten() throws Exception {
    Score score = Score.of(List.of(new Note(1.3, 2.2, 69, 80)));
    assertEquals("A4", new Page(score).names());
    assertEquals(1.3, new MidiFile(score).onsets.get(0), 0.001);
    assertEquals(List.of("1.3"), json(score).get("downbeats"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"<Rêverie> & \"Étude\" ]]> <!-- 'x'", "夜想曲 🎹 \\ &amp;"})
  void aTitleStaysText(String title) throws IOException {
    Score score = Score.of(WALTZ.play(120), ScoreSettings.defaults().withTitle(title));
    assertEquals(title, new Page(score).text("work-title"));
    assertEquals(List.of(title), json(score).get("title"));
  }

  @Test
  void aTitleLosesWhatXmlCannotHold() {
    ScoreSettings settings = ScoreSettings.defaults().withTitle("a\0b\nc" + (char) 0xD800 + "d");
    assertEquals("a b c d", new Page(Score.of(List.of(), settings)).text("work-title"));
  }

  @Test
  void slowingDownGivesATempoMap() throws Exception {
    Tune tune = Tune.of("C4 D4 E4 F4 G4 F4 E4 D4 ".repeat(4));
    MidiFile midi = new MidiFile(Score.of(tune.play(RhythmTest.SLOWING, 0.9, 0, 0)));
    assertEquals(
        120,
        60e6 / midi.microsPerQuarter.floorEntry(midi.microsPerQuarter.higherKey(0L)).getValue(),
        3);
    assertEquals(80, 60e6 / midi.microsPerQuarter.lastEntry().getValue(), 5);
    for (int bar = 0; bar < 8; bar++) {
      assertBarLine(midi, RhythmTest.SLOWING.applyAsDouble(4 * bar));
    }
  }

  @Test
  void aSteadyPlayerGetsOneTempo() throws Exception {
    MidiFile midi =
        new MidiFile(Score.of(Tune.of("C4 D4 E4 F4 G4 A4 B4 C5").play(q -> 0.8 * q, 0.9, 0, 0)));
    assertEquals(Map.of(0L, 800_000), midi.microsPerQuarter);
    assertEquals(Map.of(0L, "4/4"), midi.signatures);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.02, 0.1, 0.5, 1.1, 7.3, 100})
  void midiBarsLineUpWheneverTheMusicStarts(double start) throws Exception {
    List<Note> notes = WALTZ.play(quarters -> start + quarters / 2, 0.9, 0, 0);
    Score score = Score.of(notes);
    MidiFile midi = new MidiFile(score);
    assertEquals("3/4", midi.signatures.lastEntry().getValue());
    assertEquals(Key.parse("Dm"), midi.key);
    for (int bar = 0; bar < 7; bar++) {
      assertBarLine(midi, start + 0.5 + 1.5 * bar);
    }
    assertEquals(start, midi.onsets.get(0), 0.001);
    assertTrue(
        midi.microsPerQuarter.values().stream()
            .allMatch(micros -> micros > 150_000 && micros < 1_300_000));
  }

  @Test
  void jsonHoldsTheGridAndTheNotes() throws IOException {
    Map<String, List<String>> json = json(Score.of(WALTZ.play(120)));
    assertEquals(List.of("3/4"), json.get("timeSignature"));
    assertEquals(List.of("-1"), json.get("keyFifths"));
    assertEquals(List.of("1.0"), json.get("upbeatQuarters"));
    assertEquals(List.of("0.5", "1.0"), json.get("beats").subList(0, 2));
    assertEquals(List.of("1.0", "2.5"), json.get("downbeats").subList(0, 2));
    assertEquals(WALTZ.notes.size(), json.get("written").size());
    assertEquals(List.of("A4", "D5"), json.get("written").subList(0, 2));
  }

  private static void assertBarLine(MidiFile midi, double seconds) {
    assertTrue(
        midi.barLines.stream().anyMatch(line -> Math.abs(line - seconds) < 0.005),
        seconds + " in " + midi.barLines);
  }

  /** Returns the values under each name, at any depth. */
  private static Map<String, List<String>> json(Score score) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    score.writeJson(out);
    Map<String, List<String>> values = new HashMap<>();
    try (JsonParser parser = new JsonFactory().createParser(out.toString(UTF_8))) {
      String name = "";
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        if (token == JsonToken.FIELD_NAME) {
          name = parser.currentName();
        } else if (token.isScalarValue()) {
          values.computeIfAbsent(name, unused -> new ArrayList<>()).add(parser.getText());
        }
      }
    }
    return values;
  }
}
