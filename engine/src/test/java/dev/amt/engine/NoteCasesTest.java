package dev.amt.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Kinds of fault that users report of transcribers. */
class NoteCasesTest {
  private static final Settings DEFAULTS = Settings.defaults();
  private static final List<Integer> SCALE = List.of(60, 62, 64, 65, 67, 69, 71, 72);

  @Test
  void brightLowNoteWithReverbIsOneNote() {
    Sound sound = new Sound(3).tone(0.2, 1.5, age -> 45, age -> Math.exp(-age), 0.5).reverb(1.2);
    assertEquals(List.of(45), sound.pitches(DEFAULTS));
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "SOLO"})
  void deepTremoloIsOneNote(Preset preset) {
    Sound flute =
        new Sound(2.5)
            .tone(0.2, 2, age -> 76, age -> 1 + 0.7 * Math.sin(2 * Math.PI * 5.5 * age), 2.5);
    assertEquals(List.of(76), flute.pitches(DEFAULTS.withPreset(preset)));
  }

  @Test
  void aSungNoteEndsWhereTheSingerStopsAndNotWithItsEcho() {
    Sound voice =
        new Sound(2.5)
            .tone(
                0.2,
                2,
                age -> 62 + 0.2 * Math.sin(34 * age),
                age -> age < 0.8 ? 1 : 0.1 * Math.exp(-7 * (age - 0.8)),
                1.3);
    List<Note> notes = voice.notes(DEFAULTS.withPreset(Preset.VOICE));
    assertEquals(List.of(62), notes.stream().map(Note::pitch).toList());
    assertEquals(1, notes.get(0).offsetSeconds(), 0.15);
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "VOICE"})
  void wideVibratoIsOneNote(Preset preset) {
    Sound voice =
        new Sound(2.5)
            .tone(0.2, 2, age -> 64 + 0.8 * Math.sin(2 * Math.PI * 5.5 * age), age -> 1, 1.3);
    assertEquals(List.of(64), voice.pitches(DEFAULTS.withPreset(preset)));
  }

  @ParameterizedTest
  @EnumSource
  void noteEndsWithItsSound(Latency latency) {
    List<Note> notes =
        new Sound(4.2).held(0, 0.5, 57).held(3.5, 0.5, 64).notes(DEFAULTS.withLatency(latency));
    assertEquals(List.of(57, 64), notes.stream().map(Note::pitch).toList());
    assertEquals(0, notes.get(0).onsetSeconds(), 0.04);
    assertEquals(0.5, notes.get(0).offsetSeconds(), 0.05);
    assertEquals(3.5, notes.get(1).onsetSeconds(), 0.03);
  }

  @ParameterizedTest
  @EnumSource
  void fastRepeatsAreSeparateNotes(Latency latency) {
    Sound sound = new Sound(1.4);
    for (int i = 0; i < 8; i++) {
      sound.tone(0.2 + 0.1 * i, 0.08, age -> 67, age -> Math.exp(-12 * age), 1);
    }
    List<Note> notes = sound.notes(DEFAULTS.withLatency(latency));
    assertEquals(8, notes.size(), notes.toString());
    for (int i = 0; i < 8; i++) {
      assertEquals(67, notes.get(i).pitch());
      assertEquals(0.2 + 0.1 * i, notes.get(i).onsetSeconds(), 0.03);
    }
  }

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"BAND", "DRUMS"})
  void shortNoteIsKept(Preset preset) {
    Sound sound = new Sound(0.8).held(0.3, 0.08, 62);
    assertEquals(List.of(62), sound.pitches(DEFAULTS.withPreset(preset)));
    assertEquals(List.of(62), sound.pitches(Settings.live().withPreset(preset)));
  }

  @ParameterizedTest
  @ValueSource(doubles = {432, 440, 448})
  void otherTuningGivesTheWrittenPitchesAndIsReported(double hertz) {
    Performance found = scale(Pitches.pitch(hertz) - 69).transcribe(DEFAULTS);
    assertEquals(SCALE, found.notes().stream().map(Note::pitch).toList());
    assertEquals(hertz, found.tuningHz(), 1);
  }

  @Test
  void fixedTuningNamesBaroquePitch() {
    Performance found = scale(Pitches.pitch(415) - 69).transcribe(DEFAULTS.withTuningHz(415));
    assertEquals(SCALE, found.notes().stream().map(Note::pitch).toList());
    assertEquals(415, found.tuningHz());
  }

  @ParameterizedTest
  @ValueSource(ints = {20, 21, 63})
  void soundInOneChannelGivesTheNotesOfMono(int channelsAndPlace) {
    int channels = channelsAndPlace / 10;
    float[] mono = scale(0).samples;
    float[] wide = new float[mono.length * channels];
    for (int i = 0; i < mono.length; i++) {
      wide[i * channels + channelsAndPlace % 10] = mono[i];
    }
    assertEquals(
        SCALE,
        Transcriber.transcribe(DEFAULTS, Sound.RATE, channels, wide).notes().stream()
            .map(Note::pitch)
            .toList());
  }

  @ParameterizedTest
  @EnumSource
  void silenceHissHumAndOffsetGiveNoNotes(Latency latency) {
    Sound offset = new Sound(1.5);
    Arrays.fill(offset.samples, 0.3f);
    List<Sound> sounds =
        new ArrayList<>(
            List.of(
                new Sound(1.5),
                new Sound(1.5).noise(0.003, 1),
                new Sound(1.5).noise(0.1, 2),
                offset));
    for (int mains : new int[] {50, 60}) {
      for (double slope : new double[] {1, 2, 20}) {
        sounds.add(new Sound(1.5).tone(0, 2, age -> Pitches.pitch(mains), age -> 0.035, slope));
      }
    }
    for (Sound sound : sounds) {
      assertEquals(
          List.of(), sound.notes(DEFAULTS.withLatency(latency)), "sound " + sounds.indexOf(sound));
    }
  }

  @Test
  void slightlyDetunedChordsHaveNoBends() {
    Random random = new Random(3);
    Sound sound = new Sound(10.5);
    for (int chord = 0; chord < 20; chord++) {
      for (int step : new int[] {0, 4, 7}) {
        sound.struck(
            0.2 + 0.5 * chord,
            0.42,
            55 + chord * 5 % 12 + step + 0.3 * (random.nextDouble() - 0.5),
            1);
      }
    }
    List<Note> notes = sound.notes(DEFAULTS);
    assertEquals(60, notes.size());
    assertTrue(notes.stream().allMatch(note -> note.bends().isEmpty()));
  }

  @Test
  void inputThirtyDecibelsQuieterGivesTheSameNotes() {
    Sound quiet = scale(0);
    for (int i = 0; i < quiet.samples.length; i++) {
      quiet.samples[i] *= 0.03f;
    }
    assertEquals(SCALE, quiet.pitches(DEFAULTS));
  }

  @Test
  void brokenSamplesDoNotPoisonTheRest() {
    Sound sound = scale(0);
    sound.samples[100] = Float.NaN;
    sound.samples[200] = Float.POSITIVE_INFINITY;
    sound.samples[300] = -Float.MAX_VALUE;
    sound.samples[400] = 1e8f;
    assertEquals(SCALE, sound.pitches(DEFAULTS));
  }

  private static Sound scale(double detune) {
    Sound sound = new Sound(3.6);
    for (int i = 0; i < SCALE.size(); i++) {
      sound.struck(0.2 + 0.4 * i, 0.35, SCALE.get(i) + detune, 1);
    }
    return sound;
  }
}
