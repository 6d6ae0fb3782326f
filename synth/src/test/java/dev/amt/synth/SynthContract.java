package dev.amt.synth;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.amt.engine.Bend;
import dev.amt.engine.InstrumentFamily;
import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.engine.Performance;
import dev.amt.engine.Settings;
import dev.amt.engine.Track;
import dev.amt.engine.Transcriber;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What every back end must do. */
public abstract class SynthContract {
  private static final int RATE = 22_050;

  protected abstract Synth synth();

  @Test
  void notesBecomeSoundAndThenTheSameNotes() throws IOException {
    Performance played =
        Sound.of(
            new Note(0.5, 0.9, 60, 90),
            new Note(1.0, 1.4, 64, 80),
            new Note(1.5, 1.9, 67, 100),
            new Note(2.0, 2.4, 72, 90),
            new Note(2.6, 3.4, 57, 90),
            new Note(2.6, 3.4, 61, 90),
            new Note(2.6, 3.4, 64, 90));
    float[] sound = Sound.render(synth(), played, RATE).samples;

    List<Note> heard = Transcriber.transcribe(Settings.defaults(), RATE, 1, sound).notes();

    assertEquals(played.notes().size(), heard.size(), heard::toString);
    for (Note note : played.notes()) {
      assertTrue(
          heard.stream()
              .anyMatch(
                  h ->
                      h.pitch() == note.pitch()
                          && Math.abs(h.onsetSeconds() - note.onsetSeconds()) < 0.05),
          () -> note + " is not among " + heard);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {8_000, 11_025, 44_100, 96_000})
  void notesStartWithinTenMillisecondsEvenLateInAPiece(int rate) throws IOException {
    Sound sound =
        Sound.render(
            synth(),
            Sound.of(new Note(0.1013, 0.2, 69, 100), new Note(20.457, 20.6, 60, 100)),
            rate);

    assertEquals(0.1013, sound.onset(0, 1), 0.010);
    assertEquals(20.457, sound.onset(20, 21), 0.010);
  }

  @ParameterizedTest
  @EnumSource
  void slowSoundsSpeakOnTimeInLongAndShortNotes(InstrumentFamily family) throws IOException {
    List<Note> notes =
        List.of(new Note(0.3, 0.8, 45, 80), new Note(2.3, 2.8, 62, 80), new Note(4.3, 4.4, 45, 80));
    Sound sound =
        Sound.render(
            synth(),
            Performance.of(Track.instrument(family.program()).withNotes(notes))
                .withRecording(5, 440, Optional.of(family)),
            RATE);

    for (Note note : notes) {
      double onset = note.onsetSeconds();
      assertEquals(onset, sound.onset(onset - 0.25, note.offsetSeconds()), 0.010, note::toString);
    }
  }

  @Test
  void aHarderNoteIsLouderAndEveryNoteEnds() throws IOException {
    Sound sound =
        Sound.render(
            synth(),
            Sound.of(new Note(0, 0.4, 60, 40), new Note(2, 2.4, 60, 80), new Note(4, 4.4, 60, 120)),
            RATE);

    assertTrue(sound.decibels(2, 2.3) > sound.decibels(0, 0.3) + 5);
    assertTrue(sound.decibels(4, 4.3) > sound.decibels(2, 2.3) + 3);
    assertTrue(sound.decibels(3.5, 3.9) < sound.decibels(2, 2.3) - 40);
  }

  @Test
  void onlyTheBentNoteOfAChordBends() throws IOException {
    Note bent = new Note(0, 1.2, 65, 100, List.of(new Bend(0, 0), new Bend(0.6, 300)));
    Sound sound = Sound.render(synth(), Sound.of(new Note(0, 1.2, 60, 100), bent), RATE);

    assertEquals(65, sound.pitch(0.1, 0.5, 66.5, 2), 0.1);
    assertEquals(68, sound.pitch(0.7, 1.1, 66.5, 2), 0.1);
    assertEquals(60, sound.pitch(0.7, 1.1, 61.5, 2), 0.1);
  }

  @Test
  void drumsSoundAsDrumsAndOnTime() throws IOException {
    // As notes, these three keys would lie within half an octave.
    List<Note> hits =
        List.of(Note.hit(0.2, 36, 100), Note.hit(2.2, 38, 100), Note.hit(4.2, 42, 100));
    Sound sound =
        Sound.render(synth(), Performance.of(Track.of(Part.DRUMS).withNotes(hits)), 44_100);

    for (Note hit : hits) {
      double onset = hit.onsetSeconds();
      assertEquals(onset, sound.onset(onset - 0.2, onset + 0.3), 0.010, hit::toString);
    }
    assertTrue(sound.brightness(0.23, 0.28) < 500, "the kick");
    assertTrue(sound.brightness(2.21, 2.26) > 2 * sound.brightness(0.23, 0.28), "the snare");
    assertTrue(sound.brightness(4.21, 4.24) > 4000, "the hi-hat");
    assertTrue(sound.decibels(1.9, 2.1) < sound.decibels(0.2, 0.3) - 40);
  }

  @Test
  void theMelodyBendsAloneAndEndsAloneOnAKeyThatItShares() throws IOException {
    Note sung = new Note(0, 1.2, 60, 100, List.of(new Bend(0, 0), new Bend(0.5, 400)));
    Performance band =
        Performance.of(
            Track.of(Part.MELODY).withNotes(List.of(sung)),
            Track.of(Part.BASS).withNotes(List.of(new Note(3, 3.6, 45, 100))),
            Track.of(Part.ACCOMPANIMENT).withNotes(List.of(new Note(0, 2.4, 60, 110))));
    Sound sound = Sound.render(synth(), band, RATE);

    assertEquals(64, sound.pitch(0.7, 1.1, 64, 1.5), 0.25);
    assertEquals(60, sound.pitch(0.7, 1.1, 60.5, 1.5), 0.15);
    assertEquals(60, sound.pitch(2, 2.4, 62, 3), 0.15);
    assertEquals(45, sound.pitch(3.1, 3.6, 45, 2), 0.25);
  }

  @Test
  void playsInTheTuningOfTheRecording() throws IOException {
    List<Note> a = List.of(new Note(0, 0.6, 69, 100));
    Sound standard =
        Sound.render(synth(), Performance.of(a).withRecording(1, 440, Optional.empty()), RATE);
    Sound low =
        Sound.render(synth(), Performance.of(a).withRecording(1, 432, Optional.empty()), RATE);

    assertEquals(-0.318, low.pitch(0.1, 0.5, 69, 1) - standard.pitch(0.1, 0.5, 69, 1), 0.04);
  }

  @ParameterizedTest
  @EnumSource
  void everyFamilySoundsAtTheRightPitch(InstrumentFamily family) throws IOException {
    List<Note> notes = List.of(new Note(0, 0.7, 62, 100));
    Sound sound =
        Sound.render(
            synth(),
            Performance.of(Track.instrument(family.program()).withNotes(notes))
                .withRecording(1, 440, Optional.of(family)),
            RATE);

    assertTrue(sound.decibels(0.2, 0.6) > -55);
    assertEquals(62, sound.pitch(0.2, 0.6, 62, 1), 0.25);
  }

  @Test
  void noNotesAreSilenceAsLongAsTheRecording() throws IOException {
    Sound sound =
        Sound.render(
            synth(), Performance.of(List.of()).withRecording(2, 440, Optional.empty()), RATE);

    assertEquals(2 * RATE, sound.samples.length);
    assertTrue(sound.decibels(0, 2) < -120);
  }

  @Test
  void moreNotesThanVoicesAllEnd() throws IOException {
    Note[] cluster = new Note[176];
    for (int i = 0; i < cluster.length; i++) {
      cluster[i] = new Note(0.05 * Math.floorDiv(i, 88), 0.15, 21 + i % 88, 60);
    }
    Sound sound =
        Sound.render(
            synth(),
            Performance.of(List.of(cluster)).withRecording(4, 440, Optional.empty()),
            8_000);

    assertTrue(sound.decibels(3.5, 4) < sound.decibels(0, 0.15) - 40);
  }
}
