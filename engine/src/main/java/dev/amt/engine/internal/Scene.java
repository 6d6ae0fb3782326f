package dev.amt.engine.internal;

import dev.amt.engine.Preset;

/**
 * What is being played in a passage. The note network has an output for each but the last, in this
 * order; the rhythm network hears a kit.
 */
public enum Scene {
  /** A piano, a guitar, an ensemble, a choir or an orchestra. */
  POLYPHONIC(Preset.AUTO),
  /** One bowed or blown instrument. */
  SOLO(Preset.SOLO),
  /** A singer alone. */
  VOICE(Preset.VOICE),
  /** A tune with a backing, or any pitched music with drums. */
  SONG(Preset.BAND),
  /** Drums alone. */
  KIT(Preset.DRUMS);

  /** The preset that suits it. */
  public final Preset preset;

  /** Its place among the activations. */
  @SuppressWarnings("EnumOrdinal") // They are in the order of the scenes.
  public final int index = ordinal();

  Scene(Preset preset) {
    this.preset = preset;
  }
}
