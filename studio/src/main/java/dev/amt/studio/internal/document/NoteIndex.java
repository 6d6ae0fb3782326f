package dev.amt.studio.internal.document;

import dev.amt.engine.Part;
import dev.amt.io.project.ProjectNote;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Notes by time. A changed index shares all the untouched seconds with the old one, so that neither
 * a look-up nor an edit takes longer in a long piece. Two equal notes are two notes.
 */
public final class NoteIndex {
  private static final double BUCKET_SECONDS = 4;

  /** The notes that start in some seconds, in order, and when the last of them ends. */
  private static final class Bucket {
    static final Bucket EMPTY = new Bucket(new ArrayList<>());

    final ProjectNote[] notes;
    final double reach;
    final Map<Part, Integer> counts = new EnumMap<>(Part.class);

    Bucket(List<ProjectNote> unsorted) {
      notes = unsorted.toArray(ProjectNote[]::new);
      Arrays.sort(notes, ProjectNote.BY_ONSET);
      double last = 0;
      for (ProjectNote note : notes) {
        last = Math.max(last, note.offset());
        counts.merge(note.part(), 1, Integer::sum);
      }
      reach = last;
    }
  }

  public static final NoteIndex EMPTY =
      new NoteIndex(new Bucket[0], new EnumMap<>(Part.class), 0, 0);

  private final Bucket[] buckets;
  private final Map<Part, Integer> counts;
  private final double longest;
  private final long churn;

  private NoteIndex(Bucket[] buckets, Map<Part, Integer> counts, double longest, long churn) {
    this.buckets = buckets;
    this.counts = counts;
    this.longest = longest;
    this.churn = churn;
  }

  public static NoteIndex of(List<ProjectNote> notes) {
    return EMPTY.change(List.of(), notes);
  }

  /** Takes out these very objects, and puts in others. */
  NoteIndex change(List<ProjectNote> out, List<ProjectNote> in) {
    if (out.isEmpty() && in.isEmpty()) {
      return this;
    }
    Map<Integer, List<ProjectNote>> touched = new HashMap<>();
    Function<Integer, List<ProjectNote>> open =
        at -> new ArrayList<>(Arrays.asList(bucket(at).notes));
    Set<ProjectNote> gone = identities(out);
    out.forEach(note -> touched.computeIfAbsent(place(note.onset()), open));
    touched.values().forEach(notes -> notes.removeIf(gone::contains));
    int length = buckets.length;
    double longestNow = longest;
    long added = 0;
    for (ProjectNote note : in) {
      touched.computeIfAbsent(place(note.onset()), open).add(note);
      length = Math.max(length, place(note.onset()) + 1);
      longestNow = Math.max(longestNow, note.note().durationSeconds());
      added += 1 + note.note().bends().size() / 3;
    }
    Bucket[] changed = Arrays.copyOf(buckets, length);
    Arrays.fill(changed, buckets.length, length, Bucket.EMPTY);
    Map<Part, Integer> counted = new EnumMap<>(counts);
    touched.forEach(
        (at, notes) -> {
          changed[at] = new Bucket(notes);
          changed[at].counts.forEach((part, count) -> counted.merge(part, count, Integer::sum));
          bucket(at).counts.forEach((part, count) -> counted.merge(part, -count, Integer::sum));
        });
    return new NoteIndex(changed, counted, longestNow, churn + added);
  }

  static Set<ProjectNote> identities(List<ProjectNote> notes) {
    Set<ProjectNote> set = Collections.newSetFromMap(new IdentityHashMap<>(notes.size()));
    set.addAll(notes);
    return set;
  }

  public int count(Part part) {
    return counts.getOrDefault(part, 0);
  }

  /** How much was ever put in, in notes: the memory that the index and its ancestors hold. */
  long churn() {
    return churn;
  }

  /** When the last note ends. */
  public double end() {
    double end = 0;
    for (int at = buckets.length - 1; at >= 0 && (at + 1) * BUCKET_SECONDS + longest > end; at--) {
      end = Math.max(end, buckets[at].reach);
    }
    return end;
  }

  public List<ProjectNote> all() {
    return during(TimeSpan.ALL);
  }

  /** The notes that sound at some time of a span, ends included, in order. */
  public List<ProjectNote> during(TimeSpan span) {
    List<ProjectNote> found = new ArrayList<>();
    int last = Math.min(buckets.length - 1, place(span.to()));
    for (int at = place(span.from() - longest); at <= last; at++) {
      if (buckets[at].reach >= span.from()) {
        for (ProjectNote note : buckets[at].notes) {
          if (note.onset() <= span.to() && note.offset() >= span.from()) {
            found.add(note);
          }
        }
      }
    }
    return found;
  }

  /** The notes that start in a span, but not at its very end. */
  public List<ProjectNote> startingIn(TimeSpan span) {
    List<ProjectNote> found = during(span);
    found.removeIf(note -> note.onset() < span.from() || note.onset() >= span.to());
    return found;
  }

  /** The first note that passes a test, going forward (1) or back (-1) from around a time. */
  public Optional<ProjectNote> first(double seconds, int step, Predicate<ProjectNote> test) {
    for (int at = Math.min(place(seconds), buckets.length - 1);
        at >= 0 && at < buckets.length;
        at += step) {
      ProjectNote[] notes = buckets[at].notes;
      for (int i = step > 0 ? 0 : notes.length - 1; i >= 0 && i < notes.length; i += step) {
        if (test.test(notes[i])) {
          return Optional.of(notes[i]);
        }
      }
    }
    return Optional.empty();
  }

  private Bucket bucket(int at) {
    return at < buckets.length ? buckets[at] : Bucket.EMPTY;
  }

  private static int place(double seconds) {
    return (int) Math.max(0, seconds / BUCKET_SECONDS);
  }
}
