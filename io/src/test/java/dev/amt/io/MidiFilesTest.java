package dev.amt.io;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.amt.engine.Note;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Legal files that sequencers and instruments write, byte by byte. A tick is 5 ms. */
class MidiFilesTest {
  @TempDir Path folder;

  private Path midi(int type, String... tracks) throws IOException {
    StringBuilder hex =
        new StringBuilder(
            String.format(
                "4d546864 00000006 %04x %04x 0064 58464948 00000001 00", type, tracks.length));
    for (String track : tracks) {
      hex.append(
          String.format(
              "4d54726b %08x %s 00ff2f00", track.replace(" ", "").length() / 2 + 4, track));
    }
    return Files.write(
        folder.resolve("a.mid"), HexFormat.of().parseHex(hex.toString().replace(" ", "")));
  }

  @Test
  void runningStatusGoesOnAfterMetaEventsAndSystemMessages() throws IOException {
    assertEquals(
        List.of(new Note(0, 0.5, 60, 80), new Note(0.5, 1, 62, 80)),
        NoteFiles.read(midi(0, "00903c50 643c00 00ff010141 003e50 00f0027ef7 00f8 643e00")));
  }

  @Test
  void theTracksOfTypeTwoPlayInTurn() throws IOException {
    assertEquals(
        List.of(new Note(0, 0.5, 60, 80), new Note(0.5, 1, 60, 70)),
        NoteFiles.read(midi(2, "00903c50 64803c00", "00903c46 64803c00")));
  }

  @ParameterizedTest
  @CsvSource({"b0, 0f, 1", "bf, 07, 1", "b0, 03, 0"})
  void channelTenIsNoDrumInsideAnMpeZone(String manager, String members, int notes)
      throws IOException {
    String zone = "00" + manager + "6500 006406 0006" + members;
    assertEquals(notes, NoteFiles.read(midi(0, zone + "00993c50 64893c00")).size());
  }
}
