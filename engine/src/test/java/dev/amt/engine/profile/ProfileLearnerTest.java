package dev.amt.engine.profile;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.amt.engine.Note;
import dev.amt.engine.Settings;
import dev.amt.engine.Transcriber;
import dev.amt.engine.internal.Clock;
import dev.amt.engine.internal.methods.Instrument;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ProfileLearnerTest {
  private static final List<Integer> KEYS = List.of(60, 65, 70, 75);
  private static final List<Note> LESSON = Instrument.melody(60, 65, 70, 75);

  private static ProfileLearner hearing(float[] samples) {
    ProfileLearner learner = ProfileLearner.create(Clock.RATE, 1);
    learner.push(samples, 0, samples.length);
    return learner;
  }

  private static boolean has(List<Partial> partials, double ratio) {
    return partials.stream()
        .anyMatch(
            partial -> Math.abs(partial.ratio() - ratio) < 0.01 && partial.amplitude() > 0.15);
  }

  private static double f1(List<Note> truth, List<Note> found) {
    long hits =
        truth.stream()
            .filter(
                note ->
                    found.stream()
                        .anyMatch(
                            other ->
                                other.pitch() == note.pitch()
                                    && Math.abs(other.onsetSeconds() - note.onsetSeconds())
                                        <= 0.05))
            .count();
    return 2.0 * hits / (truth.size() + found.size());
  }

  @Test
  void findsTheTimesPartialsAndTuningOfNamedNotes() {
    Lesson lesson = hearing(Instrument.BELL.play(LESSON, 432)).learnInOrder(KEYS);
    assertEquals(List.of(), lesson.warnings());
    assertEquals(1, f1(LESSON, lesson.notes()));
    assertEquals(432, lesson.profile().tuningHz(), 1);
    for (int key : KEYS) {
      List<Partial> partials = lesson.profile().partials(key);
      assertTrue(
          has(partials, 0.5) && has(partials, 1.19) && has(partials, 2.66), partials::toString);
    }
  }

  @Test
  void findsASoftNoteBesideALoudOneThatSwellsAgain() {
    List<Note> named =
        List.of(new Note(0.2, 0.9, 60, 100), new Note(1.2, 1.6, 66, 5), new Note(1.8, 2.2, 71, 90));
    List<Note> played = new ArrayList<>(named);
    played.add(new Note(0.6, 0.9, 60, 30));
    Lesson lesson = hearing(Instrument.STRING.play(played)).learnInOrder(List.of(60, 66, 71));
    assertEquals(1, f1(named, lesson.notes()));
    assertEquals(
        List.of("the attack of F#4 is faint; check that every named note was played"),
        lesson.warnings());
  }

  @Test
  void aProfileBeatsEveryPublishedMethodOnBells() {
    InstrumentProfile profile = hearing(Instrument.BELL.play(LESSON)).learnInOrder(KEYS).profile();
    List<Note> piece = new ArrayList<>(Instrument.melody(72, 74, 76, 71, 79, 67));
    piece.addAll(Instrument.melody(64, 57, 62, 61, 66, 58));
    float[] samples = Instrument.BELL.play(piece);
    assertEquals(
        1,
        f1(
            piece,
            Instrument.transcribe(
                Settings.defaults().withMethod("template").withProfile(profile), samples)),
        0.05);
    for (String method : Transcriber.methods().subList(1, Transcriber.methods().size())) {
      double without =
          f1(piece, Instrument.transcribe(Settings.defaults().withMethod(method), samples));
      assertTrue(without < 0.7, method + " " + without);
    }
  }

  @Test
  void sharesChordsOutAmongTheirNotes() {
    List<Note> chords = new ArrayList<>(Instrument.melody(60, 60, 66, 66));
    chords.addAll(Instrument.melody(66, 71, 71, 77));
    List<Partial> partials =
        hearing(Instrument.BELL.play(chords)).learn(chords).profile().partials(60);
    assertTrue(has(partials, 1.19), partials::toString);
    assertFalse(has(partials, Math.pow(2, 0.5)), partials::toString);
  }

  @Test
  void movesNotesToFitALateRecording() {
    List<Note> late =
        LESSON.stream()
            .map(
                note ->
                    new Note(
                        note.onsetSeconds() + 1.3, note.offsetSeconds() + 1.3, note.pitch(), 100))
            .toList();
    Lesson lesson = hearing(Instrument.BELL.play(late)).learn(LESSON);
    assertEquals(1, f1(late, lesson.notes()));
    assertTrue(lesson.warnings().get(0).contains("later"));
  }

  @Test
  void saysWhenTheNamesDoNotFitTheRecording() {
    ProfileLearner learner = hearing(Instrument.STRING.play(LESSON));
    assertEquals(
        "heard 4 notes in the recording, but was given 5",
        assertThrows(
                IllegalArgumentException.class,
                () -> learner.learnInOrder(List.of(60, 62, 65, 70, 75)))
            .getMessage());
    assertTrue(learner.learnInOrder(List.of(60, 65)).warnings().get(0).startsWith("heard 4 notes"));
    assertEquals(
        List.of("no strong partial lies at the pitch of G4; check the names and their octaves"),
        learner.learnInOrder(List.of(60, 67, 70, 75)).warnings());
    assertThrows(
        IllegalArgumentException.class, () -> hearing(new float[Clock.RATE]).learn(LESSON));
    assertThrows(IllegalArgumentException.class, () -> hearing(new float[0]).learnInOrder(KEYS));
  }
}
