package dev.amt.studio.internal.live;

import dev.amt.engine.Settings;
import dev.amt.studio.internal.widgets.SettingsControls;
import dev.amt.studio.internal.widgets.Style;
import java.awt.Dimension;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;

/**
 * A row of the settings that shape what is sent: scale, transposition, bends, expression, channel
 * and pedal.
 */
public final class PlayerControls extends JPanel {
  private static final long serialVersionUID = 1L;
  private static final List<String> TONICS =
      List.of("C", "C#", "D", "Eb", "E", "F", "F#", "G", "Ab", "A", "Bb", "B");

  private static final Set<String> TYPED = Set.of("scale", "transpose", "expression");
  private static final int LEAST_WIDTH = 76;

  private final SettingsControls controls;

  /** A value that the settings refuse is taken back, and reported to {@code onRefusal}. */
  public PlayerControls(SettingsControls controls, Consumer<Throwable> onRefusal) {
    super(new GridBagLayout());
    this.controls = controls;
    controls.onRefusal(onRefusal);
    setOpaque(false);
    setBorder(BorderFactory.createEmptyBorder(12, 0, 0, 0));
    Stream<String> scales =
        TONICS.stream().flatMap(tonic -> Stream.of(tonic + " major", tonic + " minor"));
    list("Scale", "scale", Stream.concat(Stream.of("off"), scales), Settings::scale, 2)
        .setToolTipText("Pick one, or type another: D dorian, E blues, or notes such as A,C,D,E,G");
    list("Transpose", "transpose", numbers(-24, 24), Settings::transpose, 1)
        .setToolTipText("Semitones, after the scale");
    list(
            "Bends",
            "bends",
            Stream.of("auto", "on", "off"),
            s -> s.bendMode().name().toLowerCase(Locale.ROOT),
            1)
        .setToolTipText("Auto bends the notes of the Voice and Solo presets, and a band's melody");
    list(
            "Expression",
            "expression",
            Stream.of("off", "1", "2", "7", "11", "74"),
            s -> s.expression().isPresent() ? s.expression().getAsInt() : "off",
            1)
        .setToolTipText("The controller that follows the loudness within a note");
    list("Channel", "midi-channel", numbers(1, 16), Settings::midiChannel, 1);
    list("Pedal", "pedal", Stream.of("off", "on"), s -> s.pedal() ? "on" : "off", 1)
        .setToolTipText("Sends the sustain pedal as controller 64");
  }

  private static Stream<String> numbers(int first, int last) {
    return IntStream.rangeClosed(first, last).mapToObj(Integer::toString);
  }

  private JComboBox<String> list(
      String caption,
      String setting,
      Stream<String> choices,
      Function<Settings, Object> value,
      int width) {
    JComboBox<String> box = new JComboBox<>(choices.toArray(String[]::new));
    // Where the list does not hold every value, one can be typed.
    box.setEditable(TYPED.contains(setting));
    box.setMaximumRowCount(16);
    Consumer<Settings> show = settings -> box.setSelectedItem(value.apply(settings).toString());
    controls.onShow(show);
    box.addActionListener(
        event ->
            controls.change(
                settings -> settings.with(setting, String.valueOf(box.getSelectedItem()))));
    place(caption, box, width);
    return box;
  }

  private void place(String caption, JComponent control, int width) {
    JLabel label = Style.caption(caption);
    label.setLabelFor(control);
    control.setName(caption);
    control.setPreferredSize(new Dimension(LEAST_WIDTH * width, control.getPreferredSize().height));
    control.setMinimumSize(control.getPreferredSize());
    GridBagConstraints at = new GridBagConstraints();
    at.gridx = getComponentCount() / 2;
    at.weightx = width;
    at.fill = GridBagConstraints.HORIZONTAL;
    at.insets = new Insets(0, at.gridx == 0 ? 0 : 10, 4, 0);
    add(label, at);
    add(control, at);
  }
}
