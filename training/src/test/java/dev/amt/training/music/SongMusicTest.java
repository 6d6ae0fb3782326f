package dev.amt.training.music;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import javax.sound.midi.MidiEvent;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.Sequence;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.Track;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SongMusicTest {
  @TempDir Path folder;

  @Test
  void theDrummerPlaysEveryDrumAndMetre() {
    List<Groove> grooves =
        LongStream.range(0, 200).mapToObj(seed -> Drummer.groove(new Dice(seed))).toList();
    assertEquals(
        Set.of(36, 37, 38, 39, 42, 43, 44, 46, 47, 49, 50, 51, 53),
        grooves.stream()
            .flatMap(g -> g.hits().stream())
            .map(Played::key)
            .collect(Collectors.toSet()));
    assertEquals(
        Set.of(3.0, 3.5, 4.0, 5.0),
        grooves.stream().map(g -> g.pulse().beatsPerBar()).collect(Collectors.toSet()));
  }

  @Test
  void aBarOfSevenEighthsEndsWithAShortBeat() {
    SongPulse pulse = new SongPulse(0.5, 3.5, 0, 0.5, 0);
    assertEquals(List.of(0.0, 0.5, 1.0, 1.5, 1.75, 2.25), pulse.beats().subList(0, 6));
    assertEquals(3.5, pulse.downbeat(2));
  }

  @Property(tries = 100, seed = "3")
  void anyTuneCanBeSungAsOneLine(@ForAll long seed) {
    Dice dice = new Dice(seed);
    List<Played> tune = LineMusic.singleNotes(dice, 30, 100);
    double end = 0;
    for (Played note : LineMusic.chanted(dice, LineMusic.singable(tune, 50))) {
      assertTrue(
          note.onset() >= end - 1e-9 && note.key() >= 47 && note.key() <= 70, note.toString());
      end = note.offset();
    }
    assertTrue(end > 0);
  }

  @Test
  void anArrangementKeepsItsBarLines() throws Exception {
    BandScore score = arrangement(0).orElseThrow();
    SongPulse pulse = score.groove().pulse();
    assertFalse(score.groove().hits().isEmpty());
    for (Played kick : score.groove().hits()) {
      assertEquals(36, kick.key());
      assertTrue(
          LongStream.range(0, pulse.bars())
              .anyMatch(bar -> Math.abs(pulse.downbeat((int) bar) - kick.onset()) < 0.03));
    }
    assertTrue(score.lines().get(0).isBass());
  }

  @Test
  void anArrangementThatIsOffItsBarLinesIsLeftOut() throws Exception {
    assertEquals(Optional.empty(), arrangement(1));
  }

  /** A bass and a kick play on one beat of each bar. */
  private Optional<BandScore> arrangement(int beat) throws Exception {
    Sequence sequence = new Sequence(Sequence.PPQ, 1);
    Track track = sequence.createTrack();
    track.add(new MidiEvent(new ShortMessage(ShortMessage.PROGRAM_CHANGE, 0, 33, 0), 0));
    for (int tick = beat; tick < 200; tick += 4) {
      track.add(new MidiEvent(new ShortMessage(ShortMessage.NOTE_ON, 9, 35, 100), tick));
      track.add(new MidiEvent(new ShortMessage(ShortMessage.NOTE_ON, 0, 40, 100), tick));
      track.add(new MidiEvent(new ShortMessage(ShortMessage.NOTE_OFF, 0, 40, 0), tick + 2));
    }
    Path file = folder.resolve("band.mid");
    MidiSystem.write(sequence, 1, file.toFile());
    return BandScore.pick(new Dice(1), file);
  }
}
