package dev.amt.engine.internal.effects;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.amt.engine.PerformanceListener;
import dev.amt.engine.Settings;
import dev.amt.engine.Track;
import dev.amt.engine.internal.dsp.SampleHistory;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Plays the tracker's part to the {@link NoteFilter} and the {@link ScaleQuantizer}. */
class StagesAfterTheTrackerTest implements PerformanceListener {
  private static final Settings PLAIN = Settings.defaults().withRange(0, 127).withMpe(true);
  private static final Settings IN_C = PLAIN.with("scale", "C major");

  private final List<String> events = new ArrayList<>();
  private final boolean[] sounding = new boolean[128];
  private final double[] latest = new double[128];
  private final ScaleQuantizer keys =
      new ScaleQuantizer(PLAIN, new SampleHistory(1), new ConfidenceMeter(false), this);
  private final NoteFilter filter = new NoteFilter(PLAIN, noise(), keys);

  @Test
  void twoNotesOfAChordOnOneKeyAreOneNote() {
    update(IN_C, 0);
    keys.noteOn(60, 60.1, 90, 1);
    keys.noteOn(61, 60.8, 90, 1.02);
    keys.noteOff(61, 3);
    keys.noteOff(60, 2.9);
    assertEquals(List.of("+60 1.0", "-60 3.0"), events);
  }

  @Test
  void aLaterNoteOnTheSameKeyStrikesItAgain() {
    update(IN_C, 0);
    keys.noteOn(60, 60.1, 90, 1);
    keys.noteOn(61, 60.8, 90, 2);
    keys.bend(60, 150, 2.5);
    keys.noteOff(60, 3);
    keys.noteOff(61, 4);
    assertEquals(List.of("+60 1.0", "-60 2.0", "+60 2.0", "-60 4.0"), events);
  }

  @Test
  void aNoteHalfwayAlwaysGoesDown() {
    update(IN_C, 0);
    keys.noteOn(61, 61.02, 90, 1);
    keys.noteOn(66, 65.98, 90, 1);
    assertEquals(List.of("+60 1.0", "+65 1.0"), events);
  }

  @Test
  void aNoteKeepsItsKeyAndOneOffTheKeyboardIsDropped() {
    keys.noteOn(100, 100, 90, 1);
    update(PLAIN.withTranspose(24), 2);
    keys.noteOn(103, 103, 90, 2);
    keys.noteOn(104, 104, 90, 2);
    keys.bend(104, 30, 2);
    List.of(100, 103, 104).forEach(pitch -> keys.noteOff(pitch, 3));
    assertEquals(List.of("+100 1.0", "+127 2.0", "-100 3.0", "-127 3.0"), events);
  }

  @Test
  void aSlideBeyondTheScalesKeyGoesThrough() {
    update(IN_C, 0);
    keys.noteOn(61, 61.25, 90, 1);
    List.of(0, 25, 70, 100, 300).forEach(cents -> keys.bend(61, cents, 2));
    assertEquals(
        List.of("+62 1.0", "62 by -25", "62 by 0", "62 by 0", "62 by 0", "62 by 200"), events);
  }

  @Test
  void bendsThatAreSwitchedOffLetGo() {
    keys.noteOn(60, 60, 90, 1);
    keys.bend(60, 40, 1);
    update(PLAIN.with("bends", "off"), 2);
    keys.bend(60, 50, 3);
    assertEquals(List.of("+60 1.0", "60 by 40", "60 by 0"), events);
  }

  @Test
  void thePedalPassesOnlyUnderItsSetting() {
    filter.pedal(true, 1);
    update(PLAIN.withPedal(true), 2);
    filter.pedal(true, 3);
    filter.pedal(false, 4);
    filter.pedal(true, 3.9);
    update(PLAIN, 5);
    filter.pedal(false, 6);
    assertEquals(List.of("down 2.0", "up 4.0", "down 4.0", "up 5.0"), events);
  }

  @Property(tries = 100, seed = "3")
  void anyEventsAndChangesAlternateInTimeOrder(@ForAll long seed) {
    Random random = new Random(seed);
    StagesAfterTheTrackerTest run = new StagesAfterTheTrackerTest();
    for (int step = 0; step < 400; step++) {
      int pitch = 80 + random.nextInt(8);
      double seconds = 1 + 0.01 * step - 0.1 * random.nextDouble();
      switch (random.nextInt(8)) {
        case 0, 1, 2 -> run.filter.noteOn(pitch, pitch + random.nextDouble() - 0.5, 90, seconds);
        case 3, 4 -> run.filter.noteOff(pitch, seconds);
        case 5, 6 -> run.filter.bend(pitch, random.nextInt(200) - 100, seconds);
        default ->
            run.update(
                PLAIN
                    .with("scale", List.of("off", "C major", "A,E").get(random.nextInt(3)))
                    .with("bends", random.nextBoolean() ? "on" : "off")
                    .withTranspose(38 + random.nextInt(6))
                    .withMinDurationSeconds(0.05 * random.nextInt(2)),
                seconds);
      }
    }
    run.update(PLAIN.withRange(0, 0), 6);
    long ons = run.events.stream().filter(event -> event.startsWith("+")).count();
    assertTrue(ons > 20);
    assertEquals(ons, run.events.stream().filter(event -> event.startsWith("-")).count());
  }

  private void update(Settings settings, double seconds) {
    filter.heard(1024);
    keys.update(settings, seconds);
    filter.update(settings, seconds);
  }

  private static SampleHistory noise() {
    float[] samples = new float[1024];
    Random random = new Random(1);
    for (int i = 0; i < samples.length; i++) {
      samples[i] = random.nextFloat() - 0.5f;
    }
    SampleHistory audio = new SampleHistory(samples.length);
    audio.append(samples, 0, samples.length);
    return audio;
  }

  @Override
  public void noteOn(Track track, int pitch, int velocity, double seconds) {
    check(pitch, false, seconds, "+" + pitch + " " + seconds);
    sounding[pitch] = true;
  }

  @Override
  public void noteOff(Track track, int pitch, double confidence, double seconds) {
    check(pitch, true, seconds, "-" + pitch + " " + seconds);
    sounding[pitch] = false;
  }

  @Override
  public void bend(Track track, int pitch, double cents, double seconds) {
    check(pitch, true, seconds, pitch + " by " + Math.round(cents));
  }

  @Override
  public void control(Track track, int controller, int value, double seconds) {
    events.add((value > 0 ? "down " : "up ") + seconds);
  }

  private void check(int pitch, boolean sounds, double seconds, String event) {
    assertEquals(sounds, sounding[pitch], event);
    assertTrue(seconds >= latest[pitch], event);
    latest[pitch] = seconds;
    events.add(event);
  }
}
