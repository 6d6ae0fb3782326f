package dev.amt.studio.internal.plot;

import dev.amt.engine.Note;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Lays out note heads: which need an accidental, and which must step aside in a chord. */
final class NoteHeadLayout {
  /** Onsets this close are one chord, and one this close before a bar line belongs to that bar. */
  static final double TOGETHER_SECONDS = 0.06;

  /** Accidentals collide unless they are this many steps apart. */
  private static final int ACCIDENTAL_STEPS = 5;

  /**
   * A head.
   *
   * @param aside whether it moves right to clear the head a second below
   * @param accidentalColumn 0 for no accidental; from 1, counted leftward
   */
  record Head(
      double seconds,
      int step,
      int alteration,
      boolean aside,
      int accidentalColumn,
      NoteBoxes.Layer layer) {}

  private final StaffScale scale;
  private final Map<Integer, Integer> alteredInBar = new HashMap<>();
  private final List<Head> heads = new ArrayList<>();

  private NoteHeadLayout(StaffScale scale) {
    this.scale = scale;
  }

  /** The bar lines are in order of time. */
  static List<Head> of(NoteBoxes boxes, StaffScale scale, List<Double> barLines) {
    List<Map.Entry<Note, NoteBoxes.Layer>> notes = new ArrayList<>();
    for (NoteBoxes.Layer layer : boxes.layers()) {
      layer.notes().forEach(note -> notes.add(Map.entry(note, layer)));
    }
    notes.removeIf(one -> one.getValue().missed());
    notes.sort(Map.Entry.comparingByKey(Note.BY_ONSET));
    NoteHeadLayout layout = new NoteHeadLayout(scale);
    int bar = 0;
    int first = 0;
    while (first < notes.size()) {
      double until = notes.get(first).getKey().onsetSeconds() + TOGETHER_SECONDS;
      for (; bar < barLines.size() && barLines.get(bar) < until; bar++) {
        layout.alteredInBar.clear();
      }
      int end = first + 1;
      while (end < notes.size() && notes.get(end).getKey().onsetSeconds() < until) {
        end++;
      }
      layout.addChord(notes.subList(first, end));
      first = end;
    }
    return layout.heads;
  }

  private void addChord(List<Map.Entry<Note, NoteBoxes.Layer>> chord) {
    List<Head> placed = new ArrayList<>();
    chord.sort(Comparator.comparingInt(one -> one.getKey().pitch()));
    for (Map.Entry<Note, NoteBoxes.Layer> mark : chord) {
      Note note = mark.getKey();
      StaffScale.Spelling spelling = scale.spell(note.pitch());
      int step = spelling.step();
      int standing = alteredInBar.getOrDefault(step, scale.alteration(step));
      alteredInBar.put(step, spelling.alteration());
      boolean aside = placed.stream().anyMatch(head -> !head.aside() && step - head.step() <= 1);
      int column = standing == spelling.alteration() ? 0 : freeColumn(placed, step);
      placed.add(
          new Head(
              note.onsetSeconds(), step, spelling.alteration(), aside, column, mark.getValue()));
    }
    heads.addAll(placed);
  }

  private static int freeColumn(List<Head> placed, int step) {
    BitSet taken = new BitSet();
    placed.stream()
        .filter(head -> step - head.step() < ACCIDENTAL_STEPS)
        .forEach(head -> taken.set(head.accidentalColumn()));
    return taken.nextClearBit(1);
  }
}
