package dev.amt.score;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.amt.engine.Note;
import dev.amt.score.Page.Printed;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StavesTest {
  @ParameterizedTest
  @CsvSource({"G4 A4 B4 C5 D5 B4 G4 D4, G", "G2 A2 B2 C3 D3 C4 G3 D3, F"})
  void aSingleLineGetsOneStaffAndItsClef(String line, String clef) {
    Page page = new Page(Score.of(Tune.of(line).play(Tune.steady(100), 1.1, 0, 0)));
    assertEquals("1", page.text("staves"));
    assertEquals(List.of(clef), page.texts("sign"));
  }

  @Test
  void aLeftHandThatCrossesMiddleCStaysOnItsStaff() {
    Tune tune =
        Tune.of(
            "E5:2 G5 F5 D5 ".repeat(3),
            "C3:0.5 G3 C4 E4 G4 E4 C4 G3 G3 B3 D4 F4 G4 F4 D4 B3 ".repeat(3));
    for (Printed note : new Page(Score.of(tune.play(Tune.steady(90), 0.95, 0.01, 1))).notes) {
      assertEquals(note.pitch() > 70 ? 1 : 2, note.staff(), note.toString());
    }
  }

  @Test
  void aRightHandThatDipsBelowMiddleCStaysOnItsStaff() {
    Tune tune =
        Tune.of("G4:0.5 F4 E4 D4 C4 B3 A3 G3 A3 B3 C4 D4 E4:2 ".repeat(2), "C2+C3:2 ".repeat(8));
    for (Printed note : new Page(Score.of(tune.play(90))).notes) {
      assertEquals(note.pitch() > 50 ? 1 : 2, note.staff(), note.toString());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "C3:0.5 G3 C4 E4 G4 E4 C4 G3 F2 C3 F3 A3 C4 A3 F3 C3 ",
        "C2:0.5 G2 C3 E3 G3 C4 E4 G4 A2 E3 A3 C4 E4 A4 C5 E5 ",
        "C4:0.5 E4 G4 C5 E5 G5 C6 E6 B3 D4 G4 B4 D5 G5 B5 D6 "
      })
  void aPedalledArpeggioHasPlainValuesAndNoTies(String figure) {
    Tune tune = Tune.of(figure.repeat(3));
    List<Note> notes = new ArrayList<>();
    List<Note> fingered = tune.play(Tune.steady(100), 0.9, 0.01, 2);
    for (int i = 0; i < fingered.size(); i++) {
      Note note = fingered.get(i);
      double pedalUp = Tune.steady(100).applyAsDouble(4 * (i / 8 + 1)) + 0.03;
      notes.add(new Note(note.onsetSeconds(), pedalUp, note.pitch(), note.velocity()));
    }
    Page page = new Page(Score.of(notes));
    assertEquals(List.of(), page.texts("tie"));
    assertEquals(notes.size(), page.notes.size());
    assertTrue(
        page.values().stream().filter(quarters -> quarters == 0.5).count() >= 0.85 * notes.size(),
        page.values().toString());
  }

  @Test
  void aHeldNoteGetsItsOwnVoice() {
    Tune tune =
        Tune.of(
            "G5:4 F5 E5 D5", "C5:1 B4 C5 D5 A4 B4 C5 A4 G4 A4 B4 C5 B4 A4 G4 B4", "C3:4 F2 C3 G2");
    Page page = new Page(Score.of(tune.play(100)));
    assertEquals(
        List.of(4.0, 4.0, 4.0, 4.0),
        page.notes.stream().filter(n -> n.voice() == 1).map(Printed::quarters).toList());
    assertEquals(16, page.notes.stream().filter(n -> n.voice() == 2 && n.quarters() == 1).count());
  }

  @Test
  void aChoraleHasTwoPartsOnEachStaff() {
    List<String> parts =
        List.of(
            "C5:1 C5 D5 E5 F5 E5:0.5 D5 C5:2",
            "G4:1 A4 B4 C5 A4 G4 G4:2",
            "E4:1 F4 G4:0.5 F4 E4:1 D4 B3 E4:2",
            "C3:1 F3 G3 C3 D3 G2 C3:2");
    Page page =
        new Page(
            Score.of(Tune.of(parts.toArray(String[]::new)).play(Tune.steady(72), 0.95, 0.012, 3)));
    int[] voices = {1, 2, 5, 6};
    for (int part = 0; part < 4; part++) {
      int voice = voices[part];
      assertEquals(
          parts.get(part).replaceAll(":[0-9.]+", ""),
          String.join(
              " ",
              page.notes.stream().filter(n -> n.voice() == voice).map(Printed::name).toList()));
    }
  }

  @Test
  void aRaggedChoirIsWrittenInPlainValues() {
    Tune tune =
        Tune.of(
            "C5:1 B4 D5 E5 F5 D5 C5:2 ".repeat(2),
            "E4:1 G4 A4 G4 A4 G4 E4:2 ".repeat(2),
            "G3:1 D4 F4 C4 D4 B3 G3:2 ".repeat(2),
            "C3:1 G2 D3 C3 F3 G2 C3:2 ".repeat(2));
    Page page = new Page(Score.of(tune.play(Tune.steady(80), 0.97, 0.045, 5)));
    assertEquals(List.of(1.0, 2.0), page.values().stream().distinct().sorted().toList());
  }

  @Test
  void aLineThatOpensAloneStaysInOneHand() {
    Tune tune =
        Tune.of(
            "C4:0.5 D4 E4 F4 G4 A4 G4 F4 E4:1 D4 C4 B3 " + "A3:1 F3 G3 G2 C3:4 ".repeat(2),
            "r:8 " + "C5:1 D5 B4 D5 E5:4 ".repeat(2));
    Page page = new Page(Score.of(tune.play(Tune.steady(90), 1, 0, 0)));
    assertEquals(
        1, page.notes.stream().filter(n -> n.start() < 8).map(Printed::staff).distinct().count());
  }

  @Test
  void aHandThatStaysFarFromItsStaffChangesClef() {
    Tune tune =
        Tune.of("C6:2 E6 ".repeat(8), "C3:1 G3 E3 G3 ".repeat(4) + "G4:1 C5 E5 C5 ".repeat(4));
    assertEquals(List.of("G", "F", "G"), new Page(Score.of(tune.play(100))).texts("sign"));
  }
}
