package dev.amt.score.internal.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.amt.engine.Bend;
import dev.amt.engine.ChordChange;
import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.engine.PedalPress;
import dev.amt.engine.Performance;
import dev.amt.engine.Section;
import dev.amt.engine.Syllable;
import dev.amt.engine.TempoMap;
import dev.amt.engine.Track;
import dev.amt.engine.internal.harmony.RepeatedBars;
import dev.amt.score.ScoreLayout;
import dev.amt.score.internal.sheet.Chord;
import dev.amt.score.internal.sheet.DrumSign;
import dev.amt.score.internal.sheet.Fretboard;
import dev.amt.score.internal.sheet.Head;
import dev.amt.score.internal.sheet.NoteValue;
import dev.amt.score.internal.sheet.ScorePart;
import dev.amt.score.internal.sheet.Sheet;
import dev.amt.score.internal.sheet.Sheet.Bar;
import dev.amt.score.internal.sheet.WrittenValue;
import java.io.IOException;
import java.io.OutputStream;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.UnaryOperator;

/** Writes a score as JSON. */
public final class ScoreJsonWriter {
  private static final int VERSION = 1;

  private final Performance music;
  private final UnaryOperator<Note> asPlayed;
  private final Sheet sheet;
  private final IdentityHashMap<Note, Track> tracks = new IdentityHashMap<>();

  /** Takes the way from a note of the music to the same as it was played. */
  public ScoreJsonWriter(Performance music, UnaryOperator<Note> asPlayed, Sheet sheet) {
    this.asPlayed = asPlayed;
    this.music = music;
    this.sheet = sheet;
    music.tracks().forEach(track -> track.notes().forEach(note -> tracks.putIfAbsent(note, track)));
  }

