package dev.amt.studio.internal.document;

import dev.amt.engine.DrumKind;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The rows of the drum lane, counted from the bottom: one for each piece of the kit. */
public final class DrumRows {
  public static final List<DrumKind> KINDS = List.of(DrumKind.values());

  private static final int[] ROWS =
      IntStream.range(0, 128).map(pitch -> KINDS.indexOf(DrumKind.of(pitch))).toArray();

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
    return ROWS[pitch];
  }

  /** The pitch of a hit that is put in a row, or in the nearest that there is. */
  public static int pitch(int row) {
    return pitch(KINDS.get(Math.max(0, Math.min(KINDS.size() - 1, row))));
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
    return pitch(pitch < 48 ? DrumKind.KICK : pitch < 72 ? DrumKind.SNARE : DrumKind.HI_HAT);
  }

  private static int pitch(DrumKind kind) {
    return switch (kind) {
      case KICK -> 36;
      case TOM -> 45;
      case SNARE -> 38;
      case HI_HAT -> 42;
      case CYMBAL -> 49;
      case OTHER -> 39;
    };
  }
}
