package dev.amt.score.internal.layout;

import dev.amt.engine.Note;
import dev.amt.score.Arrangement;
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
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/** Chooses the layout, and shares the music among its players. */
public final class LayoutPlanner {
  private static final int GUITAR = 25;
  private static final int LOWEST_GUITAR_STRING = 40;

  /** So small a share of notes out of range is put down to the transcriber. */
  private static final double STRAYS = 0.04;

  /** A melody that sounds for a smaller share of a song does not carry its page. */
  private static final double LEAST_MELODY = 0.1;

  private final Arrangement music;
  private final ScoreSettings settings;
  private final ScoreLayout layout;
  private final List<ScorePart> players;

  public LayoutPlanner(Arrangement music, ScoreSettings settings) {
    this.music = music;
    this.settings = settings;
    layout = settings.layout() == ScoreLayout.AUTO ? choose() : settings.layout();
    if (layout == ScoreLayout.TAB && settings.transposition().semitones() != 0) {
      throw new IllegalArgumentException(
          "tablature cannot be transposed; give it a capo or another tuning");
    }
    List<ScorePart> cast =
        switch (layout) {
          case LEAD_SHEET -> List.of(new ScorePart("Melody", 0, Role.MELODY, tune()));
          case BAND -> band();
          case TAB -> List.of(fretted());
          default -> List.of();
        };
    players =
        cast.isEmpty()
            ? List.of(
                new ScorePart(
                    "Piano",
                    ScorePart.isVoice(music.program()) ? music.program() : 0,
                    Role.SOLO,
                    music.notes()))
            : cast;
  }

  public ScoreLayout layout() {
    return layout;
  }

  /** Whether a band, a guitar or a bass plays. */
  public boolean isPopular() {
    return music.hasParts() || isFretted();
  }

  private boolean isFretted() {
    return music.program() / 8 == GUITAR / 8 || music.program() / 8 == Arrangement.BASS_PROGRAM / 8;
  }

  List<ScorePart> players() {
    return players;
  }

  private ScoreLayout choose() {
    if (settings.strings().isPresent() || settings.capo() > 0) {
      return ScoreLayout.TAB;
    }
    if (!music.melody().isEmpty()) {
      double sung = music.melody().stream().mapToDouble(Note::durationSeconds).sum();
      DoubleSummaryStatistics played =
          Stream.concat(music.notes().stream(), music.drums().stream())
              .mapToDouble(Note::onsetSeconds)
              .summaryStatistics();
      boolean alone = music.notes().size() + music.drums().size() == music.melody().size();
      return alone || sung >= LEAST_MELODY * (played.getMax() - played.getMin())
          ? ScoreLayout.LEAD_SHEET
          : ScoreLayout.BAND;
    }
    if (!music.drums().isEmpty() || (!music.bass().isEmpty() && !music.accompaniment().isEmpty())) {
      return ScoreLayout.BAND;
    }
    boolean fretted = isFretted() || !music.bass().isEmpty();
    Fretboard board = fretted().fretboard().orElseThrow();
    return fretted
            && !music.notes().isEmpty()
            && settings.transposition().semitones() == 0
            && share(music.notes(), pitch -> pitch < board.lowest() || pitch > board.highest())
                <= 2 * STRAYS
        ? ScoreLayout.TAB
        : ScoreLayout.PIANO;
  }

  private List<ScorePart> band() {
    return Stream.of(
            new ScorePart("Melody", 0, Role.MELODY, music.melody()),
            // One instrument is not thinned as a band's many are.
            new ScorePart(
                "Accomp.",
                0,
                music.hasParts() ? Role.ACCOMPANIMENT : Role.SOLO,
                music.accompaniment()),
            new ScorePart("Electric Bass", Arrangement.BASS_PROGRAM, Role.BASS, music.bass()),
            new ScorePart("Drums", 0, Role.DRUMS, music.drums()))
        .filter(player -> !player.notes().isEmpty())
        .toList();
  }

  /**
   * Without a melody, the top line: what nothing higher is held over, or has just left off above.
   */
  private List<Note> tune() {
    if (!music.melody().isEmpty()) {
      return music.melody();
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
    return music.hasParts()
        ? music.melody().isEmpty() && music.accompaniment().isEmpty()
        : music.program() / 8 == Arrangement.BASS_PROGRAM / 8
            || (share(music.notes(), pitch -> pitch < 38) > 0.15
                && share(music.notes(), pitch -> pitch > 60) < 0.1);
  }

  /** Of a song, a bass plays the bass, and a guitar the accompaniment or else the melody. */
  private ScorePart fretted() {
    boolean bass =
        settings
            .strings()
            .map(strings -> strings.pitches().stream().allMatch(pitch -> pitch < 52))
            .orElseGet(this::isBass);
    List<Note> notes =
        Stream.of(bass ? music.bass() : List.<Note>of(), music.accompaniment(), music.melody())
            .filter(part -> !part.isEmpty())
            .findFirst()
            .orElse(music.bass());
    StringTuning strings = settings.strings().orElseGet(() -> tuning(notes, bass));
    return new ScorePart(
        bass
            ? "Electric Bass"
            : strings.equals(StringTuning.parse("ukulele")) ? "Ukulele" : "Acoustic Guitar",
        bass ? Arrangement.BASS_PROGRAM : GUITAR,
        Role.TAB,
        notes,
        Optional.of(new Fretboard(strings, settings.capo())));
  }

  /** Standard tuning, unless the piece keeps going below it. */
  private StringTuning tuning(List<Note> notes, boolean bass) {
    int lowest = (bass ? LOWEST_GUITAR_STRING - 12 : LOWEST_GUITAR_STRING) + settings.capo();
    if (share(notes, pitch -> pitch < lowest && pitch >= lowest - (bass ? 5 : 2)) <= STRAYS) {
      return bass ? StringTuning.BASS : StringTuning.GUITAR;
    }
    return StringTuning.parse(bass ? "five-string-bass" : "drop-d");
  }

  private static double share(List<Note> notes, IntPredicate test) {
    return notes.stream().mapToInt(Note::pitch).filter(test).count() / Math.max(1.0, notes.size());
  }
}
