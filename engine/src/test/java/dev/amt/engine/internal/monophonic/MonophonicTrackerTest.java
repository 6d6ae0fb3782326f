package dev.amt.engine.internal.monophonic;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.amt.engine.Note;
import dev.amt.engine.NoteCollector;
import dev.amt.engine.Part;
import dev.amt.engine.Preset;
import dev.amt.engine.Settings;
import dev.amt.engine.internal.ActivationFrame;
import dev.amt.engine.internal.Clock;
import dev.amt.engine.internal.Frame;
import dev.amt.engine.internal.ModelOutputs;
import dev.amt.engine.internal.NoteTracker;
import dev.amt.engine.internal.dsp.SampleHistory;
import dev.amt.engine.internal.effects.ConfidenceMeter;
import dev.amt.engine.internal.effects.ScaleQuantizer;
import dev.amt.engine.internal.tracking.FamilyVote;
import dev.amt.engine.internal.tracking.Thresholds;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MonophonicTrackerTest {
  private static final int FRAMES = 100;

  /** The keys that a line takes of a strong 55 and a weaker 50. */
  private static List<Integer> keys(Part part, Settings settings) {
    NoteCollector notes = new NoteCollector();
    NoteTracker tracker =
        new MonophonicTracker(
            part,
            settings,
            false,
            new Thresholds(settings),
            new FamilyVote(),
            new SampleHistory(1),
            new ScaleQuantizer(settings, new SampleHistory(1), new ConfidenceMeter(false), notes));
    for (int index = 0; index < FRAMES; index++) {
      ActivationFrame band =
          new ActivationFrame(new ModelOutputs(Part.PITCHED, Frame.KEYS, false, 0));
      Frame line = band.of(part);
      line.index = index;
      for (int pitch : index >= 10 && index < 50 ? List.of(50, 55) : List.<Integer>of()) {
        int key = pitch - Frame.LOWEST_PITCH;
        line.sounding[key] = pitch == 55 ? 0.9f : 0.6f;
        line.onset[key] = index == 10 ? line.sounding[key] : 0;
      }
      tracker.context(band);
      tracker.frame(line);
    }
    tracker.finish(Clock.seconds(FRAMES));
    return notes.performance().notes().stream().map(Note::pitch).toList();
  }

  @ParameterizedTest
  @EnumSource(names = {"MELODY", "BASS"})
  void aLineTakesItsBestKeyWithinTheRange(Part part) {
    Settings band = Settings.defaults().withPreset(Preset.BAND);
    assertEquals(List.of(55), keys(part, band));
    assertEquals(List.of(50), keys(part, band.withRange(40, 52)));
  }
}
