package dev.amt.studio.internal.document;

import java.util.Optional;

/** A stretch of time on one track, or with none, on all. */
public record TrackSpan(TimeSpan span, Optional<TrackId> track) {
  /** Whether a note starts in it. */
  boolean holds(EditorNote note) {
    return note.onset() >= span.from()
        && note.onset() < span.to()
        && track.map(note::isOn).orElse(true);
  }
}
