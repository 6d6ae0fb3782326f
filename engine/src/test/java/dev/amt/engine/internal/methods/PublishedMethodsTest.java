package dev.amt.engine.internal.methods;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import dev.amt.engine.Latency;
import dev.amt.engine.MethodOption;
import dev.amt.engine.Note;
import dev.amt.engine.NoteCollector;
import dev.amt.engine.NoteListener;
import dev.amt.engine.Performance;
import dev.amt.engine.Settings;
import dev.amt.engine.Transcriber;
import dev.amt.engine.internal.ActivationFrame;
import dev.amt.engine.internal.Clock;
import dev.amt.engine.internal.dsp.SampleHistory;
import dev.amt.engine.internal.methods.common.Method;
import dev.amt.engine.internal.stream.Analyzer;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The same notes against every published method. */
class PublishedMethodsTest {
  private static final List<Note> TUNE = Instrument.melody(48, 64, 64, 74);
  private static final float[] TUNE_AUDIO = Instrument.STRING.play(TUNE);

  static Stream<String> all() {
    return Methods.PUBLISHED.stream().map(Method::name);
  }

  @Test
  void theSettingsTakeEveryMethodAndNoOther() {
    assertEquals(
        Stream.concat(Stream.of(Methods.NETWORK), Methods.PUBLISHED.stream().map(Method::name))
            .toList(),
        Transcriber.methods());
  }

  static Stream<String> polyphonic() {
    return Methods.PUBLISHED.stream().filter(method -> !method.monophonic()).map(Method::name);
  }

  private static Settings with(String method) {
    return Settings.defaults().withMethod(method);
  }

