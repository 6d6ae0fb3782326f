package dev.amt.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.amt.engine.Performance;
import dev.amt.score.Score;
import dev.amt.score.ScoreSettings;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FileLimitsTest {
  @TempDir Path folder;

  private Path midi(int notes, int bends) throws IOException {
    int length = 8 * notes + 4 * bends;
    ByteBuffer file = ByteBuffer.allocate(22 + length);
    file.put("MThd\0\0\0\6\0\0\0\1\1\0MTrk".getBytes(ISO_8859_1)).putInt(length);
    IntStream.range(0, notes).forEach(any -> file.putInt(0x01903C40).putInt(0x01803C40));
    IntStream.range(0, bends).forEach(any -> file.putInt(0x00E00040));
    return Files.write(folder.resolve("a.mid"), file.array());
  }

  private Path text(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static void assertRefused(Path file, String limit) {
    String message = assertThrows(FileException.class, () -> NoteFiles.read(file)).getMessage();
    assertTrue(message.startsWith(file + ": ") && message.contains(limit), message);
  }

  @Test
  void midiIsReadUpToTheLimitAndNoFurther() throws IOException {
    assertEquals(FileLimits.NOTES, NoteFiles.read(midi(FileLimits.NOTES, 0)).size());
    assertRefused(midi(FileLimits.NOTES + 1, 0), "250,000 notes");
    assertRefused(midi(0, FileLimits.MIDI_EVENTS + 1), "4,000,000 MIDI events");
  }

  @Test
  void aTableHasLimitsOfNotesCellsAndSize() throws IOException {
    assertRefused(text("a.csv", "1,2,60\n".repeat(FileLimits.NOTES + 1)), "250,000 notes");
    assertRefused(text("a.csv", "1,2,60\n".repeat(1_000_000)), "250,000 notes");
    assertRefused(
        text("a.csv", ("1,2,60" + ",1".repeat(97) + "\n").repeat(30_001)), "3,000,000 cells");
    assertRefused(text("a.csv", "1".repeat((FileLimits.MEGABYTES << 20) + 1)), "64 MB");
  }

  @Test
  void jsonHasLimitsOfNotesDepthAndValues() throws IOException {
    assertRefused(
        text("a.json", "{\"notes\":[" + "{},".repeat(FileLimits.NOTES) + "{}]}"), "250,000 notes");
    assertRefused(text("a.json", "{\"x\":" + "[".repeat(100_000)), "nested 32 deep");
    assertRefused(text("a.amt", "{\"x\":" + "[".repeat(100_000)), "nested 32 deep");
    assertRefused(
        text("a.json", "{\"x\":[" + "0,".repeat(FileLimits.JSON_TOKENS)), "16,000,000 names");
  }

  @Test
  void aScoreHasALowerLimit() throws IOException {
    Performance music = NoteFiles.open(midi(Score.MAX_NOTES + 1, 0), Excerpt.WHOLE, lost -> {});

    String message =
        assertThrows(
                IllegalArgumentException.class, () -> Score.of(music, ScoreSettings.defaults()))
            .getMessage();
    assertTrue(message.contains("100,000 notes"), message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " \r\n", "\uFEFF"})
  void anEmptyFileIsRefused(String content) throws IOException {
    assertRefused(text("a.csv", content), "the file is empty");
  }
}
