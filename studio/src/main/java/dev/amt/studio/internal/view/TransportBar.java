package dev.amt.studio.internal.view;

import dev.amt.studio.internal.plot.Labels;
import dev.amt.studio.internal.roll.Navigation;
import dev.amt.studio.internal.roll.Workspace;
import dev.amt.studio.internal.sound.Transport;
import dev.amt.studio.internal.widgets.Style;
import dev.amt.studio.internal.widgets.VectorIcon;
import java.awt.Dimension;
import java.awt.Font;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.BoxLayout;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSlider;
import javax.swing.JToggleButton;

/** Play, loop, speed, cross-fade and zoom. */
public final class TransportBar extends JPanel {
  public static final double ZOOM = 1.6;

  private final Navigation navigation;
  private final Transport transport;
  private final JButton play = new JButton(VectorIcon.PLAY);
  private final JToggleButton loop = new JToggleButton("Loop");
  private final JToggleButton slow = new JToggleButton("½ ×");
  private final JLabel clock = Style.label("", Style.INK, Font.PLAIN, 14);
  private final JSlider blend = new JSlider(0, 100, 50);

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
    Style.button(slow, "Half speed", () -> transport.setSpeed(slow.isSelected() ? 0.5 : 1))
        .setToolTipText("Half speed, at the same pitch (H)");
    Style.name(blend, "Cross-fade").setOpaque(false);
    blend.addChangeListener(event -> transport.setBlend(blend.getValue() / 100.0));
    fix(play, 48);
    fix(loop, 62);
    fix(slow, 56);
    fix(clock, 140);
    add(Box.createHorizontalGlue());
    fix(Style.label("Source", Style.COOL, Font.BOLD, 12), 50);
    fix(blend, 150);
    fix(Style.label("Notes", Style.ACCENT, Font.BOLD, 12), 50);
    add(Box.createHorizontalGlue());
    fix(Style.button(new JButton(VectorIcon.MINUS), "Zoom out", () -> navigation.zoom(ZOOM)), 36);
    fix(Style.button(new JButton(VectorIcon.PLUS), "Zoom in", () -> navigation.zoom(1 / ZOOM)), 36);
    clock.setBorder(BorderFactory.createEmptyBorder(0, 10, 0, 0));
  }

  private void fix(JComponent part, int width) {
    add(Box.createHorizontalStrut(getComponentCount() > 0 ? 4 : 0));
    part.setPreferredSize(new Dimension(width, 30));
    part.setMaximumSize(part.getPreferredSize());
    add(part);
  }

  void tick() {
    slow.setSelected(transport.speed() < 1);
    blend.setValue((int) Math.round(100 * transport.blend()));
    play.setIcon(navigation.player().isPlaying() ? VectorIcon.PAUSE : VectorIcon.PLAY);
    loop.setSelected(navigation.loop().isPresent());
    clock.setText(
        Labels.clock(navigation.player().seconds(), 1) + " / " + Labels.clock(navigation.end(), 1));
  }
}
