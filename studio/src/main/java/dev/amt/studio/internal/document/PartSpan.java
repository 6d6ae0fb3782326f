package dev.amt.studio.internal.document;

import dev.amt.engine.Part;
import dev.amt.io.project.Passage;
import dev.amt.io.project.ProjectNote;
import java.util.Optional;

/**
 * A stretch of time in one part, or in all.
 *
 * @param part empty for all
 */
public record PartSpan(TimeSpan span, Optional<Part> part) {
  static final PartSpan ALL = new PartSpan(TimeSpan.ALL, Optional.empty());

  static PartSpan of(Passage passage, Optional<Part> part) {
    return new PartSpan(new TimeSpan(passage.fromSeconds(), passage.toSeconds()), part);
  }

  /** Whether a note starts in it. */
  boolean holds(ProjectNote note) {
    return note.onset() >= span.from()
        && note.onset() < span.to()
        && part.orElse(note.part()) == note.part();
  }
}
