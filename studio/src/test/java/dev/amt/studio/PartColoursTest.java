package dev.amt.studio;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.engine.Performance;
import dev.amt.engine.Track;
import dev.amt.studio.internal.live.RecentNotes;
import dev.amt.studio.internal.live.RisingRoll;
import dev.amt.studio.internal.plot.Theme;
import dev.amt.synth.StoredSound;
import dev.amt.synth.StoredSounds;
import java.awt.Color;
import java.awt.Point;
import java.awt.image.BufferedImage;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each part has its colour and the drums their lane, in a picture and live. */
class PartColoursTest {
  private double now;
  private Theme theme = Theme.DARK;

  @ParameterizedTest
  @EnumSource(names = {"ROLL", "STAFF", "GRID"})
  void inThePicture(PlotView view) {
    Performance band =
        Performance.of(
            Track.of(Part.MELODY).withNotes(List.of(new Note(0.1, 0.9, 72, 127))),
            Track.of(Part.ACCOMPANIMENT).withNotes(List.of(new Note(0.1, 0.9, 60, 127))),
            Track.of(Part.BASS).withNotes(List.of(new Note(0.1, 0.9, 36, 127))),
            Track.of(Part.DRUMS).withNotes(List.of(Note.hit(0.5, 36, 127))));
    try (StoredSound sound = StoredSounds.of(16_000, new float[16_000])) {
      Plot plot = new Plot("band", sound, 0, band);
      BufferedImage image = plot.draw(view, 800, done -> {});
      theme = view == PlotView.STAFF ? Theme.PAPER : Theme.DARK;
      assertEquals("3 notes, 1 drum hit", plot.summary());
      assertTrue(last(image, Part.MELODY).y < last(image, Part.ACCOMPANIMENT).y);
      assertTrue(last(image, Part.ACCOMPANIMENT).y < last(image, Part.BASS).y);
      assertTrue(last(image, Part.BASS).y < last(image, Part.DRUMS).y);
      assertEquals(view == PlotView.STAFF ? 471 : 430, last(image, Part.DRUMS).x, 12);
    }
  }

  @Test
  void inTheLiveRoll() {
    RecentNotes notes = new RecentNotes(() -> now);
    notes.noteOn(Track.of(Part.MELODY), 72, 127, 0);
    notes.noteOn(Track.of(Part.ACCOMPANIMENT), 72, 127, 0);
    notes.noteOn(Track.of(Part.BASS), 36, 127, 0);
    notes.noteOn(Track.of(Part.DRUMS), 36, 127, 0);
    now = 1;
    notes.noteOff(Track.of(Part.ACCOMPANIMENT), 72, 1, 1);
    assertEquals(
        List.of(true, false, true, false),
        notes.recent().stream().map(RecentNotes.Played::sounds).toList());
    RisingRoll roll = new RisingRoll();
    roll.setSize(800, 400);
    roll.show(List.of(new RisingRoll.Layer(notes.recent(), List.of())), 2, "");
    BufferedImage image = new BufferedImage(800, 400, BufferedImage.TYPE_INT_RGB);
    roll.paint(image.createGraphics());
    assertEquals(399, last(image, Part.BASS).y);
    assertTrue(last(image, Part.BASS).x < last(image, Part.MELODY).x);
    assertTrue(last(image, Part.DRUMS).x > 700);
  }

  /** The lowest pixel in the part's colour. */
  private Point last(BufferedImage image, Part part) {
    Color wanted = theme.of(part);
    for (int y = image.getHeight() - 1; y >= 0; y--) {
      for (int x = 0; x < image.getWidth(); x++) {
        Color found = new Color(image.getRGB(x, y));
        int red = found.getRed() - wanted.getRed();
        int green = found.getGreen() - wanted.getGreen();
        int blue = found.getBlue() - wanted.getBlue();
        if (red * red + green * green + blue * blue < 50) {
          return new Point(x, y);
        }
      }
    }
    throw new AssertionError("nothing has the colour of the " + part.word());
  }
}
