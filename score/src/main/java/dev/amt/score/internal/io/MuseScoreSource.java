package dev.amt.score.internal.io;

import java.util.Iterator;
import java.util.Map;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Puts what MuseScore 3 does not take from MusicXML into the file that it saved of it. */
final class MuseScoreSource {
  /** The size of chord symbols, in points, at MuseScore's usual staff of 7 mm. */
  private static final int CHART_CHORDS = 18;

  private static final int SONG_CHORDS = 13;

  /** Keeps each line whole, its words apart, and its mark out of the margin. */
  private static final String STYLE =
      "<measureSpacing>1.05</measureSpacing><lyricsMinDistance>0.6</lyricsMinDistance><lyricsOddFontSize>10</lyricsOddFontSize><lyricsEvenFontSize>10</lyricsEvenFontSize>"
          + "<rehearsalMarkAlign>left,baseline</rehearsalMarkAlign><rehearsalMarkFontSize>12</rehearsalMarkFontSize>"
          + "<fretMag>1.4</fretMag>";

  /** A multi-bar rest is saved as one more bar. */
  private static final Pattern BAR = Pattern.compile("<Measure\\b[^>]*>(?!\\s*<multiMeasureRest>)");

  private MuseScoreSource() {}

  /** Whether a page has anything that needs it. */
  static boolean needsMending(String musicXml) {
    return Stream.of("<notehead>slash<", "<sign>TAB<", "<rehearsal ", "<lyric ")
        .anyMatch(musicXml::contains);
  }

  static String mended(String saved, String musicXml) {
    int chords = musicXml.contains("<notehead>slash<") ? CHART_CHORDS : SONG_CHORDS;
    String styled =
        saved.replaceFirst(
            "</Style>", STYLE + "<chordSymbolAFontSize>" + chords + "</chordSymbolAFontSize>$0");
    return refretted(renumbered(styled, new BarNumbers(musicXml).jumps()), musicXml);
  }

  /** The bars of the top staff come first, and hold the numbers. */
  private static String renumbered(String saved, Map<Integer, Integer> jumps) {
    PrimitiveIterator.OfInt index = IntStream.iterate(0, bar -> bar + 1).iterator();
    return BAR.matcher(saved)
        .replaceAll(
            bar ->
                Optional.ofNullable(jumps.get(index.nextInt()))
                    .map(jump -> "$0<noOffset>" + jump + "</noOffset>")
                    .orElse("$0"));
  }

  /**
   * MuseScore 3.2 reads no string where a fret is given too, and then chooses both itself. This
   * puts ours into the file that it saved, which has the notes in the same order.
   */
  static String refretted(String saved, String musicXml) {
    Iterator<MatchResult> ours =
        Pattern.compile("<string>(\\d+)</string>\\s*(<fret>\\d+</fret>)")
            .matcher(musicXml)
            .results()
            .iterator();
    return Pattern.compile("<fret>\\d+</fret>\\s*<string>\\d+</string>")
        .matcher(saved)
        .replaceAll(
            theirs -> {
              if (!ours.hasNext()) {
                return theirs.group();
              }
              MatchResult note = ours.next();
              return note.group(2)
                  + "<string>"
                  + (Integer.parseInt(note.group(1)) - 1)
                  + "</string>";
            });
  }
}
