package dev.amt.app.evaluate;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.amt.engine.Beat;
import dev.amt.engine.Bend;
import dev.amt.engine.DrumKind;
import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.io.FileException;
import dev.amt.io.ReferenceNote;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A song as data sets label it. Anything may be missing.
 *
 * @param lists by their names: the pitch of the melody and of the bass every 10 ms, with 0 for
 *     none, and the times of beats and downbeats
 */
record LabelledSong(
    Path file,
    Map<String, List<Double>> lists,
    List<ReferenceNote> sung,
    Optional<List<Note>> drums)
    implements GroundTruth.InFile {
  private static final double FRAMES_PER_SECOND = 100;
  private static final Set<String> LISTS = Set.of("melody", "bass", "beats", "downbeats");
  private static final double BEAT_SECONDS = 0.07;
  private static final double SUNG_SECONDS = 0.1;

  /** Reads such labels, or the notes of {@code amt transcribe}; empty if the file has neither. */
  static Optional<GroundTruth> read(Path file) {
    try {
      return hasNotes(file) ? Optional.of(GroundTruth.Piece.read(file)) : labels(file);
    } catch (JsonProcessingException e) {
      throw new FileException(file, new IOException("it is not valid JSON", e));
    } catch (IOException e) {
      throw new FileException(file, e);
    }
  }

  private static boolean hasNotes(Path file) throws IOException {
    try (JsonParser json = new JsonFactory().createParser(file.toFile())) {
      json.nextToken();
      String name = json.nextFieldName();
      for (; name != null && !name.equals("notes"); name = json.nextFieldName()) {
        json.nextToken();
        json.skipChildren();
      }
      return name != null;
    }
  }

  private static Optional<GroundTruth> labels(Path file) throws IOException {
    Map<String, List<Double>> lists = new HashMap<>();
    List<ReferenceNote> sung = List.of();
    Optional<List<Note>> drums = Optional.empty();
    try (JsonParser json = new JsonFactory().createParser(file.toFile())) {
      json.nextToken();
      for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
        JsonToken value = json.nextToken();
        if (LISTS.contains(name)) {
          lists.put(name, numbers(json, name));
        } else if (name.equals("sung")) {
          sung = sung(json);
        } else if (name.equals("drums") && value == JsonToken.START_OBJECT) {
          drums = Optional.of(hits(json));
        } else {
          json.skipChildren();
        }
      }
    }
    return lists.values().stream().allMatch(List::isEmpty) && sung.isEmpty() && drums.isEmpty()
        ? Optional.empty()
        : Optional.of(new LabelledSong(file, lists, sung, drums));
  }

  private static List<ReferenceNote> sung(JsonParser json) throws IOException {
    List<ReferenceNote> notes = new ArrayList<>();
    while (json.nextToken() != JsonToken.END_ARRAY) {
      List<Double> note = numbers(json, "sung");
      if (note.size() != 3) {
        throw new IOException("each note of \"sung\" needs an onset, an offset and a pitch");
      }
      notes.add(event(note.get(0), note.get(2) % 12));
    }
    return notes;
  }

  private static List<Note> hits(JsonParser json) throws IOException {
    List<Note> hits = new ArrayList<>();
    for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
      String kind = name;
      int key =
          IntStream.range(0, 128)
              .filter(any -> DrumKind.of(any).word().equals(kind))
              .findFirst()
              .orElseThrow(() -> new IOException("there is no drum \"" + kind + "\""));
      json.nextToken();
      numbers(json, kind).forEach(seconds -> hits.add(Note.hit(seconds, key, 1)));
    }
    return hits;
  }

  private static List<Double> numbers(JsonParser json, String name) throws IOException {
    List<Double> numbers = new ArrayList<>();
    while (json.nextToken() != null
        && json.currentToken().isNumeric()
        && json.getDoubleValue() >= 0
        && Double.isFinite(json.getDoubleValue())) {
      numbers.add(json.getDoubleValue());
    }
    if (json.currentToken() != JsonToken.END_ARRAY) {
      throw new IOException("\"" + name + "\" must be a list of numbers from 0 on");
    }
    return numbers;
  }

  @Override
  public Map<Measure, Double> measure(FoundNotes heard) {
    Map<Measure, Double> scores = new EnumMap<>(Measure.class);
    List<Double> melody = list("melody");
    List<Double> bass = list("bass");
    if (!melody.isEmpty()) {
      double[] found = pitches(heard.played().notes(Part.MELODY), melody.size());
      IntStream.range(0, melody.size())
          .mapToDouble(frame -> score(melody.get(frame), found[frame]))
          .average()
          .ifPresent(share -> scores.put(Measure.MELODY_FRAMES, share));
    }
    double[] found = pitches(heard.played().notes(Part.BASS), bass.size());
    // A bass is labelled only where its pitch is sure.
    IntStream.range(0, bass.size())
        .filter(frame -> bass.get(frame) > 0)
        .mapToDouble(frame -> score(bass.get(frame), found[frame]))
        .average()
        .ifPresent(share -> scores.put(Measure.BASS_FRAMES, share));
    drums.ifPresent(hits -> scores.putAll(PartScores.ofDrums(hits, heard)));
    if (!sung.isEmpty()) {
      List<ReferenceNote> classes =
          heard.played().notes(Part.MELODY).stream()
              .map(note -> event(note.onsetSeconds(), note.pitch() % 12))
              .toList();
      NoteMatching matching =
          heard.live()
              ? NoteMatching.byArrival(sung, classes)
              : NoteMatching.within(SUNG_SECONDS, sung, classes);
      scores.put(Measure.SUNG_F1, matching.counts().f1());
    }
    if (!heard.live()) {
      measureBeats(heard.played().beats(), scores);
    }
    return scores;
  }

  /** Whoever taps along may stop before the music does. */
  private void measureBeats(List<Beat> found, Map<Measure, Double> scores) {
    double end =
        Stream.concat(list("beats").stream(), list("downbeats").stream()).reduce(0.0, Math::max);
    for (boolean down : List.of(false, true)) {
      List<ReferenceNote> truth =
          list(down ? "downbeats" : "beats").stream().map(at -> event(at, 0)).toList();
      List<ReferenceNote> tapped =
          found.stream()
              .filter(beat -> (beat.downbeat() || !down) && beat.seconds() <= end + BEAT_SECONDS)
              .map(beat -> event(beat.seconds(), 0))
              .toList();
      if (!truth.isEmpty()) {
        scores.put(
            down ? Measure.DOWNBEATS_F1 : Measure.BEATS_F1,
            NoteMatching.within(BEAT_SECONDS, truth, tapped).counts().f1());
      }
    }
  }

  private List<Double> list(String name) {
    return lists.getOrDefault(name, List.of());
  }

  private static ReferenceNote event(double seconds, double pitch) {
    return new ReferenceNote(seconds, seconds, pitch, 1);
  }

  private static double score(double truth, double found) {
    return (truth > 0 ? Math.abs(found - truth) <= 0.5 : found == 0) ? 1 : 0;
  }

  /** The line's pitch in each frame, which glides from bend to bend; 0 in a rest. */
  private static double[] pitches(List<Note> line, int frames) {
    double[] pitches = new double[frames];
    for (Note note : line) {
      List<Bend> bends = note.bends().isEmpty() ? List.of(new Bend(0, 0)) : note.bends();
      int next = 0;
      for (int frame = (int) Math.ceil(note.onsetSeconds() * FRAMES_PER_SECOND);
          frame < Math.min(frames, note.offsetSeconds() * FRAMES_PER_SECOND);
          frame++) {
        double seconds = frame / FRAMES_PER_SECOND;
        while (next < bends.size() && bends.get(next).seconds() <= seconds) {
          next++;
        }
        Bend from = bends.get(Math.max(0, next - 1));
        Bend to = bends.get(Math.min(bends.size() - 1, next));
        double span = to.seconds() - from.seconds();
        double share = span > 0 ? (seconds - from.seconds()) / span : 0;
        pitches[frame] = note.pitch() + (from.cents() + share * (to.cents() - from.cents())) / 100;
      }
    }
    return pitches;
  }
}
