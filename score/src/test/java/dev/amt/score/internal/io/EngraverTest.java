package dev.amt.score.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Shell scripts stand in for the notation programs. */
@DisabledOnOs(OS.WINDOWS)
class EngraverTest {
  @Test
  void withNoProgramItSaysWhatToInstall(@TempDir Path bin) {
    String message = failure(bin);
    assertTrue(message.contains("apt install musescore3") && message.contains("LilyPond"), message);
  }

  @Test
  void museScoreIsPreferredButForTablature(@TempDir Path bin) throws IOException {
    installLilyPond(bin);
    install(bin, "musescore3", "{ printf 'MuseScore '; cat \"$3\"; } > \"$2\"");
    assertEquals("MuseScore notes", engrave(bin));
    assertEquals("LilyPond converted notes", engrave(bin, true));
  }

  @Test
  void lilyPondGetsConvertedInput(@TempDir Path bin) throws IOException {
    installLilyPond(bin);
    assertEquals("LilyPond converted notes", engrave(bin));
  }

  @Test
  void aConverterThatIsAScriptRunsInThePythonBesideIt(@TempDir Path bin) throws IOException {
    installLilyPond(bin);
    Files.move(bin.resolve("musicxml2ly"), bin.resolve("musicxml2ly.py"));
    install(bin, "python.exe", "sh \"$@\"");
    assertEquals("LilyPond converted notes", engrave(bin));
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void museScoreNeedsNoDisplay(@TempDir Path bin) throws IOException {
    install(bin, "mscore", "printf \"$QT_QPA_PLATFORM $MU_QT_QPA_PLATFORM\" > \"$2\"");
    assertEquals("offscreen offscreen", engrave(bin));
  }

  @Test
  void theConvertersChordsAndDrumsAreMendedButNotTheTitle() {
    String source =
        """
     title = "1:5 \\\\new DrumStaff"
     PartPOneChords =  \\chordmode {
         c1:%1$s a1:m%1$s }
         \\clef "percussion"%2$s
         \\new %3$sStaff
     """;
    assertEquals(
        source.formatted("3.5", " \\set Staff.middleCPosition = #-6", ""),
        new LilyPondSource("").finish(source.formatted("5", "", "Drum")));
  }

  @Test
  void aSharpStringIsASemitoneUp() {
    assertEquals(
        ",(ly:make-pitch 0\n 3 1/2) ,(ly:make-pitch -1 1 0)",
        new LilyPondSource("").finish(",(ly:make-pitch 0\n 3 1) ,(ly:make-pitch -1 1 0)"));
  }

  @Test
  void museScore3GetsOurFretsBack() {
    assertEquals(
        "<Note><fret>5</fret><string>2</string></Note>",
        MuseScoreSource.refretted(
            "<Note><fret>1</fret> <string>1</string></Note>", "<string>3</string> <fret>5</fret>"));
  }

  @Test
  void bothProgramsCountTheBarsThatARepeatLeavesOut() {
    String page =
        "<measure number=\"0\"><measure number=\"1\"><measure number=\"9\"></part><measure number=\"0\">";
    String rest = "<Measure len=\"8/4\"> <multiMeasureRest>";
    assertEquals(
        "<Measure len=\"1/4\"><Measure>" + rest + "<Measure><noOffset>7</noOffset><Measure>",
        MuseScoreSource.mended(
            "<Measure len=\"1/4\"><Measure>" + rest + "<Measure><Measure>", page));
    assertTrue(
        new LilyPondSource(page)
            .finish("% The score definition")
            .contains("(+ bar (if (>= bar 2) 7 0))"));
  }

  @Test
  void aFailureQuotesTheProgram(@TempDir Path bin) throws IOException {
    install(bin, "mscore", "echo starting; echo no fonts >&2; exit 3");
    assertEquals("MuseScore failed with status 3: no fonts", failure(bin));
  }

  @Test
  void aProgramThatWritesNothingHasFailed(@TempDir Path bin) throws IOException {
    install(bin, "mscore", "true");
    assertEquals("MuseScore made no PDF", failure(bin));
  }

  private static void installLilyPond(Path bin) throws IOException {
    install(bin, "musicxml2ly", "{ printf 'converted '; cat \"$3\"; } > \"$2\"");
    install(bin, "lilypond", "{ printf 'LilyPond '; cat \"$2\"; } > \"${2%.ly}.pdf\"");
  }

  private static void install(Path bin, String name, String script) throws IOException {
    Path program = Files.writeString(bin.resolve(name), "#!/bin/sh\n" + script + "\n");
    assertTrue(program.toFile().setExecutable(true));
  }

  private static String engrave(Path bin) throws IOException {
    return engrave(bin, false);
  }

  private static String engrave(Path bin, boolean tablature) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Engraver.in(List.of(bin.toFile()), tablature).engrave("notes", out);
    return out.toString(UTF_8);
  }

  private static String failure(Path bin) {
    return String.valueOf(assertThrows(IOException.class, () -> engrave(bin)).getMessage());
  }

  @Test
  void theChordsOverAMultiBarRestAreSkippedInOneStep() {
    assertEquals(
        "PartA = \\chordmode { s2.*3 | s4*5*2 s4 c4 }",
        new LilyPondSource("").finish("PartA = \\chordmode { s2. s2.\n s2. | s4*5 s4*5 s4 c4 }"));
  }
}
