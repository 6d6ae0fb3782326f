package dev.amt.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.amt.engine.Note;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class NoteTablesTest {
  private static final List<Note> NOTES =
      List.of(new Note(0.5, 1.25, 60, 80), new Note(2, 3, 64, 80));

  private static List<Note> read(byte[] bytes) throws IOException {
    Path file = Files.write(Files.createTempFile("notes", ".csv"), bytes);
    try {
      return NoteFiles.read(file);
    } finally {
      Files.delete(file);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "onset,duration,pitch\n0.5,0.75,60\n2,1,64",
        "onset_ms,offset_ms,pitch\n500,1250,60\n2000,3000,64",
        ",start,end,pitch,velocity\n0,0.5,1.25,60,80\n1,2.0,3.0,64,80",
        "Take 2 of 3\n\nNote;Start;Length\n;s;ms\nC4;0,5;750\nE4;2;1000",
        "Time (s)\tFrequency (Hz)\tDuration (s)\n0.5\t261.6\t0.75\n2\t329.6\t1",
        "0.500000\t1.250000\tC4\n\\\t100\t400\n2.000000\t3.000000\tE4",
        "start_time_s,end_time_s,pitch_midi,velocity,pitch_bend\n0.5,1.25,60,80,1,1,0\n2,3,64,80",
        "# onset offset pitch\n5.0e-01 1.25e+00 6.0e+01\n2 3 64",
        "lyric,startSeconds,endSeconds,midiNote\n\"a, \"\"b\"\"\",0:00.5,0:01.25,60\nc,0:02,0:03,64",
        "start,end,note,velocity\n0.5,1.25,60,0.63\n2,3,64,0.63"
      })
  void readsWhatOtherProgramsWrite(String table) throws IOException {
    assertEquals(NOTES, read(table.getBytes(UTF_8)));
  }

  static Stream<Arguments> refusals() {
    return Stream.of(
        Arguments.of("0.5,261.6,0.45,0.8,\n1,329.6,0.45,0.8,", "line 1: ", "heading"),
        Arguments.of("500,950,60\n1000,1450,64", "line 1: ", "heading"),
        Arguments.of("onset,offset,pitch\n#DIV/0!,1,60\n2,3,64", "line 2: ", "#DIV/0!"),
        Arguments.of("\t1\t60\t80\n2\t3\t64\t80", "line 1: ", "onset is missing"),
        Arguments.of("onset,offset,pitch\n0,5,1,25,60", "line 2: ", "5 cells"),
        Arguments.of("onset,offset,pitch\n1,2,60\nTotal,,", "line 3: ", "'Total'"),
        Arguments.of("onset,offset,pitch\nn/a,n/a,60\n1,2,60", "line 2: ", "'n/a'"),
        Arguments.of("start_beats,end_beats,pitch\n1,2,60", "line 1: ", "beats"),
        Arguments.of("start,onset,end,pitch\n1,1,2,60", "line 1: ", "both"),
        Arguments.of("onset,pitch,velocity\n1,60,80", "line 1: ", "no offset"),
        Arguments.of("onset ms;offset ms;pitch\n1,500;2,500;60", "line 2: ", "thousands"));
  }

  @ParameterizedTest
  @MethodSource("refusals")
  void refusesWhatIsAmbiguous(String table, String line, String cause) {
    String message =
        assertThrows(FileException.class, () -> read(table.getBytes(UTF_8))).getMessage();
    assertTrue(message.contains(line) && message.contains(cause), message);
  }

  @Property(tries = 200, seed = "1")
  void orderSeparatorTitleAndEncodingChangeNothing(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    List<List<String>> columns =
        new ArrayList<>(
            List.of(
                List.of("Onset", "s", "0.5", "2"),
                random.nextBoolean()
                    ? List.of("End", "ms", "1250", "3000")
                    : List.of("duration", "s", "0.75", "1"),
                random.nextBoolean()
                    ? List.of("pitch", "MIDI", "60", "64")
                    : List.of("Note", "", "C4", "E4"),
                List.of("velocity", "", "80", "80"),
                List.of("remark", "", "très doux", "")));
    Collections.shuffle(columns, random);
    String separator = List.of(",", ";", "\t").get(random.nextInt(3));
    String point = separator.equals(",") || random.nextBoolean() ? "." : ",";
    List<String> lines = new ArrayList<>();
    for (int row = 0; row < 4; row++) {
      int at = row;
      lines.add(
          columns.stream()
              .map(column -> column.get(at).replace(".", point))
              .collect(Collectors.joining(separator)));
    }
    Collections.swap(lines, 0, random.nextInt(2));
    lines.add(random.nextInt(3), "Étude no. 3");
    Charset charset =
        List.of(UTF_8, StandardCharsets.UTF_16, UTF_16LE, ISO_8859_1).get(random.nextInt(4));
    String text = String.join(random.nextBoolean() ? "\r\n" : "\n", lines);
    assertEquals(NOTES, read(text.getBytes(charset)), text);
  }
}
