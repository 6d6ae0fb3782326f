package dev.amt.app.transcribe;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.amt.engine.Bend;
import dev.amt.engine.InstrumentFamily;
import dev.amt.engine.Note;
import dev.amt.engine.Settings;
import dev.amt.engine.Transcription;
import dev.amt.plugin.Sequences;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.Sequence;
import javax.sound.midi.Track;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutputFormatTest {
  private static final Transcription NOTES =
      new Transcription(
          List.of(
              new Note(0.5, 1, 60, 90, List.of(new Bend(0.75, -12.34))),
              new Note(1, 1500.25, 60, 64)),
          1501,
          441.26,
          Optional.of(InstrumentFamily.BOWED));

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

  private static ByteArrayOutputStream write(OutputFormat format, Settings settings)
      throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    format.write("\"é\".wav", NOTES, settings, out);
    return out;
  }

  private static String text(String format) throws IOException {
    return write(OutputFormat.named(format), Settings.defaults()).toString(UTF_8);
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
        {"version":1,"source":"\\"é\\".wav","method":"network","durationSeconds":1501.0000,
         "tuningHz":441.3,"instrumentFamily":"bowed","notes":[
          {"onsetSeconds":0.5000,"offsetSeconds":1.0000,"pitch":60,"name":"C4","velocity":90,
           "bends":[{"seconds":0.7500,"cents":-12.3}]},
          {"onsetSeconds":1.0000,"offsetSeconds":1500.2500,"pitch":60,"name":"C4","velocity":64,
           "bends":[]}]}
        """;
    assertEquals(expected.replaceAll("\\s", ""), text("json").replaceAll("\\s", ""));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theMidiFileHoldsWhatThePluginsSequenceDoes(boolean mpe)
      throws IOException, InvalidMidiDataException {
    Settings settings = Settings.defaults().withMpe(mpe);
    byte[] file = write(OutputFormat.named("MIDI"), settings).toByteArray();
    Sequence read = MidiSystem.getSequence(new ByteArrayInputStream(file));
    assertEquals(Sequences.RESOLUTION, read.getResolution());
    assertEquals(events(Sequences.of(NOTES, settings)), events(read));
  }

  private static List<String> events(Sequence sequence) {
    assertEquals(1, sequence.getTracks().length);
    Track track = sequence.getTracks()[0];
    return IntStream.range(0, track.size())
        .mapToObj(track::get)
        .map(event -> event.getTick() + Arrays.toString(event.getMessage().getMessage()))
        .toList();
  }
}
