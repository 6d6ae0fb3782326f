package dev.amt.score;

import dev.amt.engine.Performance;
import dev.amt.engine.internal.harmony.TimelineFinder;
import dev.amt.score.internal.lyrics.LyricAligner;
import dev.amt.score.internal.lyrics.LyricsText;
import java.util.function.Consumer;

/**
 * The words of a song, from LRC or plain text. Immutable.
 *
 * <pre>{@code
 * Performance sung = Lyrics.parse("[00:08.29]Where did we go?").onto(performance, System.err::println);
 * }</pre>
 */
public final class Lyrics {
  private final LyricsText text;

  private Lyrics(LyricsText text) {
    this.text = text;
  }

  /**
   * Reads LRC, with a time for each line or word, or plain lines. Headings such as "[Chorus]" are
   * not sung.
   *
   * @throws IllegalArgumentException if there are no words, or over 10,000
   */
  public static Lyrics parse(String text) {
    return new Lyrics(new LyricsText(text));
  }

  /** Returns whether any note has a syllable. */
  public static boolean areIn(Performance music) {
    return music.notes().stream().anyMatch(note -> !note.lyric().text().isEmpty());
  }

  /**
   * Returns the music without words, and without the notes that {@link #onto} added or split off.
   */
  public static Performance removedFrom(Performance music) {
    return LyricAligner.bare(music);
  }

  /**
   * Returns the music with a {@link dev.amt.engine.Syllable} on each sung note, in place of any
   * that it had. A note with two syllables is split. For syllables that were not heard, notes are
   * added with a confidence of 0.
   *
   * @param leftOut hears of the lines that the music has no room for
   * @throws IllegalArgumentException if there are too many words and notes for one song
   */
  public Performance onto(Performance music, Consumer<String> leftOut) {
    Performance sung =
        LyricAligner.align(text.lines(), music, leftOut)
            .withCredits(music.credits().or(text.credits()));
    // Words tell a chorus from a verse, so a form that was only found is found again.
    boolean found =
        !music.timeline().sections().isEmpty()
            && music.timeline().sections().equals(TimelineFinder.sections(music));
    return found
        ? sung.withTimeline(sung.timeline().withSections(TimelineFinder.sections(sung)))
        : sung;
  }
}
