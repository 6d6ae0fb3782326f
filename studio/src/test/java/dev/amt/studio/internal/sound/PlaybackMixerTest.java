package dev.amt.studio.internal.sound;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.amt.engine.Beat;
import dev.amt.engine.Bend;
import dev.amt.engine.InstrumentFamily;
import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.engine.PedalPress;
import dev.amt.engine.Performance;
import dev.amt.engine.Pitches;
import dev.amt.engine.Settings;
import dev.amt.engine.TempoMap;
import dev.amt.engine.Timeline;
import dev.amt.engine.Track;
import dev.amt.io.project.Project;
import dev.amt.studio.internal.document.Document;
import dev.amt.studio.internal.document.EditState;
import dev.amt.studio.internal.document.NoteEdits;
import dev.amt.studio.internal.document.Selection;
import dev.amt.studio.internal.document.Songs;
import dev.amt.studio.internal.document.TimeSpan;
import dev.amt.studio.internal.document.TrackId;
import dev.amt.synth.StoredSound;
import dev.amt.synth.StoredSounds;
import dev.amt.synth.Synth;
import dev.amt.synth.spi.BlockSynthesizer;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlaybackMixerTest {
  private static final int RATE = 16_000;

  private final Transport transport = new Transport();
  private Document document = Songs.of(new Note(0.5, 1.5, 69, 100));
  private float[] samples = StoredSounds.sine(RATE, 51, 0.2, 8);
  private StoredSound source;
  private PlaybackMixer mixer;

  @AfterEach
  void close() {
    mixer.close();
    source.close();
  }

  private void open(double blend) throws IOException {
    source = StoredSounds.of(RATE, samples);
    Deque<BlockSynthesizer> both =
        new ArrayDeque<>(List.of(Synth.preferred().open(RATE), Synth.preferred().open(RATE)));
    mixer = new PlaybackMixer(transport, () -> document, source, rate -> Optional.of(both.pop()));
    transport.setBlend(blend);
  }

  private float[] mix(double seconds, boolean playing) {
    float[] all = new float[(int) (seconds * RATE) + PlaybackMixer.BLOCK_FRAMES];
    float[] block = new float[PlaybackMixer.BLOCK_FRAMES];
    int done = 0;
    for (int count = 1; count > 0 && done < seconds * RATE; done += count) {
      count = mixer.mix(block, playing, 1);
      System.arraycopy(block, 0, all, done, count);
    }
    return Arrays.copyOf(all, done);
  }

  /** The amplitude of a key in a quarter of a second. */
  private static double level(float[] sound, double from, double pitch) {
    double sine = 0;
    double cosine = 0;
    for (int i = 0; i < RATE / 4; i++) {
      double phase = 2 * Math.PI * Pitches.hertz(pitch) * i / RATE;
      double window = 1 - Math.cos(2 * Math.PI * i / (RATE / 4.0));
      sine += window * sound[(int) (from * RATE) + i] * Math.sin(phase);
      cosine += window * sound[(int) (from * RATE) + i] * Math.cos(phase);
    }
    return Math.hypot(sine, cosine) * 8 / RATE;
  }

  @Test
  void thePedalHoldsANoteUntilItIsLifted() throws IOException {
    Track wind =
        Track.instrument(InstrumentFamily.WIND.program())
            .withNotes(List.of(new Note(0.5, 0.7, 57, 100)))
            .withPedal(List.of(new PedalPress(0.6, 2.5)));
    document =
        Document.of(
            Project.of(
                document.toProject().performance().withTracks(List.of(wind)), Settings.defaults()));
    open(1);
    float[] heard = mix(4.5, true);
    assertTrue(level(heard, 2.1, 57) > level(heard, 0.5, 57) / 4);
    assertTrue(level(heard, 4, 57) < level(heard, 2.1, 57) / 20);
  }

  @Test
  void playersOfOneRoleAreMutedApart() throws IOException {
    Track[] players =
        IntStream.range(0, 20)
            .mapToObj(
                at -> Track.instrument(0).withNotes(List.of(new Note(0.5, 1.5, 50 + at, 100))))
            .toArray(Track[]::new);
    document = Document.of(Project.of(Performance.of(players), Settings.defaults()));
    open(1);
    transport.toggleSolo(new TrackId(Part.ACCOMPANIMENT, 19));
    float[] heard = mix(1, true);
    assertTrue(level(heard, 0.6, 69) > Math.max(0.005, 20 * level(heard, 0.6, 64)));
  }

  @Test
  void playsTheRecordingToTheEndAndStops() throws IOException {
    open(0);
    transport.seek(6.5);

    float[] heard = mix(9, true);

    assertEquals(1.5 * RATE, heard.length);
    assertArrayEquals(
        Arrays.copyOfRange(samples, 7 * RATE, 7 * RATE + 999),
        Arrays.copyOfRange(heard, RATE / 2, RATE / 2 + 999),
        1e-6f);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 0.5})
  void aLoopGoesRoundWithoutAClick(double speed) throws IOException {
    open(0);
    TimeSpan loop = new TimeSpan(0.505, 0.8);
    transport.setLoop(loop);
    transport.setSpeed(speed);

    float[] heard = mix(3, true);

    for (int i = 1; i < heard.length; i++) {
      assertEquals(heard[i - 1], heard[i], 0.01);
    }
    assertTrue(loop.contains(transport.seconds(0)) && loop.contains(transport.seconds(0.9)));
  }

  @Test
  void halfSpeedKeepsThePitchAndTheLevelOfAChord() throws IOException {
    for (int i = 0; i < samples.length; i++) {
      samples[i] = 0;
      for (int pitch : i < RATE ? List.of(48, 55, 64) : List.of(71)) {
        samples[i] += (float) (0.2 * Math.sin(2 * Math.PI * Pitches.hertz(pitch) * i / RATE));
      }
    }
    open(0);
    transport.setSpeed(0.5);

    float[] heard = mix(3, true);

    for (int pitch : List.of(48, 55, 64)) {
      assertEquals(0.2, level(heard, 1.7, pitch), 0.04);
      assertEquals(0, level(heard, 1.7, pitch - 12), 0.02);
      assertEquals(0, level(heard, 2.05, pitch), 0.01);
    }
    assertEquals(0.2, level(heard, 2.05, 71), 0.01);
  }

  @Test
  void theFadeKeepsThePowerAndAMuteSilencesItsPart() throws IOException {
    open(1);
    double alone = level(mix(1, true), 0.6, 69);
    assertTrue(alone > 0.005, "the note is heard");

    restart();
    transport.setBlend(0.5);
    float[] both = mix(1, true);
    assertEquals(Math.sqrt(0.5), level(both, 0.6, 69) / alone, 0.05);
    assertEquals(Math.sqrt(0.5), level(both, 0.6, Pitches.pitch(51)) / 0.2, 0.05);

    restart();
    transport.toggleSolo(TrackId.of(Part.BASS));
    assertTrue(level(mix(1, true), 0.6, 69) < alone / 50);
    restart();
    transport.toggleSolo(TrackId.of(Part.BASS));
    transport.toggleMute(TrackId.of(Part.ACCOMPANIMENT));
    assertTrue(level(mix(1, true), 0.6, 69) < alone / 50);
  }

  private void restart() {
    mixer.silence();
    transport.seek(0);
  }

  @Test
  void anEditIsHeardWhileItPlaysWithItsBendAndItsDrum() throws IOException {
    open(1);
    mix(0.2, true);
    Note bent = new Note(0.5, 1.5, 72, 100, List.of(new Bend(0.5, 0), new Bend(0.9, 200)));
    document =
        NoteEdits.add(new EditState(Songs.of(bent), Selection.NONE), Songs.DRUMS, 38, 3, 0)
            .document();

    float[] heard = mix(3.2, true);

    assertTrue(
        level(heard, 0.35, 72) > 10 * Math.max(level(heard, 0.35, 69), level(heard, 0.35, 74)));
    assertTrue(level(heard, 0.8, 74) > 10 * level(heard, 0.8, 72));
    assertTrue(peak(heard, 2.75, 2.9) > 20 * peak(heard, 2.6, 2.75));
  }

  private static double peak(float[] sound, double from, double to) {
    return IntStream.range((int) (from * RATE), (int) (to * RATE))
        .mapToDouble(i -> Math.abs(sound[i]))
        .max()
        .orElseThrow();
  }

  @Test
  void theMetronomeMarksEachBeatWhateverTheFade() throws IOException {
    samples = new float[4 * RATE];
    document =
        document.with(
            Timeline.EMPTY.withTempoMap(
                TempoMap.of(
                    List.of(new Beat(0, true), new Beat(1.2, false), new Beat(2.7, false)))));
    open(0);
    assertEquals(0, peak(mix(2, true), 0, 2), 1e-4);
    restart();
    transport.toggleClicking();
    float[] heard = mix(3, true);
    assertTrue(peak(heard, 0, 0.05) > peak(heard, 1.2, 1.25));
    for (double beat : List.of(1.2, 2.7)) {
      assertTrue(
          peak(heard, beat - 0.01, beat + 0.04)
              > Math.max(0.01, 10 * peak(heard, beat - 0.2, beat - 0.01)));
    }
    assertTrue(peak(mix(2, false), 1, 2) < 1e-3);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 0.75, 0.5})
  void aCountInIsABarOfClicksAtTheSpeedOfPlaying(double speed) throws IOException {
    open(0);
    transport.setSpeed(speed);
    transport.seek(0.5);
    transport.countIn(document.bars());
    float[] heard = mix(3 / speed, true);
    for (int beat = 0; beat < 4; beat++) {
      double at = (0.03 + beat / 2.0) / speed;
      assertTrue(
          peak(heard, at - 0.01, at + 0.04) > Math.max(0.01, 5 * peak(heard, at + 0.4, at + 0.48)),
          "beat " + beat);
    }
    assertEquals(0, level(heard, 2.03 / speed - 0.26, Pitches.pitch(51)), 0.005);
    assertEquals(0.2, level(heard, 2.03 / speed + 0.05, Pitches.pitch(51)), 0.02);
    assertEquals(1.47, transport.seconds(0), 0.04);
  }

  @Test
  void aFaderSetsTheLevelOfItsTrack() throws IOException {
    open(1);
    double usual = level(mix(1, true), 0.6, 69);
    restart();
    document = document.with(document.tracks().get(0).withVolume(50));
    assertEquals(0.25, level(mix(1, true), 0.6, 69) / usual, 0.03);
  }

  @Test
  void aTouchedNoteSoundsForAMomentWhateverTheFade() throws IOException {
    open(0);
    mixer.touch(document.notes().all());

    float[] heard = mix(2, false);

    assertTrue(level(heard, 0.02, 69) > 0.005 && level(heard, 1.7, 69) < 1e-4);
    assertEquals(0, transport.seconds(0));
  }
}
