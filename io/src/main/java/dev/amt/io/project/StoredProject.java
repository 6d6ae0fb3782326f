package dev.amt.io.project;

import static dev.amt.io.internal.json.Json.each;
import static dev.amt.io.internal.json.Json.required;
import static java.util.function.DoubleUnaryOperator.identity;

import dev.amt.engine.Bend;
import dev.amt.engine.ChordChange;
import dev.amt.engine.ChordSymbol;
import dev.amt.engine.InstrumentFamily;
import dev.amt.engine.Key;
import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.engine.Performance;
import dev.amt.engine.Settings;
import dev.amt.engine.TimeSignature;
import dev.amt.engine.profile.InstrumentProfile;
import dev.amt.io.Excerpt;
import dev.amt.io.internal.json.Items.BeatItem;
import dev.amt.io.internal.json.Items.ExpressionItem;
import dev.amt.io.internal.json.Items.PedalItem;
import dev.amt.io.internal.json.Json;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A project as it is stored, in any version: each component is a field of the JSON. */
record StoredProject(
    String format,
    Integer version,
    @Nullable StoredRecording recording,
    @Nullable ExcerptItem excerpt,
    Map<String, String> settings,
    @Nullable String profile,
    Double durationSeconds,
    Double tuningHz,
    @Nullable String instrumentFamily,
    @Nullable String instrument,
    @Nullable String key,
    @Nullable String timeSignature,
    Boolean hasParts,
    List<NoteItem> notes,
    List<NoteItem> erased,
    List<BeatItem> beats,
    List<ChordItem> chords,
    List<PedalItem> pedal,
    List<ExpressionItem> expression,
    List<PassageItem> passages,
    @Nullable Map<String, List<PassageItem>> partPassages) {
  static final String FORMAT = "amt-project";

  /** Raised with every released change, since a reader refuses what it would lose. */
  static final int VERSION = 3;

  /** The channel counts from 1. */
  record ExcerptItem(Double startSeconds, @Nullable Double endSeconds, @Nullable Integer channel) {
    static ExcerptItem of(Excerpt excerpt) {
      return new ExcerptItem(
          excerpt.startSeconds(),
          Double.isFinite(excerpt.endSeconds()) ? excerpt.endSeconds() : null,
          excerpt.channel().isPresent() ? excerpt.channel().getAsInt() + 1 : null);
    }

    Excerpt toExcerpt() {
      return new Excerpt(
          time(startSeconds, "startSeconds"),
          Objects.requireNonNullElse(endSeconds, Double.POSITIVE_INFINITY),
          channel == null
              ? OptionalInt.empty()
              : OptionalInt.of((int) within(channel, "channel", 1, 1024) - 1));
    }
  }

  /** The bends are seconds and cents in turn. */
  @SuppressWarnings("ArrayRecordComponent") // Boxed, millions of bends would not fit the memory.
  record NoteItem(
      Double onsetSeconds,
      Double offsetSeconds,
      Integer pitch,
      Integer velocity,
      String part,
      @Nullable Boolean edited,
      double @Nullable [] bends) {
    static NoteItem of(ProjectNote one) {
      double[] bends =
          one.note().bends().stream()
              .flatMapToDouble(bend -> DoubleStream.of(bend.seconds(), bend.cents()))
              .toArray();
      return new NoteItem(
          one.onset(),
          one.offset(),
          one.pitch(),
          one.note().velocity(),
          Json.word(one.part()),
          one.edited() ? true : null,
          bends.length > 0 ? bends : null);
    }

    ProjectNote toNote() {
      double[] pairs = bends == null ? new double[0] : bends;
      if (pairs.length % 2 != 0) {
        throw new IllegalArgumentException("\"bends\" must hold pairs of numbers");
      }
      return new ProjectNote(
          new Note(
              required(onsetSeconds, "onsetSeconds"),
              required(offsetSeconds, "offsetSeconds"),
              required(pitch, "pitch"),
              required(velocity, "velocity"),
              IntStream.range(0, pairs.length / 2)
                  .mapToObj(i -> new Bend(pairs[2 * i], pairs[2 * i + 1]))
                  .toList()),
          constant(Part.BAND.toArray(Part[]::new), part, "part"),
          Boolean.TRUE.equals(edited));
    }
  }

  record ChordItem(Double seconds, String symbol) {
    static ChordItem of(ChordChange change) {
      return new ChordItem(change.seconds(), change.chord().toString());
    }

    ChordChange toChange() {
      return new ChordChange(
          time(seconds, "seconds"), ChordSymbol.parse(required(symbol, "symbol")));
    }
  }

  record PassageItem(
      Double fromSeconds,
      Double toSeconds,
      Double sensitivity,
      Integer lowestPitch,
      Integer highestPitch) {
    static PassageItem of(Passage one) {
      return new PassageItem(
          one.fromSeconds(),
          one.toSeconds(),
          one.sensitivity(),
          one.lowestPitch(),
          one.highestPitch());
    }

    Passage toPassage() {
      return new Passage(
          required(fromSeconds, "fromSeconds"),
          required(toSeconds, "toSeconds"),
          required(sensitivity, "sensitivity"),
          required(lowestPitch, "lowestPitch"),
          required(highestPitch, "highestPitch"));
    }
  }

  static StoredProject of(Project project, Function<RecordingLink, StoredRecording> link) {
    Map<String, List<PassageItem>> byPart = new LinkedHashMap<>();
    for (Part part : Part.BAND) {
      byPart.put(Json.word(part), project.passages(part).stream().map(PassageItem::of).toList());
    }
    byPart.values().removeIf(List::isEmpty);
    Performance heard = project.backing();
    return new StoredProject(
        FORMAT,
        VERSION,
        project.recording().map(link).orElse(null),
        project.excerpt().equals(Excerpt.WHOLE) ? null : ExcerptItem.of(project.excerpt()),
        project.settings().texts(),
        project.settings().profile().map(InstrumentProfile::toText).orElse(null),
        heard.durationSeconds(),
        heard.tuningHz(),
        heard.family().map(Json::word).orElse(null),
        project.instrument().map(Json::word).orElse(null),
        project.key().map(Key::toString).orElse(null),
        project.timeSignature().map(TimeSignature::toString).orElse(null),
        project.hasParts(),
        project.notes().stream().map(NoteItem::of).toList(),
        project.erased().stream().map(NoteItem::of).toList(),
        BeatItem.of(project.backing(), identity()),
        project.chords().stream().map(ChordItem::of).toList(),
        PedalItem.of(project.backing(), identity()),
        ExpressionItem.of(project.backing(), identity()),
        project.passages().stream().map(PassageItem::of).toList(),
        byPart.isEmpty() ? null : byPart);
  }

  /** Makes the project that is stored in this file. */
  Project toProject(Path file) {
    // Before version 3 the channel stood with the recording.
    ExcerptItem picked =
        excerpt != null
            ? excerpt
            : new ExcerptItem(0.0, null, recording == null ? null : recording.channel());
    Project project =
        Project.of(toBacking(), toSettings())
            .withRecording(Optional.ofNullable(recording).map(stored -> stored.find(file)))
            .withExcerpt(picked.toExcerpt())
            .withInstrument(family(instrument, "instrument"))
            .withParts(required(hasParts, "hasParts"))
            .withNotes(each(notes, "notes", NoteItem::toNote))
            .withErased(each(erased, "erased", NoteItem::toNote))
            .withChords(each(chords, "chords", ChordItem::toChange))
            .withPassages(each(passages, "passages", PassageItem::toPassage));
    if (partPassages != null) {
      for (Map.Entry<String, List<PassageItem>> own : partPassages.entrySet()) {
        project =
            project.withPassages(
                constant(Part.BAND.toArray(Part[]::new), own.getKey(), "partPassages"),
                each(own.getValue(), own.getKey(), PassageItem::toPassage));
      }
    }
    project = key == null ? project : project.withKey(Key.parse(key));
    return timeSignature == null
        ? project
        : project.withTimeSignature(TimeSignature.parse(timeSignature));
  }

  private Settings toSettings() {
    Settings all = Settings.defaults();
    for (Map.Entry<String, String> one : required(settings, "settings").entrySet()) {
      // The setting of that name would read another file.
      if (one.getKey().equals("profile")) {
        throw new IllegalArgumentException("\"settings\": \"profile\" is no known field");
      }
      all = all.with(one.getKey(), required(one.getValue(), one.getKey()));
    }
    return profile == null ? all : all.withProfile(InstrumentProfile.parse(profile));
  }

  private Performance toBacking() {
    Performance backing =
        Performance.of()
            .withRecording(
                time(durationSeconds, "durationSeconds"),
                within(tuningHz, "tuningHz", 220, 880),
                family(instrumentFamily, "instrumentFamily"))
            .withBeats(each(beats, "beats", BeatItem::toBeat))
            .withPedal(each(pedal, "pedal", PedalItem::toPress))
            .withExpression(each(expression, "expression", ExpressionItem::toPoint));
    beats.forEach(beat -> time(beat.seconds(), "seconds"));
    expression.forEach(point -> time(point.seconds(), "seconds"));
    return backing;
  }

  private static Optional<InstrumentFamily> family(@Nullable String word, String field) {
    return Optional.ofNullable(word).map(one -> constant(InstrumentFamily.values(), one, field));
  }

  private static <T extends Enum<T>> T constant(T[] constants, String word, String field) {
    return Json.constant(constants, required(word, field))
        .orElseThrow(() -> new IllegalArgumentException("\"" + field + "\" cannot be " + word));
  }

  private static double time(Double seconds, String field) {
    if (required(seconds, field) > ProjectNote.LATEST_SECONDS) {
      throw new IllegalArgumentException("a project may last up to 24 hours");
    }
    return within(seconds, field, 0, ProjectNote.LATEST_SECONDS);
  }

  private static double within(Number value, String field, double least, double most) {
    double number = required(value, field).doubleValue();
    if (number < least || number > most) {
      throw new IllegalArgumentException("\"" + field + "\" cannot be " + value);
    }
    return number;
  }
}
