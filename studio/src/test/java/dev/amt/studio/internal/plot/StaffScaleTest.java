package dev.amt.studio.internal.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.amt.engine.Key;
import dev.amt.engine.Note;
import dev.amt.engine.Performance;
import dev.amt.engine.TimeSignature;
import dev.amt.score.Score;
import dev.amt.score.ScoreSettings;
import dev.amt.studio.internal.plot.StaffScale.Spelling;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class StaffScaleTest {
  @Test
  void aRowEndsJustBeforeTheNearestBarLineIfOneIsNear() {
    List<Note> notes =
        IntStream.range(0, 32)
            .mapToObj(i -> new Note(0.5 * i, 0.5 * i + 0.4, 60 + i % 4, 80))
            .toList();
    ScoreSettings page =
        ScoreSettings.defaults().withTempo(120).withTimeSignature(TimeSignature.COMMON);
    Strip staff =
        new StaffStrip(
            new PitchMap(),
            "salience",
            NoteBoxes.of(Performance.of(notes).withRecording(4, 440, Optional.empty())),
            page,
            Theme.PAPER);
    double barLine = Score.of(notes, page).downbeats().get(3);

    assertEquals(barLine - 0.07, staff.rowEnd(barLine + 0.6, 2), 0.03);
    assertEquals(barLine + 0.6, staff.rowEnd(barLine + 0.6, 0.3));
  }

  private static final StaffScale C_MAJOR = scale("C major");

  @Test
  void theWarpStretchesTonesAndShrinksSemitones() {
    assertEquals(61, C_MAJOR.pitch(0.5));
    assertEquals(64.5, C_MAJOR.pitch(2.5));
    assertEquals(66, scale("G major").pitch(3));
    assertEquals(58, scale("F major").pitch(-1));
  }

  @Test
  void pitchesAreSpelledForTheKey() {
    assertEquals(new Spelling(4, 1), scale("A minor").spell(68));
    assertEquals(new Spelling(5, -1), scale("Eb major").spell(68));
    assertEquals(new Spelling(-1, 1), scale("C# minor").spell(60));
    assertEquals(new Spelling(0, -1), scale("Gb major").spell(59));
  }

  @Property(tries = 300, seed = "8")
  void everySpellingMeansItsPitchAndScaleNotesLieOnTheirSalience(
      @ForAll @IntRange(min = -7, max = 7) int fifths,
      @ForAll Key.Mode mode,
      @ForAll @IntRange(max = 127) int pitch) {
    StaffScale scale = new StaffScale(new Key(fifths, mode));
    Spelling spelling = scale.spell(pitch);

    assertEquals(pitch, C_MAJOR.pitch(spelling.step()) + spelling.alteration());
    assertTrue(Math.abs(spelling.alteration()) <= 1);
    for (int step = -36; step < 42; step++) {
      assertTrue(scale.pitch(step + 1) > scale.pitch(step));
      assertTrue(scale.pitch(step) != pitch || step == spelling.step());
    }
  }

  @Test
  void anAccidentalHoldsToTheEndOfItsBar() {
    NoteBoxes notes = boxes(note(0, 66), note(0.5, 66), note(1, 65), note(1.5, 66), note(1.98, 66));

    List<NoteHeadLayout.Head> heads = NoteHeadLayout.of(notes, C_MAJOR, List.of(0.0, 2.0));

    assertEquals(
        List.of(1, 0, 1, 1, 1), heads.stream().map(NoteHeadLayout.Head::accidentalColumn).toList());
  }

  @Test
  void theHeadsAndAccidentalsOfAClusterClearEachOther() {
    List<NoteHeadLayout.Head> heads =
        NoteHeadLayout.of(boxes(note(0, 66), note(0.01, 68), note(0.01, 69)), C_MAJOR, List.of());

    assertEquals(
        List.of(false, true, false), heads.stream().map(NoteHeadLayout.Head::aside).toList());
    assertEquals(
        List.of(1, 2, 0), heads.stream().map(NoteHeadLayout.Head::accidentalColumn).toList());
  }

  private static StaffScale scale(String key) {
    return new StaffScale(Key.parse(key));
  }

  private static NoteBoxes boxes(Note... notes) {
    return NoteBoxes.of(Performance.of(List.of(notes)));
  }

  private static Note note(double seconds, int pitch) {
    return new Note(seconds, seconds + 0.1, pitch, 80);
  }
}
