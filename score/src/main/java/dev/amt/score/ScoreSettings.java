package dev.amt.score;

import dev.amt.engine.Credits;
import dev.amt.engine.Key;
import dev.amt.engine.Part;
import dev.amt.engine.Performance;
import dev.amt.engine.Player;
import dev.amt.engine.TimeSignature;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What is known about a piece beforehand; the rest is found from its notes. Immutable. */
public final class ScoreSettings {
  private static final List<Integer> GRIDS = List.of(4, 8, 12, 16, 24, 32, 48, 64);

  private String title = "";
  private OptionalDouble tempo = OptionalDouble.empty();
  private OptionalInt grid = OptionalInt.empty();
  private @Nullable Key key;
  private @Nullable TimeSignature timeSignature;
  private @Nullable Transposition transposition;

  private ScoreLayout layout = ScoreLayout.AUTO;
  private @Nullable StringTuning strings;
  private int capo;
  private boolean suggestsCapo;
  private boolean diagrams;
  private @Nullable Key newKey;
  private Set<Part> parts = Set.copyOf(Part.BAND);
  private @Nullable String track;
  private List<String> tracks = List.of();
  private OptionalInt quantizing = OptionalInt.empty();

  private ScoreSettings() {}

  /** Returns settings with no title, at concert pitch, that leave everything to be found. */
  public static ScoreSettings defaults() {
    return new ScoreSettings();
  }

  /**
   * Sets the title, in place of the performance's own. Line breaks and characters that XML cannot
   * hold become spaces.
   */
  public ScoreSettings withTitle(String text) {
    ScoreSettings copy = copy();
    copy.title = new Credits(text, "").title();
    return copy;
  }

  /**
   * Sets the tempo. The bars follow a player who stays near it, and otherwise keep it strictly.
   *
   * @param beatsPerMinute 10 to 400, in the beat of the time signature: dotted quarters in 6/8
   */
  public ScoreSettings withTempo(double beatsPerMinute) {
    if (!(beatsPerMinute >= 10 && beatsPerMinute <= 400)) {
      throw new IllegalArgumentException(
          "the tempo must be from 10 to 400 BPM, not " + beatsPerMinute);
    }
    ScoreSettings copy = copy();
    copy.tempo = OptionalDouble.of(beatsPerMinute);
    return copy;
  }

  /**
   * Sets the shortest note value. A single beat is always allowed.
   *
   * @param notesPerWhole 4, 8, 16, 32 or 64; or 12, 24 or 48 for triplets of 8, 16 or 32
   */
  public ScoreSettings withGrid(int notesPerWhole) {
    ScoreSettings copy = copy();
    copy.grid = checked(notesPerWhole);
    return copy;
  }

  /** Puts the notes of a MIDI file on a grid, with the values of {@link #withGrid}. */
  public ScoreSettings withQuantizing(int notesPerWhole) {
    ScoreSettings copy = copy();
    copy.quantizing = checked(notesPerWhole);
    return copy;
  }

  private static OptionalInt checked(int notesPerWhole) {
    if (!GRIDS.contains(notesPerWhole)) {
      throw new IllegalArgumentException(
          "the grid must be one of " + GRIDS + ", not " + notesPerWhole);
    }
    return OptionalInt.of(notesPerWhole);
  }

  /** Writes only these parts of a song, with the keys, chords and bars of the whole. */
  public ScoreSettings withParts(Set<Part> shown) {
    ScoreSettings copy = copy();
    copy.parts = Set.copyOf(shown);
    return copy;
  }

  /** Likewise writes only the track with this name. */
  public ScoreSettings withTrack(String name) {
    ScoreSettings copy = copy();
    copy.track = Objects.requireNonNull(name);
    return copy;
  }

  /** Returns the music without the tracks that are not written. */
  public Performance chosen(Performance music) {
    return music.withTracks(
        music.named(tracks).only(parts).tracks().stream()
            .filter(one -> track == null || one.name().equals(track))
            .toList());
  }

  /** Writes only the tracks that {@link Performance#named} picks, such as "2nd violin". */
  public ScoreSettings withTracks(List<String> names) {
    ScoreSettings copy = copy();
    copy.tracks = List.copyOf(names);
    return copy;
  }

  /** Sets the key, at concert pitch. */
  public ScoreSettings withKey(Key value) {
    ScoreSettings copy = copy();
    copy.key = Objects.requireNonNull(value);
    return copy;
  }

  /** Sets the time signature. */
  public ScoreSettings withTimeSignature(TimeSignature value) {
    ScoreSettings copy = copy();
    copy.timeSignature = Objects.requireNonNull(value);
    return copy;
  }

