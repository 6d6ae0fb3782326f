package dev.amt.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class PartsTest {
  private static final Track MELODY = Track.of(Part.MELODY);
  private static final Track CHORDS = Track.of(Part.ACCOMPANIMENT);
  private static final Track DRUMS = Track.of(Part.DRUMS);

  private final NoteCollector events = new NoteCollector();

  @Test
  void twoTracksKeepTheirOwnNotesOnOnePitchWhenDelayed() {
    events.noteOn(DRUMS, 36, 100, 1);
    events.noteOn(MELODY, 60, 90, 0);
    events.noteOn(CHORDS, 60, 50, 1);
    events.bend(MELODY, 60, 30, 1.5);
    events.noteOff(DRUMS, 36, 1, 1.05);
    events.noteOff(MELODY, 60, 0.7, 2);
    events.noteOff(CHORDS, 60, 1, 3);
    Performance played = events.performance().withBeats(List.of(new Beat(1, true))).delayedBy(10);

    Note tune = new Note(10, 12, 60, 90, List.of(new Bend(11.5, 30)), 0.7);
    assertEquals(List.of("Melody", "Accompaniment", "Drums"), names(played));
    assertEquals(List.of(tune), played.notes(Part.MELODY));
    assertEquals(List.of(tune, new Note(11, 13, 60, 50)), played.notes());
    assertEquals(List.of(Note.hit(11, 36, 100)), played.drums());
    assertEquals(List.of(new Beat(11, true)), played.beats());
  }

  @Test
  void anInstrumentIsOneTrackNamedByWhatItTurnedOutToBe() {
    Track heard = Track.of(Part.INSTRUMENT);
    events.noteOn(heard, 60, 90, 0);
    events.noteOff(heard.withProgram(24), 60, 1, 1);
    assertEquals(
        List.of(Track.instrument(24).withNotes(List.of(new Note(0, 1, 60, 90)))),
        events.performance().tracks());
    assertEquals(List.of("Guitar"), names(events.performance()));
  }

  @Test
  void tracksAreNamedApart() {
    Track violin = Track.instrument(40);
    assertEquals(
        List.of("Strings", "Strings 2", "Strings 3"),
        names(Performance.of(violin, violin, violin)));
  }

  @Test
  void anExcerptKeepsThePedalThatIsDownInIt() {
    Note kept = new Note(3, 9, 62, 90);
    Track piano =
        Track.instrument(0)
            .withNotes(List.of(new Note(1, 4, 60, 90), kept, new Note(5, 6, 64, 90)))
            .withPedal(List.of(new PedalPress(0, 1), new PedalPress(1.5, 7), new PedalPress(8, 9)));
    assertEquals(
        piano.withNotes(List.of(kept)).withPedal(List.of(new PedalPress(1.5, 7))),
        piano.within(2, 5));
  }

  private static List<String> names(Performance played) {
    return played.tracks().stream().map(Track::name).toList();
  }
}
