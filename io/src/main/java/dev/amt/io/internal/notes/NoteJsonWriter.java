package dev.amt.io.internal.notes;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.amt.engine.Beat;
import dev.amt.engine.Bend;
import dev.amt.engine.DrumHit;
import dev.amt.engine.DrumKind;
import dev.amt.engine.ExpressionPoint;
import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.engine.PedalPress;
import dev.amt.engine.Performance;
import dev.amt.engine.Pitches;
import dev.amt.engine.Settings;
import dev.amt.engine.Transcription;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;

/** A transcription as JSON. */
public final class NoteJsonWriter {
  /** Raised when a field changes its meaning; fields may be added at any time. */
  private static final int VERSION = 1;

  private NoteJsonWriter() {}

  public static void write(String source, Performance played, Settings settings, OutputStream out)
      throws IOException {
    Transcription transcription = played.transcription();
    try (JsonGenerator json = new JsonFactory().createGenerator(out).useDefaultPrettyPrinter()) {
      json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
      json.writeStartObject();
      json.writeNumberField("version", VERSION);
      json.writeStringField("source", source);
      json.writeStringField("method", settings.method());
      number(json, "durationSeconds", transcription.durationSeconds(), 4);
      number(json, "tuningHz", transcription.tuningHz(), 1);
      json.writeStringField(
          "instrumentFamily",
          transcription
              .family()
              .map(family -> family.name().toLowerCase(Locale.ROOT))
              .orElse(null));
      json.writeArrayFieldStart("notes");
      List<Part> parts = played.partOfEachNote();
      for (int i = 0; i < transcription.notes().size(); i++) {
        json.writeStartObject();
        if (played.hasParts()) {
          json.writeStringField("part", parts.get(i).word());
        }
        note(json, transcription.notes().get(i));
        json.writeEndObject();
      }
      json.writeEndArray();
      rhythm(json, played);
      controls(json, played);
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  private static void rhythm(JsonGenerator json, Performance played) throws IOException {
    json.writeArrayFieldStart("drums");
    for (DrumHit hit : played.drums()) {
      json.writeStartObject();
      number(json, "onsetSeconds", hit.onsetSeconds(), 4);
      json.writeNumberField("pitch", hit.pitch());
      json.writeStringField("name", DrumKind.of(hit.pitch()).word());
      json.writeNumberField("velocity", hit.velocity());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("beats");
    for (Beat beat : played.beats()) {
      json.writeStartObject();
      number(json, "seconds", beat.seconds(), 4);
      json.writeBooleanField("downbeat", beat.downbeat());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void controls(JsonGenerator json, Performance played) throws IOException {
    json.writeArrayFieldStart("pedal");
    for (PedalPress press : played.pedal()) {
      json.writeStartObject();
      number(json, "downSeconds", press.downSeconds(), 4);
      number(json, "upSeconds", press.upSeconds(), 4);
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("expression");
    for (ExpressionPoint point : played.expression()) {
      json.writeStartObject();
      number(json, "seconds", point.seconds(), 4);
      json.writeNumberField("value", point.value());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void note(JsonGenerator json, Note note) throws IOException {
    number(json, "onsetSeconds", note.onsetSeconds(), 4);
    number(json, "offsetSeconds", note.offsetSeconds(), 4);
    json.writeNumberField("pitch", note.pitch());
    json.writeStringField("name", Pitches.name(note.pitch()));
    json.writeNumberField("velocity", note.velocity());
    json.writeArrayFieldStart("bends");
    for (Bend bend : note.bends()) {
      json.writeStartObject();
      number(json, "seconds", bend.seconds(), 4);
      number(json, "cents", bend.cents(), 1);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void number(JsonGenerator json, String name, double value, int decimals)
      throws IOException {
    json.writeNumberField(name, BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP));
  }
}
