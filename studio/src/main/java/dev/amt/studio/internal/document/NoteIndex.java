package dev.amt.studio.internal.document;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Notes by time. A changed index shares all the untouched seconds with the old one, so that neither
 * a look-up nor an edit takes longer in a long piece. Two equal notes are two notes.
 */
public final class NoteIndex {
  private static final double BUCKET_SECONDS = 4;

  /** The notes that start in some seconds, in order, and when the last of them ends. */
  private static final class Bucket {
    static final Bucket EMPTY = new Bucket(List.of());

    final EditorNote[] notes;
    double reach;
    double longest;

    Bucket(List<EditorNote> unsorted) {
      notes = unsorted.toArray(EditorNote[]::new);
      Arrays.sort(notes, EditorNote.BY_ONSET);
      for (EditorNote note : notes) {
        reach = Math.max(reach, note.offset());
        longest = Math.max(longest, note.offset() - note.onset());
      }
    }
  }

  public static final NoteIndex EMPTY = new NoteIndex(new Bucket[0], Map.of(), 0, 0);

  private final Bucket[] buckets;
  private final Map<TrackId, Integer> counts;
  private final double longest;
  private final long churn;

  private NoteIndex(Bucket[] buckets, Map<TrackId, Integer> counts, double longest, long churn) {
    this.buckets = buckets;
    this.counts = counts;
    this.longest = longest;
    this.churn = churn;
  }

  public static NoteIndex of(List<EditorNote> notes) {
    return EMPTY.change(List.of(), notes);
  }

  /** Takes out these very objects, which it must hold, and puts in others. */
  @SuppressWarnings("ReferenceEquality")
  NoteIndex change(List<EditorNote> out, List<EditorNote> in) {
    if (out.isEmpty() && in.isEmpty()) {
      return this;
    }
    Map<Integer, List<EditorNote>> touched = new HashMap<>();
    Function<Integer, List<EditorNote>> copy =
        at -> new ArrayList<>(at < buckets.length ? Arrays.asList(buckets[at].notes) : List.of());
    Map<TrackId, Integer> counted = new HashMap<>(counts);
    for (EditorNote note : out) {
      List<EditorNote> notes = touched.computeIfAbsent(place(note.onset()), copy);
      int at = 0;
      while (notes.get(at) != note) {
        at++;
      }
      counted.merge(notes.remove(at).track(), -1, Integer::sum);
    }
    long added = 0;
    for (EditorNote note : in) {
      touched.computeIfAbsent(place(note.onset()), copy).add(note);
      counted.merge(note.track(), 1, Integer::sum);
      added += 1 + note.bends().size() / 3;
    }
    Bucket[] changed =
        Arrays.copyOf(buckets, Math.max(buckets.length, Collections.max(touched.keySet()) + 1));
    Arrays.fill(changed, buckets.length, changed.length, Bucket.EMPTY);
    touched.forEach((at, notes) -> changed[at] = new Bucket(notes));
    double most =
        touched.keySet().stream().mapToDouble(at -> changed[at].longest).reduce(longest, Math::max);
    return new NoteIndex(changed, counted, most, churn + added);
  }

  public int count(TrackId track) {
    return counts.getOrDefault(track, 0);
  }

  Map<TrackId, List<EditorNote>> byTrack() {
    return all().stream().collect(Collectors.groupingBy(EditorNote::track));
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

  public List<EditorNote> all() {
    return during(TimeSpan.ALL);
  }

  /** The notes that sound at some time of a span, ends included, in order. */
  public List<EditorNote> during(TimeSpan span) {
    List<EditorNote> found = new ArrayList<>();
    int last = Math.min(buckets.length - 1, place(span.to()));
    for (int at = place(span.from() - longest); at <= last; at++) {
      if (buckets[at].reach >= span.from()) {
        for (EditorNote note : buckets[at].notes) {
          if (note.onset() <= span.to() && note.offset() >= span.from()) {
            found.add(note);
          }
        }
      }
    }
    return found;
  }

  /** The notes that start in a span, but not at its very end. */
  public List<EditorNote> startingIn(TimeSpan span) {
    List<EditorNote> found = during(span);
    found.removeIf(note -> note.onset() < span.from() || note.onset() >= span.to());
    return found;
  }

  /** The notes that sound with one, or all but touch it. */
  List<EditorNote> near(EditorNote note) {
    return during(new TimeSpan(note.onset(), note.offset()).widened(EditorNote.SAME_SECONDS));
  }

  /** The note of the same track and pitch that starts with another. */
  Optional<EditorNote> twin(EditorNote like) {
    List<EditorNote> found = during(TimeSpan.around(like.onset(), EditorNote.SAME_SECONDS));
    found.removeIf(
        one -> !one.isOn(like.track()) || one.row() != like.row() || !one.startsWith(like));
    return found.stream().findFirst();
  }

  /** The first note that passes a test, going forward (1) or back (-1) from around a time. */
  public Optional<EditorNote> first(double seconds, int step, Predicate<EditorNote> test) {
    for (int at = Math.min(place(seconds), buckets.length - 1);
        at >= 0 && at < buckets.length;
        at += step) {
      EditorNote[] notes = buckets[at].notes;
      for (int i = step > 0 ? 0 : notes.length - 1; i >= 0 && i < notes.length; i += step) {
        if (test.test(notes[i])) {
          return Optional.of(notes[i]);
        }
      }
    }
    return Optional.empty();
  }

  private static int place(double seconds) {
    return (int) Math.max(0, seconds / BUCKET_SECONDS);
  }
}
