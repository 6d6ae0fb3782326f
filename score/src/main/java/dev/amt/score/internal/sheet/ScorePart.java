package dev.amt.score.internal.sheet;

import dev.amt.engine.Note;
import dev.amt.engine.Player;
import dev.amt.score.ScoreSettings;
import java.util.List;
import java.util.Optional;

/**
 * The music that one player reads.
 *
 * @param program of General MIDI, from 0
 * @param fretboard for tablature
 * @param instrument if its name tells that
 */
public record ScorePart(
    String name,
    int program,
    Role role,
    List<Note> notes,
    Optional<Fretboard> fretboard,
    Optional<Player> instrument) {
  /** What decides the staves and clefs. */
  public enum Role {
    /** Any one instrument, by its texture. */
    SOLO,
    MELODY,
    ACCOMPANIMENT,
    BASS,
    DRUMS,
    TAB,
    /** Slashes under the chord symbols. */
    CHART,
    /** A tune, with a part for the piano that is made of the chords. */
    ARRANGED
  }

  /** What XML cannot hold of the name becomes spaces. */
  public ScorePart {
    name = ScoreSettings.defaults().withTitle(name).title();
  }

  public ScorePart(String name, int program, Role role, List<Note> notes) {
    this(name, program, role, notes, Optional.empty(), Optional.empty());
  }

  public boolean isVoice() {
    return isVoice(program);
  }

  public static boolean isVoice(int program) {
    return program >= 52 && program <= 54;
  }
}
