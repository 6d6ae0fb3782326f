package dev.amt.io.project;

import dev.amt.engine.Beat;
import dev.amt.engine.ChordChange;
import dev.amt.engine.InstrumentFamily;
import dev.amt.engine.Key;
import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.engine.Performance;
import dev.amt.engine.Preset;
import dev.amt.engine.Settings;
import dev.amt.engine.TimeSignature;
import dev.amt.engine.Timeline;
import dev.amt.engine.Track;
import dev.amt.io.Excerpt;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A transcription as its user has mended it, with all that is needed to go on. Immutable.
 *
 * <pre>{@code
 * Project project = ProjectFile.read(Path.of("song.amt"));
 * NoteFiles.write(project.performance(), project.settings(), Path.of("song.mid"));
 * }</pre>
 */
public final class Project {
  // Not a record, so that a later release can hold more without changing a public constructor.
  // The fields of this object are written only before it is stored in the final field below.
  private static final class Values {
    Performance backing;
    Settings settings;
    boolean hasParts;
    List<ProjectNote> notes = List.of();
    List<ProjectNote> erased = List.of();
    List<Passage> passages = List.of();
    Map<Part, List<Passage>> partPassages = Map.of();
    List<ChordChange> chords = List.of();
    Optional<TimeSignature> timeSignature = Optional.empty();
    Optional<Key> key = Optional.empty();
    Optional<InstrumentFamily> instrument = Optional.empty();
    Optional<RecordingLink> recording = Optional.empty();
    Excerpt excerpt = Excerpt.WHOLE;

    Values(Performance backing, Settings settings) {
      this.backing = backing;
      this.settings = settings;
    }

    List<Object> all() {
      return List.of(
          backing,
          settings,
          hasParts,
          notes,
          erased,
          passages,
          partPassages,
          chords,
          timeSignature,
          key,
          instrument,
          recording,
          excerpt);
    }
  }

  private final Values values;

  private Project(Values values) {
    this.values = values;
  }

  /** Returns a project of what was found with these settings, with no edits and no recording. */
  public static Project of(Performance played, Settings settings) {
    return new Project(new Values(played, settings))
        .withBacking(played)
        .withParts(played.tracks().stream().anyMatch(track -> Part.PITCHED.contains(track.role())))
        .withNotes(ProjectNote.allOf(played));
  }

  /**
   * Returns the music as it stands. Where two notes of a part overlap on one key, the first ends as
   * the second starts.
   */
  public Performance performance() {
    boolean parted =
        hasParts()
            || notes().stream()
                .anyMatch(one -> one.part() == Part.MELODY || one.part() == Part.BASS);
    Optional<InstrumentFamily> family = instrument().or(backing()::family);
    int heard =
        settings().preset().program().orElse(family.map(InstrumentFamily::program).orElse(0));
    Track alone = Track.instrument(instrument().map(InstrumentFamily::program).orElse(heard));
    List<Track> tracks =
        Part.BAND.stream()
            .map(
                part ->
                    (part == Part.ACCOMPANIMENT && !parted ? alone : Track.of(part))
                        .withNotes(playable(part)))
            .filter(track -> !track.notes().isEmpty())
            .sorted(Comparator.comparing(Track::role))
            .map(
                track ->
                    track.isPitched()
                        ? track
                        : track.withNotes(
                            track.notes().stream()
                                .map(
                                    hit ->
                                        Note.hit(hit.onsetSeconds(), hit.pitch(), hit.velocity())
                                            .withConfidence(hit.confidence()))
                                .toList()))
            .toList();
    Performance played =
        backing()
            .withTracks(tracks)
            .withBeats(beats())
            .withPedal(backing().pedal())
            .withExpression(backing().expression())
            .withRecording(backing().durationSeconds(), backing().tuningHz(), family);
    Timeline timeline = played.timeline().withChords(chords());
    timeline = key().map(timeline::withKey).orElse(timeline);
    return played.withTimeline(timeSignature().map(timeline::withTimeSignature).orElse(timeline));
  }

