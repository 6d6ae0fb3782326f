package dev.amt.score.internal.layout;

import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.engine.Performance;
import dev.amt.engine.Player;
import dev.amt.engine.Track;
import dev.amt.score.ScoreLayout;
import dev.amt.score.ScoreSettings;
import dev.amt.score.StringTuning;
import dev.amt.score.internal.rhythm.Attack;
import dev.amt.score.internal.rhythm.AttackGatherer;
import dev.amt.score.internal.rhythm.Texture;
import dev.amt.score.internal.sheet.Fretboard;
import dev.amt.score.internal.sheet.ScorePart;
import dev.amt.score.internal.sheet.ScorePart.Role;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/** Chooses the layout, and the parts on the page. */
public final class LayoutPlanner {
  private static final int GUITAR = 25;

  /** So small a share of notes out of range is put down to the transcriber. */
  private static final double STRAYS = 0.04;

  /** A melody that sounds for a smaller share of a song does not carry its page. */
  private static final double LEAST_MELODY = 0.1;

  private final Performance whole;

  /** The tracks that were asked for. */
  private final Performance music;

  /** That of the instruments, if they are alike and play no song; else a piano's. */
  private final int program;

  private final ScoreSettings settings;
  private final ScoreLayout layout;
  private final List<ScorePart> parts;

  public LayoutPlanner(Performance played, ScoreSettings settings) {
    whole = sounding(played);
    music = sounding(settings.chosen(played));
    this.settings = settings;
    boolean alike =
        !isSong()
            && whole.tracks().stream().map(track -> track.program() / 8).distinct().count() == 1;
    program = alike ? whole.tracks().get(0).program() : 0;
    layout = settings.layout() == ScoreLayout.AUTO ? choose() : settings.layout();
    if (layout == ScoreLayout.TAB && settings.transposition().semitones() != 0) {
      throw new IllegalArgumentException(
          "tablature cannot be transposed; give it a capo or another tuning");
    }
    List<ScorePart> cast =
        switch (layout) {
          case LEAD_SHEET -> List.of(new ScorePart("Melody", 0, Role.MELODY, tune()));
          case BAND, ENSEMBLE -> band();
          case TAB -> List.of(fretted());
          case CHORDS -> List.of(new ScorePart("Chords", 0, Role.CHART, List.of()));
          case PIANO ->
              music.notes(Part.MELODY).isEmpty()
                      || music.notes(Part.MELODY).size() == music.notes().size()
                  ? List.of()
                  : List.of(new ScorePart("Piano", 0, Role.ARRANGED, tune()));
          default -> List.of();
        };
    parts =
        cast.isEmpty()
            ? List.of(
                new ScorePart(
                    "Piano", ScorePart.isVoice(program) ? program : 0, Role.SOLO, music.notes()))
            : cast;
  }

  public ScoreLayout layout() {
    return layout;
  }

  /** Returns the tracks that were asked for. */
  public Performance shown() {
    return music;
  }

  /** Whether there is a melody, a bass or drums. */
  public boolean isSong() {
    return whole.only(Set.of(Part.ACCOMPANIMENT)).tracks().size() < whole.tracks().size();
  }

  /** Whether a band, a guitar or a bass plays. */
  public boolean isPopular() {
    return isSong() || isFretted();
  }

  /** Whether it is the page of some players of a band, who count their rests. */
  boolean isExtract() {
    return music.tracks().size() < whole.tracks().size()
        && settings.layout() != ScoreLayout.LEAD_SHEET
        && settings.layout() != ScoreLayout.CHORDS;
  }

  /** Returns all notes and hits, if the page's own may not reach from the first bar to the last. */
  List<Note> frame() {
    return isSong()
            || layout == ScoreLayout.LEAD_SHEET
            || layout == ScoreLayout.CHORDS
            || layout == ScoreLayout.ENSEMBLE
        ? whole.tracks().stream().flatMap(track -> track.notes().stream()).toList()
        : List.of();
  }

