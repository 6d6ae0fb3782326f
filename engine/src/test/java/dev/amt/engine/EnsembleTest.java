package dev.amt.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class EnsembleTest {
  private static final Ensemble CHOIR = Ensemble.parse("SATB");

  static IntStream seeds() {
    return IntStream.range(0, 8);
  }

  /**
   * Returns a line that wanders by steps within two semitones of a pitch, and never repeats a note.
   */
  private static List<Note> line(Random random, int middle, double seconds) {
    List<Note> notes = new ArrayList<>();
    int pitch = middle;
    for (double at = 0.5; at < seconds; ) {
      double length = Math.min(seconds - at, 0.5 * (1 + random.nextInt(2)));
      notes.add(new Note(at + 0.02 * random.nextDouble(), at + length - 0.03, pitch, 80));
      pitch = middle - 2 + (pitch - middle + 2 + 1 + random.nextInt(4)) % 5;
      at += length;
    }
    return notes;
  }

  private static List<List<Note>> chorale(Random random, double seconds) {
    int shift = random.nextInt(5) - 2;
    return Stream.of(72, 65, 58, 48).map(middle -> line(random, middle + shift, seconds)).toList();
  }

  private static Performance mixed(List<List<Note>> lines) {
    return Performance.of(lines.stream().flatMap(List::stream).toList());
  }

  private static List<List<Note>> lines(Performance music) {
    return music.tracks().stream().map(Track::notes).toList();
  }

  private static List<List<Integer>> pitches(Performance music) {
    return music.tracks().stream()
        .map(track -> track.notes().stream().map(Note::pitch).toList())
        .toList();
  }

  /** Takes a pitch for each half second. */
  private static List<Note> tune(int... pitches) {
    return IntStream.range(0, pitches.length)
        .mapToObj(i -> new Note(0.5 * i, 0.5 * i + 0.5, pitches[i], 80))
        .toList();
  }

  private static double agreement(List<Note> played, List<Note> found) {
    return 2.0
        * played.stream()
            .filter(
                note ->
                    found.stream()
                        .anyMatch(
                            other ->
                                other.pitch() == note.pitch()
                                    && Math.abs(other.onsetSeconds() - note.onsetSeconds()) < 0.1))
            .count()
        / (played.size() + found.size());
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theVoicesOfAChoraleComeApartByNameOrByNumber(int seed) {
    List<List<Note>> voices = chorale(new Random(seed), 20);
    assertEquals(voices, lines(CHOIR.split(mixed(voices))));
    assertEquals(voices, lines(Ensemble.parse("4").split(mixed(voices))));
    assertEquals(
        List.of(voices.get(3), voices.get(0), voices.get(2), voices.get(1)),
        lines(Ensemble.parse("cello, violin, viola, violin").split(mixed(voices))));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void noStatedNoteIsLostOrInventedWhateverIsPlayed(int seed) {
    Random random = new Random(seed);
    List<Note> notes = new ArrayList<>();
    for (int i = 0; i < 150; i++) {
      double at = random.nextInt(60) / 4.0;
      notes.add(new Note(at, at + random.nextInt(8) / 4.0, random.nextInt(128), 80));
    }
    Ensemble ensemble =
        Ensemble.parse(List.of("1", "15", "flute, piano", "brass quintet").get(seed % 4));
    Function<List<Note>, Set<String>> starts =
        all ->
            all.stream()
                .map(note -> note.pitch() + "@" + note.onsetSeconds())
                .collect(Collectors.toSet());
    assertEquals(starts.apply(notes), starts.apply(ensemble.split(Performance.of(notes)).notes()));
  }

  @Test
  void twoPlayersInUnisonBothGetTheNote() {
    List<Note> upper = tune(72, 71, 69, 67, 69, 71, 72);
    List<Note> lower = tune(64, 65, 65, 67, 65, 65, 64);
    Performance heard =
        Performance.of(Stream.concat(upper.stream(), lower.stream()).distinct().toList());
    assertEquals(List.of(upper, lower), lines(Ensemble.parse("soprano, alto").split(heard)));
  }

  @Test
  void aPlayerWhoRestsIsNotGivenTheOthersSolo() {
    List<Note> solo = tune(76, 77, 79, 77, 76, 74, 72, 74, 76, 72);
    List<Note> bass = List.of(new Note(0, 0.5, 48, 80), new Note(4.5, 5, 48, 80));
    assertEquals(
        List.of(solo, bass),
        lines(Ensemble.parse("flute, cello").split(mixed(List.of(solo, bass)))));
  }

  @Test
  void aDoubtfulNoteThatNobodyIsFreeToPlayIsDroppedAndOverlapsAreMended() {
    List<Note> ringing =
        tune(72, 74, 76, 77).stream()
            .map(
                note ->
                    new Note(note.onsetSeconds(), note.offsetSeconds() + 0.08, note.pitch(), 80))
            .toList();
    Note overtone = new Note(0.5, 1, 67, 50).withConfidence(0.5);
    Performance duet =
        Ensemble.parse("oboe, bassoon")
            .split(mixed(List.of(ringing, tune(48, 55, 48, 53), List.of(overtone))));
    assertEquals(List.of(List.of(72, 74, 76, 77), List.of(48, 55, 48, 53)), pitches(duet));
    assertEquals(tune(72, 74, 76), lines(duet).get(0).subList(0, 3));
  }

  @Test
  void tracksThatAreThePlayersAlreadyStayAsTheyAre() {
    Performance crossed =
        Performance.of(
            Track.instrument(52).withName("soprano I").withNotes(tune(60, 62)),
            Track.instrument(52).withName("Alto").withNotes(tune(67, 69)));
    assertEquals(crossed, CHOIR.split(crossed));
  }

  @Test
  void silenceHasEmptyTracks() {
    assertEquals(
        Collections.nCopies(4, List.of()),
        lines(
            Transcriber.transcribe(
                Settings.defaults().withPlayers(CHOIR), Sound.RATE, 1, new float[Sound.RATE])));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void aRecordingGetsNamedTracksUnderAnyPresetAndFromAnAnalysis(int seed) {
    List<List<Note>> voices = chorale(new Random(seed), 6);
    List<List<Note>> duet = List.of(voices.get(0), voices.get(2));
    Sound sound = new Sound(6.5);
    mixed(duet)
        .notes()
        .forEach(
            note -> sound.sung(note.onsetSeconds(), note.durationSeconds(), age -> note.pitch()));
    Settings settings =
        Settings.defaults()
            .withPreset(seed == 0 ? Preset.AUTO : Preset.VOICE)
            .with("players", "oboe, cello");
    Performance heard = Transcriber.transcribe(settings, Sound.RATE, 1, sound.samples);
    assertEquals(
        List.of("Oboe 68", "Cello 42"),
        heard.tracks().stream().map(track -> track.name() + " " + track.program()).toList());
    for (int i = 0; i < duet.size(); i++) {
      assertTrue(agreement(duet.get(i), lines(heard).get(i)) > 0.85, pitches(heard)::toString);
    }
    try (Analysis analysis =
        Analysis.of(SampleSource.of(Sound.RATE, 1, sound.samples), settings, seconds -> {})) {
      assertEquals(
          heard.tracks().subList(1, 2),
          analysis.performance(settings.with("part", "cello")).tracks());
    }
  }

  /** They take turns on the same pitches, so that nothing else can tell them apart. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void timbreTellsWhoPlays(int seed) {
    Random random = new Random(seed);
    List<List<Note>> played = List.of(new ArrayList<>(), new ArrayList<>());
    Sound sound = new Sound(12.5);
    for (Note note : line(random, 68 + seed, 12)) {
      int player = ((int) (note.onsetSeconds() / 3) + seed) % 2;
      played.get(player).add(note);
      sound.tone(
          note.onsetSeconds(),
          note.durationSeconds(),
          age -> note.pitch(),
          age -> Math.min(1, age / 0.03),
          player == 0 ? 0.8 : 3);
    }
    Performance heard =
        Transcriber.transcribe(
            Settings.defaults().with("players", "violin, horn"), Sound.RATE, 1, sound.samples);
    for (int i = 0; i < played.size(); i++) {
      assertTrue(agreement(played.get(i), lines(heard).get(i)) > 0.85, pitches(heard)::toString);
    }
  }
}
