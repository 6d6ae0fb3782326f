package dev.amt.studio.internal.document;

import java.util.List;

/** The rows of the drum lane, from the bottom up. Each stands for several General MIDI keys. */
public enum DrumRow {
  KICK("Kick", 36),
  SNARE("Snare", 38),
  TOMS("Toms", 45),
  HI_HAT("Hi-hat", 42),
  CYMBALS("Cymbals", 49);

  private static final List<DrumRow> ROWS = List.of(values());

  private final String title;
  private final int key;

  DrumRow(String title, int key) {
    this.title = title;
    this.key = key;
  }

  /** Percussion that is no part of a kit counts as cymbals. */
  public static DrumRow of(int key) {
    return switch (key) {
      case 35, 36 -> KICK;
      case 37, 38, 39, 40 -> SNARE;
      case 41, 43, 45, 47, 48, 50 -> TOMS;
      case 42, 44, 46 -> HI_HAT;
      default -> CYMBALS;
    };
  }

  /** The row so far from the bottom, or the nearest that there is. */
  public static DrumRow at(int place) {
    return ROWS.get(Math.max(0, Math.min(ROWS.size() - 1, place)));
  }

  /** The drum that may have been mistaken for a note of this pitch. */
  static DrumRow like(int pitch) {
    return pitch < 48 ? KICK : pitch < 72 ? SNARE : HI_HAT;
  }

  public int place() {
    return ROWS.indexOf(this);
  }

  public String title() {
    return title;
  }

  /** The key of a hit that is put in this row. */
  public int key() {
    return key;
  }
}