  /**
   * Returns the tracks that must repeat for a repeat sign. A band and its players' pages have the
   * same signs.
   */
  List<Track> repeating() {
    if (layout == ScoreLayout.CHORDS) {
      return List.of();
    }
    boolean reduced =
        parts.get(0).role() == Role.ARRANGED || (layout == ScoreLayout.LEAD_SHEET && !isExtract());
    return reduced && isSong() ? whole.only(Set.of(Part.MELODY)).tracks() : whole.tracks();
  }

  private List<Note> accompaniment() {
    return music.only(Set.of(Part.ACCOMPANIMENT)).notes();
  }

  private boolean isFretted() {
    return program / 8 == GUITAR / 8 || program / 8 == Part.BASS.program() / 8;
  }

  List<ScorePart> parts() {
    return parts;
  }

  private ScoreLayout choose() {
    if (settings.strings().isPresent() || settings.capo() > 0) {
      return ScoreLayout.TAB;
    }
    if (isEnsemble()) {
      return ScoreLayout.ENSEMBLE;
    }
    if (isExtract() && (music.tracks().size() > 1 || !accompaniment().isEmpty())) {
      return ScoreLayout.BAND;
    }
    if (!music.notes(Part.MELODY).isEmpty()) {
      double sung = music.notes(Part.MELODY).stream().mapToDouble(Note::durationSeconds).sum();
      DoubleSummaryStatistics played =
          Stream.concat(music.notes().stream(), music.drums().stream())
              .mapToDouble(Note::onsetSeconds)
              .summaryStatistics();
      boolean alone =
          music.notes().size() + music.drums().size() == music.notes(Part.MELODY).size();
      return alone || sung >= LEAST_MELODY * (played.getMax() - played.getMin())
          ? ScoreLayout.LEAD_SHEET
          : ScoreLayout.BAND;
    }
    if (!music.drums().isEmpty()
        || (!music.notes(Part.BASS).isEmpty() && !accompaniment().isEmpty())) {
      return ScoreLayout.BAND;
    }
    boolean fretted = isFretted() || !music.notes(Part.BASS).isEmpty();
    Fretboard board = fretted().fretboard().orElseThrow();
    return fretted
            && !music.notes().isEmpty()
            && settings.transposition().semitones() == 0
            && share(music.notes(), pitch -> pitch < board.lowest() || pitch > board.highest())
                <= 2 * STRAYS
        ? ScoreLayout.TAB
        : ScoreLayout.PIANO;
  }

  /** A singer or a bass guitar alone has a page of its own kind. */
  private boolean isEnsemble() {
    return !isSong()
        && (whole.tracks().size() > 1 || !(isFretted() || ScorePart.isVoice(program)))
        && whole.tracks().stream()
            .flatMap(track -> track.player().stream())
            .anyMatch(Player::monophonic);
  }

  private static Performance sounding(Performance music) {
    return music.withTracks(
        music.tracks().stream().filter(track -> !track.notes().isEmpty()).toList());
  }

  private List<ScorePart> band() {
    List<Part> order =
        List.of(Part.MELODY, Part.INSTRUMENT, Part.ACCOMPANIMENT, Part.BASS, Part.DRUMS);
    return music.tracks().stream()
        .sorted(Comparator.comparing(track -> order.indexOf(track.role())))
        .map(this::part)
        .toList();
  }

  private ScorePart part(Track track) {
    Role role =
        switch (track.role()) {
          case MELODY -> Role.MELODY;
          case BASS -> Role.BASS;
          case DRUMS -> Role.DRUMS;
          // One instrument is not thinned as a band's many are.
          case ACCOMPANIMENT, INSTRUMENT -> isSong() ? Role.ACCOMPANIMENT : Role.SOLO;
        };
    String name =
        switch (track.name()) {
          // Notation programs take a plain "Bass" for a singer.
          case "Bass" -> role == Role.BASS ? "Electric Bass" : "Bass";
          case "Accompaniment" -> "Accomp.";
          default -> track.name();
        };
    return new ScorePart(
        name,
        role == Role.MELODY ? 0 : track.program(),
        role,
        track.notes(),
        Optional.empty(),
        track.player().filter(any -> role == Role.SOLO));
  }

