package dev.amt.studio.internal.widgets;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.FlatDarkLaf;
import com.formdev.flatlaf.FlatLaf;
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
import javax.swing.JLabel;
import javax.swing.JPanel;

/** The window's colours, and plain parts in them. */
public final class Style {
  public static final Color STAGE = Theme.DARK.page();
  public static final Color WELL = new Color(0x0B0D12);
  public static final Color PANEL = new Color(0x1D2029);
  public static final Color RAISED = new Color(0x2B303D);
  public static final Color INK = Theme.DARK.ink();
  public static final Color FAINT = Theme.DARK.faint();
  public static final Color ACCENT = Theme.NOTE;
  public static final Color COOL = new Color(0x5B9BCB);
  public static final Color DANGER = new Color(0xFF5468);

  private Style() {}

  /** Sets the look and feel of the whole JVM, so only our own window may call it. */
  public static void install() {
    FlatLaf.setGlobalExtraDefaults(
        Map.ofEntries(
            Map.entry("@accentColor", hex(ACCENT)),
            Map.entry("@background", hex(PANEL)),
            Map.entry("@foreground", hex(INK)),
            Map.entry("@componentBackground", hex(RAISED)),
            Map.entry("@buttonBackground", hex(RAISED)),
            Map.entry("@disabledForeground", "#5C6273"),
            Map.entry("@selectionBackground", hex(ACCENT)),
            Map.entry("@selectionForeground", hex(WELL)),
            Map.entry("Component.borderColor", hex(RAISED)),
            Map.entry("Component.arc", "8"),
            Map.entry("Button.arc", "8"),
            Map.entry("Button.borderColor", hex(RAISED)),
            Map.entry("Button.disabledBorderColor", hex(RAISED)),
            Map.entry("Button.margin", "5,12,5,12"),
            Map.entry("ToggleButton.margin", "5,12,5,12"),
            Map.entry("ComboBox.padding", "5,8,5,4"),
            Map.entry("ComboBox.buttonStyle", "none"),
            Map.entry("ToggleButton.selectedBackground", "#4A3B22"),
            Map.entry("ToggleButton.selectedForeground", hex(ACCENT)),
            Map.entry("Slider.trackValueColor", "#4A5163"),
            Map.entry("Slider.trackColor", "#4A5163"),
            Map.entry("Slider.thumbColor", hex(INK)),
            Map.entry("Slider.trackWidth", "4"),
            Map.entry("Slider.thumbSize", "16,16"),
            Map.entry("ProgressBar.background", hex(RAISED)),
            Map.entry("defaultFont", "13")));
    FlatDarkLaf.setup();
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

  /** A label that shows any text as it is, even a file name that starts like HTML. */
  public static JLabel label(String text, Color colour, int style, float size) {
    JLabel label = new JLabel();
    label.putClientProperty("html.disable", true);
    label.setText(text);
    label.setForeground(colour);
    label.setFont(label.getFont().deriveFont(style, size));
    return label;
  }

  public static JLabel caption(String text) {
    return label(text.toUpperCase(Locale.ROOT), FAINT, Font.BOLD, 10);
  }

  /** Names a button for tool tips and screen readers, and gives it something to do. */
  public static <B extends AbstractButton> B button(B button, String name, Runnable action) {
    button.setName(name);
    button.setToolTipText(name);
    button.getAccessibleContext().setAccessibleName(name);
    // A click leaves the keyboard where it is, so the space bar goes on starting and stopping play.
    button.setRequestFocusEnabled(false);
    button.addActionListener(event -> action.run());
    return button;
  }

  /** Takes the frame off a button. */
  static <B extends AbstractButton> B bare(B button) {
    button.putClientProperty(
        FlatClientProperties.BUTTON_TYPE, FlatClientProperties.BUTTON_TYPE_BORDERLESS);
    return button;
  }

  /** A smooth copy of a component's graphics, to be disposed of. */
  public static Graphics2D smooth(Graphics graphics) {
    Graphics2D g = (Graphics2D) graphics.create();
    Labels.smooth(g);
    return g;
  }

  /** "Balanced" for BALANCED. */
  public static String word(Object name) {
    String text = name.toString();
    return text.substring(0, 1).toUpperCase(Locale.ROOT)
        + text.substring(1).toLowerCase(Locale.ROOT);
  }
}
