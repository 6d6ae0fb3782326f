package dev.amt.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class BandTest {
  private static final Settings BAND = Settings.defaults().withPreset(Preset.BAND);
  private static final double START = 0.5;
  private static final List<Integer> TUNE = List.of(67, 69, 72, 71, 67, 64, 65, 62, 64, 67, 69, 72);
  private static final List<Integer> ROOTS = List.of(36, 43, 41);
  private static final Sound SONG = band(drums(new Sound(7)));

  /** Three bars at 120 a minute: a sung note and a bass note on each beat, and a chord a bar. */
  private static Sound band(Sound sound) {
    for (int beat = 0; beat < TUNE.size(); beat++) {
      int key = TUNE.get(beat);
      int root = ROOTS.get(beat / 4);
      double at = START + 0.5 * beat;
      sound.sung(at, 0.42, age -> key + 0.4 * Math.sin(36 * age)).plucked(at, 0.45, age -> root);
      for (int step : beat % 4 == 0 ? List.of(12, 16, 19) : List.<Integer>of()) {
        sound.struck(at, 1.9, root + step, 0.35);
      }
    }
    return sound;
  }

  private static Sound drums(Sound sound) {
    for (int eighth = 0; eighth < 2 * TUNE.size(); eighth++) {
      double at = START + 0.25 * eighth;
      sound.hiss(at, 0.025, 0.04, 0.95);
      if (eighth % 4 == 0) {
        sound.tone(
            at, 0.25, age -> 31 + 18 * Math.exp(-45 * age), age -> 5 * Math.exp(-16 * age), 5);
      } else if (eighth % 4 == 2) {
        sound
            .hiss(at, 0.05, 0.12, 0)
            .tone(at, 0.15, age -> 56, age -> 1.2 * Math.exp(-30 * age), 4);
      }
    }
    return sound;
  }

  private static Performance transcribe(float[] samples, Settings settings, int threads) {
    return SampleSource.of(Sound.RATE, 1, samples).transcribe(settings, threads);
  }

  private static List<Part> roles(Performance played) {
    return played.tracks().stream().map(Track::role).toList();
  }

  private static List<Integer> keys(Performance played, Part part) {
    return played.notes(part).stream().map(Note::pitch).toList();
  }

  /** Returns the eighths on which a drum is hit. */
  private static List<Integer> eighths(Performance played, int key) {
    return played.drums().stream()
        .filter(hit -> hit.pitch() == key)
        .map(hit -> (int) Math.round((hit.onsetSeconds() - START) / 0.25))
        .toList();
  }

  private static List<Integer> every(int step, int first) {
    return IntStream.iterate(first, at -> at < 2 * TUNE.size(), at -> at + step).boxed().toList();
  }

  @Test
  void aSongIsTakenApart() {
    Performance played = transcribe(SONG.samples, BAND, 1);
    assertEquals(TUNE, keys(played, Part.MELODY));
    assertEquals(ROOTS, keys(played, Part.BASS).stream().distinct().toList());
    assertTrue(keys(played, Part.ACCOMPANIMENT).containsAll(List.of(52, 59, 57)));
    assertEquals(every(4, 0), eighths(played, 36));
    assertEquals(every(4, 2), eighths(played, 38));
    assertTrue(played.notes(Part.MELODY).stream().allMatch(note -> note.bends().size() > 5));
    assertTrue(played.notes(Part.BASS).stream().allMatch(note -> note.bends().isEmpty()));
    for (int beat = 0; beat < TUNE.size(); beat++) {
      double at = START + 0.5 * beat;
      assertTrue(played.beats().stream().anyMatch(one -> Math.abs(one.seconds() - at) < 0.04));
    }
  }

  @ParameterizedTest
  @EnumSource
  void aKitAloneHasHitsAndNoNotes(Latency latency) {
    Performance played =
        transcribe(
            drums(new Sound(7)).samples, BAND.withPreset(Preset.DRUMS).withLatency(latency), 1);
    assertEquals(every(4, 0), eighths(played, 36));
    assertEquals(every(4, 2), eighths(played, 38));
    assertTrue(eighths(played, 42).containsAll(every(2, 1)));
    assertEquals(List.of(), played.notes());
  }

  @Test
  void autoFindsABandInARecordingButNotLiveOrInOnePlayer() {
    Performance expected = transcribe(SONG.samples, BAND, 1);
    assertEquals(expected, transcribe(SONG.samples, Settings.defaults(), 1));
    assertEquals(List.of(Part.INSTRUMENT), roles(transcribe(SONG.samples, Settings.live(), 1)));
    Sound pianist = new Sound(7);
    for (int i = 0; i < TUNE.size(); i++) {
      pianist.struck(0.5 * i, 0.5, TUNE.get(i), 1).struck(0.5 * i, 0.5, ROOTS.get(i / 4) + 12, 1);
    }
    Performance alone = transcribe(pianist.samples, Settings.defaults(), 1);
    assertEquals(List.of(Part.INSTRUMENT), roles(alone));
    assertEquals(List.of(), alone.beats());
  }

  @Test
  void aKeptAnalysisFindsTheSameBand() {
    try (Analysis analysis = SONG.analysis(Settings.defaults())) {
      assertEquals(transcribe(SONG.samples, BAND, 1), analysis.performance(Settings.defaults()));
      assertTrue(analysis.salience(START + 0.2, TUNE.get(0)) > 0.5);
      Settings piano = Settings.defaults().withPreset(Preset.PIANO);
      assertTrue(analysis.serves(piano));
      assertEquals(transcribe(SONG.samples, piano, 1), analysis.performance(piano));
      assertFalse(analysis.serves(Settings.live()));
    }
  }

  @Test
  void threadsDoNotMatter() {
    float[] thrice = Arrays.copyOf(SONG.samples, 3 * SONG.samples.length);
    System.arraycopy(SONG.samples, 0, thrice, 2 * SONG.samples.length, SONG.samples.length);
    assertEquals(transcribe(thrice, BAND, 1), transcribe(thrice, BAND, 2));
  }

  @Test
  void aSongHasOneTempoItsKeyAndItsChordsAlsoInOnePart() {
    Timeline timeline = transcribe(SONG.samples, BAND, 1).timeline();
    assertEquals(Key.parse("C"), timeline.key().orElseThrow());
    assertEquals(
        "[C, G, F]",
        timeline.chords().stream()
            .map(ChordChange::chord)
            .filter(chord -> !chord.equals(ChordSymbol.NONE))
            .toList()
            .toString());
    assertEquals(1, timeline.tempoMap().orElseThrow().tempi().size());
    assertEquals(120, timeline.tempoMap().orElseThrow().bpm(), 0.01);
    Timeline bass = transcribe(SONG.samples, BAND.with("part", "bass"), 1).timeline();
    assertEquals(timeline.withoutTempoMap(), bass.withoutTempoMap());
  }

  @Test
  void partsCanBeLeftOut() {
    Performance played = transcribe(SONG.samples, BAND.with("part", "Melody, bass"), 1);
    assertEquals(TUNE, keys(played, Part.MELODY));
    assertEquals(List.of(), keys(played, Part.ACCOMPANIMENT));
    assertEquals(List.of(), played.drums());
    Properties properties = new Properties();
    properties.setProperty("amt.part", "drums");
    assertEquals(
        BAND.withParts(Set.of(Part.DRUMS)), Settings.defaults().withProperties(properties));
  }

  @Test
  void whatIsNotPlayedIsNotInvented() {
    assertEquals(List.of(), transcribe(band(new Sound(7)).samples, BAND, 1).drums());
    for (Sound sound : List.of(new Sound(3), new Sound(3).noise(0.02, 1))) {
      Performance played = transcribe(sound.samples, BAND, 1);
      assertEquals(List.of(), played.notes());
      assertEquals(List.of(), played.drums());
    }
  }

  @Test
  void aStrayHitIsNoDrummer() {
    float[] knock = drums(new Sound(7)).samples;
    Arrays.fill(knock, 0, (int) ((START + 0.49) * Sound.RATE), 0);
    Arrays.fill(knock, (int) ((START + 0.99) * Sound.RATE), knock.length, 0);
    assertEquals(List.of(), transcribe(knock, BAND, 1).drums());
    assertFalse(transcribe(knock, BAND.withPreset(Preset.DRUMS), 1).drums().isEmpty());
    assertFalse(transcribe(Arrays.copyOf(knock, 4 * Sound.RATE), BAND, 1).drums().isEmpty());
  }

  @ParameterizedTest
  @EnumSource
  void aListenerWithoutPartsGetsEventsThatAlternate(Latency latency) {
    Set<Integer> sounding = new HashSet<>();
    List<Integer> started = new ArrayList<>();
    NoteListener listener =
        new NoteListener() {
          @Override
          public void noteOn(int pitch, int velocity, double seconds) {
            assertTrue(sounding.add(pitch));
            started.add(pitch);
          }

          @Override
          public void noteOff(int pitch, double seconds) {
            assertTrue(sounding.remove(pitch));
          }
        };
    try (Transcriber transcriber =
        Transcriber.create(BAND.withLatency(latency), Sound.RATE, 1, listener)) {
      transcriber.push(SONG.samples, 0, 6 * Sound.RATE + 2000);
      assertFalse(transcriber.canUpdate(Settings.defaults().withLatency(latency)));
    }
    assertTrue(started.containsAll(TUNE) && started.containsAll(ROOTS), started::toString);
    assertEquals(Set.of(), sounding);
  }

  @ParameterizedTest
  @ValueSource(strings = {"mpe=on", "midi-channel=2", "expression=11", "method=hps", "tracker=hmm"})
  void whatPartsCannotGoWithIsRefusedByName(String setting) {
    String[] words = setting.split("=", -1);
    assertTrue(
        assertThrows(IllegalArgumentException.class, () -> BAND.with(words[0], words[1]))
            .getMessage()
            .contains(words[0]));
    assertFalse(Settings.defaults().with(words[0], words[1]).suitsParts());
  }
}
