package dev.amt.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What singers and players do, and what a stage does to them. */
class PlayingCasesTest {
  private static final List<Integer> TUNE = List.of(57, 59, 60, 64, 62, 61, 62, 57);

  @ParameterizedTest
  @EnumSource(names = {"BALANCED", "BEST"})
  void aBentStringIsOneNoteThatBends(Latency latency) {
    Sound sound = new Sound(1.8).plucked(0.3, 1.2, age -> 65 + 2 * ramp((age - 0.4) / 0.14));
    List<Note> notes = sound.notes(settings(Preset.GUITAR, latency).withMpe(true));
    assertEquals(List.of(65), notes.stream().map(Note::pitch).toList());
    assertEquals(1.5, notes.get(0).offsetSeconds(), 0.08);
    Bend held =
        notes.get(0).bends().stream().filter(b -> b.seconds() < 1.3).reduce((a, b) -> b).get();
    assertEquals(200, held.cents(), 25);
  }

  @ParameterizedTest
  @EnumSource
  void aStringPickedAgainIsANewNote(Latency latency) {
    Sound sound = new Sound(1.8);
    for (int i = 0; i < 8; i++) {
      sound.plucked(0.3 + 0.135 * i, 0.135, age -> 43);
    }
    assertEquals(Collections.nCopies(8, 43), sound.pitches(settings(Preset.GUITAR, latency)));
  }

  @Test
  void aStrumKeepsItsStringsAtTheLowestLatency() {
    List<Integer> chord = List.of(41, 48, 53, 57, 60, 65);
    Sound sound = new Sound(1.5);
    for (int i = 0; i < chord.size(); i++) {
      int key = chord.get(i);
      sound.plucked(0.3 + 0.015 * i, 0.9, age -> key);
    }
    List<Integer> heard = sound.pitches(settings(Preset.GUITAR, Latency.LOW));
    assertTrue(chord.stream().filter(heard::contains).count() >= 5, heard.toString());
    assertTrue(heard.size() <= 7, heard.toString());
  }

  @ParameterizedTest
  @EnumSource
  void aNoteThatIsSlidUpToIsThatNoteAlone(Latency latency) {
    Sound sound = new Sound(5);
    for (int i = 0; i < TUNE.size(); i++) {
      int key = TUNE.get(i);
      sound.sung(0.3 + 0.55 * i, 0.45, age -> key - 1.1 * (1 - ramp(age / 0.1)));
    }
    assertEquals(TUNE, sound.pitches(settings(Preset.VOICE, latency)));
  }

  @Test
  void aHummedTuneKeepsItsSemitones() {
    DoubleUnaryOperator pitch =
        age -> {
          double sum = TUNE.get(0);
          for (int i = 1; i < TUNE.size(); i++) {
            sum += (TUNE.get(i) - TUNE.get(i - 1)) * ramp(0.5 + (age - 0.4 * i) / 0.07);
          }
          return sum;
        };
    Sound sound = new Sound(3.8).tone(0.3, 3.2, pitch, age -> 1, 2.4);
    assertEquals(TUNE, sound.pitches(settings(Preset.VOICE, Latency.BEST)));
  }

  @Test
  void aTrillKeepsItsElevenNotesASecond() {
    Sound sound =
        new Sound(1.8).tone(0.3, 1.08, age -> 74 + 2 * ((int) (age / 0.09) % 2), a -> 1, 2);
    assertEquals(
        List.of(74, 76, 74, 76, 74, 76, 74, 76, 74, 76, 74, 76),
        sound.pitches(Settings.defaults()));
  }

  @ParameterizedTest
  @EnumSource(names = {"SOLO", "VOICE"})
  void aFaintBackingTrackDoesNotTakeAHeldNote(Preset preset) {
    Sound sound = new Sound(3).sung(0.3, 2.4, age -> 68 + 0.12 * Math.sin(33 * age));
    for (int i = 0; i < 4; i++) {
      sound.struck(0.7 + 0.45 * i, 0.4, 49 + i, 0.12).struck(0.7 + 0.45 * i, 0.4, 56 + i, 0.12);
    }
    List<Note> notes = sound.notes(settings(preset, Latency.BALANCED));
    assertEquals(List.of(68), notes.stream().map(Note::pitch).toList());
    assertEquals(2.7, notes.get(0).offsetSeconds(), 0.1);
  }

  @ParameterizedTest
  @CsvSource({"GUITAR, 64", "GUITAR, 160", "VOICE, 64", "VOICE, 160"})
  void aLostBufferDoesNotStrikeANoteAgain(Preset preset, int lost) {
    Sound sound =
        preset == Preset.VOICE
            ? new Sound(2.4).sung(0.3, 1.8, age -> 59)
            : new Sound(2.4).plucked(0.3, 1.8, age -> 59);
    for (int at = 11_000; at < 30_000; at += 6100) {
      Arrays.fill(sound.samples, at, at + lost, 0);
    }
    assertEquals(List.of(59), sound.pitches(settings(preset, Latency.BALANCED)));
  }

  @Test
  void aSineInTheLowestOctaveIsABassLine() {
    List<Integer> line = List.of(33, 28, 31, 26, 35, 30);
    Sound sound = new Sound(4.2);
    for (int i = 0; i < line.size(); i++) {
      int key = line.get(i);
      sound.tone(0.3 + 0.6 * i, 0.52, age -> key, age -> 2, 20);
    }
    assertEquals(line, sound.pitches(settings(Preset.BASS, Latency.BEST)));
  }

