package dev.amt.engine;

import java.util.List;
import java.util.Locale;

/** The role of a {@link Track}: what its player does. */
public enum Part {
  /** A song's tune: monophonic, sung or played, with its pitch bends. */
  MELODY(1, 53),
  /** A song's bass. */
  BASS(2, 33),
  /** All other pitched notes of a song. */
  ACCOMPANIMENT(3, 0),
  /** A drum kit. A note's pitch is the General MIDI note of its drum. */
  DRUMS(10, 0),
  /** An instrument or a voice that is no part of a song: a pianist, a singer alone, a quartet. */
  INSTRUMENT(1, 0);

  /** The parts of a song. */
  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  public static final List<Part> BAND = List.of(MELODY, BASS, ACCOMPANIMENT, DRUMS);

  /** The parts of a song but the drums. */
  @SuppressWarnings("ImmutableEnumChecker")
  public static final List<Part> PITCHED = List.of(MELODY, BASS, ACCOMPANIMENT);

  private final int channel;
  private final int program;

  Part(int channel, int program) {
    this.channel = channel;
    this.program = program;
  }

  /** Returns its usual MIDI channel, counted from 1. */
  public int channel() {
    return channel;
  }

  /** Returns its usual General MIDI program, from 0: a voice, a bass, a piano, the standard kit. */
  public int program() {
    return program;
  }

  /** Returns its name in files, options and running text, such as {@code melody}. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
