package dev.amt.engine.internal.rhythm;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.amt.engine.Beat;
import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.engine.Performance;
import dev.amt.engine.TempoMap;
import dev.amt.engine.TimeSignature;
import dev.amt.engine.Track;
import dev.amt.engine.internal.Clock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BeatDecoderTest {
  /** A song as the networks would hear it, made bar by bar. Lengths are in frames. */
  private static final class Song {
    final Random random;
    final Map<Integer, float[]> odds = new HashMap<>();
    final List<Double> beats = new ArrayList<>();
    final List<Double> downbeats = new ArrayList<>();
    final List<Note> chords = new ArrayList<>();
    final List<Note> bass = new ArrayList<>();
    final List<Note> drums = new ArrayList<>();
    double at = 50;
    boolean halfTime;

    Song(long seed) {
      random = new Random(seed);
    }

    /** Takes the log odds of each beat in a bar. The groove leans to the middle of the bar. */
    Song bars(int count, double period, double quarters, float... heard) {
      for (int bar = 0; bar < count; bar++, at += quarters * period) {
        int root = 5 * (downbeats.size() % 3);
        downbeats.add(Clock.seconds(at));
        for (int beat = 0; beat < quarters; beat++) {
          double start = Clock.seconds(at + beat * period) + 0.004 * random.nextGaussian();
          double end = Clock.seconds(at + Math.min(quarters, beat + 1) * period) - 0.03;
          float own = heard[beat % heard.length];
          odds.put(
              (int) Math.round(at + beat * period),
              new float[] {own, own - (beat == 2 ? 1 : beat == 0 ? 1.5f : 4)});
          beats.add(start);
          drums.add(Note.hit(start, (halfTime ? beat == 2 : beat % 2 == 1) ? 38 : 36, 90));
          if (beat + 1 <= quarters) {
            drums.add(Note.hit(start + Clock.seconds(period / 2), 42, 70));
          }
          IntStream.of(60, 64, 67)
              .forEach(pitch -> chords.add(new Note(start, end, pitch + root, 80)));
          if (beat % 3 == 0) {
            bass.add(new Note(start, end, 36 + root, 80));
          }
        }
      }
      return this;
    }

    Performance played() {
      return Performance.of(
              Track.of(Part.ACCOMPANIMENT).withNotes(chords),
              Track.of(Part.BASS).withNotes(bass),
              Track.of(Part.DRUMS).withNotes(drums))
          .withRecording(Clock.seconds(at + 100), 440, Optional.empty());
    }

    List<Beat> found() {
      BeatDecoder decoder = new BeatDecoder();
      for (int frame = -5; frame < at + 100; frame++) {
        float[] own = odds.getOrDefault(frame, new float[] {-6 + random.nextFloat(), -9});
        float[] before = odds.getOrDefault(frame - 1, own);
        float[] after = odds.getOrDefault(frame + 1, own);
        decoder.add(
            frame,
            Math.max(own[0], Math.max(before[0], after[0]) - 1),
            Math.max(own[1], Math.max(before[1], after[1]) - 1));
      }
      return decoder.find(played());
    }

    void assertBars(List<Beat> found) {
      assertTimes(downbeats, found.stream().filter(Beat::downbeat).toList());
    }

    void assertFollowed() {
      List<Beat> found = found();
      assertTimes(beats, found);
      assertBars(found);
    }

    static void assertTimes(List<Double> expected, List<Beat> found) {
      assertArrayEquals(
          expected.stream().mapToDouble(at -> at).toArray(),
          found.stream().mapToDouble(Beat::seconds).toArray(),
          0.05);
    }
  }

  @Property(tries = 15, seed = "1")
  void followsADriftingPulseThroughMissedBeats(
      @ForAll long seed,
      @ForAll @IntRange(min = 24, max = 46) int period,
      @ForAll @IntRange(min = 3, max = 5) int metre) {
    Song song = new Song(seed);
    for (int bar = 0; bar < 15; bar++) {
      song.bars(1, period + bar / 6.0, metre, 2, bar % 3 == 1 ? -6 : 2, 2);
    }
    song.assertFollowed();
  }

  @Property(tries = 10, seed = "2")
  void aHalfTimeSectionKeepsTheBeat(
      @ForAll long seed, @ForAll @IntRange(min = 23, max = 34) int period) {
    Song song = new Song(seed).bars(12, period, 4, 2);
    song.halfTime = true;
    song.bars(16, period, 4, 3, -6);
    song.halfTime = false;
    song.bars(12, period, 4, 2).assertFollowed();
  }

  @Property(tries = 5, seed = "6")
  void aSongThatIsInHalfTimeThroughoutHasHalfTheTempo(
      @ForAll long seed, @ForAll @IntRange(min = 23, max = 34) int period) {
    Song song = new Song(seed);
    song.halfTime = true;
    song.bars(20, period, 4, 2);
    Song.assertTimes(
        IntStream.range(0, 40).mapToObj(i -> song.beats.get(2 * i)).toList(), song.found());
  }

  @Property(tries = 10, seed = "3")
  void aSectionWithATempoOfItsOwnKeepsIt(
      @ForAll long seed,
      @ForAll @IntRange(min = 25, max = 32) int period,
      @ForAll @IntRange(min = 115, max = 150) int percent) {
    new Song(seed).bars(10, period, 4, 2).bars(10, period * percent / 100.0, 4, 2).assertFollowed();
  }

  @Test
  void eachSongOfASetHasItsOwnLevel() {
    Song set = new Song(1).bars(50, 24, 4, 2);
    set.at += 300;
    set.bars(24, 48, 4, 2).assertFollowed();
  }

  @Property(tries = 10, seed = "4")
  void sevenEighthsAreFound(@ForAll long seed, @ForAll @IntRange(min = 24, max = 40) int period) {
    Song song = new Song(seed).bars(12, period + 0.3, 3.5, 2);
    Performance barred = song.played().withBeats(song.found());
    song.assertBars(barred.beats());
    assertEquals(
        List.of(new TimeSignature(7, 8)),
        List.copyOf(barred.timeline().tempoMap().orElseThrow().timeSignatures().values()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"3/4", "5/4", "5/8", "7/8", "11/8"})
  void aGivenTimeSignatureIsPlacedByTheNotes(String given) {
    TimeSignature time = TimeSignature.parse(given);
    Song song = new Song(5).bars(14, 30, time.barQuarters(), 2);
    List<Beat> inFour =
        IntStream.range(0, (int) ((song.at - 50) / 30))
            .mapToObj(beat -> new Beat(Clock.seconds(50.0 + 30 * beat), beat % 4 == 1))
            .toList();
    TempoMap map = SongBars.inTime(TempoMap.of(inFour), time, song.played());
    song.assertBars(map.beats());
    assertEquals(time, map.timeSignature());
  }

  @Test
  void noEvidenceGivesNoBeats() {
    assertEquals(List.of(), new BeatDecoder().find(new Song(1).played()));
    assertEquals(List.of(), new Song(1).bars(4, 30, 4, -5).found());
  }
}
