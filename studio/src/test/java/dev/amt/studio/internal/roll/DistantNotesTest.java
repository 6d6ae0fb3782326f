package dev.amt.studio.internal.roll;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.amt.engine.Note;
import dev.amt.engine.Part;
import dev.amt.engine.Performance;
import dev.amt.engine.Settings;
import dev.amt.engine.Track;
import dev.amt.io.project.Project;
import dev.amt.studio.Ui;
import dev.amt.studio.internal.document.Document;
import dev.amt.studio.internal.plot.Viewport;
import dev.amt.synth.Synth;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;

class DistantNotesTest {
  @Test
  void aSongFromAfarHasItsNotesAndHitsAndNothingOverItsWords() throws Exception {
    Performance song =
        Performance.of(
            Track.of(Part.MELODY).withNotes(List.of(new Note(1, 100, 60, 90, List.of()))),
            Track.of(Part.DRUMS).withNotes(List.of(new Note(2, 2, 36, 90, List.of()))));
    Ui.run(
        () -> {
          Workspace workspace =
              new Workspace(
                  Document.of(Project.of(song, Settings.defaults())),
                  Synth.preferred(),
                  Assertions::fail);
          RollLayout layout = new RollLayout(workspace, 900, 600, null);
          BufferedImage image = new BufferedImage(900, 600, BufferedImage.TYPE_INT_ARGB);
          Graphics2D g = image.createGraphics();
          new DistantNotes(() -> {}, Assertions::fail).paint(g, layout, workspace);
          g.dispose();
          assertEquals(
              List.of(true, false, true),
              Stream.of(Lane.PITCHES, Lane.WORDS, Lane.DRUMS)
                  .map(lane -> isMarked(image, layout.of(lane)))
                  .toList());
        });
  }

  private static boolean isMarked(BufferedImage image, Viewport lane) {
    return Arrays.stream(
            image.getRGB(
                lane.left(), lane.top(), lane.width(), lane.height(), null, 0, lane.width()))
        .anyMatch(pixel -> pixel != 0);
  }
}
