package dev.amt.studio.internal.editor;

import dev.amt.studio.internal.document.EditorTrack;
import dev.amt.studio.internal.document.TrackId;
import dev.amt.studio.internal.plot.Labels;
import dev.amt.studio.internal.roll.TrackColours;
import dev.amt.studio.internal.roll.Workspace;
import dev.amt.studio.internal.sound.Transport;
import dev.amt.studio.internal.widgets.Fader;
import dev.amt.studio.internal.widgets.Style;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.GridLayout;
import java.awt.Insets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSlider;
import javax.swing.JToggleButton;

/** A line for each track: its colour and name, which select it, mute and solo, and its fader. */
final class TrackList extends JPanel {
  private final List<Runnable> refreshers = new ArrayList<>();
  private List<Object> shown = List.of();

  TrackList() {
    super(new GridLayout(0, 1, 0, 1));
    setOpaque(false);
  }

  void show(Optional<Workspace> open) {
    List<EditorTrack> tracks = open.map(one -> one.document().listedTracks()).orElse(List.of());
    List<Object> now =
        List.of(open, tracks.stream().map(one -> List.of(one.id(), one.name())).toList());
    if (!now.equals(shown)) {
      shown = now;
      removeAll();
      refreshers.clear();
      tracks.forEach(
          track -> addLine(open.orElseThrow(), track.id(), Labels.printable(track.name())));
      revalidate();
    }
    refreshers.forEach(Runnable::run);
  }

  private void addLine(Workspace open, TrackId id, String name) {
    Transport transport = open.player().transport();
    JToggleButton choose =
        button(name, "Select " + name, () -> open.workOn(id), () -> open.track().equals(id));
    choose.setHorizontalAlignment(JToggleButton.LEFT);
    Color colour = new TrackColours(open).of(id);
    JLabel swatch = Style.label("■", colour, Font.PLAIN, 13);
    refreshers.add(
        () -> swatch.setForeground(open.document().notes().count(id) > 0 ? colour : Style.LINE));
    JPanel switches = Style.clear(new GridLayout(1, 2, 2, 0));
    switches.add(
        button("M", "Mute " + name, () -> transport.toggleMute(id), () -> transport.isMuted(id)));
    switches.add(
        button("S", "Solo " + name, () -> open.toggleSolo(id), () -> transport.isSoloed(id)));
    JPanel line = Style.clear(new BorderLayout(4, 0));
    line.add(swatch, BorderLayout.WEST);
    line.add(choose);
    line.add(switches, BorderLayout.EAST);
    line.add(fader(open, id, name, colour), BorderLayout.SOUTH);
    // A long name must not widen the sidebar.
    line.setPreferredSize(new Dimension(100, line.getPreferredSize().height));
    line.setMinimumSize(line.getPreferredSize());
    add(line);
  }

  private JSlider fader(Workspace open, TrackId id, String name, Color colour) {
    Fader fader =
        new Fader(
            name + " volume",
            0,
            127,
            EditorTrack.USUAL_VOLUME,
            volume -> open.setVolume(id, volume));
    fader.setToolTipText(
        "How loud its notes play, here and in MIDI and WAV files. Double-click for the usual level");
    fader.putClientProperty(
        "FlatLaf.style",
        Map.of(
            "thumbSize",
            new Dimension(10, 10),
            "trackWidth",
            2,
            "focusWidth",
            2,
            "trackValueColor",
            colour));
    fader.setBorder(BorderFactory.createEmptyBorder(0, 14, 0, 0));
    refreshers.add(() -> fader.follow(open.document().track(id).volume()));
    return fader;
  }

  private JToggleButton button(String text, String name, Runnable action, BooleanSupplier isDown) {
    JToggleButton button = Style.button(new JToggleButton(), name, action);
    button.setText(text);
    button.setMargin(new Insets(2, 6, 2, 6));
    refreshers.add(() -> button.setSelected(isDown.getAsBoolean()));
    return button;
  }
}
