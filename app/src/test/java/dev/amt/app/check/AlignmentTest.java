package dev.amt.app.check;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.amt.engine.Note;
import dev.amt.engine.Transcription;
import dev.amt.synth.Synth;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AlignmentTest {
  private static final int RATE = 16_000;
  private static final List<Note> NOTES =
      List.of(new Note(0.01, 0.2, 69, 90), new Note(0.5, 0.7, 69, 90), new Note(1, 1.2, 69, 90));

  @ParameterizedTest
  @CsvSource({"0, 0, 0", "0, 0.040, 20", "-0.010, 0, -10", "0.045, 0, 30"})
  void theMiddlesOfTheAttacksMeetWithinALimit(double late, double rise, int millis) {
    try (Tape source = tones(late, rise);
        Tape sharp = tones(0, 0)) {
      assertEquals(millis, Alignment.delayFrames(source, sharp, NOTES) * 1000.0 / RATE, 2);
    }
  }

  @Test
  void aSourceWithoutAttacksMovesNothing() {
    try (Tape steady = Tapes.of(RATE, Tapes.sine(RATE, 440, 0.5, 2));
        Tape silent = Tapes.of(RATE, new float[RATE]);
        Tape sharp = tones(0, 0)) {
      assertEquals(0, Alignment.delayFrames(steady, sharp, NOTES.subList(1, 3)));
      assertEquals(0, Alignment.delayFrames(silent, sharp, NOTES));
    }
  }

  @Test
  void anAlignedResynthesisWaitsForALateSource() {
    Transcription notes = new Transcription(NOTES, 2, 440, Optional.empty());
    try (Tape source = tones(0.025, 0);
        Resynthesis sound = Resynthesis.aligned(source, notes, Synth.preferred(), share -> {})) {
      float[] samples = new float[RATE / 10];
      sound.read(RATE, samples, samples.length);
      int at = 0;
      while (Math.abs(samples[at] * sound.gain()) < 0.1) {
        at++;
      }
      assertEquals(0.025, (double) at / RATE, 0.010);
    }
  }

  private static Tape tones(double late, double rise) {
    float[] samples = Tapes.sine(RATE, 440, 0.5, 2);
    for (int i = 0; i < samples.length; i++) {
      double seconds = (double) i / RATE - late;
      samples[i] *=
          (float)
              NOTES.stream()
                  .filter(note -> note.onsetSeconds() < seconds && seconds < note.offsetSeconds())
                  .mapToDouble(note -> Math.min(1, (seconds - note.onsetSeconds()) / rise))
                  .sum();
    }
    return Tapes.of(RATE, samples);
  }
}
