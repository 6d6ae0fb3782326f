package dev.amt.synth;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.amt.engine.Note;
import dev.amt.engine.Performance;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AttackAlignmentTest {
  private static final int RATE = 16_000;
  private static final List<Note> NOTES =
      List.of(new Note(0.01, 0.2, 69, 90), new Note(0.5, 0.7, 69, 90), new Note(1, 1.2, 69, 90));
  private static final List<Double> ONSETS = NOTES.stream().map(Note::onsetSeconds).toList();

  @ParameterizedTest
  @CsvSource({"0, 0, 0", "0, 0.040, 20", "-0.010, 0, -10", "0.045, 0, 30"})
  void theMiddlesOfTheAttacksMeetWithinALimit(double late, double rise, int millis) {
    try (StoredSound source = tones(late, rise);
        StoredSound sharp = tones(0, 0)) {
      assertEquals(millis, AttackAlignment.delayFrames(source, sharp, ONSETS) * 1000.0 / RATE, 2);
    }
  }

  @Test
  void aSourceWithoutAttacksMovesNothing() {
    try (StoredSound steady = StoredSounds.of(RATE, StoredSounds.sine(RATE, 440, 0.5, 2));
        StoredSound silent = StoredSounds.of(RATE, new float[RATE]);
        StoredSound sharp = tones(0, 0)) {
      assertEquals(0, AttackAlignment.delayFrames(steady, sharp, ONSETS.subList(1, 3)));
      assertEquals(0, AttackAlignment.delayFrames(silent, sharp, ONSETS));
    }
  }

  @Test
  void anAlignedResynthesisWaitsForALateSource() throws IOException {
    Performance notes = Performance.of(NOTES).withRecording(2, 440, Optional.empty());
    try (StoredSound source = tones(0.025, 0);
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

  private static StoredSound tones(double late, double rise) {
    float[] samples = StoredSounds.sine(RATE, 440, 0.5, 2);
    for (int i = 0; i < samples.length; i++) {
      double seconds = (double) i / RATE - late;
      samples[i] *=
          (float)
              NOTES.stream()
                  .filter(note -> note.onsetSeconds() < seconds && seconds < note.offsetSeconds())
                  .mapToDouble(note -> Math.min(1, (seconds - note.onsetSeconds()) / rise))
                  .sum();
    }
    return StoredSounds.of(RATE, samples);
  }
}
