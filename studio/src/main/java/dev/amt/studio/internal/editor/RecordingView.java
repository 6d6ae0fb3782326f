package dev.amt.studio.internal.editor;

import dev.amt.studio.internal.widgets.KeyboardView;
import dev.amt.studio.internal.widgets.Style;
import java.awt.BorderLayout;
import java.util.Set;
import java.util.function.Consumer;
import javax.swing.JPanel;
import org.jspecify.annotations.Nullable;

/** The picture, the waveform, the transport and the keyboard of one open recording. */
final class RecordingView extends JPanel {
  private static final long serialVersionUID = 1L;

  private final Navigation navigation;
  private final Timeline timeline;
  private final WaveformOverview overview;
  private final TransportBar transport;
  private final KeyboardView keyboard = new KeyboardView(58);

  RecordingView(OpenRecording recording, Consumer<Throwable> onFailure) {
    super(new BorderLayout(0, 6));
    setOpaque(false);
    navigation = new Navigation(recording, onFailure);
    timeline = new Timeline(navigation);
    overview = new WaveformOverview(navigation);
    transport = new TransportBar(navigation);
    JPanel below = Style.clear(new BorderLayout());
    below.add(overview, BorderLayout.NORTH);
    below.add(transport);
    below.add(keyboard, BorderLayout.SOUTH);
    add(timeline);
    add(below, BorderLayout.SOUTH);
  }

  Navigation navigation() {
    return navigation;
  }

  Timeline timeline() {
    return timeline;
  }

  void togglePlay() {
    transport.togglePlay();
  }

  void tick(@Nullable DecodedNotes decoded) {
    navigation.follow();
    timeline.tick();
    overview.tick();
    transport.tick();
    keyboard.light(decoded == null ? Set.of() : decoded.soundingAt(navigation.player().seconds()));
  }
}
