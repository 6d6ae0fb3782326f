package dev.amt.score.internal.rhythm;

import dev.amt.engine.TimeSignature;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The time signatures of a piece. Beats and quarters count from the line before its first bar. */
public final class BarMap {
  /** From this bar line on, one time signature holds. */
  public record Section(int beat, double quarters, TimeSignature time) {
    public double beatQuarters() {
      return BarMap.beatQuarters(time);
    }
  }

  private final NavigableMap<Double, Section> byBeat = new TreeMap<>();
  private final NavigableMap<Double, Section> byQuarters = new TreeMap<>();
  private final Section first;
  private Section last;

  BarMap(TimeSignature time) {
    first = new Section(0, 0, time);
    last = first;
    byBeat.put(0.0, first);
    byQuarters.put(0.0, first);
  }

  /** Takes a later bar line than any before. */
  void change(int beat, TimeSignature time) {
    if (!time.equals(last.time())) {
      last = new Section(beat, quartersAt(beat), time);
      byBeat.put((double) beat, last);
      byQuarters.put(last.quarters(), last);
    }
  }

  static double beatQuarters(TimeSignature time) {
    return (time.isCompound() ? 12.0 : 4.0) / time.denominator();
  }

  public List<Section> sections() {
    return List.copyOf(byBeat.values());
  }

  public Section at(double beat) {
    Map.Entry<Double, Section> entry = byBeat.floorEntry(beat);
    return entry == null ? first : entry.getValue();
  }

  public double quartersAt(double beat) {
    Section section = at(beat);
    return section.quarters() + (beat - section.beat()) * section.beatQuarters();
  }

  public double beatAt(double quarters) {
    Map.Entry<Double, Section> entry = byQuarters.floorEntry(quarters);
    Section section = entry == null ? first : entry.getValue();
    return section.beat() + (quarters - section.quarters()) / section.beatQuarters();
  }

  /** Returns 0 for a downbeat. */
  public int placeInBar(int beat) {
    Section section = at(beat);
    return Math.floorMod(beat - section.beat(), section.time().beatsPerBar());
  }
}