  @Test
  void theOvertonesOfABarAreNoNotes() {
    Sound sound = new Sound(4.4);
    for (int i = 0; i < TUNE.size(); i++) {
      int key = TUNE.get(i) + 20;
      sound
          .tone(0.3 + 0.37 * i, 1.2, age -> key, age -> Math.exp(-3 * age), 20)
          .tone(0.3 + 0.37 * i, 1.2, age -> key + 17.6, age -> 0.45 * Math.exp(-6 * age), 20)
          .tone(0.3 + 0.37 * i, 1.2, age -> key + 29.2, age -> 0.2 * Math.exp(-14 * age), 20);
    }
    assertEquals(TUNE.stream().map(key -> key + 20).toList(), sound.pitches(Settings.defaults()));
  }

  @ParameterizedTest
  @EnumSource
  void aRecordingMayStartOnItsFirstAttack(Latency latency) {
    List<Note> notes =
        new Sound(1)
            .struck(0, 0.7, 55, 1)
            .struck(0, 0.7, 64, 1)
            .notes(settings(Preset.PIANO, latency));
    assertEquals(List.of(55, 64), notes.stream().map(Note::pitch).sorted().toList());
    assertTrue(notes.stream().allMatch(note -> note.onsetSeconds() < 0.03), notes.toString());
  }

  @ParameterizedTest
  @EnumSource(names = {"PIANO", "VOICE"})
  void notesThatAreAlikeGetLikeVelocities(Preset preset) {
    Sound sound = new Sound(5.5);
    for (int i = 0; i < 16; i++) {
      if (preset == Preset.VOICE) {
        sound.sung(0.3 + 0.313 * i, 0.2, age -> 62);
      } else {
        sound.struck(0.3 + 0.313 * i, 0.2, 62, 1);
      }
    }
    IntSummaryStatistics velocities =
        sound.notes(settings(preset, Latency.BALANCED)).stream()
            .mapToInt(Note::velocity)
            .summaryStatistics();
    assertEquals(16, velocities.getCount());
    assertTrue(velocities.getMax() - velocities.getMin() <= 10, velocities.toString());
  }

  @ParameterizedTest
  @EnumSource(names = {"VOICE", "SOLO", "GUITAR"})
  void noLiveNoteEndsAsItStarts(Preset preset) {
    Random random = new Random(6);
    Sound sound = new Sound(4);
    for (int i = 0; i < 32; i++) {
      int key = 52 + random.nextInt(20);
      sound.sung(0.3 + 0.1 * i, 0.1, age -> key - 2 * Math.exp(-40 * age));
    }
    List<Note> notes = sound.notes(settings(preset, Latency.LOW));
    assertTrue(notes.size() > (preset.isMonophonic() ? 10 : 0), notes.toString());
    assertTrue(notes.stream().allMatch(note -> note.offsetSeconds() - note.onsetSeconds() >= 0.01));
  }

  static Settings settings(Preset preset, Latency latency) {
    Settings start = latency == Latency.BEST ? Settings.defaults() : Settings.live();
    return start.withPreset(preset).withLatency(latency);
  }

  static double ramp(double progress) {
    return Math.max(0, Math.min(1, progress));
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "GUITAR"})
  void anOverdrivenFifthKeepsBothStringsAndGainsNoBass(Preset preset) {
    Sound sound = new Sound(2.2);
    for (int i = 0; i < 3; i++) {
      int root = 42 + 2 * i;
      sound.plucked(0.3 + 0.55 * i, 0.5, age -> root).plucked(0.305 + 0.55 * i, 0.5, a -> root + 7);
    }
    sound.overdriven(90);
    List<Integer> heard = new ArrayList<>(sound.pitches(settings(preset, Latency.BEST)));
    Collections.sort(heard);
    assertEquals(List.of(42, 44, 46, 49, 51, 53), heard);
  }

  @ParameterizedTest
  @EnumSource(names = {"PIANO", "GUITAR"})
  void talkBeforeThePlayingGivesNoNotes(Preset preset) {
    Random random = new Random(4);
    Sound sound = new Sound(4);
    for (int i = 0; i < 8; i++) {
      double from = 50 + 4 * random.nextDouble();
      double glide = (i % 3 == 0 ? 1 : -1) * (12 + 10 * random.nextDouble());
      sound.spoken(
          0.2 + 0.32 * i, 0.12 + 0.1 * random.nextDouble(), age -> from + glide * age, random);
    }
    assertEquals(
        List.of(64), sound.struck(3.2, 0.5, 64, 1).pitches(settings(preset, Latency.BEST)));
  }

  @ParameterizedTest
  @EnumSource
  void aHummedSemitoneIsANewNote(Latency latency) {
    Sound sound = new Sound(2);
    sound.tone(
        0.3,
        1.35,
        age -> 60 - Math.min(1, Math.max(0, (age - 0.45) / 0.06)) + 0.2 * Math.sin(35 * age),
        age -> Math.min(1, age / 0.03),
        2.5);
    assertEquals(List.of(60, 59), sound.pitches(settings(Preset.VOICE, latency)));
  }
}
