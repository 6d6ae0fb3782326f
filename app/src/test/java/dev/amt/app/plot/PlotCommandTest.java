package dev.amt.app.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.amt.app.Run;
import dev.amt.io.TestRecordings;
import dev.amt.studio.PlotView;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PlotCommandTest {
  private static final int HEADING = 100;
  private static final Color GREEN = new Color(0x4FE0A6);
  private static final Color RED = new Color(0xFF5468);
  private static final Color YELLOW = new Color(0xFFE066);

  @TempDir Path folder;
  private Path input;
  private Path output;

  @BeforeEach
  void writeTheTune() {
    input = TestRecordings.tune(folder.resolve("tune.wav"));
    output = folder.resolve("picture.png");
  }

  @ParameterizedTest
  @EnumSource
  void everyViewDrawsMusicAndSilenceAndASingleSample(PlotView view) throws IOException {
    BufferedImage tune = plot("--view", view);
    input = TestRecordings.wav(folder.resolve("silence.wav"), new float[2 * TestRecordings.RATE]);
    BufferedImage silence = plot("--view", view);
    input = TestRecordings.wav(folder.resolve("click.wav"), new float[] {0.5f});

    assertEquals(800, plot("--view", view).getWidth());
    assertTrue(
        colours(tune) > colours(silence) + 50, colours(tune) + " against " + colours(silence));
  }

  @Test
  void aReferenceColoursHitsExtrasAndMisses() throws IOException {
    Path reference =
        Files.writeString(
            folder.resolve("truth.tsv"),
            "0.3\t0.65\t60\n0.7\t1.05\t64\n1.1\t1.45\t67\n1.5\t1.85\t70\n");

    String summary =
        Run.amt("plot", input, "--reference", reference, "-o", output).assertSucceeded();

    assertTrue(summary.contains("3 hit, 1 extra, 1 missed, F1 75.0"), summary);
    BufferedImage image = ImageIO.read(output.toFile());
    assertTrue(pixels(image, GREEN) > 2 * pixels(image, RED));
    assertTrue(pixels(image, RED) > 20);
    assertTrue(pixels(image, YELLOW) > 20);
  }

  @Test
  void aLongPieceWraps() throws IOException {
    int oneRow = plot().getHeight() - HEADING;

    assertEquals(3 * oneRow, plot("--row-seconds", 1).getHeight() - HEADING);
  }

  @Test
  void theGridOfOneMomentDiffersFromAnothers() throws IOException {
    BufferedImage note = plot("--view", "grid", "--at", "0:00.5");

    assertTrue(colours(note) > colours(plot("--view", "grid", "--at", 0)) + 20);
  }

  @Test
  void withoutAnOutputThePictureGoesBesideTheInput() {
    Run.amt("plot", input, "--view", "staff", "--key", "Eb", "--time", "3/4").assertSucceeded();

    assertTrue(Files.exists(folder.resolve("tune-staff.png")));
  }

  @Test
  void mistakesGetOneLineAndNoPicture() {
    Run.amt("plot", input, "-o", input).assertFailed("overwritten");
    Run.amt("plot", input, "-o", folder.resolve("x.jpg")).assertFailed("x.jpg", ".png");
    Run.amt("plot", input, "-o", output, "--at", 1).assertFailed("--view grid");
    Run.amt("plot", input, "-o", output, "--view", "grid", "--at", 60)
        .assertFailed("--at 60", "0:02.2");
    Run.amt("plot", input, "-o", output, "--width", 10).assertFailed("--width", "800");
    Run.amt("plot", input, "-o", output, "--key", "Q").assertFailed("Q");
    Run.amt("plot", input, "-o", output, "--reference", folder.resolve("gone.mid"))
        .assertFailed("gone.mid");

    assertFalse(Files.exists(output));
  }

  private BufferedImage plot(Object... options) throws IOException {
    Run.amt(
            Stream.concat(
                    Stream.of("plot", input, "--width", 800, "-o", output), Stream.of(options))
                .toArray())
        .assertSucceeded();
    return ImageIO.read(output.toFile());
  }

  private static int[] body(BufferedImage image) {
    return image.getRGB(
        0, HEADING, image.getWidth(), image.getHeight() - HEADING, null, 0, image.getWidth());
  }

  private static long colours(BufferedImage image) {
    return Arrays.stream(body(image)).distinct().count();
  }

  private static long pixels(BufferedImage image, Color wanted) {
    return Arrays.stream(body(image))
        .mapToObj(Color::new)
        .filter(
            c ->
                Math.abs(c.getRed() - wanted.getRed())
                        + Math.abs(c.getGreen() - wanted.getGreen())
                        + Math.abs(c.getBlue() - wanted.getBlue())
                    < 60)
        .count();
  }
}
