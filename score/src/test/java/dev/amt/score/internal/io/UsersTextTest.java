package dev.amt.score.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.amt.engine.ChordChange;
import dev.amt.engine.ChordSymbol;
import dev.amt.engine.Note;
import dev.amt.engine.Performance;
import dev.amt.engine.Timeline;
import dev.amt.score.Score;
import dev.amt.score.ScoreLayout;
import dev.amt.score.ScoreSettings;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A title, a name or a lyric is printed as it was typed, and is never read as code or markup. */
class UsersTextTest {
  private static final String[] PIECES = {
    "\\",
    "\"",
    "#(+ 40 2)",
    "$1",
    "%",
    "%{",
    "{",
    "}",
    "\\markup",
    "<b>",
    "&amp;",
    "'",
    "(",
    ")",
    "é",
    "Ж",
    "-o",
    " ",
    "a",
    "amtText0x",
    ":5",
    "=",
    "~"
  };

  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.oneOf(Arbitraries.of(PIECES), Arbitraries.of("\n", "歌", "🎸", "\u2028"))
        .list()
        .ofMinSize(1)
        .ofMaxSize(12)
        .map(pieces -> String.join("", pieces));
  }

  @Property(seed = "1", tries = 500)
  void theConverterSeesOnlyPlainWordsAndLilyPondOnlyStrings(
      @ForAll("texts") String title, @ForAll("texts") String name, @ForAll("texts") String lyric) {
    XmlText xml = new XmlText("").open("score").leaf("work-title", title).empty("print");
    xml.open("part").leaf("part-name", name, "print-object", "yes").leaf("text", lyric).empty("a");
    LilyPondSource source = new LilyPondSource(xml.close().close().finish());
    List<String> seen =
        Pattern.compile("<(?:work-title|part-name|text)[^>]*>([A-Za-z0-9.-]+)</")
            .matcher(source.musicXml())
            .results()
            .map(found -> found.group(1))
            .toList();
    assertEquals(3, seen.size(), source.musicXml());

    // The converter quotes a word, or sets it among others in a string.
    String finished =
        source.finish(
            "title = \"%s\" name = \"%s 2\" { \"%s\" }"
                .formatted(seen.get(0), seen.get(1), seen.get(2)));
    assertEquals(
        List.of("title = ", title, " name = ", name + " 2", " { ", lyric, " }"), split(finished));
    assertEquals(List.of("{ ", title, " }"), split(source.finish("{ " + seen.get(0) + " }")));
  }

  /** Code and the contents of strings in turn, as LilyPond reads them. */
  private static List<String> split(String source) {
    List<String> parts = new ArrayList<>();
    StringBuilder part = new StringBuilder();
    boolean escaped = false;
    for (int i = 0; i < source.length(); i++) {
      char c = source.charAt(i);
      if (escaped) {
        assertTrue(c == '"' || c == '\\', source);
        part.append(c);
      } else if (c == '"') {
        parts.add(part.toString());
        part.setLength(0);
      } else if (c != '\\') {
        part.append(c);
      }
      escaped = !escaped && c == '\\';
    }
    parts.add(part.toString());
    return parts;
  }

  @ParameterizedTest
  @ValueSource(strings = {"lilypond", "musescore3"})
  void theRealProgramPrintsALongTitleWholeAndAsTyped(String program, @TempDir Path folder)
      throws Exception {
    File bin = new File("/usr/bin");
    boolean installed = new File(bin, program).exists() && new File(bin, "pdftotext").exists();
    assertTrue(installed || System.getenv("CI") == null, "needs pdftotext and " + program);
    assumeTrue(installed);
    String title =
        "a\\\"subtitle=#(number->string(+ 40 2))% " + String.join("", PIECES) + "AC\\DC\\";
    Path pdf = folder.resolve("page.pdf");
    try (OutputStream out = Files.newOutputStream(pdf)) {
      Engraver.in(List.of(bin), program.equals("lilypond")).engrave(musicXml(title), out);
    }
    Process reader = new ProcessBuilder("pdftotext", "-layout", pdf.toString(), "-").start();
    String page = new String(reader.getInputStream().readAllBytes(), UTF_8);
    assertTrue(page.replace(" ", "").contains(title.replace(" ", "")), page);
    assertFalse(page.contains("42"), page);
  }

  /** A lead sheet with every kind of chord. */
  private static String musicXml(String title) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    List<Note> notes = new ArrayList<>();
    List<ChordChange> chords = new ArrayList<>();
    for (ChordSymbol.Quality quality : ChordSymbol.Quality.values()) {
      chords.add(new ChordChange(notes.size(), new ChordSymbol(0, quality, 0)));
      notes.add(new Note(notes.size(), notes.size() + 1, 60, 80));
    }
    Score.of(
            Performance.of(notes).withTimeline(Timeline.EMPTY.withChords(chords)),
            ScoreSettings.defaults().withLayout(ScoreLayout.LEAD_SHEET).withTitle(title))
        .writeMusicXml(out);
    return out.toString(UTF_8);
  }
}
