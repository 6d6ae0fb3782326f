package dev.amt.studio.internal.plot;

import dev.amt.engine.Key;

/**
 * Where pitches lie on the staves in a key (Klapuri, section 4). A step is a line or a space,
 * counted up from middle C's; neighbouring steps are one or two semitones apart.
 */
record StaffScale(Key key) {
  private static final int[] NATURAL_PITCHES = {60, 62, 64, 65, 67, 69, 71};

  /** A pitch as it is written: its step, and the semitones by which it is raised. */
  record Spelling(int step, int alteration) {}

  /** What the key signature does to a step. */
  int alteration(int step) {
    // The letter's place in F C G D A E B, the order of sharps.
    int place = Math.floorMod(2 * step + 1, 7);
    return place < key.fifths() ? 1 : 6 - place < -key.fifths() ? -1 : 0;
  }

  /** The pitch at a height, stretched evenly between the steps. */
  double pitch(double step) {
    int below = (int) Math.floor(step);
    int lower = natural(below) + alteration(below);
    int upper = natural(below + 1) + alteration(below + 1);
    return lower + (step - below) * (upper - lower);
  }

  /** Spells a pitch close to the key on the line of fifths, without double sharps or flats. */
  Spelling spell(int pitch) {
    // Minor keys raise their sixth and seventh, so their window lies further to the sharp side.
    int flattest = key.fifths() - (key.mode() == Key.Mode.MINOR ? 2 : 3);
    int fifths = flattest + Math.floorMod(7 * pitch - flattest, 12);
    fifths += fifths > 12 ? -12 : fifths < -8 ? 12 : 0;
    int alteration = Math.floorDiv(fifths + 1, 7);
    int letter = Math.floorMod(4 * fifths, 7);
    return new Spelling(
        letter + 7 * ((pitch - alteration - NATURAL_PITCHES[letter]) / 12), alteration);
  }

  private static int natural(int step) {
    return NATURAL_PITCHES[Math.floorMod(step, 7)] + 12 * Math.floorDiv(step, 7);
  }
}
