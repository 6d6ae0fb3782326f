package dev.amt.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** Pairs note-ons with note-offs, and presses of the pedal with its releases. Not thread-safe. */
final class PerformanceBuilder implements PerformanceListener {
  private record Open(double seconds, int velocity, List<Bend> bends) {}

  private final Map<Integer, Open> sounding = new HashMap<>();
  private final List<Note> notes = new ArrayList<>();
  private final List<PedalPress> presses = new ArrayList<>();
  private final List<ExpressionPoint> expression = new ArrayList<>();
  private OptionalDouble pedalDownSince = OptionalDouble.empty();

  @Override
  public void noteOn(int pitch, int velocity, double seconds) {
    noteOff(pitch, seconds);
    sounding.put(pitch, new Open(seconds, velocity, new ArrayList<>()));
  }

  @Override
  public void noteOff(int pitch, double seconds) {
    Open open = sounding.remove(pitch);
    if (open != null) {
      notes.add(
          new Note(
              open.seconds, Math.max(open.seconds, seconds), pitch, open.velocity, open.bends));
    }
  }

  @Override
  public void bend(int pitch, double cents, double seconds) {
    Open open = sounding.get(pitch);
    if (open != null) {
      open.bends.add(new Bend(seconds, cents));
    }
  }

  @Override
  public void pedal(boolean down, double seconds) {
    if (down != pedalDownSince.isPresent()) {
      pedalDownSince.ifPresent(
          since -> presses.add(new PedalPress(since, Math.max(since, seconds))));
      pedalDownSince = down ? OptionalDouble.of(seconds) : OptionalDouble.empty();
    }
  }

  @Override
  public void expression(int value, double seconds) {
    expression.add(new ExpressionPoint(seconds, value));
  }

  List<Note> notes() {
    return notes;
  }

  Performance build(double durationSeconds, double tuningHz, Optional<InstrumentFamily> family) {
    return Performance.of(new Transcription(notes, durationSeconds, tuningHz, family))
        .withPedal(presses)
        .withExpression(expression);
  }
}
