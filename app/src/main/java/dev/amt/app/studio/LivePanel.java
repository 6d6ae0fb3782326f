package dev.amt.app.studio;

import dev.amt.engine.Settings;
import dev.amt.studio.LiveInputPanel;

/**
 * The {@link LiveInputPanel} of {@code amt-studio}, under the name that {@code amt-app} gives it.
 */
public final class LivePanel extends LiveInputPanel {
  private static final long serialVersionUID = 1L;

  /** A panel with {@link Settings#live()}. */
  public LivePanel() {}

  /** A panel that starts from these settings. */
  public LivePanel(Settings settings) {
    super(settings);
  }
}
