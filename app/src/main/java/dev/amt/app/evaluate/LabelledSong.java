package dev.amt.app.evaluate;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.amt.engine.Bend;
import dev.amt.engine.DrumHit;
import dev.amt.engine.DrumKind;
import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.io.FileException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A song as data sets label it: the pitch of the melody and of the bass every 10 ms, with 0 for
 * none, and the times of each drum. Any of the three may be missing.
 */
record LabelledSong(
    Path file, List<Double> melody, List<Double> bass, Optional<List<DrumHit>> drums)
    implements GroundTruth.InFile {
  private static final double FRAMES_PER_SECOND = 100;

  /** Reads such labels, or the notes of {@code amt transcribe}; empty if the file has neither. */
  static Optional<GroundTruth> read(Path file) {
    List<Double> melody = List.of();
    List<Double> bass = List.of();
    Optional<List<DrumHit>> drums = Optional.empty();
    try (JsonParser json = new JsonFactory().createParser(file.toFile())) {
      json.nextToken();
      for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
        JsonToken value = json.nextToken();
        if (name.equals("notes")) {
          return Optional.of(GroundTruth.Piece.read(file));
        } else if (name.equals("melody")) {
          melody = numbers(json, name);
        } else if (name.equals("bass")) {
          bass = numbers(json, name);
        } else if (name.equals("drums") && value == JsonToken.START_OBJECT) {
          drums = Optional.of(hits(json));
        } else {
          json.skipChildren();
        }
      }
    } catch (JsonProcessingException e) {
      throw new FileException(file, new IOException("it is not valid JSON", e));
    } catch (IOException e) {
      throw new FileException(file, e);
    }
    return melody.isEmpty() && bass.isEmpty() && drums.isEmpty()
        ? Optional.empty()
        : Optional.of(new LabelledSong(file, melody, bass, drums));
  }

  private static List<DrumHit> hits(JsonParser json) throws IOException {
    List<DrumHit> hits = new ArrayList<>();
    for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
      String kind = name;
      int key =
          IntStream.range(0, 128)
              .filter(any -> DrumKind.of(any).word().equals(kind))
              .findFirst()
              .orElseThrow(() -> new IOException("there is no drum \"" + kind + "\""));
      json.nextToken();
      numbers(json, kind).forEach(seconds -> hits.add(new DrumHit(seconds, key, 1)));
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
    return scores;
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
