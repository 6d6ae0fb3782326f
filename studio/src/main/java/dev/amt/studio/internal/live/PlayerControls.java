package dev.amt.studio.internal.live;

import dev.amt.engine.Pitches;
import dev.amt.engine.Settings;
import dev.amt.studio.internal.widgets.SettingsControls;
import dev.amt.studio.internal.widgets.Style;
import java.awt.BorderLayout;
import java.awt.GridLayout;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.BorderFactory;
import javax.swing.JComboBox;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;

/** Two rows of settings: those for what is heard, and those that shape what is sent. */
public final class PlayerControls extends JPanel {
  private static final List<String> TONICS =
      List.of("C", "C#", "D", "Eb", "E", "F", "F#", "G", "Ab", "A", "Bb", "B");
  // Where the list does not hold every value, one can be typed.
  private static final Set<String> LISTED = Set.of("bends", "mpe", "pedal", "midi-channel");

  private static final int NARROW_PIXELS = 780;

  private final SettingsControls controls;

  /** The button that calibrates stands beside what it sets. */
  public PlayerControls(SettingsControls controls, AbstractButton calibrate) {
    super(new GridLayout(2, 0, 8, 8));
    this.controls = controls;
    setOpaque(false);
    setBorder(BorderFactory.createEmptyBorder(10, 0, 0, 0));
    list(
        "Audio channel",
        "channel",
        "The channel of the input that is heard",
        Stream.concat(Stream.of("all"), numbers(1, 8)));
    list(
        "Range",
        "range",
        "Only these notes are kept. Type the lowest and the highest",
        Stream.of("preset", "E1-G4", "E2-E4", "E2-E6", "C3-C5", "G3-A5", "G3-E7"));
    list(
        "Tuning",
        "tuning",
        "The frequency of A4; the tuner goes by it too",
        Stream.of("auto", "415 Hz", "432 Hz", "440 Hz", "442 Hz", "443 Hz"));
    list(
        "Min. duration",
        "min-duration",
        "Shorter notes are dropped, and every note comes this much later",
        Stream.of("0 ms", "20 ms", "40 ms", "60 ms", "80 ms", "120 ms"));
    list(
        "Velocity",
        "velocity",
        "One velocity for every note; auto follows your playing",
        Stream.of("auto", "64", "80", "100", "127"));
    list(
        "Gate",
        "gate",
        "No note starts while the input is quieter",
        Stream.of("off", "-85 dB", "-70 dB", "-60 dB", "-50 dB", "-40 dB", "-30 dB"));
    list(
        "Dynamics",
        "dynamics",
        "The velocities that your soft and hard notes are heard with. Calibrate finds them",
        Stream.of("off", "15-45", "30-80", "50-110"));
    JPanel cell = Style.clear(new BorderLayout());
    cell.add(calibrate, BorderLayout.SOUTH);
    add(cell);
    Stream<String> scales =
        TONICS.stream().flatMap(tonic -> Stream.of(tonic + " major", tonic + " minor"));
    list(
        "Scale",
        "scale",
        "Pick one, or type another: D dorian, E blues, or notes such as A,C,D,E,G",
        Stream.concat(Stream.of("off"), scales));
    list("Transpose", "transpose", "Semitones, after the scale", numbers(-24, 24));
    list(
        "Bends",
        "bends",
        "Auto bends the notes of the Voice and Solo presets, and a band's melody",
        Stream.of("auto", "on", "off"));
    list(
        "Bend range",
        "bend-range",
        "The semitones of your synthesizer's wheel. Auto is 2, or 48 with MPE",
        Stream.of("auto", "1", "2", "7", "12", "24", "48"));
    list(
        "MPE", "mpe", "Each note gets its own MIDI channel and pitch bend", Stream.of("off", "on"));
    list(
        "Expression",
        "expression",
        "The controller that follows the loudness within a note",
        Stream.of("off", "1", "2", "7", "11", "74"));
    list("Pedal", "pedal", "Sends the sustain pedal as controller 64", Stream.of("off", "on"));
    list("MIDI channel", "midi-channel", "The channel that the notes are sent on", numbers(1, 16));
  }

  /** In a narrow window two rows would cut their values short. */
  @Override
  public void setBounds(int x, int y, int width, int height) {
    super.setBounds(x, y, width, height);
    int rows = width < NARROW_PIXELS ? 3 : 2;
    if (getLayout() instanceof GridLayout grid && grid.getRows() != rows) {
      grid.setRows(rows);
      SwingUtilities.invokeLater(this::revalidate);
    }
  }

  private static Stream<String> numbers(int first, int last) {
    return IntStream.rangeClosed(first, last).mapToObj(Integer::toString);
  }

  /** Returns a setting as a musician writes it. */
  private static String shown(Settings settings, String name) {
    String text = settings.text(name);
    return switch (name) {
      case "mpe", "pedal" -> Boolean.parseBoolean(text) ? "on" : "off";
      case "range" ->
          settings.equals(settings.withPresetRange())
              ? text
              : Pitches.name(settings.lowestPitch()) + "-" + Pitches.name(settings.highestPitch());
      case "tuning" -> settings.tuningHz().isEmpty() ? text : number(text, 0) + " Hz";
      case "min-duration" -> number(text, 3) + " ms";
      case "gate" -> settings.equals(settings.with(name, "off")) ? "off" : number(text, 0) + " dB";
      default -> text;
    };
  }

  private static String number(String text, int powerOfTen) {
    return new BigDecimal(text).movePointRight(powerOfTen).stripTrailingZeros().toPlainString();
  }

  private void list(String caption, String setting, String tip, Stream<String> choices) {
    JComboBox<String> box = new JComboBox<>(choices.toArray(String[]::new));
    box.setEditable(!LISTED.contains(setting));
    box.setMaximumRowCount(16);
    box.setToolTipText(tip);
    controls.onShow(
        settings -> {
          // Only a change is shown, so that one of another setting leaves alone what is being
          // typed.
          if (!shown(settings, setting).equals(box.getSelectedItem())) {
            box.setSelectedItem(shown(settings, setting));
          }
        });
    box.addActionListener(
        event -> {
          String text = String.valueOf(box.getSelectedItem()).strip();
          // The list is in milliseconds, and so is a bare whole number.
          String meant =
              setting.equals("min-duration") && text.matches("[0-9]+") ? text + "ms" : text;
          controls.change(old -> old.with(setting, meant));
        });
    JPanel cell = Style.clear(new BorderLayout(0, 4));
    cell.add(Style.caption(caption, box), BorderLayout.NORTH);
    cell.add(box);
    add(cell);
  }
}
