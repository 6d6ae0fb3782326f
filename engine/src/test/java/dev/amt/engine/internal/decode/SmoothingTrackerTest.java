package dev.amt.engine.internal.decode;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.amt.engine.Latency;
import dev.amt.engine.NoteCollector;
import dev.amt.engine.Part;
import dev.amt.engine.Preset;
import dev.amt.engine.Settings;
import dev.amt.engine.internal.Clock;
import dev.amt.engine.internal.Frame;
import dev.amt.engine.internal.NoteSink;
import dev.amt.engine.internal.NoteTracker;
import dev.amt.engine.internal.dsp.SampleHistory;
import dev.amt.engine.internal.effects.ConfidenceMeter;
import dev.amt.engine.internal.effects.ScaleQuantizer;
import dev.amt.engine.internal.tracking.FamilyVote;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Activations are drawn one frame a character: '!' an onset, '#' sounding, '-' faint, '.' none. */
class SmoothingTrackerTest {
  private static List<String> track(Settings settings, String... keys) {
    NoteCollector notes = new NoteCollector();
    SampleHistory audio = new SampleHistory(1);
    NoteTracker tracker =
        Trackers.create(
            Part.INSTRUMENT,
            settings,
            false,
            new FamilyVote(),
            audio,
            new ScaleQuantizer(settings, audio, new ConfidenceMeter(false), notes));
    int frames = keys[0].length() + 20;
    for (int i = 0; i < frames; i++) {
      Frame frame = new Frame();
      frame.index = i;
      for (int key = 0; key < keys.length; key++) {
        char sign = i < keys[key].length() ? keys[key].charAt(i) : '.';
        frame.sounding[39 + key] = sign == '.' ? 0 : sign == '-' ? 0.35f : 0.9f + 0.01f * key;
        frame.onset[39 + key] = sign == '!' ? 0.9f : 0;
      }
      tracker.frame(frame);
    }
    tracker.finish(Clock.seconds(frames));
    return notes.performance().notes().stream()
        .map(
            note ->
                note.pitch()
                    + ":"
                    + Math.round(note.onsetSeconds() / Clock.HOP_SECONDS)
                    + "-"
                    + Math.round(note.offsetSeconds() / Clock.HOP_SECONDS))
        .toList();
  }

  private static Settings with(String tracker) {
    return Settings.defaults().withMethod("iterative").withTracker(tracker);
  }

  @ParameterizedTest
  @ValueSource(strings = {"duration", "hmm"})
  void dropsBlipsAndBridgesGaps(String tracker) {
    assertEquals(List.of(), track(with(tracker), "..!#......"));
    assertEquals(List.of("60:2-22"), track(with(tracker), "..!#########..########"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"duration", "hmm"})
  void startsAtTheOnsetAndStrikesAgain(String tracker) {
    assertEquals(List.of("60:2-20"), track(with(tracker), "..!...##############"));
    assertEquals(List.of("60:2-12", "60:12-22"), track(with(tracker), "..!#########!#########"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"duration", "hmm"})
  void takesASpellWithoutOnsetOnlyIfItLasts(String tracker) {
    assertEquals(List.of(), track(with(tracker), ".." + "#".repeat(20)));
    assertEquals(List.of("60:2-62"), track(with(tracker), ".." + "#".repeat(60)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"duration", "hmm"})
  void followsTheSensitivity(String tracker) {
    String faint = "..!" + "-".repeat(20);
    assertEquals(List.of(), track(with(tracker), faint));
    assertEquals(List.of("60:2-23"), track(with(tracker).withSensitivity(0.9), faint));
  }

  @ParameterizedTest
  @ValueSource(strings = {"duration", "hmm"})
  void keepsOneLineForASoloPreset(String tracker) {
    String[] overlapping = {"..!#######################", "............!#############"};
    assertEquals(List.of("60:2-26", "61:12-26"), track(with(tracker), overlapping));
    assertEquals(
        List.of("60:2-12", "61:12-26"), track(with(tracker).withPreset(Preset.SOLO), overlapping));
  }

  @Test
  void onlyTheMarkovModelHearsANoteThatFlickersThroughout() {
    String flickering = "..!##-###-###-###-###";
    assertEquals(List.of(), track(with("duration"), flickering));
    assertEquals(List.of("60:2-21"), track(with("hmm"), flickering));
  }

  @Property(tries = 60, seed = "3")
  void eventsOfAKeyAlternateInTimeOrder(
      @ForAll long seed, @ForAll boolean markov, @ForAll boolean solo, @ForAll Latency latency) {
    int[] sounding = new int[128];
    double[] latest = new double[128];
    NoteSink checker =
        new NoteSink() {
          @Override
          public void noteOn(int pitch, double heardPitch, int velocity, double seconds) {
            assertEquals(0, sounding[pitch]++);
            assertTrue(!solo || Arrays.stream(sounding).sum() == 1);
            assertTrue(seconds >= latest[pitch], seconds + " after " + latest[pitch]);
            latest[pitch] = seconds;
          }

          @Override
          public void noteOff(int pitch, double seconds) {
            assertEquals(1, sounding[pitch]--);
            assertTrue(seconds >= latest[pitch]);
            latest[pitch] = seconds;
          }

          @Override
          public void bend(int pitch, double cents, double seconds) {}

          @Override
          public void pedal(boolean down, double seconds) {}
        };
    Settings settings =
        with(markov ? "hmm" : "duration")
            .withLatency(latency)
            .withPreset(solo ? Preset.SOLO : Preset.AUTO);
    NoteTracker tracker =
        Trackers.create(
            Part.INSTRUMENT, settings, false, new FamilyVote(), new SampleHistory(1), checker);
    Random random = new Random(seed);
    Frame frame = new Frame();
    for (; frame.index < 300; frame.index++) {
      for (int key = 40; key < 43; key++) {
        frame.sounding[key] = random.nextInt(6) == 0 ? random.nextFloat() : frame.sounding[key];
        frame.onset[key] = random.nextInt(8) == 0 ? random.nextFloat() : 0;
      }
      tracker.frame(frame);
    }
    tracker.finish(Clock.seconds(300));
    assertEquals(0, Arrays.stream(sounding).sum());
  }
}
