package dev.amt.engine.internal.file;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.amt.engine.Beat;
import dev.amt.engine.Bend;
import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.engine.Performance;
import dev.amt.engine.Track;
import dev.amt.engine.internal.ActivationFrame;
import dev.amt.engine.internal.Clock;
import dev.amt.engine.internal.Frame;
import dev.amt.engine.internal.ModelOutputs;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntPredicate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** A made-up tune of sixteen beats comes four times, and its third time differs in one note. */
class MelodyRepeatsTest {
  private static final int LENGTH = 16;
  private static final int BEAT_FRAMES = 30;
  private static final int[] MINOR = {57, 59, 60, 62, 64, 65, 67};

  @Property(tries = 20, seed = "1")
  void aNoteBetweenTwoPitchesGetsThatOfItsRepeats(
      @ForAll long seed, @ForAll @IntRange(max = LENGTH - 1) int place) {
    List<Note> notes = tune(seed);
    int at = 2 * LENGTH + place;
    Note meant = notes.get(at);
    notes.set(
        at,
        meant.withPitch(meant.pitch() + 1).withBends(List.of(new Bend(meant.onsetSeconds(), -45))));
    Note mended = mended(notes, Map.of()).get(at);
    assertEquals(meant.pitch(), mended.pitch());
    assertEquals(55, mended.bends().get(0).cents(), 1e-9);
  }

  @Property(tries = 20, seed = "2")
  void aNoteThatLeavesTheScaleInTuneIsKept(
      @ForAll long seed, @ForAll @IntRange(max = LENGTH - 1) int place) {
    List<Note> notes = tune(seed);
    int at = 2 * LENGTH + place;
    notes.set(at, notes.get(at).withPitch(notes.get(at).pitch() + 1));
    assertEquals(notes, mended(notes, Map.of()));
  }

  @Property(tries = 20, seed = "3")
  void aFaintOnsetCountsOnlyWhereTheRepeatsHaveOne(
      @ForAll long seed, @ForAll @IntRange(max = LENGTH - 1) int place) {
    List<Note> notes = tune(seed);
    Map<Integer, Float> onsets = new HashMap<>();
    int frame = (2 * LENGTH + place) * BEAT_FRAMES + 14;
    onsets.put(frame, 0.3f);
    assertEquals(notes, mended(notes, onsets));
    for (int time : new int[] {-2, -1, 1}) {
      onsets.put(frame + time * LENGTH * BEAT_FRAMES, 1f);
    }
    assertEquals(
        Clock.seconds(frame),
        mended(notes, onsets).get(2 * LENGTH + place + 3).onsetSeconds(),
        1e-9);
  }

  @Property(tries = 5, seed = "4")
  void thePieceOfASplitNoteStaysInTheRange(@ForAll long seed) {
    List<Note> notes = tune(seed);
    Note first = notes.get(0);
    notes.set(0, first.withBends(List.of(new Bend(0, 0), new Bend(Clock.seconds(13), 100))));
    Map<Integer, Float> onsets = new HashMap<>();
    for (int time = 0; time < 4; time++) {
      onsets.put(14 + time * LENGTH * BEAT_FRAMES, 1f);
    }
    Note piece = mended(notes, onsets, pitch -> pitch != first.pitch() + 1).get(1);
    assertEquals(Clock.seconds(14), piece.onsetSeconds(), 1e-9);
    assertEquals(first.pitch(), piece.pitch());
  }

  private static List<Note> tune(long seed) {
    int[] degrees = new Random(seed).ints(LENGTH, 0, MINOR.length).toArray();
    List<Note> notes = new ArrayList<>();
    for (int beat = 0; beat < 4 * LENGTH; beat++) {
      notes.add(
          new Note(
              Clock.seconds(beat * BEAT_FRAMES),
              Clock.seconds((beat + 0.9) * BEAT_FRAMES),
              MINOR[degrees[beat % LENGTH]],
              80));
    }
    return notes;
  }

  /** Takes the peaks of some onsets by their frames, apart from those of the notes. */
  private static List<Note> mended(List<Note> notes, Map<Integer, Float> onsets) {
    return mended(notes, onsets, pitch -> true);
  }

  private static List<Note> mended(
      List<Note> notes, Map<Integer, Float> onsets, IntPredicate allowed) {
    MelodyFrames frames = new MelodyFrames();
    ActivationFrame frame =
        new ActivationFrame(new ModelOutputs(Part.PITCHED, Frame.KEYS, false, 0));
    Frame melody = frame.of(Part.MELODY);
    melody.sounding[40] = 1;
    for (; melody.index < (long) notes.size() * BEAT_FRAMES; melody.index++) {
      int now = (int) melody.index;
      melody.onset[40] =
          onsets.getOrDefault(now, 0f)
              + 0.6f * (onsets.getOrDefault(now - 1, 0f) + onsets.getOrDefault(now + 1, 0f));
      frames.add(frame);
    }
    List<Beat> beats = notes.stream().map(note -> new Beat(note.onsetSeconds(), false)).toList();
    return MelodyRepeats.mended(
            Performance.of(Track.of(Part.MELODY).withNotes(notes)), beats, frames, allowed)
        .notes(Part.MELODY);
  }
}
