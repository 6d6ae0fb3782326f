package dev.amt.studio.internal.document;

import dev.amt.engine.DrumKind;
import java.util.List;
import java.util.Map;

/** The rows of the drum lane, counted from the bottom: one for each piece of the kit. */
public final class DrumRows {
  public static final List<DrumKind> KINDS = List.of(DrumKind.values());

  /** The drum that a new hit in each row is. */
  private static final int[] USUAL = {36, 45, 38, 42, 49, 39};

  private static final Map<Integer, String> SOUNDS =
      Map.ofEntries(
          Map.entry(36, "kick"),
          Map.entry(37, "side stick"),
          Map.entry(38, "snare"),
          Map.entry(39, "clap"),
          Map.entry(42, "closed hi-hat"),
          Map.entry(43, "floor tom"),
          Map.entry(44, "pedal hi-hat"),
          Map.entry(45, "low tom"),
          Map.entry(46, "open hi-hat"),
          Map.entry(47, "middle tom"),
          Map.entry(49, "crash"),
          Map.entry(50, "high tom"),
          Map.entry(51, "ride"),
          Map.entry(53, "ride bell"),
          Map.entry(54, "tambourine"),
          Map.entry(56, "cowbell"));

  private DrumRows() {}

  /** The row of a General MIDI note. */
  public static int of(int pitch) {
    return KINDS.indexOf(DrumKind.of(pitch));
  }

  /** The pitch of a hit that is put in a row, or in the nearest that there is. */
  public static int pitch(int row) {
    return USUAL[Math.max(0, Math.min(USUAL.length - 1, row))];
  }

  /** General MIDI's name for a pitch, or else that of its row. */
  public static String name(int pitch) {
    return SOUNDS.getOrDefault(pitch, DrumKind.of(pitch).word());
  }

  /** The next of the usual sounds in a pitch's row: an open hi-hat for a closed one, and so on. */
  static int nextSound(int pitch) {
    List<Integer> row =
        SOUNDS.keySet().stream().filter(other -> of(other) == of(pitch)).sorted().toList();
    return row.stream().filter(other -> other > pitch).findFirst().orElse(row.get(0));
  }

  /** The pitch of the drum that may have been mistaken for a note of this pitch. */
  static int drumLike(int pitch) {
    return pitch < 48 ? 36 : pitch < 72 ? 38 : 42;
  }
}
