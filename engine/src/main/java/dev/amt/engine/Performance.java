package dev.amt.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * All that was found in a recording: the notes, the pedal and the loudness curve, and for a band
 * the parts, the drums and the beats. Immutable.
 *
 * <pre>{@code
 * Performance played = collector.performance(transcriber);
 * List<Note> notes = played.transcription().notes();
 * List<Note> tune = played.notes(Part.MELODY);
 * }</pre>
 */
public final class Performance {
  // Not a record, so that a later release can hold more without changing a public constructor.
  // The fields of this object are written only before it is stored in the final field below.
  private static final class Values {
    Transcription transcription;
    Map<Part, List<Note>> parts = Map.of();
    List<DrumHit> drums = List.of();
    List<Beat> beats = List.of();
    List<PedalPress> pedal = List.of();
    List<ExpressionPoint> expression = List.of();

    Values(Transcription transcription) {
      this.transcription = Objects.requireNonNull(transcription);
    }

    List<Object> all() {
      return List.of(transcription, parts, drums, beats, pedal, expression);
    }
  }

  private final Values values;

  private Performance(Values values) {
    this.values = values;
  }

  /** Returns a performance of one instrument's notes alone. */
  public static Performance of(Transcription transcription) {
    return new Performance(new Values(transcription));
  }

  /** Returns the pitched notes of all parts together, and what is known of the recording. */
  public Transcription transcription() {
    return values.transcription;
  }

  /** Returns whether the notes belong to parts. If so, all of them do. */
  public boolean hasParts() {
    return !values.parts.isEmpty();
  }

  /** Returns a part's notes, ordered by {@link Note#BY_ONSET}; none for one instrument. */
  public List<Note> notes(Part part) {
    return values.parts.getOrDefault(part, List.of());
  }

  /** Returns the part of each of the {@link #transcription()}'s notes; none for one instrument. */
  public List<Part> partOfEachNote() {
    return values.parts.entrySet().stream()
        .flatMap(part -> part.getValue().stream().map(note -> Map.entry(note, part.getKey())))
        .sorted(Map.Entry.comparingByKey(Note.BY_ONSET))
        .map(Map.Entry::getValue)
        .toList();
  }

  /**
   * Replaces the notes of each part, or of the one instrument, by what a function makes of them.
   */
  public Performance mapNotes(UnaryOperator<List<Note>> edit) {
    if (hasParts()) {
      Map<Part, List<Note>> parts = new EnumMap<>(values.parts);
      parts.replaceAll((part, notes) -> edit.apply(notes));
      return withParts(parts);
    }
    Transcription old = values.transcription;
    List<Note> notes = edit.apply(old.notes());
    return change(
        v ->
            v.transcription =
                new Transcription(notes, old.durationSeconds(), old.tuningHz(), old.family()));
  }

  /**
   * Replaces all notes with those of some parts.
   *
   * @throws IllegalArgumentException if {@link Part#DRUMS} has notes; see {@link #withDrums}
   */
  public Performance withParts(Map<Part, List<Note>> notes) {
    if (!notes.getOrDefault(Part.DRUMS, List.of()).isEmpty()) {
      throw new IllegalArgumentException("the drums have hits, not notes");
    }
    Map<Part, List<Note>> parts = new EnumMap<>(Part.class);
    notes.forEach((part, own) -> parts.put(part, own.stream().sorted(Note.BY_ONSET).toList()));
    parts.values().removeIf(List::isEmpty);
    List<Note> all = new ArrayList<>();
    parts.values().forEach(all::addAll);
    Transcription old = values.transcription;
    return change(
        v -> {
          v.parts = Collections.unmodifiableMap(parts);
          v.transcription =
              new Transcription(all, old.durationSeconds(), old.tuningHz(), old.family());
        });
  }

  /** Leaves out all other parts. The notes of one instrument count as the accompaniment. */
  public Performance only(Set<Part> kept) {
    Map<Part, List<Note>> parts = new EnumMap<>(Part.class);
    kept.forEach(part -> parts.put(part, notes(part)));
    Performance pitched =
        hasParts() || !kept.contains(Part.ACCOMPANIMENT) ? withParts(parts) : this;
    return kept.contains(Part.DRUMS) ? pitched : pitched.withDrums(List.of());
  }

  /** Returns the drum hits, ordered by {@link DrumHit#BY_ONSET}. */
  public List<DrumHit> drums() {
    return values.drums;
  }

