package dev.amt.score.internal.notation;

import dev.amt.engine.Note;
import java.util.List;
import java.util.Optional;

/**
 * Someone who reads from the page.
 *
 * @param program of General MIDI, from 0
 * @param fretboard for tablature
 */
public record Player(
    String name, int program, Role role, List<Note> notes, Optional<Fretboard> fretboard) {
  /** What decides the staves and clefs. */
  public enum Role {
    /** Any one instrument, by its texture. */
    SOLO,
    MELODY,
    ACCOMPANIMENT,
    BASS,
    DRUMS,
    TAB
  }

  Player(String name, int program, Role role, List<Note> notes) {
    this(name, program, role, notes, Optional.empty());
  }
}
