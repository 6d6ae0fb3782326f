package dev.amt.score.internal.rhythm;

import dev.amt.engine.Note;
import java.util.ArrayList;
import java.util.List;

/** How the notes of a piece are woven. Each test leaves room for a transcriber's mistakes. */
public enum Texture {
  /** One note at a time. */
  LINE,
  /** Four widely spaced parts that mostly move together. */
  CHORALE,
  /** Anything else. */
  KEYBOARD;

  private static final int WIDEST_LINE_SEMITONES = 40;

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
