package dev.amt.io;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static javax.sound.midi.ShortMessage.CONTROL_CHANGE;
import static javax.sound.midi.ShortMessage.NOTE_OFF;
import static javax.sound.midi.ShortMessage.NOTE_ON;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.amt.engine.Note;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.MetaMessage;
import javax.sound.midi.MidiEvent;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.Sequence;
import javax.sound.midi.ShortMessage;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NoteFilesTest {
  private static final String TABLE = "0.5\t1.25\t60\t90\n2\t3\t61.8\t70\n";
  private static final List<Note> NOTES =
      List.of(new Note(0.5, 1.25, 60, 90), new Note(2, 3, 62, 70));

  @TempDir Path folder;

  /** 64 ticks to a quarter, which lasts 0.5 s until tick 128 and 1 s after it. */
  private static byte[] midi() throws InvalidMidiDataException, IOException {
    Sequence sequence = new Sequence(Sequence.PPQ, 64, 2);
    sequence.getTracks()[0].add(
        new MidiEvent(new MetaMessage(0x51, new byte[] {0x0F, 0x42, 0x40}, 3), 128));
    int[][] events = {
      {0, NOTE_ON + 9, 36, 99},
      {64, NOTE_ON, 60, 90},
      {96, CONTROL_CHANGE, 64, 127},
      {128, NOTE_ON, 60, 0},
      {192, CONTROL_CHANGE, 64, 0},
      {192, NOTE_ON, 64, 70},
      {256, NOTE_ON, 64, 50},
      {256, NOTE_OFF, 64, 0},
      {320, NOTE_OFF, 64, 0}
    };
    for (int[] e : events) {
      sequence.getTracks()[1].add(new MidiEvent(new ShortMessage(e[1], e[2], e[3]), e[0]));
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    MidiSystem.write(sequence, 1, bytes);
    return bytes.toByteArray();
  }

  @Test
  void followsTempoAndPedalAndLeavesOutDrums() throws InvalidMidiDataException, IOException {
    Path file = Files.write(folder.resolve("no-extension"), midi());
    assertTrue(NoteFiles.isMidi(file));
    assertEquals(
        List.of(new Note(0.5, 2, 60, 90), new Note(2, 3, 64, 70), new Note(3, 4, 64, 50)),
        NoteFiles.read(file));
    assertEquals(
        new Note(0.5, 1, 60, 90), NoteFiles.open(file, Excerpt.WHOLE, lost -> {}).notes().get(0));
  }

  @Test
  void refusesAMidiFileCutShort() throws InvalidMidiDataException, IOException {
    Path file = Files.write(folder.resolve("a.mid"), Arrays.copyOf(midi(), midi().length - 9));
    assertTrue(
        assertThrows(FileException.class, () -> NoteFiles.read(file))
            .getMessage()
            .endsWith("cut short"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        TABLE,
        "\uFEFFonset,offset,pitch,velocity\r\n0.5,1.25,60,90\r\n2,3,62,70\r\n,,,\r\n",
        "sep=;\n0,5;1,25;60;90\n2;3;62;70",
        "\"0,5\",\"1,25\",\"60\",\"90\"\r\"2\",\"3\",\"62\",\"70\"",
        "# typed\n 0,5  1,25 c4 90\n\n2, 3, D4, 70 \n"
      })
  void readsTablesAsPeopleSaveThem(String text) throws IOException {
    assertEquals(NOTES, NoteFiles.read(Files.writeString(folder.resolve("a.tsv"), text)));
  }

  @Test
  void readsUnicodeTextFromASpreadsheet() throws IOException {
    assertEquals(
        NOTES,
        NoteFiles.read(Files.writeString(folder.resolve("a.tsv"), "\uFEFF" + TABLE, UTF_16LE)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"1 2", "2 1 60", "1 2 128", "1 NaN 60", "-1 2 60", "1 2 H4"})
  void namesTheLineThatIsWrong(String line) throws IOException {
    Path file = Files.writeString(folder.resolve("a.tsv"), TABLE + line);
    assertTrue(
        assertThrows(FileException.class, () -> NoteFiles.read(file))
            .getMessage()
            .startsWith(file + ": line 3: "));
  }

  @Property(tries = 400, seed = "1")
  void damageGivesNotesOrAClearError(@ForAll long seed, @ForAll boolean asMidi)
      throws InvalidMidiDataException, IOException {
    Path file = Files.createTempFile("damaged", asMidi ? ".mid" : ".tsv");
    try {
      Files.write(file, Damages.damage(asMidi ? midi() : TABLE.getBytes(UTF_8), seed));
      assertTrue(NoteFiles.read(file).size() < 10);
    } catch (FileException e) {
      assertTrue(e.getMessage().startsWith(file + ": "));
    } finally {
      Files.delete(file);
    }
  }
}
