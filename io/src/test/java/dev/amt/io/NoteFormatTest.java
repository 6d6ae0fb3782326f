package dev.amt.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.amt.engine.Beat;
import dev.amt.engine.Bend;
import dev.amt.engine.ControlChange;
import dev.amt.engine.InstrumentFamily;
import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.engine.PedalPress;
import dev.amt.engine.Performance;
import dev.amt.engine.Settings;
import dev.amt.engine.Track;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NoteFormatTest {
  private static final Performance NOTES =
      Performance.of(
              Track.instrument(InstrumentFamily.BOWED.program())
                  .withNotes(
                      List.of(
                          new Note(0.5, 1, 60, 90, List.of(new Bend(0.75, -12.34)), 0.7123),
                          new Note(1, 1500.25, 60, 64))))
          .withRecording(1501, 441.26, Optional.of(InstrumentFamily.BOWED));

  private static final Performance PLAYED =
      NOTES
          .withPedal(List.of(new PedalPress(0.625, 2)))
          .withExpression(List.of(new ControlChange(0.75, 11, 70)));

  private final Locale locale = Locale.getDefault();

  /** It has a decimal comma, and a dotless i. */
  @BeforeEach
  void speakTurkish() {
    Locale.setDefault(Locale.forLanguageTag("tr"));
  }

  @AfterEach
  void restoreLocale() {
    Locale.setDefault(locale);
  }

  private static ByteArrayOutputStream write(NoteFormat format, Settings settings)
      throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    format.write("\"é\".wav", PLAYED, settings, out);
    return out;
  }

  private static String text(String format) throws IOException {
    return write(NoteFormat.named(format).orElseThrow(), Settings.defaults()).toString(UTF_8);
  }

  @Test
  void csv() throws IOException {
    assertEquals(
        """
        onset_seconds,offset_seconds,pitch,velocity,name
        0.5000,1.0000,60,90,C4
        1.0000,1500.2500,60,64,C4
        """,
        text("CSV"));
  }

  @Test
  void listing() throws IOException {
    assertEquals("16: C4 down\n32: C4 up C4 down\n48008: C4 up\n", text("text"));
  }

  @Test
  void json() throws IOException {
    String expected =
        """
        {"version":1,"source":"\\"é\\".wav","method":"network","durationSeconds":1501.0,
         "tuningHz":441.3,"instrumentFamily":"bowed",
         "tracks":[{"name":"Strings","role":"instrument","program":40}],"notes":[
          {"track":"Strings","onsetSeconds":0.5,"offsetSeconds":1.0,"pitch":60,"name":"C4","velocity":90,
           "confidence":0.712,
           "bends":[{"seconds":0.75,"cents":-12.3}]},
          {"track":"Strings","onsetSeconds":1.0,"offsetSeconds":1500.25,"pitch":60,"name":"C4","velocity":64,
           "confidence":1.0,
           "bends":[]}],
        "drums":[], "beats":[],
        "pedal":[{"downSeconds":0.625,"upSeconds":2.0}],
        "expression":[{"seconds":0.75,"value":70}]}
        """;
    assertEquals(expected.replaceAll("\\s", ""), text("json").replaceAll("\\s", ""));
  }

  @Test
  void jsonComesBackAndStatesAnUnknownFamily(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("a.json");
    Performance played =
        Performance.of(
                Track.instrument(73)
                    .withName("Flûte")
                    .withNotes(
                        List.of(new Note(0.0005, 1, 60, 90, List.of(new Bend(0.75, -12.5)), 0.25))),
                Track.instrument(71).withNotes(List.of(new Note(0, 1, 55, 80))),
                Track.of(Part.DRUMS).withNotes(List.of(Note.hit(0.5, 36, 99).withConfidence(0.5))))
            .withRecording(3, 432, Optional.empty())
            .withBeats(List.of(new Beat(0.5, true), new Beat(1, false)))
            .withPedal(PLAYED.pedal())
            .withExpression(PLAYED.expression());
    NoteFiles.write(played, Settings.defaults(), file);

    assertEquals(played, NoteFiles.readPerformance(file));
    assertTrue(Files.readString(file).contains("\"instrumentFamily\" : null"));
  }

  @Test
  void midiCarriesPedalAndExpressionOnItsChannel(@TempDir Path folder) {
    Path file = folder.resolve("a.mid");
    NoteFiles.write(
        PLAYED, Settings.defaults().withPedal(true).withExpression(2).withMidiChannel(3), file);
    List<String> controls = new ArrayList<>();
    MidiMessages.replay(
        file,
        (status, data1, data2, seconds) -> {
          assertEquals(2, status % 16);
          if (status == 0xB2 && (data1 == 64 || data1 == 2) && seconds <= 2) {
            controls.add(data1 + "=" + data2 + " at " + seconds);
          }
        });
    assertEquals(List.of("64=127 at 0.625", "2=70 at 0.75", "64=0 at 2.0"), controls);
  }

  @Test
  void midiComesBackWithItsBends(@TempDir Path folder) {
    Path file = folder.resolve("a.MIDI");
    NoteFiles.write(NOTES, Settings.defaults(), file);
    List<Note> read = NoteFiles.read(file);
    assertEquals(NOTES.notes().get(1), read.get(1));
    assertEquals(0.75, read.get(0).bends().get(1).seconds());
    assertEquals(-12.34, read.get(0).bends().get(1).cents(), 0.1);
  }

  @Test
  void theExtensionMayAskForAScoreButNotForNonsense(@TempDir Path folder) throws IOException {
    NoteFiles.write(NOTES, Settings.defaults(), folder.resolve("Air.musicxml"));
    assertTrue(Files.readString(folder.resolve("Air.musicxml")).contains("<step>C</step>"));
    Path nonsense = folder.resolve("a.doc");
    FileException error =
        assertThrows(
            FileException.class, () -> NoteFiles.write(NOTES, Settings.defaults(), nonsense));
    assertEquals(nonsense, error.problem().file());
    assertFalse(Files.exists(nonsense));
  }
}
