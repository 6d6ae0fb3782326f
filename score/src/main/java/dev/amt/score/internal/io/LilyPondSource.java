package dev.amt.score.internal.io;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * What goes into LilyPond's {@code musicxml2ly}, and what comes out of it.
 *
 * <p>LilyPond's source is a program, and the converter copies text into it with the backslashes as
 * they are. So the converter sees no text at all, only a plain word for each, such as {@code
 * amtText0x}, and the text takes that word's place afterwards as a quoted string. This holds for
 * every element, whether it is a title, a part's name or a lyric.
 */
final class LilyPondSource {
  private static final String WORD = "amtText";

  /** An element that holds no other: its start tag, and its content. */
  private static final Pattern LEAF = Pattern.compile("(<[^/>][^>]*+(?<!/)>)([^<]++)(?=</)");

  /** Numbers and MusicXML's own words, such as "-1" and "light-heavy", which are left alone. */
  private static final Pattern PLAIN = Pattern.compile("(?!.*" + WORD + ")[A-Za-z0-9.-]+");

  /** Printed text, where even a plain word needs quotes: to LilyPond a bare "as" is A flat. */
  private static final Pattern PRINTED =
      Pattern.compile("<[a-z-]*(title|name|abbreviation|words|text|rehearsal|creator)[ >]");

  private static final Pattern STAND_IN = Pattern.compile(WORD + "(\\d+)x");
  private static final Pattern STRING_OR_STAND_IN =
      Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"|" + STAND_IN);

  /** Shrinks a title that would run off the page, sets marks at the left, and tells add9 from 9. */
  private static final String STYLE =
