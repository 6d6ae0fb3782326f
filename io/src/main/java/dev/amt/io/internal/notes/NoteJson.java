package dev.amt.io.internal.notes;

import static dev.amt.io.internal.json.Json.each;
import static dev.amt.io.internal.json.Json.required;

import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import dev.amt.engine.Beat;
import dev.amt.engine.Bend;
import dev.amt.engine.InstrumentFamily;
import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.engine.Performance;
import dev.amt.engine.Settings;
import dev.amt.engine.Syllable;
import dev.amt.engine.Track;
import dev.amt.io.internal.json.Items.BeatItem;
import dev.amt.io.internal.json.Items.ExpressionItem;
import dev.amt.io.internal.json.Items.PedalItem;
import dev.amt.io.internal.json.Items.TrackItem;
import dev.amt.io.internal.json.Json;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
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
      List<TrackItem> tracks,
      List<NoteItem> notes,
      List<HitItem> drums,
      List<BeatItem> beats,
      List<PedalItem> pedal,
      List<ExpressionItem> expression) {}

  /** What is read of it. The beats of a score are bare numbers, and are found anew. */
  record Read(
      @Nullable Double durationSeconds,
      @Nullable Double tuningHz,
      @Nullable String instrumentFamily,
      @Nullable List<TrackItem> tracks,
      List<NoteItem> notes,
      @Nullable List<HitItem> drums,
      @Nullable List<Object> beats,
      @Nullable List<PedalItem> pedal,
      @Nullable List<ExpressionItem> expression) {}

  /** A score has {@code onset} and {@code offset} in place of the longer names. */
  record NoteItem(
      @Nullable String track,
      @Nullable String part,
      Double onsetSeconds,
      Double offsetSeconds,
      Integer pitch,
      @Nullable String name,
      Integer velocity,
      @Nullable Double confidence,
      @Nullable List<BendItem> bends,
      @Nullable String lyric,
      @Nullable String lyricKind,
      @Nullable Double onset,
      @Nullable Double offset) {
    static NoteItem of(NoteRow row) {
      Note note = row.note();
      return new NoteItem(
          row.track().name(),
          row.part().isEmpty() ? null : row.part(),
          time(note.onsetSeconds()),
          time(note.offsetSeconds()),
          note.pitch(),
          row.name(),
          note.velocity(),
          thousandths(note.confidence()),
          note.bends().stream()
              .map(bend -> new BendItem(time(bend.seconds()), tenths(bend.cents())))
              .toList(),
          note.lyric().text().isEmpty() ? null : note.lyric().text(),
          note.lyric().equals(Syllable.NONE) ? null : Json.word(note.lyric().kind()),
          null,
          null);
    }

    Note toNote() {
      return new Note(
          required(onset == null ? onsetSeconds : onset, "onsetSeconds"),
          required(offset == null ? offsetSeconds : offset, "offsetSeconds"),
          required(pitch, "pitch"),
          required(velocity, "velocity"),
          each(orNone(bends), "bends", BendItem::toBend),
          Objects.requireNonNullElse(confidence, 1.0),
          new Syllable(
              Objects.requireNonNullElse(lyric, ""),
              Json.constant(Syllable.Kind.values(), lyricKind).orElse(Syllable.Kind.ENDS_WORD)));
    }
  }

  record BendItem(Double seconds, Double cents) {
    Bend toBend() {
      return new Bend(required(seconds, "seconds"), required(cents, "cents"));
    }
  }

  record HitItem(
      @Nullable String track,
      Double onsetSeconds,
      Integer pitch,
      @Nullable String name,
      Integer velocity,
      @Nullable Double confidence,
      @Nullable Double onset) {
    static HitItem of(NoteRow row) {
      Note hit = row.note();
      return new HitItem(
          row.track().name(),
          time(hit.onsetSeconds()),
          hit.pitch(),
          row.name(),
          hit.velocity(),
          thousandths(hit.confidence()),
          null);
    }

    Note toHit() {
      return Note.hit(
              required(onset == null ? onsetSeconds : onset, "onsetSeconds"),
              required(pitch, "pitch"),
              required(velocity, "velocity"))
          .withConfidence(Objects.requireNonNullElse(confidence, 1.0));
    }
  }

  private NoteJson() {}

  public static void write(String source, Performance played, Settings settings, OutputStream out)
      throws IOException {
    List<NoteRow> rows = NoteRow.of(played);
    Written all =
        new Written(
            VERSION,
            source,
            settings.method(),
            time(played.durationSeconds()),
            tenths(played.tuningHz()),
            played.family().map(Json::word),
            played.tracks().stream().map(TrackItem::of).toList(),
            rows.stream().filter(row -> !row.isHit()).map(NoteItem::of).toList(),
            rows.stream().filter(NoteRow::isHit).map(HitItem::of).toList(),
            BeatItem.of(played, NoteJson::time),
            PedalItem.of(played, NoteJson::time),
            ExpressionItem.of(played, NoteJson::time));
    Json.write(all, new DefaultPrettyPrinter(), out);
  }

  public static Performance read(InputStream in) throws IOException {
    try {
      Read all = Json.read(Read.class, in);
      Optional<InstrumentFamily> family =
          Json.constant(InstrumentFamily.values(), all.instrumentFamily);
      Performance played = Performance.of(tracks(all, family).toArray(Track[]::new));
      List<Object> beats =
          orNone(all.beats).stream().filter(beat -> !(beat instanceof Number)).toList();
      return played
          .withRecording(
              Math.max(
                  played.durationSeconds(), Objects.requireNonNullElse(all.durationSeconds, 0.0)),
              Objects.requireNonNullElse(all.tuningHz, played.tuningHz()),
              family)
          .withBeats(each(beats, "beats", NoteJson::beat))
          .withPedal(each(orNone(all.pedal), "pedal", PedalItem::toPress))
          .withExpression(each(orNone(all.expression), "expression", ExpressionItem::toPoint));
    } catch (IllegalArgumentException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  /** A note that names none of the listed tracks goes by its part. */
  private static List<Track> tracks(Read all, Optional<InstrumentFamily> family) {
    List<Track> tracks = each(orNone(all.tracks), "tracks", TrackItem::toTrack);
    Map<@Nullable String, List<Note>> named = new HashMap<>();
    tracks.forEach(track -> named.put(track.name(), new ArrayList<>()));
    LabelledNotes others = new LabelledNotes();
    List<Note> notes = each(all.notes, "notes", NoteItem::toNote);
    notes.addAll(each(orNone(all.drums), "drums", HitItem::toHit));
    for (int i = 0; i < notes.size(); i++) {
      NoteItem pitched = i < all.notes.size() ? all.notes.get(i) : null;
      List<Note> own =
          named.get(
              pitched != null ? pitched.track : orNone(all.drums).get(i - all.notes.size()).track);
      if (own != null) {
        own.add(notes.get(i));
      } else {
        others.add(
            pitched != null ? String.valueOf(pitched.part) : Part.DRUMS.word(), notes.get(i));
      }
    }
    tracks.replaceAll(track -> track.withNotes(orNone(named.remove(track.name()))));
    tracks.addAll(others.tracks(family.map(InstrumentFamily::program).orElse(0)));
    return tracks;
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

  private static double thousandths(double value) {
    return Math.round(value * 1000) / 1000.0;
  }

  private static double tenths(double value) {
    return Math.round(value * 10) / 10.0;
  }
}
