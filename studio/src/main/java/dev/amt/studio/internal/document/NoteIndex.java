package dev.amt.studio.internal.document;

import dev.amt.engine.Part;
import dev.amt.io.project.ProjectNote;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Notes by time. A changed index shares all the untouched seconds with the old one, so that neither
 * a look-up nor an edit takes longer in a long piece. Two equal notes are two notes.
 */
@SuppressWarnings({"ReferenceEquality", "EnumOrdinal"})
public final class NoteIndex {
  private static final double BUCKET_SECONDS = 4;
  private static final int PARTS = Part.values().length;

  /** The notes that start in some seconds, in order, and when the last of them ends. */
  private static final class Bucket {
    static final Bucket EMPTY = new Bucket(new ArrayList<>());

    final ProjectNote[] notes;
    final double reach;
    final int[] counts = new int[PARTS];
    final double longest;

    Bucket(List<ProjectNote> unsorted) {
      notes = unsorted.toArray(ProjectNote[]::new);
      Arrays.sort(notes, ProjectNote.BY_ONSET);
      double last = 0;
      double most = 0;
      for (ProjectNote note : notes) {
        last = Math.max(last, note.offset());
        most = Math.max(most, note.offset() - note.onset());
        counts[note.part().ordinal()]++;
      }
      reach = last;
      longest = most;
    }

    /** Where this very object is; -1 if it is not here. The search starts at a guess. */
    int indexOf(ProjectNote note, int guess) {
      for (int tried = 0; tried < notes.length; tried++) {
        int at = guess + tried < notes.length ? guess + tried : guess + tried - notes.length;
        if (notes[at] == note) {
          return at;
        }
      }
      return -1;
    }
  }

  public static final NoteIndex EMPTY = new NoteIndex(new Bucket[0], new int[PARTS], 0, 0);

  private final Bucket[] buckets;
  private final int[] counts;
  private final double longest;
  private final long churn;

  private NoteIndex(Bucket[] buckets, int[] counts, double longest, long churn) {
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
    Touched touched = new Touched();
    int next = 0;
    for (ProjectNote note : out) {
      List<@Nullable ProjectNote> notes = touched.around(note);
      Bucket bucket = bucket(touched.place);
      int at = bucket.indexOf(note, next < bucket.notes.length ? next : 0);
      if (at >= 0) {
        notes.set(at, null);
      }
      next = at + 1;
    }
    long added = 0;
    for (ProjectNote note : in) {
      touched.around(note).add(note);
      added += 1 + note.note().bends().size() / 3;
    }
    Bucket[] changed =
        Arrays.copyOf(buckets, Math.max(buckets.length, Collections.max(touched.all.keySet()) + 1));
    Arrays.fill(changed, buckets.length, changed.length, Bucket.EMPTY);
    int[] counted = counts.clone();
    double longestNow = longest;
    for (Map.Entry<Integer, List<@Nullable ProjectNote>> one : touched.all.entrySet()) {
      one.getValue().removeIf(Objects::isNull);
      Bucket fresh = new Bucket(one.getValue());
      for (int part = 0; part < PARTS; part++) {
        counted[part] += fresh.counts[part] - changed[one.getKey()].counts[part];
      }
      changed[one.getKey()] = fresh;
      longestNow = Math.max(longestNow, fresh.longest);
    }
    return new NoteIndex(changed, counted, longestNow, churn + added);
  }

  /**
   * Copies of the buckets that a change touches. Notes mostly come in order, so the last is kept at
   * hand.
   */
  private final class Touched {
    final Map<Integer, List<@Nullable ProjectNote>> all = new HashMap<>();
    int place = -1;
    private List<@Nullable ProjectNote> last = List.of();

    List<@Nullable ProjectNote> around(ProjectNote note) {
      if (place(note.onset()) != place) {
        place = place(note.onset());
        last = all.computeIfAbsent(place, at -> new ArrayList<>(Arrays.asList(bucket(at).notes)));
      }
      return last;
    }
  }

  public int count(Part part) {
    return counts[part.ordinal()];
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