"""

      #(define-markup-command (fitted layout props text) (markup?)
         (let* ((drawn (interpret-markup layout props text))
                (width (interval-length (ly:stencil-extent drawn X)))
                (scale (min 1 (/ (ly:output-def-lookup layout 'line-width) (max 1 width)))))
           (ly:stencil-scale drawn scale scale)))
      \\paper {
        bookTitleMarkup = \\markup \\column {
        \\fill-line { \\fitted \\abs-fontsize #20 \\bold \\fromproperty #'header:title }
        \\fill-line { \\fitted \\abs-fontsize #13 \\fromproperty #'header:subtitle }
        \\fill-line { \\null \\fitted \\abs-fontsize #11 \\fromproperty #'header:composer } } }
      addedNinth = { <c e g d'>-\\markup \\super "add9" }
      \\paper { system-system-spacing.padding = #3 tagline = ##f }
\\layout { \\context { \\Score \\override RehearsalMark.self-alignment-X = #LEFT
  \\override RehearsalMark.padding = #2 \\override LyricSpace.minimum-distance = #0.8 \\omit StanzaNumber } }
      \\layout { \\context { \\Score chordNameExceptions =
        #(append (sequential-music-to-chord-exceptions addedNinth #t) ignatzekExceptions) } }
      """;

  private final List<String> texts = new ArrayList<>();
  private final String musicXml;

  /** Takes what {@link XmlText} wrote. */
  LilyPondSource(String written) {
    musicXml =
        LEAF.matcher(written)
            .replaceAll(
                leaf -> {
                  if (PLAIN.matcher(leaf.group(2)).matches()
                      && !PRINTED.matcher(leaf.group(1)).lookingAt()) {
                    return "$0";
                  }
                  texts.add(
                      leaf.group(2)
                          .replace("&lt;", "<")
                          .replace("&gt;", ">")
                          .replace("&amp;", "&"));
                  return "$1" + WORD + (texts.size() - 1) + "x";
                });
  }

  /** Returns the converter's input. */
  String musicXml() {
    return musicXml;
  }

  /** Returns LilyPond's input, given the converter's output. */
  String finish(String converted) {
    // Room is made only for names that are to be printed.
    String names =
        musicXml.contains("<part-name print-object=\"yes\"")
            ? "\\layout { indent = 30\\mm short-indent = 6\\mm }"
            : "\\layout { indent = 0 \\context { \\Score \\omit InstrumentName } }";
    String chordSize =
        musicXml.contains("<notehead>slash<")
            ? " \\layout { \\context { \\Score \\override ChordName.font-size = #4 } }"
            : "";
    return STRING_OR_STAND_IN
        .matcher(
            mended(converted)
                // Else any bars without a tune would be one rest, as if nobody played.
                .replace(
                    "skipBars = ##t", musicXml.contains("<multiple-rest") ? "skipBars = ##t" : "")
                .replaceFirst(
                    "(?m)^% The score definition",
                    Matcher.quoteReplacement(names + numbering() + chordSize)))
        .replaceAll(
            found -> {
              String string = found.group(1) == null ? found.group() : '"' + found.group() + '"';
              return Matcher.quoteReplacement(
                  STAND_IN.matcher(string).replaceAll(word -> escaped(word.group(1))));
            });
  }

  /** LilyPond counts the printed bars, and adds what the repeats before each have left out. */
  private String numbering() {
    BarNumbers bars = new BarNumbers(musicXml);
    return bars.jumps().isEmpty()
        ? ""
        : bars.jumps().entrySet().stream()
            .map(
                jump ->
                    "(if (>= bar "
                        + (bars.numbers.get(0) + jump.getKey())
                        + ") "
                        + jump.getValue()
                        + " 0)")
            .collect(
                Collectors.joining(
                    " ",
                    " \\layout { \\context { \\Score barNumberFormatter = #(lambda (bar . rest) (number->string (+ bar ",
                    "))) } }"));
  }

  private String escaped(String number) {
    return Matcher.quoteReplacement(
        texts.get(Integer.parseInt(number)).replace("\\", "\\\\").replace("\"", "\\\""));
  }

  /**
   * The converter of LilyPond 2.24 makes power chords of triads, writes m7b5 and mMaj7 in a way
   * that LilyPond refuses, tunes a sharp string a whole tone up, gives slashes stems, and puts all
   * drums on one line.
   */
  private static String mended(String source) {
    return Pattern.compile("(?ms)^Part\\w+ = +\\\\chordmode \\{.*?(?=^\\S|\\z)")
        .matcher(source)
        .replaceAll(
            chords ->
                Matcher.quoteReplacement(
                    chords
                        .group()
                        .replace(":dim5m7", ":m7.5-")
                        .replace(":maj7m5", ":m7+")
                        .replace(":5", ":3.5")
                        .replace(":m5", ":m3.5")
                        .replaceAll("(:dim|:aug)5", "$1")
                        .transform(LilyPondSource::joinedSkips)))
        .replaceAll("(#'slash\\s+)\\\\stemNeutral", "$1\\\\once \\\\omit Stem")
        .replaceAll("(\\\\mark\\s+\\\\markup)\\s+\\{(?:\\s+\\\\box)?", "$1 \\\\box \\\\bold {")
        .replaceAll("(?m)^ +(short-)?indent = .*", "")
        .replaceAll("(?m)^( +\\\\(new|context|set) )Drum(Staff|Voice)", "$1$3")
        .replaceAll("(?m)^ +\\\\clef \"percussion\"", "$0 \\\\set Staff.middleCPosition = #-6")
        .replaceAll("(\\(ly:make-pitch\\s+-?\\d\\s+\\d\\s+-?1)\\)", "$1/2)")
        .replaceFirst("(?m)^\\\\version .*", "$0" + Matcher.quoteReplacement(STYLE));
  }

  /** A multi-bar rest is printed as one only if the chords over it are skipped in one step. */
  private static String joinedSkips(String chords) {
    return Pattern.compile("(?<=\\s)(s[\\d.*/]++)(?:\\s++\\1(?=\\s))++")
        .matcher(chords)
        .replaceAll(skips -> "$1*" + skips.group().chars().filter(c -> c == 's').count());
  }
}
