package dev.amt.studio.internal.editor;

import dev.amt.studio.internal.plot.Labels;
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

/** Play, loop, cross-fade and zoom. */
final class TransportBar extends JPanel {
  private static final long serialVersionUID = 1L;
  private static final double ZOOM = 1.6;

  private final Navigation navigation;
  private final JButton play = new JButton(VectorIcon.PLAY);
  private final JToggleButton loop = new JToggleButton("Loop");
  private final JLabel clock = Style.label("", Style.INK, Font.PLAIN, 14);
  private final JSlider blend = new JSlider(0, 100, 50);

  TransportBar(Navigation navigation) {
    this.navigation = navigation;
    setLayout(new BoxLayout(this, BoxLayout.X_AXIS));
    setOpaque(false);
    setBorder(BorderFactory.createEmptyBorder(10, 0, 10, 0));
    Style.button(play, "Play or pause", this::togglePlay).setToolTipText("Play or pause (Space)");
    Style.button(loop, "Loop", () -> navigation.setLooping(loop.isSelected()))
        .setToolTipText("Drag across the picture to loop a passage");
    blend.setName("Cross-fade");
    blend.getAccessibleContext().setAccessibleName("Cross-fade");
    blend.setOpaque(false);
    blend.addChangeListener(event -> crossFade());
    crossFade();
    fix(play, 56);
    fix(loop, 68);
    fix(clock, 170);
    add(Box.createHorizontalGlue());
    fix(Style.label("Source", Style.COOL, Font.BOLD, 12), 50);
    fix(blend, 190);
    fix(Style.label("Notes", Style.ACCENT, Font.BOLD, 12), 50);
    add(Box.createHorizontalGlue());
    fix(Style.button(new JButton(VectorIcon.MINUS), "Zoom out", () -> navigation.zoom(ZOOM)), 36);
    fix(Style.button(new JButton(VectorIcon.PLUS), "Zoom in", () -> navigation.zoom(1 / ZOOM)), 36);
    clock.setBorder(BorderFactory.createEmptyBorder(0, 10, 0, 0));
  }

  private void fix(JComponent part, int width) {
    if (getComponentCount() > 0) {
      add(Box.createHorizontalStrut(4));
    }
    part.setPreferredSize(new Dimension(width, 32));
    part.setMaximumSize(part.getPreferredSize());
    add(part);
  }

  private void crossFade() {
    navigation.mixer().setBlend(blend.getValue() / 100.0);
  }

  void togglePlay() {
    if (navigation.player().isPlaying()) {
      navigation.player().pause();
    } else {
      navigation.player().play();
    }
  }

  void tick() {
    play.setIcon(navigation.player().isPlaying() ? VectorIcon.PAUSE : VectorIcon.PLAY);
    loop.setSelected(navigation.mixer().loop().isPresent());
    clock.setText(
        Labels.clock(navigation.player().seconds(), 1) + " / " + Labels.clock(navigation.end(), 1));
  }
}
