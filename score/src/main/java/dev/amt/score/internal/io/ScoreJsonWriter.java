package dev.amt.score.internal.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.amt.score.Key;
import dev.amt.score.internal.notation.Chord;
import dev.amt.score.internal.notation.Head;
import dev.amt.score.internal.notation.NoteValue;
import dev.amt.score.internal.notation.Sheet;
import dev.amt.score.internal.notation.Sheet.Bar;
import dev.amt.score.internal.notation.Sheet.Voice;
import dev.amt.score.internal.notation.WrittenValue;
import dev.amt.score.internal.rhythm.Pulse;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;

/** Writes a score as JSON. */
public final class ScoreJsonWriter {
  private static final int VERSION = 1;

  private final JsonGenerator json;
  private final Sheet sheet;

  private ScoreJsonWriter(JsonGenerator json, Sheet sheet) {
    this.json = json;
    this.sheet = sheet;
  }

  public static void write(Key key, Pulse pulse, Sheet sheet, OutputStream out) throws IOException {
    try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
      json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET).useDefaultPrettyPrinter();
      new ScoreJsonWriter(json, sheet).score(key, pulse);
      json.writeRaw('\n');
    }
  }

  private void score(Key key, Pulse pulse) throws IOException {
    json.writeStartObject();
    json.writeNumberField("version", VERSION);
    json.writeStringField("title", sheet.title());
    json.writeNumberField("tempo", Math.round(10 * pulse.beatsPerMinute()) / 10.0);
    json.writeStringField("timeSignature", pulse.signature().toString());
    json.writeStringField("key", key.toString());
    json.writeNumberField("keyFifths", key.fifths());
    json.writeStringField("mode", key.mode().name().toLowerCase(Locale.ROOT));
    Bar first = sheet.bars().get(0);
    json.writeNumberField("upbeatQuarters", first.number() == 0 ? quarters(first.ticks()) : 0);
    times("beats", pulse.sounding(1));
    times("downbeats", pulse.sounding(pulse.signature().beatsPerBar()));
    json.writeArrayFieldStart("notes");
    for (Bar bar : sheet.bars()) {
      for (Voice voice : bar.voices()) {
        for (WrittenValue symbol : voice.symbols()) {
          Chord chord = symbol.chord();
          if (chord != null && !symbol.tiedFromBefore()) {
            notes(chord.graces(), bar, voice, chord.start(), 0);
            notes(chord.heads(), bar, voice, chord.start(), chord.end() - chord.start());
          }
        }
      }
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void times(String name, List<Double> times) throws IOException {
    json.writeArrayFieldStart(name);
    for (double seconds : times) {
      json.writeNumber(rounded(seconds));
    }
    json.writeEndArray();
  }

  private void notes(List<Head> heads, Bar bar, Voice voice, int start, int ticks)
      throws IOException {
    int barTicks = sheet.beatTicks() * sheet.time().beatsPerBar();
    for (Head head : heads) {
      json.writeStartObject();
      json.writeNumberField("onset", rounded(head.note().onsetSeconds()));
      json.writeNumberField("offset", rounded(head.note().offsetSeconds()));
      json.writeNumberField("pitch", head.note().pitch());
      json.writeNumberField("velocity", head.note().velocity());
      json.writeStringField("written", head.pitch().name());
      json.writeNumberField("staff", voice.staff() + 1);
      json.writeNumberField("voice", voice.index() + 1);
      json.writeNumberField("bar", bar.number());
      json.writeNumberField("startQuarters", quarters(start % barTicks));
      json.writeNumberField("quarters", quarters(ticks));
      json.writeEndObject();
    }
  }

  private static double quarters(int ticks) {
    return Math.round(1e4 * ticks / NoteValue.QUARTER) / 1e4;
  }

  private static double rounded(double seconds) {
    return Math.round(seconds * 1000) / 1000.0;
  }
}