  private List<Note> playable(Part part) {
    List<Note> playable = new ArrayList<>();
    double[] nextStroke = new double[128];
    Arrays.fill(nextStroke, Double.POSITIVE_INFINITY);
    for (int i = notes().size() - 1; i >= 0; i--) {
      Note note = notes().get(i).note();
      double end = nextStroke[note.pitch()];
      if (notes().get(i).part() == part && note.onsetSeconds() < end) {
        nextStroke[note.pitch()] = note.onsetSeconds();
        playable.add(
            note.offsetSeconds() <= end
                ? note
                : new Note(
                    note.onsetSeconds(),
                    end,
                    note.pitch(),
                    note.velocity(),
                    note.bends().stream().filter(bend -> bend.seconds() < end).toList()));
      }
    }
    return playable;
  }

  /** Returns all of the performance but its notes and drum hits: length, tuning, pedal, beats. */
  public Performance backing() {
    return values.backing;
  }

  /** Takes the {@link #backing} of a performance. */
  public Project withBacking(Performance played) {
    Performance backing =
        played
            .withTracks(List.of())
            .withTimeline(Timeline.EMPTY)
            .withBeats(played.beats())
            .withPedal(played.pedal())
            .withExpression(played.expression());
    return change(v -> v.backing = backing);
  }

  /** Returns the beats in time order; none if they are still to be found. */
  public List<Beat> beats() {
    return backing().beats();
  }

  /** Replaces the beats, as {@link Performance#withBeats} does. */
  public Project withBeats(List<Beat> beats) {
    return change(v -> v.backing = backing().withBeats(beats));
  }

  /** Returns the notes and drum hits, ordered by {@link ProjectNote#BY_ONSET}. */
  public List<ProjectNote> notes() {
    return values.notes;
  }

  /** Replaces the notes and drum hits. */
  public Project withNotes(List<ProjectNote> notes) {
    return change(v -> v.notes = notes.stream().sorted(ProjectNote.BY_ONSET).toList());
  }

  /** Returns the notes that a person deleted or replaced, which no decoding may bring back. */
  public List<ProjectNote> erased() {
    return values.erased;
  }

  /** Replaces the {@link #erased} notes. */
  public Project withErased(List<ProjectNote> notes) {
    return change(v -> v.erased = notes.stream().sorted(ProjectNote.BY_ONSET).toList());
  }

  /** Returns whether it was heard as a band, so that even an accompaniment alone is a part. */
  public boolean hasParts() {
    return values.hasParts;
  }

  /** Says whether it was heard as a band. */
  public Project withParts(boolean band) {
    return change(v -> v.hasParts = band);
  }

  /** Returns the settings that the notes are decoded with. */
  public Settings settings() {
    return values.settings;
  }

  /** Replaces the settings, and leaves the notes as they are. */
  public Project withSettings(Settings settings) {
    return change(v -> v.settings = settings);
  }

  /** Returns the stretches that have settings of their own, in time order. */
  public List<Passage> passages() {
    return values.passages;
  }

  /**
   * Returns the stretches that one part has to itself. In that part they prevail over the others.
   */
  public List<Passage> passages(Part part) {
    return values.partPassages.getOrDefault(part, List.of());
  }

  /**
   * Replaces the passages of all parts together.
   *
   * @throws IllegalArgumentException if two overlap
   */
  public Project withPassages(List<Passage> passages) {
    return change(v -> v.passages = inOrder(passages));
  }

  /** Likewise those of one part. */
  public Project withPassages(Part part, List<Passage> passages) {
    Map<Part, List<Passage>> all = new EnumMap<>(Part.class);
    all.putAll(values.partPassages);
    all.put(part, inOrder(passages));
    all.values().removeIf(List::isEmpty);
    return change(v -> v.partPassages = all);
  }

  private static List<Passage> inOrder(List<Passage> passages) {
    List<Passage> sorted =
        passages.stream().sorted(Comparator.comparingDouble(Passage::fromSeconds)).toList();
    for (int i = 1; i < sorted.size(); i++) {
      if (sorted.get(i).fromSeconds() < sorted.get(i - 1).toSeconds()) {
        throw new IllegalArgumentException(
            "two passages overlap at " + sorted.get(i).fromSeconds() + " s");
      }
    }
    return sorted;
  }

