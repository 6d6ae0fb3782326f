package dev.amt.studio.internal.document;

import dev.amt.engine.Performance;
import dev.amt.engine.Syllable;
import dev.amt.score.Lyrics;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The commands on the words under the notes. None of them changes a note's pitch or time. */
public final class WordEdits {
  /** A syllable that loses its note goes to another within this time. */
  private static final double REACH_SECONDS = 0.5;

  /** Words that are moved along stop at a rest of this length. */
  private static final double BREATH_SECONDS = 4;

  private WordEdits() {}

  /**
   * The next note of a track that can take a syllable, forward (1) or back (-1) from a time: of a
   * chord, the one that has a word, or the highest.
   */
  public static Optional<EditorNote> next(
      Document document, TrackId track, double seconds, int step) {
    return document
        .notes()
        .first(seconds, step, note -> note.isOn(track) && step * (note.onset() - seconds) >= 0)
        .flatMap(
            first ->
                document.notes().near(first).stream()
                    .filter(
                        note ->
                            note.isOn(track)
                                && (document.monophonicReach(track) > 0
                                    ? note.equals(first)
                                    : note.startsWith(first)))
                    .max(
                        Comparator.comparing(EditorNote::hasWord)
                            .thenComparingInt(EditorNote::pitch)));
  }

  /** Likewise from a note, and past the rest of its chord. */
  public static Optional<EditorNote> next(Document document, EditorNote from, int step) {
    return next(
        document,
        from.track(),
        from.onset()
            + step * (document.monophonicReach(from.track()) > 0 ? 1e-6 : EditorNote.SAME_SECONDS),
        step);
  }

  /**
   * Puts text under the selected note and those after it, and selects the last. Spaces and hyphens
   * part the syllables, and _ holds one.
   */
  public static EditState type(EditState state, String text) {
    List<EditorNote> notes = new ArrayList<>();
    List<Syllable> sung = new ArrayList<>();
    Optional<EditorNote> note = state.selection().notes().stream().findFirst();
    List<Syllable> typed =
        Pattern.compile("[^\\s-]+(-|\\s*\\n)?|-")
            .matcher(text)
            .results()
            .map(one -> Syllable.parse(one.group()))
            .toList();
    for (Syllable one : typed.isEmpty() ? List.of(Syllable.NONE) : typed) {
      if (note.isPresent()) {
        notes.add(note.get());
        sung.add(one);
        note = next(state.document(), note.get(), 1);
      } else if (!sung.isEmpty()) {
        sung.set(sung.size() - 1, sung.get(sung.size() - 1).then(one));
      }
    }
    return state
        .select(Selection.of(notes.subList(Math.max(0, notes.size() - 1), notes.size())))
        .sing(notes, sung);
  }

  /**
   * Moves the syllable of the first selected note on to the next note, and those that are in its
   * way too. Nothing changes if no note is free before a long rest.
   */
  public static EditState later(EditState state) {
    return shift(state, 1);
  }

  /** Likewise to the note before. */
  public static EditState earlier(EditState state) {
    return shift(state, -1);
  }

  private static EditState shift(EditState state, int step) {
    List<EditorNote> run =
        new ArrayList<>(
            state.selection().notes().stream().filter(EditorNote::hasWord).limit(1).toList());
    while (!run.isEmpty() && run.get(run.size() - 1).hasWord()) {
      EditorNote last = run.get(run.size() - 1);
      Optional<EditorNote> next =
          next(state.document(), last, step)
              .filter(note -> Math.abs(note.onset() - last.onset()) < BREATH_SECONDS);
      if (next.isEmpty()) {
        return state;
      }
      run.add(next.get());
    }
    if (run.isEmpty()) {
      return state;
    }
    List<Syllable> sung =
        Stream.concat(Stream.of(Syllable.NONE), run.stream().map(EditorNote::lyric)).toList();
    return state.select(Selection.of(List.of(run.get(1)))).sing(run, sung);
  }

  /** Puts whole lyrics under the notes, in place of their words, as {@link Lyrics#onto} does. */
  public static EditState place(EditState state, Lyrics lyrics, Consumer<String> leftOut) {
    Document old = state.document();
    Performance sung = lyrics.onto(old.toProject().performance(), leftOut);
    List<EditorNote> in = Redecoding.notesOf(sung, old);
    // The pieces of an edited note are edited too.
    in.replaceAll(
        note ->
            new EditorNote(
                note.note(),
                note.track(),
                old.notes().near(note).stream()
                    .anyMatch(
                        was ->
                            was.edited()
                                && was.isOn(note.track())
                                && was.pitch() == note.pitch()
                                && was.covers(note))));
    Set<EditorNote> after = new HashSet<>(in);
    List<EditorNote> out = old.notes().all();
    in.removeAll(new HashSet<>(out));
    out.removeAll(after);
    Document next =
        old.withWords(out, in)
            .with(sung.credits())
            .with(old.timeline().withSections(sung.timeline().sections()));
    return new EditState(next, state.selection().survivingIn(next));
  }

  /** Takes the words off the selected notes. */
  public static EditState clear(EditState state) {
    List<EditorNote> notes = state.selection().notes();
    return state.sing(notes, Collections.nCopies(notes.size(), Syllable.NONE));
  }

  /**
   * Gives the syllable of each note that is gone to the note after or before it, if that is near
   * and has none.
   */
  static EditState rescue(EditState state, List<EditorNote> gone) {
    EditState rescued = state;
    for (EditorNote old : gone) {
      Document now = rescued.document();
      Optional<EditorNote> free =
          Stream.of(1, -1)
              .filter(any -> old.hasWord())
              .flatMap(step -> next(now, old.track(), old.onset(), step).stream())
              .filter(
                  note -> !note.hasWord() && Math.abs(note.onset() - old.onset()) < REACH_SECONDS)
              .findFirst();
      rescued = free.isEmpty() ? rescued : rescued.sing(List.of(free.get()), List.of(old.lyric()));
    }
    return rescued;
  }

  /**
   * Returns some new notes with the words of the old ones that they replace, in their order. If the
   * notes are too few, the last takes the rest.
   */
  static List<EditorNote> relaid(List<EditorNote> old, List<EditorNote> fresh) {
    List<EditorNote> words = old.stream().filter(EditorNote::hasWord).toList();
    List<EditorNote> laid = new ArrayList<>(fresh);
    laid.replaceAll(note -> note.singing(Syllable.NONE));
    for (int word = 0, at = -1; word < words.size() && !laid.isEmpty(); word++) {
      double onset = words.get(word).onset();
      int latest = laid.size() - (words.size() - word);
      at = Math.min(laid.size() - 1, at + 1);
      while (at < latest
          && Math.abs(laid.get(at + 1).onset() - onset) <= Math.abs(laid.get(at).onset() - onset)) {
        at++;
      }
      laid.set(at, laid.get(at).singing(laid.get(at).lyric().then(words.get(word).lyric())));
    }
    return laid;
  }
}
