package dev.amt.engine;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** Pairs note-ons with note-offs, and presses of the pedal with its releases. Not thread-safe. */
final class PerformanceBuilder implements BandListener {
  private record Open(double seconds, int velocity, List<Bend> bends) {}

  /** The notes of one part, or of one instrument. */
  private static final class NotePairs {
    final Map<Integer, Open> sounding = new HashMap<>();
    final List<Note> notes = new ArrayList<>();

    void noteOn(int pitch, int velocity, double seconds) {
      noteOff(pitch, seconds);
      sounding.put(pitch, new Open(seconds, velocity, new ArrayList<>()));
    }

    void noteOff(int pitch, double seconds) {
      Open open = sounding.remove(pitch);
      if (open != null) {
        notes.add(
            new Note(
                open.seconds, Math.max(open.seconds, seconds), pitch, open.velocity, open.bends));
      }
    }

    void bend(int pitch, double cents, double seconds) {
      Open open = sounding.get(pitch);
      if (open != null) {
        open.bends.add(new Bend(seconds, cents));
      }
    }
  }

  private final NotePairs instrument = new NotePairs();
  private final Map<Part, NotePairs> parts = new EnumMap<>(Part.class);
  private final List<DrumHit> drums = new ArrayList<>();

  private final List<PedalPress> presses = new ArrayList<>();
  private final List<ExpressionPoint> expression = new ArrayList<>();
  private OptionalDouble pedalDownSince = OptionalDouble.empty();

  @Override
  public void noteOn(int pitch, int velocity, double seconds) {
    instrument.noteOn(pitch, velocity, seconds);
  }

  @Override
  public void noteOn(Part part, int pitch, int velocity, double seconds) {
    of(part).noteOn(pitch, velocity, seconds);
  }

  @Override
  public void noteOff(int pitch, double seconds) {
    instrument.noteOff(pitch, seconds);
  }

  @Override
  public void noteOff(Part part, int pitch, double seconds) {
    of(part).noteOff(pitch, seconds);
  }

  @Override
  public void bend(int pitch, double cents, double seconds) {
    instrument.bend(pitch, cents, seconds);
  }

  @Override
  public void bend(Part part, int pitch, double cents, double seconds) {
    of(part).bend(pitch, cents, seconds);
  }

  @Override
  public void drum(int pitch, int velocity, double seconds) {
    drums.add(new DrumHit(seconds, pitch, velocity));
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
    return Stream.concat(Stream.of(instrument), parts.values().stream())
        .flatMap(pairs -> pairs.notes.stream())
        .toList();
  }

  /** Where there are parts, any notes without one join the accompaniment. */
  Performance build(double durationSeconds, double tuningHz, Optional<InstrumentFamily> family) {
    Performance played =
        Performance.of(new Transcription(instrument.notes, durationSeconds, tuningHz, family));
    if (!parts.isEmpty()) {
      Map<Part, List<Note>> notes = new EnumMap<>(Part.class);
      parts.forEach((part, pairs) -> notes.put(part, new ArrayList<>(pairs.notes)));
      notes.computeIfAbsent(Part.ACCOMPANIMENT, part -> new ArrayList<>()).addAll(instrument.notes);
      played = played.withParts(notes);
    }
    return played.withDrums(drums).withPedal(presses).withExpression(expression);
  }

  private NotePairs of(Part part) {
    return parts.computeIfAbsent(part, unused -> new NotePairs());
  }
}
