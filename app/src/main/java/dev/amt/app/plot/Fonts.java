package dev.amt.app.plot;

import dev.amt.app.cli.UserError;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;

/** Finds out early whether this Java can draw text, which a bare server's often cannot. */
public final class Fonts {
  private Fonts() {}

  public static void require() {
    try {
      Graphics2D g = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
      g.drawString("A", 0, 0);
      g.dispose();
    } catch (LinkageError | InternalError | RuntimeException e) {
      throw new UserError(
          "Java cannot draw text here; install a font (Debian: fontconfig fonts-dejavu-core libharfbuzz0b)",
          e);
    }
  }
}