  /**
   * Sets how the part is written, in place of a {@link Player}'s own transposition. MIDI and JSON
   * stay at concert pitch.
   */
  public ScoreSettings withTransposition(Transposition value) {
    ScoreSettings copy = copy();
    copy.transposition = Objects.requireNonNull(value);
    return copy;
  }

  /** Sets what is on the page. */
  public ScoreSettings withLayout(ScoreLayout value) {
    ScoreSettings copy = copy();
    copy.layout = Objects.requireNonNull(value);
    return copy;
  }

  /** Sets the strings of tablature, which {@link ScoreLayout#AUTO} then writes. */
  public ScoreSettings withStrings(StringTuning value) {
    ScoreSettings copy = copy();
    copy.strings = Objects.requireNonNull(value);
    return copy;
  }

  /** Puts a capo on a fret from 1 to 12, or takes it off with 0. A capo asks for tablature too. */
  public ScoreSettings withCapo(int fret) {
    if (fret < 0 || fret > 12) {
      throw new IllegalArgumentException("a capo sits on a fret from 1 to 12, not " + fret);
    }
    ScoreSettings copy = copy();
    copy.capo = fret;
    copy.suggestsCapo = false;
    return copy;
  }

  /** Puts the capo on the fret, if any, that makes the chords easiest. */
  public ScoreSettings withSuggestedCapo() {
    ScoreSettings copy = copy();
    copy.suggestsCapo = true;
    return copy;
  }

  /**
   * Shows the fingering of each chord where it first stands, on the {@link #withStrings strings} or
   * a guitar.
   */
  public ScoreSettings withDiagrams(boolean shown) {
    ScoreSettings copy = copy();
    copy.diagrams = shown;
    return copy;
  }

  /**
   * Moves the whole piece, by the shorter way, so that it opens on this key's tonic. It keeps its
   * mode.
   */
  public ScoreSettings withNewKey(Key value) {
    ScoreSettings copy = copy();
    copy.newKey = Objects.requireNonNull(value);
    return copy;
  }

  ScoreSettings withoutStrings() {
    ScoreSettings copy = withCapo(0);
    copy.strings = null;
    return copy;
  }

  /** Returns whether the capo's fret is to be chosen. */
  public boolean suggestsCapo() {
    return suggestsCapo;
  }

  /** Returns whether chords have diagrams. */
  public boolean diagrams() {
    return diagrams;
  }

  /** Returns the key to which the piece is moved, if set. */
  public Optional<Key> newKey() {
    return Optional.ofNullable(newKey);
  }

  /** Returns what is on the page. */
  public ScoreLayout layout() {
    return layout;
  }

  /** Returns the strings of tablature, if set. */
  public Optional<StringTuning> strings() {
    return Optional.ofNullable(strings);
  }

  /** Returns the capo's fret, or 0. */
  public int capo() {
    return capo;
  }

  /** Returns the title, which may be empty. */
  public String title() {
    return title;
  }

  /** Returns the BPM, if set. */
  public OptionalDouble tempo() {
    return tempo;
  }

  /** Returns how many of the shortest value make a whole note, if set. */
  public OptionalInt grid() {
    return grid;
  }

  /** Returns the grid for the notes of a MIDI file, if set. */
  public OptionalInt quantizing() {
    return quantizing;
  }

  /** Returns the parts that are written. */
  public Set<Part> parts() {
    return parts;
  }

  /** Returns the key, if set. */
  public Optional<Key> key() {
    return Optional.ofNullable(key);
  }

  /** Returns the time signature, if set. */
  public Optional<TimeSignature> timeSignature() {
    return Optional.ofNullable(timeSignature);
  }

  /** Returns how the part is written. */
  public Transposition transposition() {
    return Objects.requireNonNullElse(transposition, Transposition.NONE);
  }

  /** Returns how a player's part is written. A double bass or a piccolo always keeps its octave. */
  public Transposition transposition(Player player) {
    int own = player.transposition();
    return transposition == null || (transposition.semitones() == 0 && own % 12 == 0)
        ? new Transposition(own)
        : transposition;
  }

  private ScoreSettings copy() {
    ScoreSettings copy = new ScoreSettings();
    copy.title = title;
    copy.tempo = tempo;
    copy.grid = grid;
    copy.key = key;
    copy.timeSignature = timeSignature;
    copy.transposition = transposition;
    copy.layout = layout;
    copy.strings = strings;
    copy.capo = capo;
    copy.suggestsCapo = suggestsCapo;
    copy.diagrams = diagrams;
    copy.newKey = newKey;
    copy.parts = parts;
    copy.tracks = tracks;
    copy.track = track;
    copy.quantizing = quantizing;
    return copy;
  }
}
