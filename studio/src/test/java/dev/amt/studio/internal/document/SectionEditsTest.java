package dev.amt.studio.internal.document;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import dev.amt.engine.Beat;
import dev.amt.engine.Key;
import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.engine.Performance;
import dev.amt.engine.Section;
import dev.amt.engine.Settings;
import dev.amt.engine.Timeline;
import dev.amt.engine.Track;
import dev.amt.io.project.Project;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SectionEditsTest {
  /** Verse, chorus and verse, of two bars each at 120 BPM, with a note in each bar. */
  private static Document song() {
    Document plain =
        Document.of(
            Project.of(
                Performance.of(
                        Track.of(Part.MELODY)
                            .withNotes(
                                IntStream.range(0, 7)
                                    .mapToObj(bar -> new Note(2 * bar, 2 * bar + 1, 60 + bar, 80))
                                    .toList()))
                    .withBeats(
                        IntStream.range(0, 28)
                            .mapToObj(at -> new Beat(at / 2.0, at % 4 == 0))
                            .toList()),
                Settings.defaults()));
    return plain.with(
        BarEdits.setChord(plain.timeline(), 0, "C")
            .withKey(Key.parse("C"))
            .withSections(
                List.of(
                    new Section("Verse", 0),
                    new Section("Chorus", 4),
                    new Section("Verse", 8),
                    new Section("Ending", 12))));
  }

  private static String form(Timeline timeline) {
    return timeline.sections().stream()
        .map(one -> one.label() + (int) one.seconds())
        .collect(Collectors.joining(" "));
  }

  private static String chords(EditState state) {
    return state.document().timeline().chords().stream()
        .map(one -> one.chord() + "@" + one.seconds())
        .collect(Collectors.joining(" "));
  }

  @Test
  void sectionsAreRenamedAndStartOnBarLines() {
    Timeline time = song().timeline();
    assertEquals(
        "Solo0 Chorus4 Verse8 Ending12", form(SectionEdits.rename(time, 0, "Solo", false)));
    assertEquals("A0 Chorus4 A8 Ending12", form(SectionEdits.rename(time, 2, " A ", true)));
    assertEquals("Verse0 Chorus6 Verse8 Ending12", form(SectionEdits.move(time, 1, 5.3)));
    assertSame(time, SectionEdits.move(time, 1, 7.5));
    assertEquals("Verse0 A2 Chorus4 Verse8 Ending12", form(SectionEdits.start(time, 2.4)));
    assertEquals("Verse0 Verse8 Ending12", form(SectionEdits.remove(time, 1)));
  }

  @Test
  void aMendedVerseGoesToItsRepeatWhichKeepsItsWordsAndItsKey() {
    Document song = song();
    song =
        song.with(
            BarEdits.setChord(
                    BarEdits.setChord(BarEdits.setChord(song.timeline(), 2, "F"), 8, "Em"), 11, "A")
                .withKeys(Map.of(0.0, Key.parse("C"), 8.0, Key.parse("D"))));
    EditState state =
        WordEdits.type(
            new EditState(song, Selection.of(song.notes().all().subList(0, 1))),
            "one two x x three four");
    state = NoteEdits.add(state, Songs.MELODY, 72, 1, 0.5);
    Carrying carrying = Carrying.of(state.document(), SectionEdits.span(song, 0), Songs.BASS);
    EditState carried = carrying.apply(state);
    assertEquals(
        List.of(60, 72, 61, 62, 63, 62, 74, 63, 66),
        carried.document().notes().all().stream().map(EditorNote::pitch).toList());
    assertEquals("one||two|x|x|three||four|", WordEditsTest.words(carried));
    assertEquals("C@0.0 F@2.0 D@8.0 G@10.0 A@12.0", chords(carried));
    assertSame(carried.document(), carrying.apply(carried).document());
  }

  @Test
  void aPassageChangesOnlyItsOwnBeatsOfTheRepeat() {
    Document song = song();
    song = song.with(BarEdits.setChord(BarEdits.setChord(song.timeline(), 10, "F"), 12, "C"));
    EditState carried =
        Carrying.of(song, new TimeSpan(9.95, 11.9), Songs.MELODY)
            .apply(new EditState(song, Selection.NONE));
    assertEquals(
        List.of(60, 65, 62, 63, 64, 65, 66),
        carried.document().notes().all().stream().map(EditorNote::pitch).toList());
    assertEquals("C@0.0 F@2.0 C@4.0 F@10.0 C@12.0", chords(carried));
  }
}
