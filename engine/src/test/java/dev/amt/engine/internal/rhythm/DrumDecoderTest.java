package dev.amt.engine.internal.rhythm;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.amt.engine.Part;
import dev.amt.engine.Pitches;
import dev.amt.engine.Settings;
import dev.amt.engine.internal.ActivationFrame;
import dev.amt.engine.internal.Clock;
import dev.amt.engine.internal.Drum;
import dev.amt.engine.internal.Frame;
import dev.amt.engine.internal.ModelOutputs;
import dev.amt.engine.internal.dsp.SampleHistory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class DrumDecoderTest {
  /** What the network and the microphone have of a drummer. */
  private static final class Take {
    static final int FRAMES = 1600;
    final float[][] hits = new float[FRAMES][ActivationFrame.DRUMS];
    final float[][] kinds = new float[FRAMES][ActivationFrame.DRUMS];
    final float[] audio = new float[FRAMES * Clock.HOP];
    final Random random;

    Take(long seed) {
      random = new Random(seed);
      for (int i = 0; i < audio.length; i++) {
        audio[i] = 0.01f * (float) random.nextGaussian();
      }
    }

    void hit(int frame, Drum drum, double activation, double kind) {
      int column = List.of(Drum.values()).indexOf(drum);
      for (int at = frame - 1; at <= frame + 1; at++) {
        hits[at][column] = (float) (at == frame ? activation : activation / 2);
        kinds[at][column] = (float) kind;
      }
    }

    void ring(int frame, double pitch) {
      for (int i = 0; i < 4000; i++) {
        double angle = 2 * Math.PI * Pitches.hertz(pitch) * i / Clock.RATE;
        audio[frame * Clock.HOP + i] += (float) (0.4 * Math.exp(-i / 1500.0) * Math.sin(angle));
      }
    }

    /** Returns each hit as its frame and its MIDI note. */
    List<List<Integer>> found() {
      SampleHistory history = new SampleHistory(audio.length);
      history.append(audio, 0, audio.length);
      DrumDecoder decoder = new DrumDecoder(Settings.defaults(), history);
      ActivationFrame frame =
          new ActivationFrame(new ModelOutputs(Part.PITCHED, Frame.KEYS, false, 0));
      for (int at = 0; at < FRAMES; at++) {
        frame.first().index = at;
        System.arraycopy(hits[at], 0, frame.hits, 0, ActivationFrame.DRUMS);
        System.arraycopy(kinds[at], 0, frame.kinds, 0, ActivationFrame.DRUMS);
        decoder.add(frame);
      }
      return decoder.find(Clock.seconds(FRAMES), false).stream()
          .map(
              hit -> List.of((int) Math.round(hit.onsetSeconds() / Clock.HOP_SECONDS), hit.pitch()))
          .toList();
    }
  }

  @Property(tries = 12, seed = "1")
  void theOtherBarsMendAMaskedHitAFalseOneAndAWrongKind(
      @ForAll long seed, @ForAll @IntRange(min = 12, max = 22) int eighth) {
    Take take = new Take(seed);
    int bar = 8 * take.random.nextInt(1, 7);
    List<List<Integer>> played = new ArrayList<>();
    for (int step = 0; step < 64; step++) {
      int frame = 20 + step * eighth;
      if (step % 2 == 0) {
        take.hit(frame, step % 4 == 0 ? Drum.KICK : Drum.SNARE, 0.9, 0);
        played.add(List.of(frame, step % 4 == 0 ? 36 : 38));
      }
      boolean open = step % 4 == 3;
      take.hit(
          frame,
          Drum.HI_HAT,
          step == bar + 1 ? 0.2 : 0.7,
          !open ? 0.1 : step == bar + 3 ? 0.3 : 0.8);
      played.add(List.of(frame, open ? 46 : 42));
    }
    take.hit(20 + (bar + 5) * eighth, Drum.SNARE, 0.8, 0);
    assertEquals(played, take.found());
  }

  @Property(tries = 12, seed = "2")
  void tomsAreNamedByTheirOrderInAnyTuning(
      @ForAll long seed,
      @ForAll @IntRange(min = 38, max = 50) int lowest,
      @ForAll @IntRange(min = 3, max = 6) int interval) {
    Take take = new Take(seed);
    List<List<Integer>> played = new ArrayList<>();
    for (int step = 0; step < 36; step++) {
      int tom = 2 - step / 4 % 3;
      // Stroke by stroke, the network takes most of them for the low one.
      take.hit(20 + 9 * step, Drum.TOM, 0.9, 0.1 + 0.12 * tom + 0.1 * take.random.nextDouble());
      take.ring(20 + 9 * step, lowest + tom * interval);
      played.add(List.of(20 + 9 * step, List.of(43, 47, 50).get(tom)));
    }
    assertEquals(played, take.found());
  }

  @Property(tries = 6, seed = "4")
  void aClosedHiHatUnderARingingOpenOneIsClosed(@ForAll @IntRange(min = 7, max = 9) int sixteenth) {
    Take take = new Take(1);
    List<List<Integer>> played = new ArrayList<>();
    for (int step = 0; step < 96; step++) {
      int frame = 20 + step * sixteenth;
      if (step % 4 == 0) {
        take.hit(frame, Drum.KICK, 0.9, 0);
      } else {
        take.hit(frame, Drum.HI_HAT, 0.8, List.of(0.1, 0.9, 0.7).get(step % 4 - 1));
      }
      played.add(List.of(frame, List.of(36, 42, 46, 42).get(step % 4)));
    }
    assertEquals(played, take.found());
  }

  @Property(tries = 6, seed = "3")
  void oneTomStaysOneOverAMovingBass(
      @ForAll long seed, @ForAll @IntRange(min = 0, max = 2) int tom) {
    Take take = new Take(seed);
    for (int step = 0; step < 30; step++) {
      take.hit(20 + 30 * step, Drum.TOM, 0.9, (tom + 0.5) / 3 + 0.02 * take.random.nextDouble());
      take.ring(20 + 30 * step, 38 + 5 * (step % 3));
    }
    assertEquals(
        Collections.nCopies(30, List.of(43, 47, 50).get(tom)),
        take.found().stream().map(hit -> hit.get(1)).toList());
  }
}
