package dev.amt.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.amt.engine.Part;
import dev.amt.engine.Performance;
import dev.amt.io.NoteFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.Track;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The demo's song through the commands. */
class BandCommandsTest {
  private static final Path SONG = Path.of("../demo/song.flac");

  @TempDir Path folder;

  @Test
  void aSongIsFoundToBeABandWithATrackForEachPart() throws IOException, InvalidMidiDataException {
    Path file = folder.resolve("song.mid");
    String summary = Run.amt("transcribe", SONG, "-o", file).assertSucceeded();

    assertTrue(summary.contains("a band (melody "), summary);
    assertEquals(
        List.of(Set.of(), Set.of(1), Set.of(2), Set.of(3), Set.of(10)), channelsOfTracks(file));
  }

  @Test
  void onlyTheChosenPartsGetTracks() throws IOException, InvalidMidiDataException {
    Path file = folder.resolve("song.mid");
    Run.amt("transcribe", SONG, "--end", 4, "--part", "bass,drums", "-o", file).assertSucceeded();

    assertEquals(List.of(Set.of(), Set.of(2), Set.of(10)), channelsOfTracks(file));
    Performance read = NoteFiles.readPerformance(file);
    assertEquals(read.notes(), read.notes(Part.BASS));
    assertFalse(read.drums().isEmpty());
  }

  @Test
  void liveEachPartIsPrintedAndRecordedOnItsChannel() throws IOException, InvalidMidiDataException {
    Path start = folder.resolve("start.wav");
    Path file = folder.resolve("live.mid");
    Run.amt("check", SONG, "--end", 2, "--mix", "source", "-o", start).assertSucceeded();
    String lines =
        Run.amt("live", "--input", start, "--preset", "band", "--record", file).assertSucceeded();

    assertTrue(lines.contains("\tmelody") && lines.contains("\thit\t"), lines);
    assertEquals(
        List.of(Set.of(), Set.of(1), Set.of(2), Set.of(3), Set.of(10)), channelsOfTracks(file));
  }

  /** Also fails if a note does not end. */
  private static List<Set<Integer>> channelsOfTracks(Path file)
      throws IOException, InvalidMidiDataException {
    List<Set<Integer>> tracks = new ArrayList<>();
    for (Track track : MidiSystem.getSequence(file.toFile()).getTracks()) {
      Set<Integer> channels = new TreeSet<>();
      int sounding = 0;
      for (int i = 0; i < track.size(); i++) {
        if (track.get(i).getMessage() instanceof ShortMessage message) {
          channels.add(message.getChannel() + 1);
          sounding += message.getCommand() == ShortMessage.NOTE_ON ? 1 : 0;
          sounding -= message.getCommand() == ShortMessage.NOTE_OFF ? 1 : 0;
        }
      }
      assertEquals(0, sounding);
      tracks.add(channels);
    }
    return tracks;
  }
}
