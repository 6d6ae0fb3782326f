package dev.amt.app.studio;

import java.awt.BorderLayout;
import java.util.Set;
import java.util.function.Consumer;
import javax.swing.JPanel;
import org.jspecify.annotations.Nullable;

/** The picture, the waveform, the transport and the keyboard of one open recording. */
final class SongView extends JPanel {
  private static final long serialVersionUID = 1L;

  private final Navigation navigation;
  private final Timeline timeline;
  private final Overview overview;
  private final TransportBar transport;
  private final KeyboardView keyboard = new KeyboardView(58);

  SongView(Song song, Consumer<Throwable> onFailure) {
    super(new BorderLayout(0, 6));
    setOpaque(false);
    navigation = new Navigation(song, onFailure);
    timeline = new Timeline(navigation);
    overview = new Overview(navigation);
    transport = new TransportBar(navigation);
    JPanel below = Look.clear(new BorderLayout());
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

  void tick(@Nullable Take take) {
    navigation.follow();
    timeline.tick();
    overview.tick();
    transport.tick();
    keyboard.light(take == null ? Set.of() : take.soundingAt(navigation.player().seconds()));
  }
}
