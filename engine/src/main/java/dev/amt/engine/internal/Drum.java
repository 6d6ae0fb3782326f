package dev.amt.engine.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The drums that the rhythm network tells apart, each with its kinds as General MIDI notes. */
public enum Drum {
  KICK(36),
  /** On the head, or a side stick. */
  SNARE(38, 37),
  /** Closed or open. */
  HI_HAT(42, 46),
  /** From low to high. */
  TOM(43, 47, 50),
  /** A crash or a ride. */
  CYMBAL(49, 51);

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<Integer> keys;

  Drum(Integer... keys) {
    this.keys = List.of(keys);
  }

  /** Returns the drum that has a key among its kinds. */
  public static Optional<Drum> of(int key) {
    return Arrays.stream(values()).filter(drum -> drum.keys.contains(key)).findFirst();
  }

  /** Returns the key for a kind from 0 to 1, of which each key has an equal share. */
  public int key(double kind) {
    return keys.get(Math.min(keys.size() - 1, (int) (kind * keys.size())));
  }

  /** Returns the kind of one of its keys. */
  public double kind(int key) {
    return keys.indexOf(key) / Math.max(1.0, keys.size() - 1);
  }
}
