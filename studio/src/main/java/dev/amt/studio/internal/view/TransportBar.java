package dev.amt.studio.internal.view;

import dev.amt.studio.internal.plot.Labels;
import dev.amt.studio.internal.roll.Navigation;
import dev.amt.studio.internal.roll.Workspace;
import dev.amt.studio.internal.sound.Transport;
import dev.amt.studio.internal.widgets.Fader;
import dev.amt.studio.internal.widgets.Style;
import dev.amt.studio.internal.widgets.VectorIcon;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Insets;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.BoxLayout;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JToggleButton;

/** Play, loop, metronome, count-in, speed, cross-fade and zoom. */
public final class TransportBar extends JPanel {
  public static final double ZOOM = 1.6;

  private final Navigation navigation;
  private final Transport transport;
  private final JButton play = new JButton(VectorIcon.PLAY);
  private final JToggleButton loop = new JToggleButton("Loop");
  private final JToggleButton metronome = new JToggleButton(VectorIcon.METRONOME);
  private final JToggleButton countIn = new JToggleButton("Count in");
  private final JLabel clock = Style.label("", Style.INK, Font.PLAIN, 14);
  private final JLabel percent = Style.label("", Style.INK, Font.PLAIN, 12);
  private final Fader speed;
  private final Fader blend;

  TransportBar(Workspace workspace) {
    navigation = workspace.navigation();
    transport = workspace.player().transport();
    setLayout(new BoxLayout(this, BoxLayout.X_AXIS));
    setOpaque(false);
    setBorder(BorderFactory.createEmptyBorder(6, 0, 0, 0));
    Style.button(play, "Play or pause", navigation.player()::togglePlay)
        .setToolTipText("Play or pause (Space)");
    Style.button(loop, "Loop", () -> navigation.setLooping(loop.isSelected()))
        .setToolTipText("Drag along the time ruler to loop a passage");
    Style.button(metronome, "Metronome", transport::toggleClicking)
        .setToolTipText("Metronome (Shift+M)");
    Style.button(countIn, "Count in", transport::toggleCountIn)
        .setToolTipText("A bar of clicks before it plays (Shift+C)");
    speed =
        new Fader(
            "Speed",
            (int) (100 * Transport.SLOWEST),
            100,
            100,
            value -> transport.setSpeed(value / 100.0));
    speed.setToolTipText("The speed, at the same pitch: [ and ], or H for half");
    blend = new Fader("Cross-fade", 0, 100, 50, value -> transport.setBlend(value / 100.0));
    blend.setToolTipText("From the recording alone to the notes alone (9 and 0)");
    Stream.of(loop, countIn).forEach(one -> one.setMargin(new Insets(2, 2, 2, 2)));
    clock.setBorder(BorderFactory.createEmptyBorder(0, 8, 0, 0));
    place(play, 48, 36);
    place(loop, 56, 44);
    place(metronome, 36, 28);
    place(countIn, 78, 68);
    place(clock, 132, 64);
    add(Box.createHorizontalGlue());
    place(percent, 86, 86);
    place(speed, 100, 44);
    add(Box.createHorizontalGlue());
    place(Style.label("Source", Style.COOL, Font.BOLD, 12), 50, 50);
    place(blend, 130, 44);
    place(Style.label("Notes", Style.ACCENT, Font.BOLD, 12), 44, 44);
    add(Box.createHorizontalGlue());
    place(
        Style.button(new JButton(VectorIcon.MINUS), "Zoom out", () -> navigation.zoom(ZOOM)),
        36,
        20);
    place(
        Style.button(new JButton(VectorIcon.PLUS), "Zoom in", () -> navigation.zoom(1 / ZOOM)),
        36,
        20);
  }

  private void place(JComponent part, int width, int leastWidth) {
    add(Box.createHorizontalStrut(getComponentCount() > 0 ? 4 : 0));
    part.setMinimumSize(new Dimension(leastWidth, 30));
    part.setPreferredSize(new Dimension(width, 30));
    part.setMaximumSize(part.getPreferredSize());
    add(part);
  }

  void tick() {
    speed.follow((int) Math.round(100 * transport.speed()));
    percent.setText("Speed " + speed.getValue() + " %");
    blend.setEnabled(navigation.player().hasRecording());
    blend.follow(blend.isEnabled() ? (int) Math.round(100 * transport.blend()) : 100);
    play.setIcon(navigation.player().isPlaying() ? VectorIcon.PAUSE : VectorIcon.PLAY);
    loop.setSelected(navigation.loop().isPresent());
    metronome.setSelected(transport.isClicking());
    countIn.setSelected(transport.countsIn());
    clock.setText(
        Labels.clock(navigation.player().seconds(), 1)
            + (clock.getWidth() < 125 ? "" : " / " + Labels.clock(navigation.end(), 1)));
  }
}
