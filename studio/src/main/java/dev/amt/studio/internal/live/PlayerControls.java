package dev.amt.studio.internal.live;

import dev.amt.engine.Settings;
import dev.amt.studio.internal.widgets.SettingsControls;
import dev.amt.studio.internal.widgets.Style;
import java.awt.BorderLayout;
import java.awt.GridLayout;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JComboBox;
import javax.swing.JPanel;

/**
 * A row of the settings that shape what is sent: scale, transposition, bends, expression, channel
 * and pedal.
 */
public final class PlayerControls extends JPanel {
  private static final List<String> TONICS =
      List.of("C", "C#", "D", "Eb", "E", "F", "F#", "G", "Ab", "A", "Bb", "B");

  private static final Set<String> TYPED = Set.of("scale", "transpose", "expression");

  private final SettingsControls controls;

  public PlayerControls(SettingsControls controls) {
    super(new GridLayout(1, 0, 10, 0));
    this.controls = controls;
    setOpaque(false);
    setBorder(BorderFactory.createEmptyBorder(12, 0, 4, 0));
    Stream<String> scales =
        TONICS.stream().flatMap(tonic -> Stream.of(tonic + " major", tonic + " minor"));
    list("Scale", Stream.concat(Stream.of("off"), scales), Settings::scale)
        .setToolTipText("Pick one, or type another: D dorian, E blues, or notes such as A,C,D,E,G");
    list("Transpose", numbers(-24, 24), Settings::transpose)
        .setToolTipText("Semitones, after the scale");
    list("Bends", Stream.of("auto", "on", "off"), s -> s.bendMode().name().toLowerCase(Locale.ROOT))
        .setToolTipText("Auto bends the notes of the Voice and Solo presets, and a band's melody");
    Function<Settings, Object> controller =
        s -> s.expression().isPresent() ? s.expression().getAsInt() : "off";
    list("Expression", Stream.of("off", "1", "2", "7", "11", "74"), controller)
        .setToolTipText("The controller that follows the loudness within a note");
    list("Channel", numbers(1, 16), Settings::midiChannel);
    list("Pedal", Stream.of("off", "on"), s -> s.pedal() ? "on" : "off")
        .setToolTipText("Sends the sustain pedal as controller 64");
  }

  private static Stream<String> numbers(int first, int last) {
    return IntStream.rangeClosed(first, last).mapToObj(Integer::toString);
  }

  private JComboBox<String> list(
      String caption, Stream<String> choices, Function<Settings, Object> value) {
    String setting = caption.equals("Channel") ? "midi-channel" : caption.toLowerCase(Locale.ROOT);
    JComboBox<String> box = new JComboBox<>(choices.toArray(String[]::new));
    // Where the list does not hold every value, one can be typed.
    box.setEditable(TYPED.contains(setting));
    box.setMaximumRowCount(16);
    controls.onShow(settings -> box.setSelectedItem(value.apply(settings).toString()));
    box.addActionListener(
        event -> controls.change(old -> old.with(setting, String.valueOf(box.getSelectedItem()))));
    JPanel cell = Style.clear(new BorderLayout(0, 4));
    cell.add(Style.caption(caption, box), BorderLayout.NORTH);
    cell.add(box);
    add(cell);
    return box;
  }
}
