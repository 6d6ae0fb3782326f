package dev.amt.score.internal.pitch;

import dev.amt.engine.Key;
import dev.amt.engine.Note;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * Spells pitches. A note takes the name that lies nearest, on the line of fifths, to the key and to
 * the notes around it; a chromatic note that moves by a semitone leads to another letter.
 */
public final class Speller {
  private static final int NEIGHBOURS = 12;
  private static final double DOUBLE_ACCIDENTAL = 2;

  private final List<Note> notes;
  private final Key key;
  private final int[] places;

  private Speller(List<Note> notes, Key key) {
    this.notes = notes;
    this.key = key;
    places = new int[notes.size()];
  }

  /** Returns the place on the line of fifths of each note; they must be in time order. */
  public static int[] spell(List<Note> notes, Key key) {
    Speller speller = new Speller(notes, key);
    int[] places = speller.places;
    Arrays.setAll(places, i -> speller.cheapest(i, place -> Math.abs(place - speller.centre())));
    for (int pass = 0; pass < 2; pass++) {
      Arrays.setAll(places, i -> speller.cheapest(i, place -> speller.cost(i, place)));
    }
    return places;
  }

  /** The middle of the scale, or a little sharper for the leading notes, most of all in minor. */
  private double centre() {
    return key.fifths() + (key.mode() == Key.Mode.MINOR ? 3.3 : 2.3);
  }

  private int cheapest(int i, IntToDoubleFunction cost) {
    // F flat to B sharp, and double accidentals only where the signature is near them.
    int lowest = Math.max(-15, Math.min(-6, key.fifths() - 6));
    int highest = Math.min(19, Math.max(10, key.fifths() + 11));
    int best = lowest + Math.floorMod(7 * notes.get(i).pitch() - lowest, 12);
    int other = best + 12;
    return other <= highest && cost.applyAsDouble(other) < cost.applyAsDouble(best) ? other : best;
  }

  private double cost(int i, int place) {
    if (inScale(place)) {
      return -1;
    }
    Note note = notes.get(i);
    double distance = 0;
    double weights = 1e-9;
    for (int j = Math.max(0, i - NEIGHBOURS); j < Math.min(notes.size(), i + NEIGHBOURS + 1); j++) {
      if (notes.get(j).pitch() % 12 != note.pitch() % 12) {
        double weight = Math.abs(notes.get(j).onsetSeconds() - note.onsetSeconds()) < 0.1 ? 4 : 1;
        distance += weight * Math.abs(place - places[j]);
        weights += weight;
      }
    }
    int goal = resolution(i);
    boolean sameLetter = goal >= 0 && Math.abs(places[goal] - place) == 7;
    return 0.4 * Math.abs(place - centre())
        + 0.6 * distance / weights
        + (sameLetter ? 2.5 : 0)
        + (place > 12 || place < -8 ? DOUBLE_ACCIDENTAL : 0);
  }

  private boolean inScale(int place) {
    int step = place - key.fifths();
    return (step >= -1 && step <= 5) || (key.mode() == Key.Mode.MINOR && step == 8);
  }

  /** Returns the next note that lies within a tone, if it is a semitone away; otherwise -1. */
  private int resolution(int i) {
    Note note = notes.get(i);
    for (int j = i + 1; j < Math.min(notes.size(), i + NEIGHBOURS + 1); j++) {
      int interval = Math.abs(notes.get(j).pitch() - note.pitch());
      if (interval > 0
          && interval <= 2
          && notes.get(j).onsetSeconds() > note.onsetSeconds() + 0.04) {
        return interval == 1 ? j : -1;
      }
    }
    return -1;
  }
}