  /** Returns the chords in time order; none if they are still to be found. */
  public List<ChordChange> chords() {
    return values.chords;
  }

  /** Replaces the chords. */
  public Project withChords(List<ChordChange> chords) {
    List<ChordChange> sorted = new ArrayList<>(chords);
    sorted.sort((one, other) -> Double.compare(one.seconds(), other.seconds()));
    return change(v -> v.chords = List.copyOf(sorted));
  }

  /** Returns the time signature, unless it is still to be found. */
  public Optional<TimeSignature> timeSignature() {
    return values.timeSignature;
  }

  /** Sets the time signature, and leaves the beats as they are. */
  public Project withTimeSignature(TimeSignature signature) {
    return change(v -> v.timeSignature = Optional.of(signature));
  }

  /** Returns the key, unless it is still to be found. */
  public Optional<Key> key() {
    return values.key;
  }

  /** Sets the key. */
  public Project withKey(Key key) {
    return change(v -> v.key = Optional.of(key));
  }

  /** Returns what the user wants the notes played on, if not what was heard. */
  public Optional<InstrumentFamily> instrument() {
    return values.instrument;
  }

  /** Sets the {@link #instrument}, or none. */
  public Project withInstrument(Optional<InstrumentFamily> family) {
    return change(v -> v.instrument = family);
  }

  /** Returns where the recording is, or was last. */
  public Optional<RecordingLink> recording() {
    return values.recording;
  }

  /** Sets the recording, or none. */
  public Project withRecording(Optional<RecordingLink> link) {
    return change(v -> v.recording = link);
  }

  /** Returns the stretch and the channel of the recording that are transcribed. */
  public Excerpt excerpt() {
    return values.excerpt;
  }

  /** Sets the {@link #excerpt}, and leaves the notes as they are. */
  public Project withExcerpt(Excerpt excerpt) {
    return change(v -> v.excerpt = excerpt);
  }

  /**
   * Returns whether it holds anything that a new transcription would not give: an edited or deleted
   * note, a passage, an instrument, or the key, time signature and chords that the editor saves.
   */
  public boolean hasEdits() {
    return notes().stream().anyMatch(ProjectNote::edited)
        || !(erased().isEmpty() && passages().isEmpty() && values.partPassages.isEmpty())
        || !chords().isEmpty()
        || Stream.of(instrument(), key(), timeSignature()).anyMatch(Optional::isPresent);
  }

  /**
   * Returns the settings to write MIDI with, which let the {@link #instrument} pick the program.
   */
  public Settings midiSettings() {
    return instrument().isPresent() && settings().preset() == Preset.BASS
        ? settings().withPreset(Preset.AUTO)
        : settings();
  }

  /**
   * Keeps the notes that start in a stretch of time, and the pedal and loudness that go with it.
   */
  public Project within(double fromSeconds, double toSeconds) {
    return withNotes(
            notes().stream()
                .filter(note -> note.onset() >= fromSeconds && note.onset() < toSeconds)
                .toList())
        .withBacking(backing().within(fromSeconds, toSeconds));
  }

  private Project change(Consumer<Values> edit) {
    Values copy = new Values(values.backing, values.settings);
    copy.hasParts = values.hasParts;
    copy.notes = values.notes;
    copy.erased = values.erased;
    copy.passages = values.passages;
    copy.partPassages = values.partPassages;
    copy.chords = values.chords;
    copy.timeSignature = values.timeSignature;
    copy.key = values.key;
    copy.instrument = values.instrument;
    copy.recording = values.recording;
    copy.excerpt = values.excerpt;
    edit.accept(copy);
    return new Project(copy);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Project that && values.all().equals(that.values.all());
  }

  @Override
  public int hashCode() {
    return values.all().hashCode();
  }

  @Override
  public String toString() {
    return "Project" + values.all();
  }
}