  /**
   * Without a melody, the top line: what nothing higher is held over, or has just left off above.
   */
  private List<Note> tune() {
    if (!music.notes(Part.MELODY).isEmpty()) {
      return music.notes(Part.MELODY);
    }
    List<Attack> attacks = AttackGatherer.attacks(music.notes(), false);
    if (Texture.of(attacks) == Texture.LINE) {
      return music.notes();
    }
    List<Note> tops =
        attacks.stream().map(attack -> attack.notes().get(attack.notes().size() - 1)).toList();
    List<Note> tune = new ArrayList<>();
    for (int i = 0; i < tops.size(); i++) {
      Note note = tops.get(i);
      int ceiling =
          tops.subList(Math.max(0, i - 6), Math.min(tops.size(), i + 7)).stream()
              .mapToInt(Note::pitch)
              .max()
              .orElseThrow();
      Note last = tune.isEmpty() ? note : tune.get(tune.size() - 1);
      boolean under =
          last.pitch() > note.pitch() + 5 && last.offsetSeconds() > note.onsetSeconds() + 0.15;
      if (!under && note.pitch() >= ceiling - 12) {
        tune.add(note);
      }
    }
    return tune;
  }

  private boolean isBass() {
    return isSong()
        ? music.notes(Part.MELODY).isEmpty() && accompaniment().isEmpty()
        : program / 8 == Part.BASS.program() / 8
            || (share(music.notes(), pitch -> pitch < 38) > 0.15
                && share(music.notes(), pitch -> pitch > 60) < 0.1
                && !isLowGuitar());
  }

  /** A bass may be heard as a guitar, but it plays one note at a time, and goes below drop B. */
  private boolean isLowGuitar() {
    return program / 8 == GUITAR / 8
        && (share(music.notes(), pitch -> pitch < 35) <= STRAYS
            || Texture.of(AttackGatherer.attacks(music.notes(), false)) != Texture.LINE);
  }

  /** Of a song, a bass plays the bass, and a guitar the accompaniment or else the melody. */
  private ScorePart fretted() {
    boolean bass =
        settings
            .strings()
            .map(strings -> strings.pitches().stream().allMatch(pitch -> pitch < 52))
            .orElseGet(this::isBass);
    List<Note> notes =
        Stream.of(
                bass ? music.notes(Part.BASS) : List.<Note>of(),
                accompaniment(),
                music.notes(Part.MELODY))
            .filter(part -> !part.isEmpty())
            .findFirst()
            .orElse(music.notes(Part.BASS));
    StringTuning strings = settings.strings().orElseGet(() -> tuning(notes, bass));
    return new ScorePart(
        bass
            ? "Electric Bass"
            : strings.equals(StringTuning.parse("ukulele")) ? "Ukulele" : "Acoustic Guitar",
        bass ? Part.BASS.program() : GUITAR,
        Role.TAB,
        notes,
        Optional.of(new Fretboard(strings, settings.capo())),
        Optional.empty());
  }

  /** Standard tuning, unless the piece keeps going below it: then the nearest that reaches. */
  private StringTuning tuning(List<Note> notes, boolean bass) {
    List<StringTuning> usual =
        (bass
                ? Stream.of("bass", "five-string-bass")
                : Stream.of("guitar", "drop-d", "drop-c#", "drop-c", "drop-b", "drop-a"))
            .map(StringTuning::parse)
            .toList();
    // What lies below them all is the bass, or misheard.
    int floor =
        usual.get(isSong() && !bass ? 1 : usual.size() - 1).pitches().get(0) + settings.capo();
    return usual.stream()
        .filter(
            strings ->
                share(
                        notes,
                        pitch ->
                            pitch >= floor && pitch < strings.pitches().get(0) + settings.capo())
                    <= STRAYS)
        .findFirst()
        .orElseThrow();
  }

  private static double share(List<Note> notes, IntPredicate test) {
    return notes.stream().mapToInt(Note::pitch).filter(test).count() / Math.max(1.0, notes.size());
  }
}
