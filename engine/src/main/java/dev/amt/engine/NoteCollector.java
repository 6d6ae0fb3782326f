package dev.amt.engine;

import java.util.List;

/** A listener that keeps the notes, the pedal and the loudness. Not thread-safe. */
public final class NoteCollector implements PerformanceListener {
  private final PerformanceBuilder events = new PerformanceBuilder();

  /** Makes an empty collector. */
  public NoteCollector() {}

  @Override
  public void noteOn(int pitch, int velocity, double seconds) {
    events.noteOn(pitch, velocity, seconds);
  }

  @Override
  public void noteOff(int pitch, double seconds) {
    events.noteOff(pitch, seconds);
  }

  @Override
  public void bend(int pitch, double cents, double seconds) {
    events.bend(pitch, cents, seconds);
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

  /** Returns the notes so far, with what {@code source} has found out about the recording. */
  public Transcription transcription(Transcriber source) {
    return performance(source).transcription();
  }

  /** Returns {@link #transcription} with the pedal and the loudness so far. */
  public Performance performance(Transcriber source) {
    return events.build(source.positionSeconds(), source.tuningHz(), source.family());
  }
}
