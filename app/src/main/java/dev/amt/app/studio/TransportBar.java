package dev.amt.app.studio;

import dev.amt.app.plot.Text;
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
  private final JButton play = new JButton(Symbol.PLAY);
  private final JToggleButton loop = new JToggleButton("Loop");
  private final JLabel clock = Look.label("", Look.INK, Font.PLAIN, 14);
  private final JSlider blend = new JSlider(0, 100, 50);

  TransportBar(Navigation navigation) {
    this.navigation = navigation;
    setLayout(new BoxLayout(this, BoxLayout.X_AXIS));
    setOpaque(false);
    setBorder(BorderFactory.createEmptyBorder(10, 0, 10, 0));
    Look.button(play, "Play or pause", this::togglePlay).setToolTipText("Play or pause (Space)");
    Look.button(loop, "Loop", () -> navigation.setLooping(loop.isSelected()))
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
    fix(Look.label("Source", Look.COOL, Font.BOLD, 12), 50);
    fix(blend, 190);
    fix(Look.label("Notes", Look.ACCENT, Font.BOLD, 12), 50);
    add(Box.createHorizontalGlue());
    fix(Look.button(new JButton(Symbol.MINUS), "Zoom out", () -> navigation.zoom(ZOOM)), 36);
    fix(Look.button(new JButton(Symbol.PLUS), "Zoom in", () -> navigation.zoom(1 / ZOOM)), 36);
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
    navigation.deck().setBlend(blend.getValue() / 100.0);
  }

  void togglePlay() {
    if (navigation.player().isPlaying()) {
      navigation.player().pause();
    } else {
      navigation.player().play();
    }
  }

  void tick() {
    play.setIcon(navigation.player().isPlaying() ? Symbol.PAUSE : Symbol.PLAY);
    loop.setSelected(navigation.deck().loop().isPresent());
    clock.setText(
        Text.clock(navigation.player().seconds(), 1) + " / " + Text.clock(navigation.end(), 1));
  }
}
