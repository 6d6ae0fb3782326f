package dev.amt.io.internal.notes;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.amt.engine.Beat;
import dev.amt.engine.Bend;
import dev.amt.engine.DrumHit;
import dev.amt.engine.ExpressionPoint;
import dev.amt.engine.InstrumentFamily;
import dev.amt.engine.Note;
import dev.amt.engine.PedalPress;
import dev.amt.engine.Performance;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Reads what {@link NoteJsonWriter} writes, and the played notes of a score's JSON. */
public final class NoteJsonParser {
  private NoteJsonParser() {}

  public static Performance parse(byte[] bytes) throws IOException {
    try (JsonParser json = new JsonFactory().createParser(bytes)) {
      json.nextToken();
      if (!(value(json) instanceof Map<?, ?> all) || !(all.get("notes") instanceof List)) {
        throw new IOException("it has no list of \"notes\"");
      }
      LabelledNotes notes = new LabelledNotes();
      list(all, "notes", note -> Map.entry(String.valueOf(note.get("part")), note(note)))
          .forEach(note -> notes.add(note.getKey(), note.getValue()));
      Optional<InstrumentFamily> family =
          Arrays.stream(InstrumentFamily.values())
              .filter(
                  one -> one.name().equalsIgnoreCase(String.valueOf(all.get("instrumentFamily"))))
              .findFirst();
      Performance played = notes.performance(family);
      List<DrumHit> drums = new ArrayList<>(played.drums());
      drums.addAll(list(all, "drums", NoteJsonParser::hit));
      // A score's beats are bare numbers, and are found anew.
      boolean bare =
          all.get("beats") instanceof List<?> beats
              && beats.stream().allMatch(Double.class::isInstance);
      return played
          .withDrums(drums)
          .withBeats(bare ? List.of() : list(all, "beats", NoteJsonParser::beat))
          .withPedal(
              list(
                  all,
                  "pedal",
                  press ->
                      new PedalPress(number(press, "downSeconds"), number(press, "upSeconds"))))
          .withExpression(
              list(
                  all,
                  "expression",
                  point ->
                      new ExpressionPoint(number(point, "seconds"), (int) number(point, "value"))));
    } catch (JsonProcessingException e) {
      throw new IOException(
          (e.getLocation() == null ? "" : "line " + e.getLocation().getLineNr() + ": ")
              + "it is not valid JSON",
          e);
    } catch (IllegalArgumentException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private static Beat beat(Map<?, ?> beat) {
    return new Beat(number(beat, "seconds"), "true".equals(beat.get("downbeat")));
  }

  private static DrumHit hit(Map<?, ?> hit) {
    return new DrumHit(
        number(hit, hit.containsKey("onset") ? "onset" : "onsetSeconds"),
        (int) number(hit, "pitch"),
        (int) number(hit, "velocity"));
  }

  private static Note note(Map<?, ?> note) {
    boolean ofScore = note.containsKey("onset");
    return new Note(
        number(note, ofScore ? "onset" : "onsetSeconds"),
        number(note, ofScore ? "offset" : "offsetSeconds"),
        (int) Math.round(number(note, "pitch")),
        (int) number(note, "velocity"),
        list(note, "bends", bend -> new Bend(number(bend, "seconds"), number(bend, "cents"))));
  }

  private static <T> List<T> list(Map<?, ?> parent, String name, Function<Map<?, ?>, T> read) {
    List<T> items = new ArrayList<>();
    for (Object item : parent.get(name) instanceof List<?> list ? list : List.of()) {
      try {
        items.add(read.apply(item instanceof Map<?, ?> fields ? fields : Map.of()));
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException(
            "item " + (items.size() + 1) + " of \"" + name + "\": " + e.getMessage(), e);
      }
    }
    return items;
  }

  private static double number(Map<?, ?> fields, String name) {
    if (fields.get(name) instanceof Double number) {
      return number;
    }
    throw new IllegalArgumentException("it has no number \"" + name + "\"");
  }

  private static Object value(JsonParser json) throws IOException {
    if (json.currentToken() == JsonToken.START_OBJECT) {
      Map<String, Object> fields = new HashMap<>();
      for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
        json.nextToken();
        fields.put(name, value(json));
      }
      return fields;
    }
    if (json.currentToken() == JsonToken.START_ARRAY) {
      List<Object> items = new ArrayList<>();
      while (json.nextToken() != JsonToken.END_ARRAY) {
        items.add(value(json));
      }
      return items;
    }
    return json.hasCurrentToken() && json.currentToken().isNumeric()
        ? (Object) json.getDoubleValue()
        : String.valueOf(json.getText());
  }
}
