package dev.amt.bench;

import dev.amt.engine.NoteListener;

/** A listener that costs nothing and allocates nothing. */
final class EventCounter implements NoteListener {
  long events;

  @Override
  public void noteOn(int pitch, int velocity, double seconds) {
    events++;
  }

  @Override
  public void noteOff(int pitch, double seconds) {
    events++;
  }
}
