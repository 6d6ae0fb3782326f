package dev.amt.studio.internal.document;

import dev.amt.engine.Key;
import dev.amt.engine.Pitches;

/** Names pitches as the key has them: B♭4 in F major, and A♯4 in B major. */
public final class KeySpelling {
  private KeySpelling() {}

  /** With its octave, in the key at a time. */
  public static String of(Document document, int pitch, double seconds) {
    int fifths =
        document
            .keyAt(seconds)
            .map(key -> key.fifths() + (key.mode() == Key.Mode.MINOR ? 1 : 0))
            .orElse(0);
    String sharp = Pitches.name(pitch);
    // On the line of fifths, where C major has Eb to G#.
    int lowest = fifths - 3;
    boolean flat = lowest + Math.floorMod(7 * pitch - lowest, 12) < 0;
    return sharp.contains("#") && flat
        ? Pitches.name(pitch + 1).replaceFirst("^.", "$0♭")
        : sharp.replace('#', '♯');
  }
}
