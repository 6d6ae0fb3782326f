package dev.amt.studio.internal.widgets;

import com.formdev.flatlaf.FlatDarkLaf;
import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.FlatLightLaf;
import dev.amt.studio.PlotView;
import dev.amt.studio.internal.plot.Labels;
import dev.amt.studio.internal.plot.Theme;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.LayoutManager;
import java.util.Locale;
import java.util.Map;
import javax.swing.AbstractButton;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;

/** The window's colours, and plain parts in them. */
public final class Style {
  public static final Color STAGE = colour(Theme.DARK.page().getRGB(), 0xF7F6F2);
  public static final Color WELL = colour(0x0B0D12, 0xFCFAF4);
  public static final Color PANEL = colour(0x1D2029, 0xE9E8E4);
  public static final Color RAISED = colour(0x2B303D, 0xFFFFFF);
  public static final Color LINE = colour(0x343B4C, 0xC9C8C4);
  public static final Color INK = colour(Theme.DARK.ink().getRGB(), Theme.PAPER.ink().getRGB());
  public static final Color FAINT = colour(Theme.DARK.faint().getRGB(), 0x5F626C);
  public static final Color ACCENT = colour(Theme.NOTE.getRGB(), 0xB56500);
  public static final Color COOL = colour(0x5B9BCB, 0x2563A8);
  public static final Color DANGER = colour(0xFF5468, 0xD1243B);

  private static volatile boolean light;

  private Style() {}

  /** An opaque colour that follows the theme, so that no part needs to be told of a change. */
  public static Color colour(int onDark, int onLight) {
    return new Color(onDark) {
      @Override
      public int getRGB() {
        return 0xFF000000 | (light ? onLight : onDark);
      }
    };
  }

  public static boolean isLight() {
    return light;
  }

  public static Theme theme() {
    return light ? Theme.PAPER : Theme.DARK;
  }

  /** Sets the look and feel of the whole JVM, so only our own window may call it. */
  public static void install(boolean lightTheme) {
    light = lightTheme;
    String frame = hex(light ? LINE : RAISED);
    String track = light ? "#B4B3AF" : "#4A5163";
    FlatLaf.setGlobalExtraDefaults(
        Map.ofEntries(
            Map.entry("@accentColor", hex(ACCENT)),
            Map.entry("@background", hex(PANEL)),
            Map.entry("@foreground", hex(INK)),
            Map.entry("@componentBackground", hex(RAISED)),
            Map.entry("@buttonBackground", hex(RAISED)),
            Map.entry("@disabledForeground", light ? "#9A9CA3" : "#5C6273"),
            Map.entry("@selectionBackground", hex(ACCENT)),
            Map.entry("@selectionForeground", hex(WELL)),
            Map.entry("Component.borderColor", frame),
            Map.entry("Component.arc", "8"),
            Map.entry("Button.arc", "8"),
            Map.entry("Button.borderColor", frame),
            Map.entry("Button.disabledBorderColor", frame),
            Map.entry("Button.margin", "5,12,5,12"),
            Map.entry("ToggleButton.margin", "5,12,5,12"),
            Map.entry("ComboBox.padding", "5,8,5,4"),
            Map.entry("ComboBox.buttonStyle", "none"),
            Map.entry("ToggleButton.selectedBackground", light ? "#FFE6BD" : "#4A3B22"),
            Map.entry("ToggleButton.selectedForeground", hex(ACCENT)),
            Map.entry("Slider.trackValueColor", track),
            Map.entry("Slider.trackColor", track),
            Map.entry("Slider.thumbColor", hex(INK)),
            Map.entry("Slider.trackWidth", "4"),
            Map.entry("Slider.thumbSize", "16,16"),
            Map.entry("ProgressBar.background", frame),
            Map.entry("defaultFont", "13")));
    FlatLaf.setup(light ? new FlatLightLaf() : new FlatDarkLaf());
    FlatLaf.updateUI();
  }

  private static String hex(Color colour) {
    return String.format(Locale.ROOT, "#%06X", colour.getRGB() & 0xFFFFFF);
  }

  public static JPanel panel(LayoutManager layout, Color background, int vertical, int horizontal) {
    JPanel panel = new JPanel(layout);
    panel.setBackground(background);
    panel.setBorder(BorderFactory.createEmptyBorder(vertical, horizontal, vertical, horizontal));
    return panel;
  }

  /** A panel that shows its parent's background. */
  public static JPanel clear(LayoutManager layout) {
    JPanel panel = new JPanel(layout);
    panel.setOpaque(false);
    return panel;
  }

  /** Makes a part show its next texts as they are, even a name that starts like HTML. */
  public static <C extends JComponent> C plain(C part) {
    part.putClientProperty("html.disable", true);
    return part;
  }

  public static JLabel label(String text, Color colour, int style, float size) {
    JLabel label = plain(new JLabel());
    label.setText(text);
    label.setForeground(colour);
    label.setFont(label.getFont().deriveFont(style, size));
    return label;
  }

  /** The caption of a control, which takes its name from it. */
  public static JLabel caption(String text, JComponent control) {
    JLabel label = label(text.toUpperCase(Locale.ROOT), FAINT, Font.BOLD, 10);
    label.setLabelFor(control);
    control.setName(text);
    return label;
  }

  /** Names a control for tool tips and screen readers. */
  public static <C extends JComponent> C name(C control, String name) {
    plain(control).setName(name);
    control.setToolTipText(name);
    control.getAccessibleContext().setAccessibleName(name);
    // A click leaves the keyboard where it is, so the space bar goes on starting and stopping play.
    control.setRequestFocusEnabled(false);
    return control;
  }

  /** Likewise a button, and gives it something to do. */
  public static <B extends AbstractButton> B button(B button, String name, Runnable action) {
    name(button, name).addActionListener(event -> action.run());
    return button;
  }

  /** A smooth copy of a component's graphics, to be disposed of. */
  public static Graphics2D smooth(Graphics graphics) {
    Graphics2D g = (Graphics2D) graphics.create();
    Labels.smooth(g);
    return g;
  }

  /** "Balanced" for BALANCED, and "Piano roll" for that view. */
  public static String word(Object name) {
    String text = name == PlotView.ROLL ? "Piano roll" : name.toString();
    return text.substring(0, 1).toUpperCase(Locale.ROOT)
        + text.substring(1).toLowerCase(Locale.ROOT);
  }
}
