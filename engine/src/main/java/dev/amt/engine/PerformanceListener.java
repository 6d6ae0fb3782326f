package dev.amt.engine;

/**
 * Receives what a player does besides notes. Pass one wherever a {@link NoteListener} is taken.
 * Later releases may add methods that do nothing by default.
 */
public interface PerformanceListener extends NoteListener {
  /**
   * The sustain pedal has gone down or come up; called only with {@link Settings#pedal()}. The two
   * alternate, in time order, and the pedal is up at the end.
   */
  default void pedal(boolean down, double seconds) {}

  /**
   * The loudness, from 1 to 127 on the scale of the velocities; called only with {@link
   * Settings#expression()}. It comes in time order, before a note that follows a rest and then
   * whenever it changes while a note sounds.
   */
  default void expression(int value, double seconds) {}

  /** The events that follow are made with these settings. */
  default void settingsChanged(Settings settings, double seconds) {}
}
