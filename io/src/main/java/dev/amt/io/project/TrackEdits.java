package dev.amt.io.project;

import dev.amt.engine.Note;
import dev.amt.engine.Track;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/**
 * What a person has decided about one track of a project.
 *
 * @param edited those of its notes that were made, changed or confirmed, which no decoding replaces
 * @param erased notes that were deleted or replaced, which no decoding brings back
 * @param passages the track's own, which prevail over those of the project
 */
public record TrackEdits(List<Note> edited, List<Note> erased, List<Passage> passages) {
  /** A track as it was heard. */
  public static final TrackEdits NONE = new TrackEdits(List.of(), List.of(), List.of());

  /** Sorts copies of the lists, and checks that no two passages overlap. */
  public TrackEdits {
    edited = edited.stream().sorted(Note.BY_ONSET).toList();
    erased = erased.stream().sorted(Note.BY_ONSET).toList();
    passages = Passage.inOrder(passages);
  }

  /** Makes something of each note of the track, and of whether it is an edited one. */
  public <T> List<T> mark(Track track, BiFunction<Note, Boolean, T> make) {
    // Of two equal notes, only one may be edited.
    Map<Note, Integer> left = new HashMap<>();
    edited.forEach(note -> left.merge(note, 1, Integer::sum));
    List<T> marked = new ArrayList<>();
    for (Note note : track.notes()) {
      marked.add(
          make.apply(note, left.containsKey(note) && left.merge(note, -1, Integer::sum) >= 0));
    }
    return marked;
  }
}
