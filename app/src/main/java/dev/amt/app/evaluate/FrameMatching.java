package dev.amt.app.evaluate;

import dev.amt.io.ReferenceNote;
import java.util.BitSet;
import java.util.List;

/** Compares which keys sound at every hundredth of a second. */
final class FrameMatching {
  private static final int FRAMES_PER_SECOND = 100;

  private FrameMatching() {}

  static Counts count(List<ReferenceNote> reference, List<ReferenceNote> found) {
    long hits = 0;
    long referenceFrames = 0;
    long foundFrames = 0;
    for (int key = 0; key < 128; key++) {
      BitSet truth = sounding(reference, key);
      BitSet heard = sounding(found, key);
      referenceFrames += truth.cardinality();
      foundFrames += heard.cardinality();
      truth.and(heard);
      hits += truth.cardinality();
    }
    return new Counts(hits, referenceFrames, foundFrames);
  }

  private static BitSet sounding(List<ReferenceNote> notes, int key) {
    BitSet frames = new BitSet();
    for (ReferenceNote note : notes) {
      if (note.key() == key) {
        frames.set(frame(note.onsetSeconds()), frame(note.offsetSeconds()));
      }
    }
    return frames;
  }

  private static int frame(double seconds) {
    return (int) Math.round(seconds * FRAMES_PER_SECOND);
  }
}
