package dev.amt.engine;

/** When notes get pitch bends. {@link Settings#bends()} gives the outcome. */
public enum BendMode {
  /** Under the {@code voice} and {@code solo} presets, and with {@link Settings#mpe()}. */
  AUTO,
  /** Under every preset. Without MPE, MIDI bends the notes of a chord only while one sounds. */
  ON,
  /** Never. */
  OFF
}
