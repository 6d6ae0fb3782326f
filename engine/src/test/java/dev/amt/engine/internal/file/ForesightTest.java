package dev.amt.engine.internal.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.engine.Performance;
import dev.amt.engine.Pitches;
import dev.amt.engine.Settings;
import dev.amt.engine.Track;
import dev.amt.engine.internal.ActivationFrame;
import dev.amt.engine.internal.Clock;
import dev.amt.engine.internal.Frame;
import dev.amt.engine.internal.ModelOutputs;
import dev.amt.engine.internal.Scene;
import dev.amt.engine.internal.dsp.SampleHistory;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** A recording's passages, from made-up activations: a note every half second on each part. */
class ForesightTest {
  private static final ModelOutputs OUTPUTS =
      new ModelOutputs(ModelOutputs.ALL, Frame.KEYS, false, 12);
  private static final int NOTE_FRAMES = 31;
  private static final Map<Part, Integer> PITCHES =
      Map.of(Part.INSTRUMENT, 60, Part.MELODY, 69, Part.BASS, 36, Part.ACCOMPANIMENT, 55);

  private final SampleHistory audio = new SampleHistory(64 * Clock.RATE);
  private final Decoding decoding = new Decoding(Settings.defaults(), OUTPUTS, audio);
  private final ActivationFrame frame = new ActivationFrame(OUTPUTS);
  private final float[] hop = new float[Clock.HOP];
  private long frames;

  @Property(tries = 8, seed = "1")
  void aBandMayEnterAtAnyTime(@ForAll @IntRange(min = 15, max = 150) int intro) {
    Performance song =
        new ForesightTest().play(Scene.POLYPHONIC, intro, 1).play(Scene.SONG, 15, 1).end();
    assertEquals(List.of(), song.notes(Part.INSTRUMENT));
    assertEquals(intro, song.notes(Part.MELODY).get(0).onsetSeconds() + 1.1, 1.2);
    List<Note> backing = song.notes(Part.ACCOMPANIMENT);
    assertEquals(60, backing.get(0).pitch());
    assertEquals(55, backing.get(backing.size() - 1).pitch());
    assertEquals((intro + 15) / (NOTE_FRAMES * Clock.HOP_SECONDS), backing.size(), 2);
  }

  @Test
  void aMomentThatSoundsLikeASongGivesAPianistNoSinger() {
    play(Scene.POLYPHONIC, 40, 1).play(Scene.SONG, 3, 1).play(Scene.POLYPHONIC, 40, 1);
    assertEquals(List.of(Part.INSTRUMENT), end().tracks().stream().map(Track::role).toList());
  }

  @Test
  void aPianistKeepsALoneShortNote() {
    assertEquals(1, play(Scene.POLYPHONIC, 0.45, 0).end().notes().size());
  }

  @Test
  void aSingersRestDoesNotEndASong() {
    play(Scene.SONG, 20, 1).play(Scene.POLYPHONIC, 10, 1).play(Scene.SONG, 20, 1);
    assertTrue(end().notes().stream().noneMatch(note -> note.pitch() == 60));
  }

  @Test
  void aSingerWhoBeginsAloneHasTheMelody() {
    Performance song = play(Scene.VOICE, 20, 1).play(Scene.SONG, 20, 1).end();
    assertTrue(song.notes(Part.MELODY).get(0).onsetSeconds() < 1);
    assertTrue(song.notes(Part.ACCOMPANIMENT).get(0).onsetSeconds() > 17);
  }

  @Test
  void anInstrumentsSoloIsNotTheSinger() {
    Performance song = play(Scene.SONG, 40, 1).play(Scene.SONG, 20, 0).end();
    assertTrue(song.notes(Part.MELODY).stream().allMatch(note -> note.onsetSeconds() < 40.5));
    assertEquals(
        40,
        song.notes(Part.ACCOMPANIMENT).stream().filter(n -> n.pitch() == 69).toList().size(),
        3);
  }

  @Test
  void withNoSingerAnInstrumentHasTheMelody() {
    assertEquals(40, play(Scene.SONG, 20, 0).end().notes(Part.MELODY).size(), 1);
  }

  private ForesightTest play(Scene scene, double seconds, float sung) {
    for (int i = 0; i < seconds / Clock.HOP_SECONDS; i++) {
      frame.clear();
      int age = (int) (++frames % NOTE_FRAMES) - 5;
      PITCHES.forEach(
          (part, pitch) -> {
            int key = pitch - Frame.LOWEST_PITCH;
            Frame own = frame.of(part);
            own.index = frames;
            own.onset[key] = (float) Math.max(0, 1 - 0.4 * Math.abs(age));
            own.sounding[key] = age >= 0 && age < 22 ? 1 : 0;
            own.loudnessDb[key] = -20;
            frame.sung[key] = sung;
          });
      Arrays.fill(frame.scenes, 0);
      frame.scenes[scene.index] = 1;
      for (int at = 0; at < hop.length; at++) {
        hop[at] =
            (float)
                (0.1 * Math.sin(2 * Math.PI * Pitches.hertz(60) * (audio.end() + at) / Clock.RATE));
      }
      audio.append(hop, 0, hop.length);
      decoding.accept(frame);
    }
    return this;
  }

  private Performance end() {
    decoding.endAt(Clock.seconds((double) frames));
    return decoding.finish();
  }
}
