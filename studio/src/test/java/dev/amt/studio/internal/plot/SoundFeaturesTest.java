package dev.amt.studio.internal.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.amt.engine.Note;
import dev.amt.engine.Performance;
import dev.amt.engine.geometry.Grid;
import dev.amt.engine.geometry.Tone;
import dev.amt.io.TestRecordings;
import dev.amt.score.ScoreSettings;
import dev.amt.studio.PlotView;
import dev.amt.studio.SalienceSource;
import dev.amt.synth.StoredSound;
import dev.amt.synth.StoredSounds;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What is drawn lies where the axes say. */
class SoundFeaturesTest {
  private static final List<Note> A3 = List.of(new Note(0.5, 1.2, 57, 100));

  @Test
  void theSpectrogramShowsANoteAtItsTimeAndPitch() {
    try (StoredSound recording = recording(A3)) {
      assertShowsA3(new SoundFeatures(recording).spectrogram(progress -> {}));
    }
  }

  @ParameterizedTest
  @EnumSource
  void salienceShowsANoteAtItsTimeAndPitch(SalienceSource source) {
    try (StoredSound recording = recording(A3)) {
      assertShowsA3(new SoundFeatures(recording).salience(source, progress -> {}));
    }
  }

  @Test
  void aRecordingInAnotherTuningLiesOnItsKeys() {
    NoteBoxes boxes = NoteBoxes.of(Performance.of(A3).withRecording(2, 430, Optional.empty()));
    try (StoredSound recording = recording(A3, 430)) {
      SoundFeatures features = new SoundFeatures(recording);
      for (PlotView view : List.of(PlotView.ROLL, PlotView.SALIENCE)) {
        PlotRow.Options options =
            new PlotRow.Options(
                view, SalienceSource.KLAPURI, ScoreSettings.defaults(), Theme.PAPER, 0);
        assertShowsA3(
            ((PitchStrip) PlotRow.of(features, boxes, options, done -> {}).strip()).map());
      }
    }
  }

  @Test
  void theGridMarksAToneThatOtherNotesFake() {
    // C4 is the octave of C3; G5 and C6 complete its shape from C5.
    List<Note> chord =
        List.of(
            new Note(0.2, 1.4, 48, 100), new Note(0.2, 1.4, 72, 100), new Note(0.2, 1.4, 67, 100));
    try (StoredSound recording = recording(chord)) {
      double seconds = GridMoment.steadiest(0, 2, chord);
      GridMoment moment =
          GridMoment.at(
              seconds,
              new SoundFeatures(recording).heatmaps(440, progress -> {}),
              NoteBoxes.of(Performance.of(chord)));

      assertEquals(0.8, seconds, 1e-9);
      assertEquals(Grid.ofPitches(48, 67, 72), moment.played());
      assertTrue(
          moment.falseFundamentals().contains(new Tone(60)), moment.falseFundamentals()::toString);
      assertTrue(moment.amplitude(new Tone(48)) > 10 * moment.amplitude(new Tone(50)));
    }
  }

  private static StoredSound recording(List<Note> notes) {
    return recording(notes, 440);
  }

  private static StoredSound recording(List<Note> notes, double tuningHz) {
    return StoredSounds.of(TestRecordings.RATE, TestRecordings.render(notes, 2, tuningHz));
  }

  private static void assertShowsA3(PitchMap map) {
    Viewport viewport = new Viewport(0, 0, 200, 200, 0, 2);
    PitchAxis axis = PitchAxis.of(new PitchRange(45, 64), viewport);
    BufferedImage image = new BufferedImage(200, 200, BufferedImage.TYPE_INT_RGB);
    map.paint(image.createGraphics(), viewport, Palette.NIGHT, axis::pitch);

    int column = (int) viewport.x(0.7);
    double weight = 0;
    double sum = 0;
    for (int y = 0; y < 200; y++) {
      double strength = Math.pow(brightness(image, column, y), 8);
      weight += strength;
      sum += strength * axis.pitch(y + 0.5);
    }
    assertEquals(57, sum / weight, 0.25);

    int row = (int) axis.y(57);
    int x = 0;
    while (brightness(image, x, row) < 0.7 * brightness(image, column, row)) {
      x++;
    }
    assertEquals(0.5, viewport.seconds(x), 0.06);
  }

  private static int brightness(BufferedImage image, int x, int y) {
    return new Color(image.getRGB(x, y)).getGreen();
  }
}
