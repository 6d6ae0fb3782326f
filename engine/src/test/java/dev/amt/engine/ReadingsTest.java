package dev.amt.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyDouble;
import static org.mockito.ArgumentMatchers.anyInt;
import static org.mockito.Mockito.atLeast;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The pitch, the chord and the level of each moment, and the calibration that rests on the level.
 */
class ReadingsTest {
  private static final Settings GUITAR = Settings.live().withPreset(Preset.GUITAR);

  private record Reading(double hertz, double confidence, double seconds) {}

  private static void play(Sound sound, Settings settings, PerformanceListener listener) {
    try (Transcriber transcriber = Transcriber.create(settings, Sound.RATE, 1, listener)) {
      transcriber.push(sound.samples);
    }
  }

  private static List<Reading> pitches(Sound sound, Settings settings, double from, double to) {
    List<Reading> all = new ArrayList<>();
    PitchListener listener =
        (hertz, confidence, seconds) -> all.add(new Reading(hertz, confidence, seconds));
    play(sound, settings, listener);
    List<Reading> within =
        all.stream().filter(one -> one.seconds >= from && one.seconds < to).toList();
    assertEquals((to - from) / 0.016, within.size(), 1);
    return within;
  }

  @ParameterizedTest
  @CsvSource({"28.2, balanced", "40.45, balanced", "63.7, low", "81.13, balanced", "57.3, best"})
  void aToneIsMeasuredToTheCent(double pitch, String latency) {
    Sound sound = new Sound(1.4).plucked(0.1, 1.2, age -> pitch);
    for (Reading one :
        pitches(sound, Settings.live().with("latency", latency).withTranspose(5), 0.4, 1.1)) {
      assertEquals(pitch, Pitches.pitch(one.hertz), 0.015, one.toString());
      assertTrue(one.confidence > 0.9, one.toString());
    }
  }

  @Test
  void vibratoIsFollowedAtItsOwnTime() {
    DoubleUnaryOperator sung = age -> 62 + 0.6 * Math.sin(2 * Math.PI * 5 * age);
    Sound sound = new Sound(1.6).sung(0.1, 1.4, sung);
    for (Reading one : pitches(sound, Settings.live(), 0.4, 1.3)) {
      assertEquals(
          sung.applyAsDouble(one.seconds - 0.1), Pitches.pitch(one.hertz), 0.15, one.toString());
    }
  }

  @Test
  void noiseAndWhatIsUnderTheGateHaveNoPitch() {
    pitches(new Sound(1).noise(0.05, 1), GUITAR, 0.1, 0.9)
        .forEach(one -> assertTrue(one.confidence < 0.3));
    pitches(new Sound(1).held(0, 1, 60), GUITAR.withGateDb(-10), 0.1, 0.9)
        .forEach(one -> assertEquals(new Reading(0, 0, one.seconds), one));
  }

  @Test
  void aStrumIsNamedOnceAndKeepsItsNameAsItFades() {
    Sound sound = new Sound(3);
    int[][] chords = {{45, 52, 57, 60, 64}, {43, 47, 50, 55, 59}};
    for (int chord = 0; chord < chords.length; chord++) {
      for (int string = 0; string < 5; string++) {
        int pitch = chords[chord][string];
        sound.plucked(0.2 + 1.5 * chord + 0.015 * string, 1.2 - 0.15 * string, age -> pitch);
      }
    }
    List<String> names = new ArrayList<>();
    ChordListener listener = (chord, seconds) -> names.add(chord.toString());
    play(sound, GUITAR, listener);
    assertEquals(List.of("Am", "N.C.", "G", "N.C."), names);
  }

  @Test
  void aListenerThatDoesNotAskGetsNoReading() {
    PerformanceListener listener = mock(PerformanceListener.class);
    play(new Sound(0.8).struck(0.1, 0.6, 52, 1).struck(0.1, 0.6, 56, 1), GUITAR, listener);
    verify(listener, atLeast(2)).noteOn(any(), anyInt(), anyInt(), anyDouble());
    verify(listener, never()).pitch(anyDouble(), anyDouble(), anyDouble());
    verify(listener, never()).level(anyDouble(), anyDouble());
    verify(listener, never()).chord(any(), anyDouble());
  }

  /** Six soft notes and six that are 20 dB harder, over a hiss 54 dB below those. */
  private static Sound softAndHard(double gain) {
    Sound sound = new Sound(9.6);
    for (int i = 0; i < 12; i++) {
      sound.struck(0.8 + 0.7 * i, 0.5, 52 + i, gain * (i < 6 ? 0.1 : 1));
    }
    return sound.noise(gain * 2e-4, 1);
  }

  @ParameterizedTest
  @ValueSource(doubles = {2, 0.03})
  void aLoudAndAQuietInputPlayAlikeOnceCalibrated(double gain) {
    Sound sound = softAndHard(gain);
    Calibration calibration = new Calibration();
    play(sound, Calibration.listening(GUITAR), calibration);
    assertEquals(1, calibration.progress());
    Settings found = calibration.applyTo(GUITAR);
    double hissDb = 20 * Math.log10(gain * 2e-4);
    assertTrue(found.gateDb() > hissDb + 3 && found.gateDb() < hissDb + 16, found.toString());
    List<Integer> sent = sound.notes(found).stream().map(Note::velocity).toList();
    assertEquals(12, sent.size());
    assertTrue(sent.subList(0, 6).stream().allMatch(one -> one > 22 && one < 45), sent.toString());
    assertTrue(sent.subList(6, 12).stream().allMatch(one -> one > 95), sent.toString());
  }

  @Test
  void aCalibrationThatStartsInTheMiddleOfAChordCutsNoNote() {
    Calibration calibration = new Calibration();
    // Notes ring that it has not heard start.
    IntStream.range(0, 40).forEach(at -> calibration.level(-30, 0.016 * at));
    for (int at = 0; at < 8; at++) {
      calibration.level(-24, 1 + at);
      calibration.noteOn(Track.of(Part.INSTRUMENT), 60 + at, 70, 1 + at);
    }
    assertEquals(-48, calibration.applyTo(GUITAR).gateDb());
  }

  @Test
  void aHumAloneCalibratesNothing() {
    Calibration calibration = new Calibration();
    play(new Sound(3).held(0, 3, 47).noise(0.01, 1), Calibration.listening(GUITAR), calibration);
    assertEquals(0, calibration.progress());
    assertThrows(IllegalStateException.class, () -> calibration.applyTo(GUITAR));
  }
}
