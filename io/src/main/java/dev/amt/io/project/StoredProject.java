package dev.amt.io.project;

import static dev.amt.io.internal.json.Json.each;
import static dev.amt.io.internal.json.Json.required;
import static java.util.function.Function.identity;

import dev.amt.engine.Bend;
import dev.amt.engine.ChordChange;
import dev.amt.engine.ChordSymbol;
import dev.amt.engine.ControlChange;
import dev.amt.engine.Credits;
import dev.amt.engine.InstrumentFamily;
import dev.amt.engine.Key;
import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.engine.Performance;
import dev.amt.engine.Section;
import dev.amt.engine.Settings;
import dev.amt.engine.Syllable;
import dev.amt.engine.TempoMap;
import dev.amt.engine.TimeSignature;
import dev.amt.engine.Timeline;
import dev.amt.engine.Track;
import dev.amt.engine.profile.InstrumentProfile;
import dev.amt.io.Excerpt;
import dev.amt.io.internal.json.Items.BeatItem;
import dev.amt.io.internal.json.Items.ExpressionItem;
import dev.amt.io.internal.json.Items.PedalItem;
import dev.amt.io.internal.json.Items.TrackItem;
import dev.amt.io.internal.json.Json;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A project as it is stored, in any version: each component is a field of the JSON. */
record StoredProject(
    String format,
    Integer version,
    @Nullable String title,
    @Nullable String artist,
    @Nullable StoredRecording recording,
    @Nullable ExcerptItem excerpt,
    Map<String, String> settings,
    @Nullable Map<String, String> page,
    @Nullable String profile,
    Double durationSeconds,
    Double tuningHz,
    @Nullable String instrumentFamily,
    @Nullable Boolean revised,
    @Nullable List<StoredTrack> tracks,
    List<NoteItem> notes,
    List<NoteItem> erased,
    @Nullable String timeSignature,
    List<BeatItem> beats,
    @Nullable List<TempoItem> tempi,
    @Nullable List<KeyItem> keys,
    List<ChordItem> chords,
    @Nullable List<SectionItem> sections,
    List<PassageItem> passages,
    // Only before version 3:
    @Nullable Boolean hasParts,
    @Nullable String instrument,
    @Nullable String key,
    @Nullable List<PedalItem> pedal,
    @Nullable List<ExpressionItem> expression,
    @Nullable Map<String, List<PassageItem>> partPassages) {
  static final String FORMAT = "amt-project";

  /** Raised with every released change, since a reader refuses what it would lose. */
  static final int VERSION = 4;

  /** The first version with tracks. */
  private static final int TRACKS_VERSION = 3;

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

  record StoredTrack(
      String name,
      String role,
      Integer program,
      List<ControlItem> controllers,
      List<PassageItem> passages) {
    static StoredTrack of(Track track, TrackEdits edits) {
      return new StoredTrack(
          track.name(),
          Json.word(track.role()),
          track.program(),
          map(
              track.controllers(),
              one -> new ControlItem(one.seconds(), one.controller(), one.value())),
          map(edits.passages(), PassageItem::of));
    }

    Filling toFilling() {
      Track track = new TrackItem(name, role, program).toTrack();
      return new Filling(
          track.withControllers(each(controllers, "controllers", ControlItem::toChange)), passages);
    }
  }

  record ControlItem(Double seconds, Integer controller, Integer value) {
    ControlChange toChange() {
      return new ControlChange(
          required(seconds, "seconds"),
          required(controller, "controller"),
          required(value, "value"));
    }
  }

  /** A track whose notes are being read. */
  private record Filling(
      Track track,
      List<PassageItem> passages,
      List<Note> notes,
      List<Note> edited,
      List<Note> erased) {
    Filling(Track track, List<PassageItem> passages) {
      this(track, passages, new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    }

    boolean add(NoteItem item) {
      Note note = item.toNote();
      return notes.add(note) && Boolean.TRUE.equals(item.edited) && edited.add(note);
    }

    TrackEdits edits() {
      return new TrackEdits(edited, erased, each(passages, "passages", PassageItem::toPassage));
    }
  }

  /** The bends are seconds and cents in turn. Before version 3 a part stood for the track. */
  @SuppressWarnings("ArrayRecordComponent") // Boxed, millions of bends would not fit the memory.
  record NoteItem(
      Double onsetSeconds,
      Double offsetSeconds,
      Integer pitch,
      Integer velocity,
      @Nullable String track,
      @Nullable String part,
      @Nullable Double confidence,
      @Nullable Boolean edited,
      @Nullable String lyric,
      @Nullable String lyricKind,
      double @Nullable [] bends) {
    static NoteItem of(Track track, Note note, boolean edited) {
      Syllable sung = note.lyric();
      double[] bends =
          note.bends().stream()
              .flatMapToDouble(bend -> DoubleStream.of(bend.seconds(), bend.cents()))
              .toArray();
      return new NoteItem(
          note.onsetSeconds(),
          note.offsetSeconds(),
          note.pitch(),
          note.velocity(),
          track.name(),
          null,
          note.confidence() < 1 ? note.confidence() : null,
          edited ? true : null,
          sung.equals(Syllable.NONE) ? null : sung.text(),
          sung.kind() == Syllable.Kind.ENDS_WORD ? null : Json.word(sung.kind()),
          bends.length > 0 ? bends : null);
    }

    Note toNote() {
      double[] pairs = bends == null ? new double[0] : bends;
      if (pairs.length % 2 != 0) {
        throw new IllegalArgumentException("\"bends\" must hold pairs of numbers");
      }
      double onset = time(onsetSeconds, "onsetSeconds");
      return new Note(
          onset,
          "drums".equalsIgnoreCase(part)
              ? onset + Note.HIT_SECONDS
              : required(offsetSeconds, "offsetSeconds"),
          required(pitch, "pitch"),
          required(velocity, "velocity"),
          IntStream.range(0, pairs.length / 2)
              .mapToObj(i -> new Bend(pairs[2 * i], pairs[2 * i + 1]))
              .toList(),
          Objects.requireNonNullElse(confidence, 1.0),
          new Syllable(
              Objects.requireNonNullElse(lyric, ""),
              lyricKind == null
                  ? Syllable.Kind.ENDS_WORD
                  : Json.constant(Syllable.Kind.values(), lyricKind)
                      .orElseThrow(() -> wrong("lyricKind", lyricKind))));
    }
  }

  /** A tempo in quarter notes a minute, a time signature or both, from a place in quarter notes. */
  record TempoItem(Double quarters, @Nullable Double bpm, @Nullable String timeSignature) {
    static List<TempoItem> of(TempoMap map) {
      List<TempoItem> all = new ArrayList<>();
      map.timeSignatures().forEach((at, time) -> all.add(new TempoItem(at, null, time.toString())));
      map.tempi().forEach((at, bpm) -> all.add(new TempoItem(at, bpm, null)));
      return all;
    }

    static TempoMap toMap(List<TempoItem> items) {
      Map<Double, Double> rates = new HashMap<>();
      Map<Double, TimeSignature> times = new HashMap<>();
      for (TempoItem one : each(items, "tempi", identity())) {
        double at = within(one.quarters, "quarters", 0, TempoMap.MOST_BEATS);
        Optional.ofNullable(one.bpm).ifPresent(bpm -> rates.put(at, bpm));
        Optional.ofNullable(one.timeSignature)
            .ifPresent(text -> times.put(at, TimeSignature.parse(text)));
      }
      return TempoMap.stated(rates, times, 0);
    }
  }

  record KeyItem(Double seconds, String key) {
    Map.Entry<Double, Key> toEntry() {
      return Map.entry(time(seconds, "seconds"), Key.parse(required(key, "key")));
    }
  }

  record ChordItem(Double seconds, String symbol) {
    ChordChange toChange() {
      return new ChordChange(
          time(seconds, "seconds"), ChordSymbol.parse(required(symbol, "symbol")));
    }
  }

  record SectionItem(Double seconds, String label) {
    Section toSection() {
      return new Section(required(label, "label"), time(seconds, "seconds"));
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
    Performance played = project.performance();
    Timeline timeline = played.timeline();
    List<NoteItem> notes = new ArrayList<>();
    List<NoteItem> erased = new ArrayList<>();
    for (Track track : played.tracks()) {
      notes.addAll(
          project.edits(track).mark(track, (note, edited) -> NoteItem.of(track, note, edited)));
      project.edits(track).erased().forEach(note -> erased.add(NoteItem.of(track, note, false)));
    }
    Optional<TempoMap> stated = timeline.tempoMap().filter(TempoMap::isStated);
    return new StoredProject(
        FORMAT,
        VERSION,
        played.credits().title().isEmpty() ? null : played.credits().title(),
        played.credits().artist().isEmpty() ? null : played.credits().artist(),
        project.recording().map(link).orElse(null),
        project.excerpt().equals(Excerpt.WHOLE) ? null : ExcerptItem.of(project.excerpt()),
        project.settings().texts(),
        project.page().equals(PageSettings.NONE) ? null : project.page().texts(),
        project.settings().profile().map(InstrumentProfile::toText).orElse(null),
        played.durationSeconds(),
        played.tuningHz(),
        played.family().map(Json::word).orElse(null),
        project.revised() ? true : null,
        map(played.tracks(), track -> StoredTrack.of(track, project.edits(track))),
        notes,
        erased,
        timeline.timeSignature().map(TimeSignature::toString).orElse(null),
        stated.isPresent() ? List.of() : BeatItem.of(played, time -> time),
        stated.map(map -> TempoItem.of(map.fromZero())).orElse(null),
        map(
            timeline.keys().entrySet(),
            one -> new KeyItem(one.getKey(), one.getValue().toString())),
        map(timeline.chords(), one -> new ChordItem(one.seconds(), one.chord().toString())),
        map(timeline.sections(), one -> new SectionItem(one.seconds(), one.label())),
        map(project.passages(), PassageItem::of),
        null,
        null,
        null,
        null,
        null,
        null);
  }

  /** Makes the project that is stored in this file. */
  Project toProject(Path file) {
    boolean old = version < TRACKS_VERSION;
    if (!(old
                ? Stream.of(tracks, revised, tempi, keys, sections)
                : Stream.of(hasParts, instrument, key, pedal, expression, partPassages))
            .allMatch(Objects::isNull)
        || (version < VERSION && !Stream.of(title, artist, page).allMatch(Objects::isNull))) {
      throw new IllegalArgumentException("it has a field of another version than " + version);
    }
    double seconds = time(durationSeconds, "durationSeconds");
    double hertz = within(tuningHz, "tuningHz", 220, 880);
    Performance heard =
        Performance.of()
            .withRecording(seconds, hertz, family(instrumentFamily, "instrumentFamily"))
            .withCredits(
                new Credits(
                    Objects.requireNonNullElse(title, ""), Objects.requireNonNullElse(artist, "")));
    Project bare = Project.of(heard, toSettings());
    Map<String, Filling> all = old ? tracksOfParts(bare) : tracksByName();
    Function<NoteItem, Filling> home =
        item -> old ? named(all, item.part, "part") : named(all, item.track, "track");
    each(erased, "erased", item -> home.apply(item).erased.add(item.toNote()));
    each(notes, "notes", item -> home.apply(item).add(item));
    List<Track> filled = new ArrayList<>();
    Map<String, TrackEdits> edits = new HashMap<>();
    for (Filling one : all.values()) {
      Track track = one.track.withNotes(one.notes);
      // The older versions had every part, used or not.
      if (!old || !track.equals(Track.of(track.role())) || !one.edits().equals(TrackEdits.NONE)) {
        filled.add(track);
        edits.put(track.name(), one.edits());
      }
    }
    // Before version 3 only the editor wrote these, and the channel stood with the recording.
    boolean set = Stream.of(instrument, key, timeSignature).anyMatch(Objects::nonNull);
    boolean mended = old && (set || !required(chords, "chords").isEmpty());
    ExcerptItem channel =
        new ExcerptItem(0.0, null, recording == null ? null : recording.channel());
    return new Project(
        withTimeline(heard.withTracks(filled)),
        bare.settings(),
        edits,
        each(passages, "passages", PassageItem::toPassage),
        mended || Boolean.TRUE.equals(revised),
        Optional.ofNullable(recording).map(stored -> stored.find(file)),
        Objects.requireNonNullElse(excerpt, channel).toExcerpt(),
        page == null ? PageSettings.NONE : new PageSettings(page));
  }

  private Map<String, Filling> tracksByName() {
    Map<String, Filling> all = new LinkedHashMap<>();
    for (Filling one : each(tracks, "tracks", StoredTrack::toFilling)) {
      if (all.put(one.track.name(), one) != null) {
        throw new IllegalArgumentException("two tracks are called " + one.track.name());
      }
    }
    return all;
  }

  /** Versions 1 and 2 have four parts, and keep a lone instrument in the accompaniment. */
  private Map<String, Filling> tracksOfParts(Project bare) {
    boolean band = required(hasParts, "hasParts");
    int program =
        family(instrument, "instrument")
            .map(InstrumentFamily::program)
            .orElse(bare.heardProgram(Part.INSTRUMENT));
    Track harmony =
        (band ? Track.of(Part.ACCOMPANIMENT) : Track.instrument(program))
            .withPedal(each(pedal, "pedal", PedalItem::toPress));
    // What was chosen before it was heard as a band plays the melody.
    Track melody = Track.of(Part.MELODY);
    melody = band && instrument != null ? melody.withProgram(program) : melody;
    List<Track> parts =
        Performance.of(melody, Track.of(Part.BASS), harmony, Track.of(Part.DRUMS)).tracks();
    List<ControlChange> loudness = each(expression, "expression", ExpressionItem::toPoint);
    Map<String, List<PassageItem>> own = Objects.requireNonNullElse(partPassages, Map.of());
    Map<String, Filling> all = new LinkedHashMap<>();
    for (Track track : parts) {
      String word = (track.role() == Part.INSTRUMENT ? Part.ACCOMPANIMENT : track.role()).word();
      boolean leads = track.role() == (band ? Part.MELODY : Part.INSTRUMENT);
      Track whole = track.withControllers(ControlChange.EXPRESSION, leads ? loudness : List.of());
      all.put(word, new Filling(whole, own.getOrDefault(word, List.of())));
    }
    own.keySet().forEach(word -> named(all, word, "partPassages"));
    return all;
  }

  private static Filling named(Map<String, Filling> all, @Nullable String name, String field) {
    return Optional.ofNullable(all.get(required(name, field)))
        .orElseThrow(() -> wrong(field, name));
  }

  private Performance withTimeline(Performance played) {
    each(beats, "beats", beat -> time(beat.seconds(), "seconds"));
    Map<Double, Key> bySecond = new HashMap<>(key == null ? Map.of() : Map.of(0.0, Key.parse(key)));
    each(version < TRACKS_VERSION ? List.of() : keys, "keys", KeyItem::toEntry)
        .forEach(one -> bySecond.put(one.getKey(), one.getValue()));
    List<SectionItem> form = version < TRACKS_VERSION ? List.of() : required(sections, "sections");
    Timeline timeline = played.withBeats(each(beats, "beats", BeatItem::toBeat)).timeline();
    timeline = timeline.withKeys(bySecond).withChords(each(chords, "chords", ChordItem::toChange));
    timeline = timeline.withSections(each(form, "sections", SectionItem::toSection));
    if (timeSignature != null) {
      timeline = timeline.withTimeSignature(TimeSignature.parse(timeSignature));
    }
    return played.withTimeline(
        tempi == null ? timeline : timeline.withTempoMap(TempoItem.toMap(tempi)));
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

  private static <T, R> List<R> map(Collection<T> items, Function<T, R> make) {
    return items.stream().map(make).toList();
  }

  private static Optional<InstrumentFamily> family(@Nullable String word, String field) {
    Optional<InstrumentFamily> found = Json.constant(InstrumentFamily.values(), word);
    return word == null ? found : Optional.of(found.orElseThrow(() -> wrong(field, word)));
  }

  private static IllegalArgumentException wrong(String field, @Nullable Object value) {
    return new IllegalArgumentException("\"" + field + "\" cannot be " + value);
  }

  private static double time(Double seconds, String field) {
    if (required(seconds, field) > Project.LATEST_SECONDS) {
      throw new IllegalArgumentException("a project may last up to 24 hours");
    }
    return within(seconds, field, 0, Project.LATEST_SECONDS);
  }

  private static double within(Number value, String field, double least, double most) {
    double number = required(value, field).doubleValue();
    if (number < least || number > most) {
      throw wrong(field, value);
    }
    return number;
  }
}
