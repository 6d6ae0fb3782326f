package dev.amt.engine.internal.file;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.amt.engine.Beat;
import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.engine.Performance;
import dev.amt.engine.Track;
import dev.amt.engine.internal.harmony.TimelineFinder;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StrayPartsTest {

  private static final Performance NOTHING =
      Performance.of().withRecording(60, 440, Optional.empty());
  private static final List<Note> SYLLABLES = notes(20, 1, 0.2);

  private static Performance band(Map<Part, List<Note>> parts) {
    return NOTHING
        .withTracks(
            parts.keySet().stream().map(part -> Track.of(part).withNotes(parts.get(part))).toList())
        .withBeats(List.of(new Beat(1, true)));
  }

  private static List<Note> notes(int count, double every, double length) {
    return IntStream.range(0, count)
        .mapToObj(i -> new Note(i * every, i * every + length, 60, 80, List.of()))
        .toList();
  }

  private static void assertKept(Performance played) {
    assertEquals(played, StrayParts.removed(played));
  }

  @Test
  void scatteredShortNotesAreNoPart() {
    Performance played = band(Map.of(Part.BASS, notes(9, 6, 0.2), Part.ACCOMPANIMENT, SYLLABLES));
    assertEquals(played.only(Set.of(Part.ACCOMPANIMENT)), StrayParts.removed(played));

    assertKept(band(Map.of(Part.BASS, notes(9, 6, 1))));
  }

  @Test
  void talkHasNeitherMelodyNorBeats() {
    Performance talk = band(Map.of(Part.MELODY, SYLLABLES));
    assertEquals(
        NOTHING,
        TimelineFinder.heard(
            StrayParts.removed(talk), List.of(new Beat(1, true), new Beat(1.5, false))));

    assertKept(band(Map.of(Part.MELODY, SYLLABLES, Part.BASS, SYLLABLES)));
    assertKept(band(Map.of(Part.MELODY, notes(20, 0.4, 0.25))));
  }
}
