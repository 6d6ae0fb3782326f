package dev.amt.studio.internal.document;

import dev.amt.engine.Part;
import java.util.Comparator;

/**
 * Tells a track from the others, whatever it is called and however often it is decoded again.
 *
 * @param part a lone instrument counts as the accompaniment, so that it keeps its edits when it is
 *     heard as a band
 * @param number counts the tracks of the part, from 0
 */
public record TrackId(Part part, int number) {
  public static final Comparator<TrackId> IN_ORDER =
      Comparator.comparing(TrackId::part).thenComparingInt(TrackId::number);

  /** The first track of a role. */
  public static TrackId of(Part role) {
    return new TrackId(role == Part.INSTRUMENT ? Part.ACCOMPANIMENT : role, 0);
  }

  public boolean isDrums() {
    return part == Part.DRUMS;
  }
}
