package dev.amt.io.internal.notes;

import static dev.amt.io.internal.json.Json.each;
import static dev.amt.io.internal.json.Json.required;

import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import dev.amt.engine.Beat;
import dev.amt.engine.Bend;
import dev.amt.engine.DrumHit;
import dev.amt.engine.DrumKind;
import dev.amt.engine.InstrumentFamily;
import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.engine.Performance;
import dev.amt.engine.Pitches;
import dev.amt.engine.Settings;
import dev.amt.engine.Transcription;
import dev.amt.io.internal.json.Items.BeatItem;
import dev.amt.io.internal.json.Items.ExpressionItem;
import dev.amt.io.internal.json.Items.PedalItem;
import dev.amt.io.internal.json.Json;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The JSON of notes. It also reads the played notes of a score's JSON. */
public final class NoteJson {
  /** Raised when a field changes its meaning; fields may be added at any time. */
  private static final int VERSION = 1;

  record Written(
      int version,
      String source,
      String method,
      double durationSeconds,
      double tuningHz,
      Optional<String> instrumentFamily,
      List<NoteItem> notes,
      List<HitItem> drums,
      List<BeatItem> beats,
      List<PedalItem> pedal,
      List<ExpressionItem> expression) {}

  /** What is read of it. The beats of a score are bare numbers, and are found anew. */
  record Read(
      @Nullable String instrumentFamily,
      List<NoteItem> notes,
      @Nullable List<HitItem> drums,
      @Nullable List<Object> beats,
      @Nullable List<PedalItem> pedal,
      @Nullable List<ExpressionItem> expression) {}

  /** A score has {@code onset} and {@code offset} in place of the longer names. */
  record NoteItem(
      @Nullable String part,
      Double onsetSeconds,
      Double offsetSeconds,
      Integer pitch,
      @Nullable String name,
      Integer velocity,
      @Nullable List<BendItem> bends,
      @Nullable Double onset,
      @Nullable Double offset) {
    static NoteItem of(Note note, @Nullable String part) {
      return new NoteItem(
          part,
          time(note.onsetSeconds()),
          time(note.offsetSeconds()),
          note.pitch(),
          Pitches.name(note.pitch()),
          note.velocity(),
          note.bends().stream()
              .map(bend -> new BendItem(time(bend.seconds()), tenths(bend.cents())))
              .toList(),
          null,
          null);
    }

    Note toNote() {
      return new Note(
          required(onset == null ? onsetSeconds : onset, "onsetSeconds"),
          required(offset == null ? offsetSeconds : offset, "offsetSeconds"),
          required(pitch, "pitch"),
          required(velocity, "velocity"),
          each(orNone(bends), "bends", BendItem::toBend));
    }
  }

  record BendItem(Double seconds, Double cents) {
    Bend toBend() {
      return new Bend(required(seconds, "seconds"), required(cents, "cents"));
    }
  }

  record HitItem(
      Double onsetSeconds,
      Integer pitch,
      @Nullable String name,
      Integer velocity,
      @Nullable Double onset) {
    static HitItem of(DrumHit hit) {
      return new HitItem(
          time(hit.onsetSeconds()),
          hit.pitch(),
          DrumKind.of(hit.pitch()).word(),
          hit.velocity(),
          null);
    }

    DrumHit toHit() {
      return new DrumHit(
          required(onset == null ? onsetSeconds : onset, "onsetSeconds"),
          required(pitch, "pitch"),
          required(velocity, "velocity"));
    }
  }

  private NoteJson() {}

  public static void write(String source, Performance played, Settings settings, OutputStream out)
      throws IOException {
    Transcription heard = played.transcription();
    List<Part> parts = played.partOfEachNote();
    Written all =
        new Written(
            VERSION,
            source,
            settings.method(),
            time(heard.durationSeconds()),
            tenths(heard.tuningHz()),
            heard.family().map(Json::word),
            IntStream.range(0, heard.notes().size())
                .mapToObj(
                    i ->
                        NoteItem.of(
                            heard.notes().get(i), played.hasParts() ? parts.get(i).word() : null))
                .toList(),
            played.drums().stream().map(HitItem::of).toList(),
            BeatItem.of(played, NoteJson::time),
            PedalItem.of(played, NoteJson::time),
            ExpressionItem.of(played, NoteJson::time));
    Json.write(all, new DefaultPrettyPrinter(), out);
  }

  public static Performance read(InputStream in) throws IOException {
    try {
      Read all = Json.read(Read.class, in);
      LabelledNotes notes = new LabelledNotes();
      each(all.notes, "notes", note -> Map.entry(String.valueOf(note.part), note.toNote()))
          .forEach(note -> notes.add(note.getKey(), note.getValue()));
      Performance played =
          notes.performance(Json.constant(InstrumentFamily.values(), all.instrumentFamily));
      List<DrumHit> drums = each(orNone(all.drums), "drums", HitItem::toHit);
      drums.addAll(played.drums());
      List<Object> beats =
          orNone(all.beats).stream().filter(beat -> !(beat instanceof Number)).toList();
      return played
          .withDrums(drums)
          .withBeats(each(beats, "beats", NoteJson::beat))
          .withPedal(each(orNone(all.pedal), "pedal", PedalItem::toPress))
          .withExpression(each(orNone(all.expression), "expression", ExpressionItem::toPoint));
    } catch (IllegalArgumentException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private static Beat beat(Object item) {
    if (item instanceof Map<?, ?> beat && beat.get("seconds") instanceof Number seconds) {
      return new Beat(seconds.doubleValue(), Boolean.TRUE.equals(beat.get("downbeat")));
    }
    throw new IllegalArgumentException("it has no number \"seconds\"");
  }

  private static <T> List<T> orNone(@Nullable List<T> items) {
    return items == null ? List.of() : items;
  }

  private static double time(double seconds) {
    return Math.round(seconds * 1e4) / 1e4;
  }

  private static double tenths(double value) {
    return Math.round(value * 10) / 10.0;
  }
}
