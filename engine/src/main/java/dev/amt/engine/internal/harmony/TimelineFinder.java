package dev.amt.engine.internal.harmony;

import dev.amt.engine.Beat;
import dev.amt.engine.ChordChange;
import dev.amt.engine.Key;
import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.engine.Performance;
import dev.amt.engine.Section;
import dev.amt.engine.internal.tempo.SteadyBeats;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Finds what the notes of a performance say of its timeline. */
public final class TimelineFinder {
  private TimelineFinder() {}

  /** Takes a recording's notes, and the beats that were heard in it if it is a song. */
  public static Performance heard(Performance played, List<Beat> beats) {
    double[] onsets =
        played.tracks().stream()
            .flatMap(track -> track.notes().stream())
            .mapToDouble(Note::onsetSeconds)
            .sorted()
            .toArray();
    Performance barred =
        played.withBeats(played.isEmpty() ? List.of() : SteadyBeats.of(beats, onsets));
    if (barred.notes().isEmpty()) {
      return barred;
    }
    Performance formed = barred.withTimeline(barred.timeline().withSections(sections(barred)));
    Performance keyed = formed.withTimeline(formed.timeline().withKeys(keys(formed)));
    return keyed.withTimeline(keyed.timeline().withChords(chords(keyed)));
  }

  /** A song with bars may change its key. Returns the keys by the second at which each starts. */
  public static NavigableMap<Double, Key> keys(Performance music) {
    return music
        .timeline()
        .tempoMap()
        .filter(map -> isSong(music))
        .map(map -> SongKeys.of(music, map))
        .orElseGet(() -> new TreeMap<>(Map.of(0.0, KeyFinder.find(music.notes()))));
  }

  /** Takes music with keys. Without beats, or with nothing but a melody, it has no chords. */
  public static List<ChordChange> chords(Performance music) {
    return music
        .timeline()
        .tempoMap()
        .map(map -> new ChordFinder(music).chords(music.timeline().keys()))
        .orElse(List.of());
  }

  /**
   * Returns the form of a song with bars. Other music, and a song that repeats nothing, has none.
   */
  public static List<Section> sections(Performance music) {
    return music
        .timeline()
        .tempoMap()
        .filter(map -> map.hasBars() && isSong(music))
        .map(map -> FormFinder.find(music, map))
        .orElse(List.of());
  }

  private static boolean isSong(Performance music) {
    return music.notes(Part.INSTRUMENT).size() < music.notes().size();
  }
}
