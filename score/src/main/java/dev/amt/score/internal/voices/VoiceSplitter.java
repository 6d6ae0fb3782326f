package dev.amt.score.internal.voices;

import dev.amt.score.internal.sheet.Chord;
import dev.amt.score.internal.sheet.Head;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Shares the chords of one staff between an upper and a lower voice that never cross. A held note
 * that would need a third voice is cut short.
 */
final class VoiceSplitter {
  private final List<Chord> upper = new ArrayList<>();
  private final List<Chord> lower = new ArrayList<>();
  private final boolean chorale;

  /** In a chorale each part has its own stem even where they move together. */
  VoiceSplitter(boolean chorale) {
    this.chorale = chorale;
  }

  /** Returns the upper voice, then the lower. */
  List<List<Chord>> lines() {
    return List.of(List.copyOf(upper), List.copyOf(lower));
  }

  /** Adds the one or two chords that start at the next tick, the higher first. */
  void add(List<Chord> chords) {
    Chord chord = chords.get(0);
    boolean upperBusy = end(upper) > chord.start();
    boolean lowerBusy = end(lower) > chord.start();
    if (chords.size() == 2 && (upperBusy || lowerBusy)) {
      add(List.of(merge(chord, chords.get(1))));
    } else if (chords.size() == 2) {
      upper.add(chord);
      lower.add(chords.get(1));
    } else if (upperBusy && lowerBusy) {
      boolean nearerUpper =
          last(upper).lowest() - chord.highest() < chord.lowest() - last(lower).highest();
      append(nearerUpper ? upper : lower, chord);
    } else if (upperBusy) {
      addAgainstUpper(chord);
    } else if (lowerBusy) {
      if (chord.lowest() <= last(lower).highest()) {
        cut(lower, chord.start());
      }
      upper.add(chord);
    } else if (chorale && chord.heads().size() > 1) {
      List<Head> heads = chord.heads();
      upper.add(
          new Chord(
              chord.start(),
              chord.end(),
              heads.subList(1, heads.size()),
              chord.graces(),
              chord.staccato()));
      lower.add(
          new Chord(chord.start(), chord.end(), heads.subList(0, 1), List.of(), chord.staccato()));
    } else {
      upper.add(chord);
    }
  }

  private void addAgainstUpper(Chord chord) {
    Chord held = last(upper);
    if (chord.highest() < held.lowest()) {
      lower.add(chord);
      return;
    }
    if (chord.lowest() > held.highest() && end(lower) <= held.start()) {
      lower.add(upper.remove(upper.size() - 1));
    }
    append(upper, chord);
  }

  private static Chord merge(Chord high, Chord low) {
    List<Head> heads = new ArrayList<>(low.heads());
    heads.addAll(high.heads());
    heads.sort(Comparator.comparingInt(head -> head.pitch().midi()));
    List<Head> graces = high.graces().isEmpty() ? low.graces() : high.graces();
    return new Chord(high.start(), Math.min(high.end(), low.end()), heads, graces, false);
  }

  private static void append(List<Chord> voice, Chord chord) {
    cut(voice, chord.start());
    voice.add(chord);
  }

  private static void cut(List<Chord> voice, int tick) {
    if (!voice.isEmpty()) {
      voice.set(voice.size() - 1, last(voice).endingBy(tick));
    }
  }

  private static int end(List<Chord> voice) {
    return voice.isEmpty() ? 0 : last(voice).end();
  }

  private static Chord last(List<Chord> voice) {
    return voice.get(voice.size() - 1);
  }
}
