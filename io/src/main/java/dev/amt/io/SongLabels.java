package dev.amt.io;

import dev.amt.engine.DrumKind;
import dev.amt.engine.Note;
import dev.amt.io.internal.json.Json;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A song as data sets label it, in JSON. What the file lacks is empty.
 *
 * @param melody its pitch in semitones every 10 ms, with 0 for a rest
 * @param bass the same, with 0 wherever the pitch is not sure
 * @param sung the notes of the melody, perhaps in another octave
 * @param drums the hits; an empty list says that no drum plays
 * @param beats in seconds, like the downbeats
 */
public record SongLabels(
    List<Double> melody,
    List<Double> bass,
    List<Note> sung,
    Optional<List<Note>> drums,
    List<Double> beats,
    List<Double> downbeats) {
  /** Reads labels; empty if the file is some other JSON. */
  public static Optional<SongLabels> read(Path file) {
    Fields all = fields(file);
    try {
      SongLabels labels =
          new SongLabels(
              numbers(all.melody(), "melody"),
              numbers(all.bass(), "bass"),
              Json.each(
                  Objects.requireNonNullElse(all.sung(), List.of()), "sung", SongLabels::note),
              all.drums() instanceof Map<?, ?> kit ? Optional.of(hits(kit)) : Optional.empty(),
              numbers(all.beats(), "beats"),
              numbers(all.downbeats(), "downbeats"));
      boolean none =
          Stream.of(labels.melody, labels.bass, labels.sung, labels.beats, labels.downbeats)
              .allMatch(List::isEmpty);
      return none && labels.drums.isEmpty() ? Optional.empty() : Optional.of(labels);
    } catch (IllegalArgumentException e) {
      throw new FileException(file, new IOException(e.getMessage(), e));
    }
  }

  /** Returns whether a JSON file has the notes that {@link NoteFiles} reads, and so no labels. */
  public static boolean hasNotes(Path file) {
    return fields(file).notes() != null;
  }

  /** Untyped, since other JSON has fields of the same names. */
  record Fields(
      @Nullable Object notes,
      @Nullable Object melody,
      @Nullable Object bass,
      @Nullable List<Object> sung,
      @Nullable Object drums,
      @Nullable Object beats,
      @Nullable Object downbeats) {}

  private static Fields fields(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return Json.read(Fields.class, in);
    } catch (IOException | IllegalArgumentException e) {
      throw new FileException(file, new IOException(e.getMessage(), e));
    }
  }

  private static Note note(Object item) {
    List<Double> note = numbers(item, "sung");
    if (note.size() != 3) {
      throw new IllegalArgumentException("a note needs an onset, an offset and a pitch");
    }
    return new Note(note.get(0), note.get(1), (int) Math.round(note.get(2)), 1);
  }

  private static List<Note> hits(Map<?, ?> kit) {
    List<Note> hits = new ArrayList<>();
    kit.forEach(
        (kind, times) -> {
          int pitch =
              IntStream.range(0, 128)
                  .filter(any -> DrumKind.of(any).word().equals(kind))
                  .findFirst()
                  .orElseThrow(
                      () -> new IllegalArgumentException("there is no drum \"" + kind + "\""));
          numbers(times, kind.toString()).forEach(seconds -> hits.add(Note.hit(seconds, pitch, 1)));
        });
    return hits;
  }

  private static List<Double> numbers(@Nullable Object value, String name) {
    if (Objects.requireNonNullElse(value, List.of()) instanceof List<?> list
        && list.stream()
            .allMatch(
                item ->
                    item instanceof Number n
                        && n.doubleValue() >= 0
                        && Double.isFinite(n.doubleValue()))) {
      return list.stream().map(item -> ((Number) item).doubleValue()).toList();
    }
    throw new IllegalArgumentException("\"" + name + "\" must be a list of numbers from 0 on");
  }
}
