package dev.amt.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class PartsTest {
  private final PerformanceBuilder events = new PerformanceBuilder();

  private Performance built() {
    return events.build(4, 440, Optional.empty());
  }

  @Test
  void twoPartsKeepTheirOwnNotesOnOneKeyWhenDelayed() {
    events.noteOn(Part.MELODY, 60, 90, 0);
    events.noteOn(Part.ACCOMPANIMENT, 60, 50, 1);
    events.bend(Part.MELODY, 60, 30, 1.5);
    events.noteOff(Part.MELODY, 60, 2);
    events.noteOff(Part.ACCOMPANIMENT, 60, 3);
    events.drum(36, 100, 1);

    Performance played = built().withBeats(List.of(new Beat(1, true))).delayedBy(10);
    Note tune = new Note(10, 12, 60, 90, List.of(new Bend(11.5, 30)));
    assertEquals(List.of(tune), played.notes(Part.MELODY));
    assertEquals(List.of(tune, new Note(11, 13, 60, 50)), played.transcription().notes());
    assertEquals(List.of(new DrumHit(11, 36, 100)), played.drums());
    assertEquals(List.of(new Beat(11, true)), played.beats());
  }

  @Test
  void notesWithoutAPartJoinTheAccompanimentOnceThereAreParts() {
    events.noteOn(60, 90, 0);
    events.noteOff(60, 1);
    assertFalse(built().hasParts());
    events.noteOn(Part.BASS, 40, 90, 1);
    events.noteOff(Part.BASS, 40, 2);
    assertEquals(List.of(new Note(0, 1, 60, 90)), built().notes(Part.ACCOMPANIMENT));
  }

  @Test
  void drumsHaveNoNotes() {
    Map<Part, List<Note>> notes = Map.of(Part.DRUMS, List.of(new Note(0, 1, 36, 90)));
    assertThrows(IllegalArgumentException.class, () -> built().withParts(notes));
  }
}
