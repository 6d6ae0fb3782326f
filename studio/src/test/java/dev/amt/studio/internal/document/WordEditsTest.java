package dev.amt.studio.internal.document;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.amt.engine.Credits;
import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.engine.Performance;
import dev.amt.engine.Settings;
import dev.amt.engine.Track;
import dev.amt.io.project.Project;
import dev.amt.score.Lyrics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class WordEditsTest {
  private static Performance tune(double... onsets) {
    return Performance.of(
        Track.of(Part.MELODY)
            .withNotes(
                DoubleStream.of(onsets).mapToObj(at -> new Note(at, at + 0.25, 60, 80)).toList()));
  }

  private static EditState sung(String text, double... onsets) {
    return WordEdits.type(
        select(
            new EditState(
                Document.of(Project.of(tune(onsets), Settings.defaults())), Selection.NONE),
            0),
        text);
  }

  private static EditState select(EditState state, int index) {
    return state.select(Selection.of(List.of(state.document().notes().all().get(index))));
  }

  static String words(EditState state) {
    return state.document().notes().all().stream()
        .map(note -> note.lyric().toString())
        .collect(Collectors.joining("|"));
  }

  @Test
  void aLineIsSharedAmongTheNotesAndNoWordIsLost() {
    assertEquals("Hap-|py|day|_|", words(sung("Hap-py day _", 0, 0.25, 0.5, 0.75, 1)));
    EditState crowded = sung("Hap-py birth-day to\n", 0, 1, 2);
    assertEquals("Hap-|py|birthday to\n", words(crowded));
    assertTrue(crowded.document().toProject().hasEdits());
    assertTrue(crowded.document().notes().all().stream().noneMatch(EditorNote::edited));
  }

  @Test
  void aWordPushesThoseInItsWayUpToAFreeNote() {
    EditState pushed = WordEdits.later(select(sung("a b _ c", 0, 1, 2, 3), 0));
    assertEquals("|a|b|c", words(pushed));
    assertSame(pushed, WordEdits.later(pushed));
    assertEquals("a||b|c", words(WordEdits.earlier(pushed)));
  }

  @Test
  void wordsOutliveTheEditsOfTheirNotes() {
    EditState state = select(sung("a- b _ c", 0, 0.25, 0.5, 0.75), 1);
    assertEquals("a-|b|c", words(NoteEdits.delete(state)));
    assertEquals("a-|b|_|_|c", words(NoteEdits.split(state, 0)));
    assertEquals("ab|_|c", words(Joining.join(select(state, 0))));
    assertEquals("a-|b|_|c", words(NoteEdits.move(state, 0.01, 2, 0)));
  }

  @Test
  void lyricsLeaveAnEditedNoteEditedAndOutliveANewDecoding() {
    EditState state =
        WordEdits.place(
            NoteEdits.confirm(sung("", 0, 0.5, 1)), Lyrics.parse("one more day"), lines -> {});
    assertEquals("one|more|day\n", words(state));
    assertEquals(
        List.of(true, false, false),
        state.document().notes().all().stream().map(EditorNote::edited).toList());
    Performance merged =
        Performance.of(Track.of(Part.MELODY).withNotes(List.of(new Note(0.5, 1.25, 60, 80))));
    EditState again = Redecoding.whole(state, Settings.defaults(), (settings, span) -> merged);
    assertEquals(words(state), words(again));
    assertEquals(1, again.document().notes().all().get(1).offset());
  }

  @Test
  void aPastedPhraseReplacesTheTuneUnderItAndTakesItsWords() {
    EditState state = sung("a b c d e", 0, 1, 2, 3.1, 5);
    EditState pasted = NoteEdits.paste(state, state.document().notes().all().subList(0, 2), 2);
    assertEquals("a|b|c|d|e", words(pasted));
    assertEquals(3, pasted.document().notes().all().get(3).onset());
  }

  @Test
  void aNewDecodingKeepsTheWordsAndTheTitle() {
    Credits credits = new Credits("Air", "Ann");
    EditState state = sung("a b c", 0, 1, 2).withDocument(old -> old.with(credits));
    EditState again =
        Redecoding.whole(
            state,
            Settings.defaults().withSensitivity(0.7),
            (settings, span) -> tune(0, 0.5, 1.02));
    assertEquals("a||b|c", words(again));
    assertEquals(
        List.of(0.0, 0.5, 1.02, 2.0),
        again.document().notes().all().stream().map(EditorNote::onset).toList());
    assertEquals(credits, again.document().credits());
  }
}