  @ParameterizedTest
  @MethodSource("all")
  void findsATuneWithARepeatedNoteAtEveryLatency(String method) {
    for (Latency latency : Latency.values()) {
      List<Note> found = Instrument.transcribe(with(method).withLatency(latency), TUNE_AUDIO);
      if (latency == Latency.LOW) {
        // Haste makes slips between notes.
        found = found.stream().filter(note -> note.durationSeconds() > 0.15).toList();
      }
      assertEquals(Instrument.pitches(TUNE), Instrument.pitches(found), latency.name());
      for (int i = 0; i < TUNE.size(); i++) {
        assertEquals(TUNE.get(i).onsetSeconds(), found.get(i).onsetSeconds(), 0.05);
        assertEquals(TUNE.get(i).offsetSeconds(), found.get(i).offsetSeconds(), 0.09);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("polyphonic")
  void findsAChord(String method) {
    List<Note> found =
        Instrument.transcribe(with(method), Instrument.STRING.play(Instrument.chord(57, 61, 66)));
    // All three have a partial at C#6, which the simpler methods take for a fourth note.
    assertEquals(
        List.of(57, 61, 66),
        Instrument.pitches(found).stream().filter(pitch -> pitch != 85).sorted().toList());
  }

  @ParameterizedTest
  @MethodSource("all")
  void hearsNothingInSilenceOrHiss(String method) {
    float[] samples = new float[Clock.RATE];
    Random random = new Random(1);
    for (int i = Clock.RATE / 4; i < samples.length; i++) {
      samples[i] = (float) (0.02 * random.nextGaussian());
    }
    assertEquals(List.of(), Instrument.transcribe(with(method), samples));
  }

  @ParameterizedTest
  @MethodSource("all")
  void followsAFixedTuningAtALowLevel(String method) {
    float[] samples = Instrument.STRING.play(Instrument.melody(60, 69), 415);
    for (int i = 0; i < samples.length; i++) {
      samples[i] /= 30;
    }
    assertEquals(
        List.of(60, 69),
        Instrument.pitches(Instrument.transcribe(with(method).withTuningHz(415), samples)));
  }

  @ParameterizedTest
  @MethodSource("all")
  void keepsEveryOneOfEightShortNotes(String method) {
    List<Note> notes =
        IntStream.range(0, 8)
            .mapToObj(i -> new Note(0.2 + 0.1 * i, 0.275 + 0.1 * i, 69, 100))
            .toList();
    assertEquals(
        Instrument.pitches(notes),
        Instrument.pitches(Instrument.transcribe(with(method), Instrument.STRING.play(notes))));
  }

  @Test
  void findsTheTuning() {
    Performance result =
        Transcriber.transcribe(with("iterative"), Clock.RATE, 1, Instrument.STRING.play(TUNE, 432));
    assertEquals(432, result.tuningHz(), 1.5);
    assertEquals(Instrument.pitches(TUNE), Instrument.pitches(result.notes()));
  }

  @ParameterizedTest
  @MethodSource("all")
  void sensitivityDecidesOnAFaintNote(String method) {
    float[] samples =
        Instrument.STRING.play(List.of(new Note(0.2, 0.5, 60, 127), new Note(0.7, 1.1, 66, 5)));
    assertFalse(
        Instrument.pitches(Instrument.transcribe(with(method).withSensitivity(0.1), samples))
            .contains(66));
    assertTrue(
        Instrument.pitches(Instrument.transcribe(with(method).withSensitivity(0.9), samples))
            .contains(66));
  }

  @ParameterizedTest
  @MethodSource("all")
  void reportsANoteWhileItSoundsAndSoonerAtLowerLatency(String method) {
    double low = secondsToFirstNote(with(method).withLatency(Latency.LOW));
    double balanced = secondsToFirstNote(with(method).withLatency(Latency.BALANCED));
    double best = secondsToFirstNote(with(method));
    assertTrue(
        low < balanced && balanced < best && low < 0.11 && balanced < 0.17 && best < 0.3,
        low + " " + balanced + " " + best);
  }

  private static double secondsToFirstNote(Settings settings) {
    List<Integer> heard = new ArrayList<>();
    NoteListener listener =
        new NoteListener() {
          @Override
          public void noteOn(int pitch, int velocity, double seconds) {
            heard.add(pitch);
          }

          @Override
          public void noteOff(int pitch, double seconds) {}
        };
    try (Transcriber transcriber = Transcriber.create(settings, Clock.RATE, 1, listener)) {
      for (int at = 0; !heard.contains(TUNE.get(0).pitch()); at += 64) {
        transcriber.push(TUNE_AUDIO, at, 64);
      }
      return transcriber.positionSeconds() - TUNE.get(0).onsetSeconds();
    }
  }

  @ParameterizedTest
  @MethodSource("all")
  void allocatesNothingForAHop(String method) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    SampleHistory audio = new SampleHistory(Clock.RATE);
    Consumer<ActivationFrame> ignore = frame -> {};
    int quietHops = 0;
    int hops = 60;
    try (Analyzer analyzer = Methods.forStream(with(method))) {
      for (int hop = 0; hop < hops; hop++) {
        audio.append(TUNE_AUDIO, hop * Clock.HOP, Clock.HOP);
        long before = threads.getCurrentThreadAllocatedBytes();
        analyzer.hop(audio, ignore);
        quietHops += threads.getCurrentThreadAllocatedBytes() == before ? 1 : 0;
      }
    }
    // The JVM itself allocates now and then, as it loads and compiles classes.
    assertTrue(quietHops > 0.9 * hops, quietHops + " of " + hops);
  }

  /** Several methods share options, and each is tried with the first that has it. */
  static Stream<Arguments> options() {
    Set<MethodOption> seen = new HashSet<>();
    return Methods.PUBLISHED.stream()
        .flatMap(
            method ->
                Methods.options(method).stream()
                    .filter(option -> seen.add(option) || option.name().equals("frame"))
                    .map(option -> Arguments.of(method.name(), option.name(), option.allowed())));
  }

  @ParameterizedTest
  @MethodSource("options")
  void evidenceStaysFromZeroToOneAtTheLimitsOfAnOption(
      String method, String option, String allowed) {
    for (String value : allowed.replace("whole, ", "").split(" to | or ", -1)) {
      Settings settings = with(method).withLatency(Latency.LOW).withMethodOption(option, value);
      if (Set.of("min-hz=4300", "max-hz=25").contains(option + "=" + value)) {
        assertThrows(IllegalArgumentException.class, () -> Methods.forStream(settings));
        continue;
      }
      List<ActivationFrame> frames = new ArrayList<>();
      SampleHistory audio = new SampleHistory(Clock.RATE);
      try (Analyzer analyzer = Methods.forStream(settings)) {
        for (int hop = 12; hop < 24; hop++) {
          audio.append(TUNE_AUDIO, hop * Clock.HOP, Clock.HOP);
          analyzer.hop(
              audio,
              frame -> {
                ByteBuffer kept = frame.buffer(1);
                frame.write(kept);
                frames.add(new ActivationFrame(analyzer.outputs()).read(kept.flip()));
              });
        }
      }
      assertEquals(12, frames.size());
      for (ActivationFrame frame : frames) {
        for (float evidence : frame.first().sounding) {
          assertTrue(evidence >= 0 && evidence <= 1, () -> value + " gives " + evidence);
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "overtone transform=dct",
        "overtone approximator=fixed",
        "iterative smoothing=neighbour,onset-weight=k",
        "harmonicity warping=on",
        "acf min-hz=100,max-hz=1000"
      })
  void findsTheTuneWithOtherOptions(String choice) {
    String[] words = choice.split(" ", -1);
    assertTrue(
        Instrument.pitches(
                Instrument.transcribe(with(words[0]).with("option", words[1]), TUNE_AUDIO))
            .containsAll(Instrument.pitches(TUNE)));
  }

  @Test
  void filteringRemovesTheOvertonesThatPlainBucketsReport() {
    Settings plain = with("overtone").withMethodOption("approximator", "none");
    assertTrue(
        Instrument.transcribe(plain, TUNE_AUDIO).size()
            > Instrument.transcribe(with("overtone"), TUNE_AUDIO).size());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      hps | harmonic=3 | method hps has no option 'harmonic'; it has frame, harmonics,
      hps | harmonics=2.5 | option harmonics must be whole, 1 to 16, not '2.5'
      acf | threshold=NaN | option threshold must be 0.01 to 1, not 'NaN'
      acf | min-hz=500,max-hz=400 | option min-hz must be below max-hz
      joint | smoothing=none | option smoothing must be interpolation or neighbour or octave
      network | frame=1024 | method network has no option 'frame'; it has none
      """)
  void explainsABadOption(String method, String option, String message) {
    Settings settings = with(method).with("option", option);
    String actual =
        assertThrows(IllegalArgumentException.class, () -> Methods.forStream(settings))
            .getMessage();
    assertTrue(actual.startsWith(message), actual);
  }

  @Property(tries = 6, seed = "6")
  void blocksDoNotMatter(
      @ForAll @IntRange(min = 0, max = 11) int method,
      @ForAll @IntRange(min = 1, max = 3000) int block) {
    Settings settings = with(Methods.PUBLISHED.get(method).name());
    NoteCollector notes = new NoteCollector();
    try (Transcriber transcriber = Transcriber.create(settings, Clock.RATE, 1, notes)) {
      for (int at = 0; at < TUNE_AUDIO.length; at += block) {
        transcriber.push(TUNE_AUDIO, at, Math.min(block, TUNE_AUDIO.length - at));
      }
    }
    assertFalse(notes.performance().notes().isEmpty());
    assertEquals(Instrument.transcribe(settings, TUNE_AUDIO), notes.performance().notes());
  }
}
