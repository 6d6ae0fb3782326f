package dev.amt.score.internal.layout;

import dev.amt.engine.ChordChange;
import dev.amt.engine.Key;
import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.engine.Performance;
import dev.amt.engine.Timeline;
import dev.amt.engine.internal.search.Median;
import dev.amt.score.internal.sheet.Interval;
import java.util.Map;
import java.util.TreeMap;

/** Moves a whole performance to another key. */
final class KeyChange {
  /** Where both ways are as long, a tune below this pitch goes up, and any other down. */
  private static final int MIDDLE_OF_VOICES = 57;

  private KeyChange() {}

  /** Takes music with a key. It moves by at most six semitones, and keeps its mode. */
  static Performance of(Performance music, Key target) {
    Timeline old = music.timeline();
    Key from = old.key().orElseThrow();
    int signature =
        target.fifths()
            + (target.mode() == from.mode() ? 0 : from.mode() == Key.Mode.MINOR ? -3 : 3);
    int fifths =
        (Math.abs(signature) > (target.mode() == from.mode() ? 7 : 6)
                ? signature - 12 * Integer.signum(signature)
                : signature)
            - from.fifths();
    boolean low =
        Median.of(music.notes(Part.MELODY).stream().mapToDouble(Note::pitch), MIDDLE_OF_VOICES)
            < MIDDLE_OF_VOICES;
    int furthestDown = low ? 5 : 6;
    Interval step =
        new Interval(Math.floorMod(7 * fifths + furthestDown, 12) - furthestDown, fifths);
    Map<Double, Key> keys = new TreeMap<>(old.keys());
    keys.replaceAll((seconds, key) -> step.move(key));
    return music
        .mapTracks(
            track ->
                track.isPitched()
                    ? track.withNotes(
                        track.notes().stream().map(note -> moved(note, step.semitones())).toList())
                    : track)
        .withTimeline(
            old.withKeys(keys)
                .withChords(
                    old.chords().stream()
                        .map(one -> new ChordChange(one.seconds(), step.move(one.chord())))
                        .toList()));
  }

  private static Note moved(Note note, int semitones) {
    int pitch = note.pitch() + semitones;
    return note.withPitch(pitch < 0 ? pitch + 12 : pitch > 127 ? pitch - 12 : pitch);
  }
}
