package dev.amt.score;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.amt.engine.Key;
import dev.amt.engine.Note;
import dev.amt.engine.TimeSignature;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Whatever is played and set, the score adds up, which {@link Page} checks, and is complete. */
class AnyNotesTest {
  private static final List<String> TIMES =
      List.of(
          "2/4", "3/4", "4/4", "2/2", "3/8", "6/8", "9/8", "12/8", "5/4", "7/8", "3/2", "6/4",
          "1/4", "12/16", "10/16", "12/2", "13/8", "15/16", "3/1", "32/4");
  private static final List<Integer> GRIDS = List.of(4, 8, 12, 16, 24, 32, 48, 64);

  @Property(seed = "1", tries = 150, shrinking = ShrinkingMode.OFF)
  void everyBarOfEveryVoiceAddsUpAndNoNoteIsLost(@ForAll long seed) {
    Random random = new Random(seed);
    List<Note> notes = notes(random);
    ScoreSettings settings = settings(random);
    Page page = new Page(Score.of(notes, settings));
    int shift = settings.transposition().semitones();
    assertEquals(
        notes.stream().map(note -> note.pitch() + shift).sorted().toList(),
        page.notes.stream().map(Page.Printed::pitch).sorted().toList());
    assertTrue(
        page.texts("alter").stream().allMatch(alter -> Math.abs(Integer.parseInt(alter)) <= 2));
  }

  @Property(seed = "2", tries = 40, shrinking = ShrinkingMode.OFF)
  void midiKeepsEveryNoteAtItsTimeAndEveryBarLineOnItsDownbeat(@ForAll long seed) throws Exception {
    Random random = new Random(seed);
    List<Note> notes = notes(random);
    Score score = Score.of(notes, settings(random));
    MidiFile midi = new MidiFile(score);
    assertEquals(notes.size(), midi.onsets.size());
    for (int i = 0; i < notes.size(); i++) {
      assertEquals(notes.get(i).onsetSeconds(), midi.onsets.get(i), 0.005);
    }
    for (double downbeat : score.downbeats()) {
      assertTrue(midi.barLines.stream().anyMatch(line -> Math.abs(line - downbeat) <= 0.031));
    }
  }

  /** Runs, chords, clusters and silences in time order. No key is struck twice in one chord. */
  static List<Note> notes(Random random) {
    List<Note> notes = new ArrayList<>();
    double[] struck = new double[128];
    Arrays.fill(struck, -1);
    double pace = 0.05 + 0.6 * random.nextDouble() * random.nextDouble();
    double overlap = Math.exp(2 * random.nextDouble() - 0.7);
    double chords = random.nextInt(3) * 0.3;
    int range = 3 + random.nextInt(42);
    double seconds = random.nextInt(3) * random.nextDouble();
    for (int count = random.nextInt(70); count > 0; count--) {
      int pitch = 64 - range + random.nextInt(2 * range);
      if (seconds - struck[pitch] > 0.1) {
        notes.add(
            new Note(
                seconds,
                seconds + 2 * pace * overlap * random.nextDouble(),
                pitch,
                1 + random.nextInt(127)));
        struck[pitch] = seconds;
      }
      seconds +=
          random.nextDouble() < chords
              ? 0.02 * random.nextDouble()
              : pace * Math.exp(0.8 * random.nextGaussian());
      seconds += random.nextInt(100) == 0 ? 20 : 0;
    }
    return notes;
  }

  static ScoreSettings settings(Random random) {
    ScoreSettings settings = ScoreSettings.defaults();
    if (random.nextInt(4) > 0) {
      settings =
          settings.withTimeSignature(TimeSignature.parse(TIMES.get(random.nextInt(TIMES.size()))));
    }
    if (random.nextBoolean()) {
      settings = settings.withGrid(GRIDS.get(random.nextInt(GRIDS.size())));
    }
    if (random.nextInt(3) == 0) {
      settings = settings.withTempo(10 + random.nextInt(200));
    }
    if (random.nextInt(3) == 0) {
      settings =
          settings
              .withKey(
                  new Key(
                      random.nextInt(15) - 7,
                      random.nextBoolean() ? Key.Mode.MAJOR : Key.Mode.MINOR))
              .withTransposition(new Transposition(random.nextInt(15)));
    }
    return settings;
  }
}
