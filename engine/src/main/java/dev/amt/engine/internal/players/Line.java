package dev.amt.engine.internal.players;

import dev.amt.engine.Bend;
import dev.amt.engine.Note;
import dev.amt.engine.Player;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Gathers the notes of one player. */
final class Line {
  // Notes that start so close are a chord.
  static final double CHORD_SECONDS = 0.05;

  private final Player player;
  private final NavigableMap<Double, Note> line = new TreeMap<>();
  private final List<Note> others = new ArrayList<>();

  Line(Player player) {
    this.player = player;
  }

  /** Takes the next note, which ends the one before. */
  void play(Note note) {
    if (!player.monophonic()) {
      add(note);
      return;
    }
    if (!line.isEmpty() && last().offsetSeconds() > note.onsetSeconds()) {
      endLast(note.onsetSeconds(), List.of());
    }
    line.put(note.onsetSeconds(), note);
  }

  /** Makes the latest note last as long as one that follows on its pitch. */
  void holdThrough(Note note) {
    endLast(Math.max(last().offsetSeconds(), note.offsetSeconds()), note.bends());
  }

  /** Takes a note beside the line. */
  void add(Note note) {
    others.add(note);
  }

  /**
   * Returns about how many semitones from this player's hands a note lies, which was played on a
   * pitch.
   */
  double distanceTo(Note note, int played) {
    Map.Entry<Double, Note> near = line.floorEntry(note.onsetSeconds() + CHORD_SECONDS);
    boolean inRange = played >= player.lowestPitch() && played <= player.highestPitch();
    int semitones =
        near == null ? played - player.usualPitch() : note.pitch() - near.getValue().pitch();
    return (inRange ? 0 : 128) + (player.monophonic() ? Math.abs(semitones) : -1);
  }

  /** Returns all notes. */
  List<Note> notes() {
    return Stream.concat(line.values().stream(), others.stream()).sorted(Note.BY_ONSET).toList();
  }

  private Note last() {
    return line.lastEntry().getValue();
  }

  private void endLast(double seconds, List<Bend> more) {
    Note old = last();
    List<Bend> bends =
        Stream.concat(old.bends().stream(), more.stream())
            .filter(bend -> bend.seconds() <= seconds)
            .toList();
    line.put(
        old.onsetSeconds(),
        new Note(
            old.onsetSeconds(), seconds, old.pitch(), old.velocity(), bends, old.confidence()));
  }
}
