package dev.amt.engine;

import java.util.List;
import java.util.Optional;

/** A listener that keeps all that it is told. Not thread-safe. */
public final class NoteCollector implements BandListener {
  private final PerformanceBuilder events = new PerformanceBuilder();

  /** Makes an empty collector. */
  public NoteCollector() {}

  @Override
  public void noteOn(int pitch, int velocity, double seconds) {
    events.noteOn(pitch, velocity, seconds);
  }

  @Override
  public void noteOn(Part part, int pitch, int velocity, double seconds) {
    events.noteOn(part, pitch, velocity, seconds);
  }

  @Override
  public void noteOff(int pitch, double seconds) {
    events.noteOff(pitch, seconds);
  }

  @Override
  public void noteOff(Part part, int pitch, double seconds) {
    events.noteOff(part, pitch, seconds);
  }

  @Override
  public void bend(int pitch, double cents, double seconds) {
    events.bend(pitch, cents, seconds);
  }

  @Override
  public void bend(Part part, int pitch, double cents, double seconds) {
    events.bend(part, pitch, cents, seconds);
  }

  @Override
  public void drum(int pitch, int velocity, double seconds) {
    events.drum(pitch, velocity, seconds);
  }

  @Override
  public void pedal(boolean down, double seconds) {
    events.pedal(down, seconds);
  }

  @Override
  public void expression(int value, double seconds) {
    events.expression(value, seconds);
  }

  /** Returns the notes that have ended so far, ordered by {@link Note#BY_ONSET}. */
  public List<Note> notes() {
    return events.notes().stream().sorted(Note.BY_ONSET).toList();
  }

  /** Returns all that has come so far, with what is known of the recording. */
  public Performance performance(
      double seconds, double tuningHz, Optional<InstrumentFamily> family) {
    return events.build(seconds, tuningHz, family);
  }
}