  public void write(
      ScoreLayout layout, List<Double> beats, List<Double> downbeats, OutputStream out)
      throws IOException {
    try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
      json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET).useDefaultPrettyPrinter();
      Bar first = sheet.bars().get(0);
      json.writeStartObject();
      json.writeNumberField("version", VERSION);
      json.writeStringField("title", sheet.credits().title());
      json.writeStringField("artist", sheet.credits().artist());
      json.writeStringField("layout", layout.toString());
      signs(json, first);
      json.writeBooleanField("swing", sheet.swing());
      json.writeNumberField(
          "upbeatQuarters", first.number() == 0 ? quarters(first.span().ticks()) : 0);
      changes(json);
      times(json, "beats", beats);
      times(json, "downbeats", downbeats);
      json.writeArrayFieldStart("chords");
      for (ChordChange change : music.timeline().chords()) {
        json.writeStartObject();
        json.writeNumberField("seconds", rounded(change.seconds()));
        json.writeStringField("symbol", change.chord().toString());
        json.writeStringField("harte", change.chord().harte());
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeArrayFieldStart("sections");
      TempoMap map = music.timeline().tempoMap().orElseThrow();
      for (Section section : music.timeline().sections()) {
        json.writeStartObject();
        json.writeStringField("label", section.label());
        json.writeNumberField("seconds", rounded(section.seconds()));
        json.writeNumberField("bar", RepeatedBars.firstOf(section, map).number());
        json.writeEndObject();
      }
      json.writeEndArray();
      notes(json, "notes", false);
      notes(json, "drums", true);
      json.writeArrayFieldStart("pedal");
      for (PedalPress press : sheet.pedal().isEmpty() ? List.<PedalPress>of() : music.pedal()) {
        json.writeStartObject();
        json.writeNumberField("downSeconds", rounded(press.downSeconds()));
        json.writeNumberField("upSeconds", rounded(press.upSeconds()));
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  private static void signs(JsonGenerator json, Bar bar) throws IOException {
    if (bar.tempo().isPresent()) {
      json.writeNumberField("tempo", Math.round(10 * bar.tempo().getAsDouble()) / 10.0);
    }
    json.writeStringField("timeSignature", bar.metre().time().toString());
    json.writeStringField("key", bar.key().toString());
    json.writeNumberField("keyFifths", bar.key().fifths());
    json.writeStringField("mode", bar.key().mode().name().toLowerCase(Locale.ROOT));
  }

  private void changes(JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("changes");
    for (int i = 1; i < sheet.bars().size(); i++) {
      Bar bar = sheet.bars().get(i);
      Bar before = sheet.bars().get(i - 1);
      if (bar.tempo().isPresent()
          || !bar.key().equals(before.key())
          || !bar.metre().equals(before.metre())) {
        json.writeStartObject();
        json.writeNumberField("bar", bar.number());
        json.writeNumberField("atQuarters", fromStart(bar.span().start()));
        signs(json, bar);
        json.writeEndObject();
      }
    }
    json.writeEndArray();
  }

  private static void times(JsonGenerator json, String name, List<Double> times)
      throws IOException {
    json.writeArrayFieldStart(name);
    for (double seconds : times) {
      json.writeNumber(rounded(seconds));
    }
    json.writeEndArray();
  }

  private void notes(JsonGenerator json, String name, boolean drums) throws IOException {
    json.writeArrayFieldStart(name);
    for (int bar = 0; bar < sheet.bars().size(); bar++) {
      int number = 0;
      for (Sheet.Staves part : sheet.parts()) {
        for (Sheet.Staff staff : part.staves()) {
          number++;
          if (drums == (part.player().role() == ScorePart.Role.DRUMS)
              && part.player().role() != ScorePart.Role.CHART) {
            for (Sheet.Voice voice : staff.bars().get(bar)) {
              voice(json, part.player(), sheet.bars().get(bar), number, voice);
            }
          }
        }
      }
    }
    json.writeEndArray();
  }

  private void voice(JsonGenerator json, ScorePart player, Bar bar, int staff, Sheet.Voice voice)
      throws IOException {
    for (WrittenValue symbol : voice.symbols()) {
      for (Head head : symbol.struck()) {
        Chord chord = Objects.requireNonNull(symbol.chord());
        json.writeStartObject();
        played(json, player, head);
        json.writeNumberField("staff", staff);
        json.writeNumberField("voice", voice.index() + 1);
        json.writeNumberField("bar", bar.number());
        json.writeNumberField("startQuarters", quarters(bar.metre().inBar(chord.start())));
        json.writeNumberField("atQuarters", fromStart(chord.start()));
        json.writeNumberField(
            "quarters", chord.graces().contains(head) ? 0 : quarters(chord.end() - chord.start()));
        json.writeEndObject();
      }
    }
  }

  private void played(JsonGenerator json, ScorePart player, Head head) throws IOException {
    Note note = asPlayed.apply(head.note());
    boolean drum = player.role() == ScorePart.Role.DRUMS;
    json.writeNumberField(drum ? "onsetSeconds" : "onset", rounded(note.onsetSeconds()));
    if (!drum) {
      json.writeNumberField("offset", rounded(note.offsetSeconds()));
    }
    json.writeNumberField("pitch", head.note().pitch());
    json.writeNumberField("velocity", note.velocity());
    Track track = tracks.get(head.note());
    if (track != null && Part.PITCHED.contains(track.role())) {
      json.writeStringField("part", track.role().word());
    }
    if (player.instrument().isPresent()) {
      json.writeStringField("track", player.name());
    }
    json.writeStringField("written", drum ? DrumSign.of(note.pitch()).name() : head.pitch().name());
    if (!note.lyric().text().isEmpty()) {
      json.writeStringField("lyric", note.lyric().text());
    }
    if (!note.lyric().equals(Syllable.NONE)) {
      json.writeStringField("lyricKind", note.lyric().kind().name().toLowerCase(Locale.ROOT));
    }
    if (player.fretboard().isPresent()) {
      Fretboard board = player.fretboard().get();
      json.writeNumberField("string", board.strings() - head.string().orElseThrow());
      json.writeNumberField("fret", head.pitch().midi() - board.open(head.string().orElseThrow()));
      json.writeArrayFieldStart("bends");
      for (Bend bend : note.bends()) {
        json.writeStartObject();
        json.writeNumberField("seconds", rounded(bend.seconds()));
        json.writeNumberField("cents", rounded(bend.cents()));
        json.writeEndObject();
      }
      json.writeEndArray();
    }
  }

  private double fromStart(int tick) {
    return quarters(tick - sheet.bars().get(0).span().start());
  }

  private static double quarters(int ticks) {
    return Math.round(1e4 * ticks / NoteValue.QUARTER) / 1e4;
  }

  private static double rounded(double seconds) {
    return Math.round(seconds * 1000) / 1000.0;
  }
}