  /** Replaces the drum hits. */
  public Performance withDrums(List<DrumHit> hits) {
    return change(v -> v.drums = hits.stream().sorted(DrumHit.BY_ONSET).toList());
  }

  /** Returns the beats in time order; none unless they were heard in a band or stated in a file. */
  public List<Beat> beats() {
    return values.beats;
  }

  /**
   * Replaces the beats.
   *
   * @throws IllegalArgumentException if two fall at one time
   */
  public Performance withBeats(List<Beat> beats) {
    List<Beat> copy = List.copyOf(beats);
    for (int i = 1; i < copy.size(); i++) {
      if (copy.get(i).seconds() < copy.get(i - 1).seconds()) {
        return withBeats(copy.stream().sorted(Comparator.comparingDouble(Beat::seconds)).toList());
      }
      if (copy.get(i).seconds() == copy.get(i - 1).seconds()) {
        throw new IllegalArgumentException("two beats fall at " + copy.get(i).seconds() + " s");
      }
    }
    return change(v -> v.beats = copy);
  }

  /** Returns the presses of the sustain pedal in time order; see {@link Settings#pedal()}. */
  public List<PedalPress> pedal() {
    return values.pedal;
  }

  /**
   * Replaces the pedal.
   *
   * @throws IllegalArgumentException if two presses overlap
   */
  public Performance withPedal(List<PedalPress> presses) {
    List<PedalPress> sorted =
        presses.stream().sorted(Comparator.comparingDouble(PedalPress::downSeconds)).toList();
    for (int i = 1; i < sorted.size(); i++) {
      if (sorted.get(i).downSeconds() < sorted.get(i - 1).upSeconds()) {
        throw new IllegalArgumentException(
            "the pedal is already down at " + sorted.get(i).downSeconds() + " s");
      }
    }
    return change(v -> v.pedal = sorted);
  }

  /** Returns the loudness curve in time order; see {@link Settings#expression()}. */
  public List<ExpressionPoint> expression() {
    return values.expression;
  }

  /** Replaces the loudness curve. */
  public Performance withExpression(List<ExpressionPoint> points) {
    return change(
        v ->
            v.expression =
                points.stream()
                    .sorted(Comparator.comparingDouble(ExpressionPoint::seconds))
                    .toList());
  }

  /** Returns the same with this much silence before it, as for an excerpt of a recording. */
  public Performance delayedBy(double seconds) {
    Transcription old = values.transcription;
    Performance moved =
        of(
            new Transcription(
                hasParts() ? List.of() : delayed(old.notes(), seconds),
                old.durationSeconds() + seconds,
                old.tuningHz(),
                old.family()));
    Map<Part, List<Note>> parts = new EnumMap<>(Part.class);
    values.parts.forEach((part, notes) -> parts.put(part, delayed(notes, seconds)));
    return (hasParts() ? moved.withParts(parts) : moved)
        .withDrums(
            drums().stream()
                .map(hit -> new DrumHit(hit.onsetSeconds() + seconds, hit.pitch(), hit.velocity()))
                .toList())
        .withBeats(
            beats().stream().map(one -> new Beat(one.seconds() + seconds, one.downbeat())).toList())
        .withPedal(
            pedal().stream()
                .map(one -> new PedalPress(one.downSeconds() + seconds, one.upSeconds() + seconds))
                .toList())
        .withExpression(
            expression().stream()
                .map(point -> new ExpressionPoint(point.seconds() + seconds, point.value()))
                .toList());
  }

  private static List<Note> delayed(List<Note> notes, double seconds) {
    return notes.stream()
        .map(
            note ->
                new Note(
                    note.onsetSeconds() + seconds,
                    note.offsetSeconds() + seconds,
                    note.pitch(),
                    note.velocity(),
                    note.bends().stream()
                        .map(bend -> new Bend(bend.seconds() + seconds, bend.cents()))
                        .toList()))
        .toList();
  }

  private Performance change(Consumer<Values> edit) {
    Values copy = new Values(values.transcription);
    copy.parts = values.parts;
    copy.drums = values.drums;
    copy.beats = values.beats;
    copy.pedal = values.pedal;
    copy.expression = values.expression;
    edit.accept(copy);
    return new Performance(copy);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Performance that && values.all().equals(that.values.all());
  }

  @Override
  public int hashCode() {
    return values.all().hashCode();
  }

  @Override
  public String toString() {
    return "Performance" + values.all();
  }
}
