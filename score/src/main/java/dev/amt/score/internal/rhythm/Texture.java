package dev.amt.score.internal.rhythm;

import dev.amt.engine.Note;
import java.util.ArrayList;
import java.util.List;

/** How the notes of a staff are woven, and so how finely their timing is read. */
public enum Texture {
  /** One note at a time, where a quick one is more often a slide or a slip. */
  LINE(0.022, 0.07),
  /** Four widely spaced parts that start softly, and not quite together. */
  CHORALE(0.065, 0.055),
  /** One player of several, who are not quite together. */
  ENSEMBLE_LINE(0.065, 0.055),
  /** Anything else for two hands. */
  KEYBOARD(0.022, 0.055),
  /** A voice, or a line in a band, which floats over the beat. */
  LOOSE_LINE(0.05, 0.1),
  /** Chords in one voice, as a guitar or a band plays them. */
  STRUMMED(0.045, 0.11),
  DRUMS(0.025, 0.075);

  private static final int WIDEST_LINE_SEMITONES = 40;

  /** How far from its place a note is usually played. */
  public final double jitterSeconds;

  /** Anything quicker is an ornament. */
  public final double quickestSeconds;

  Texture(double jitterSeconds, double quickestSeconds) {
    this.jitterSeconds = jitterSeconds;
    this.quickestSeconds = quickestSeconds;
  }

  public boolean isLoose() {
    return this == LOOSE_LINE || this == STRUMMED;
  }

  public boolean isLine() {
    return this == LINE || this == LOOSE_LINE || this == ENSEMBLE_LINE;
  }

  /**
   * Tells a line, a chorale and a keyboard apart. Each test leaves room for a transcriber's
   * mistakes.
   */
  public static Texture of(List<Attack> attacks) {
    List<Note> sounding = new ArrayList<>();
    int alone = 0;
    int fourParts = 0;
    int notes = 0;
    for (int i = 0; i < attacks.size(); i++) {
      Attack attack = attacks.get(i);
      double gap = i + 1 < attacks.size() ? attacks.get(i + 1).seconds() - attack.seconds() : 1;
      // A legato overlap is over by the middle of the next note.
      double middle = attack.seconds() + Math.max(0.05, Math.min(0.2, 0.6 * gap));
      sounding.removeIf(note -> note.offsetSeconds() < middle);
      sounding.addAll(attack.notes());
      int[] pitches = sounding.stream().mapToInt(Note::pitch).sorted().toArray();
      alone += pitches.length == 1 ? 1 : 0;
      fourParts += pitches.length == 4 && pitches[2] - pitches[0] > 9 && pitches[0] >= 36 ? 1 : 0;
      notes += attack.notes().size();
    }
    int[] range = attacks.stream().mapToInt(Attack::lowest).sorted().toArray();
    int strays = range.length / 30;
    if (range.length == 0
        || (alone >= 0.8 * range.length
            && range[range.length - 1 - strays] - range[strays] <= WIDEST_LINE_SEMITONES)) {
      return LINE;
    }
    return fourParts >= 0.5 * range.length && notes >= 1.7 * range.length ? CHORALE : KEYBOARD;
  }
}
