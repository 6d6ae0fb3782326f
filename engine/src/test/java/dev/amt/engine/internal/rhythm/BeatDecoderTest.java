package dev.amt.engine.internal.rhythm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.amt.engine.Beat;
import dev.amt.engine.Part;
import dev.amt.engine.internal.ActivationFrame;
import dev.amt.engine.internal.Clock;
import dev.amt.engine.internal.Frame;
import dev.amt.engine.internal.ModelOutputs;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class BeatDecoderTest {
  @Property(tries = 30, seed = "1")
  void followsADriftingPulseThroughMissedBeats(
      @ForAll long seed,
      @ForAll @IntRange(min = 24, max = 46) int period,
      @ForAll @IntRange(min = 3, max = 4) int metre) {
    Random random = new Random(seed);
    List<Integer> frames = new ArrayList<>();
    for (int beat = 0; beat < 48; beat++) {
      frames.add(100 + beat * period + beat * beat / 40);
    }
    int upbeats = random.nextInt(metre);
    BeatDecoder tracker = new BeatDecoder();
    for (int frame = -5; frame < frames.get(47) + 100; frame++) {
      int beat = frames.indexOf(frame);
      boolean heard = beat >= 0 && beat % 11 != 5;
      float odds = heard ? 2 : -6 + random.nextFloat();
      tracker.add(frame, odds, heard && beat % metre == upbeats ? 1 : odds - 3);
    }
    List<Beat> beats = tracker.find(1000);
    assertEquals(frames.size(), beats.size());
    for (int beat = 0; beat < beats.size(); beat++) {
      assertEquals(Clock.seconds(frames.get(beat)), beats.get(beat).seconds(), 0.04);
      assertEquals(beat % metre == upbeats, beats.get(beat).downbeat());
    }
  }

  @Property(tries = 8, seed = "2")
  void chordsTellTheFirstBeatFromTheThird(@ForAll @IntRange(min = 0, max = 3) int upbeats) {
    BeatDecoder tracker = new BeatDecoder();
    ActivationFrame all = new ActivationFrame(new ModelOutputs(Part.PITCHED, true, false, 0));
    Frame band = all.of(Part.ACCOMPANIMENT);
    for (int frame = 0; frame < 32 * 33; frame++) {
      int beat = frame / 32 + 4 - upbeats;
      band.clear();
      band.index = frame;
      for (int step : new int[] {0, 4, 7}) {
        band.sounding[36 + 5 * (beat / 4 % 3) + step] = 1;
      }

      // The groove alone leans to the third beat.
      all.beats[0] = frame % 32 == 0 ? 2 : -6;
      all.beats[1] = all.beats[0] - (beat % 4 == 2 ? 2 : beat % 4 == 0 ? 2.5f : 6);
      all.first().heardSamples = (frame + ActivationFrame.BEAT_DELAY) * (long) Clock.HOP;
      tracker.add(all);
    }
    List<Beat> beats = tracker.find(1000);
    assertTrue(beats.size() > 30);
    for (Beat beat : beats) {
      assertEquals(Math.round(beat.seconds() / Clock.seconds(32)) % 4 == upbeats, beat.downbeat());
    }
  }

  @Test
  void noEvidenceGivesNoBeats() {
    BeatDecoder tracker = new BeatDecoder();
    assertEquals(List.of(), tracker.find(10));
    for (int frame = 0; frame < 500; frame++) {
      tracker.add(frame, -5, -6);
    }
    assertEquals(List.of(), tracker.find(10));
  }
}
