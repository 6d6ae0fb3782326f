package dev.amt.studio;

import dev.amt.engine.Pitches;
import dev.amt.engine.Settings;
import dev.amt.plugin.LiveTranscriber;
import dev.amt.studio.internal.live.DeviceChooser;
import dev.amt.studio.internal.live.LevelMeter;
import dev.amt.studio.internal.live.LiveDevices;
import dev.amt.studio.internal.live.LiveView;
import dev.amt.studio.internal.live.PlayerControls;
import dev.amt.studio.internal.widgets.BackgroundWorker;
import dev.amt.studio.internal.widgets.Banner;
import dev.amt.studio.internal.widgets.SettingsControls;
import dev.amt.studio.internal.widgets.Sidebar;
import dev.amt.studio.internal.widgets.Style;
import dev.amt.studio.internal.widgets.VectorIcon;
import dev.amt.synth.Synth;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Font;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javax.sound.midi.Receiver;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JToggleButton;
import javax.swing.Timer;

/**
 * The live editor, to put in any Swing window: device choosers, a level meter, the settings, and a
 * keyboard that lights up under a scrolling piano roll.
 *
 * <pre>{@code
 * LiveInputPanel panel = new LiveInputPanel();
 * panel.addReceiver(myReceiver);
 * frame.add(panel);
 * panel.start();
 * }</pre>
 *
 * <p>Call it on Swing's thread; no method blocks, and problems are shown in the panel. It opens no
 * device until it is started, stops when it is removed from its window or that window is disposed
 * of, and leaves the host's look and feel alone.
 */
public class LiveInputPanel extends JComponent {
  private static final int FRAME_MILLIS = 33;
  private static final int KEYBOARD_PIXELS = 104;

  private final Banner banner = new Banner();
  private final BackgroundWorker worker = new BackgroundWorker("live", this::failed);
  private final LiveView notes = new LiveView(KEYBOARD_PIXELS);
  private final List<Receiver> receivers = new ArrayList<>();
  private final JToggleButton power = new JToggleButton("Listen", VectorIcon.POWER);
  private final DeviceChooser input =
      new DeviceChooser(LiveDevices.DEFAULT_INPUT, LiveDevices::inputs, this::retry, banner::error);
  private final DeviceChooser output =
      new DeviceChooser(LiveDevices.NO_OUTPUT, LiveDevices::outputs, this::retry, banner::error);
  private final LevelMeter meter = new LevelMeter();

  private final JLabel chord = Style.label(" ", Style.ACCENT, Font.BOLD, 20);
  private final JLabel status = Style.label("Off", Style.FAINT, Font.PLAIN, 13);
  private final Timer timer = new Timer(FRAME_MILLIS, event -> tick());
  private final SettingsControls controls;
  private final LiveDevices devices;

  /** A panel with {@link Settings#live()}. */
  public LiveInputPanel() {
    this(Settings.live());
  }

  /** A panel that starts from these settings. */
  public LiveInputPanel(Settings settings) {
    this(settings, Synth.preferred());
  }

  LiveInputPanel(Settings settings, Synth synth) {
    devices = new LiveDevices(synth, notes.listener());
    controls = new SettingsControls(settings, changed -> apply(), banner::error);
    setLayout(new BorderLayout());
    add(sidebar(), BorderLayout.WEST);
    add(stage());
  }

  private Sidebar sidebar() {
    Sidebar sidebar = new Sidebar();
    sidebar.control("Input", input);
    sidebar.more(meter);
    sidebar.control("MIDI output", output);
    controls.addSensitivityTo(sidebar);
    controls.addChoicesTo(sidebar);
    sidebar.gap();
    power.setIconTextGap(8);
    power.setPreferredSize(new Dimension(100, 38));
    sidebar.more(Style.button(power, "Listen", this::retry));
    return sidebar;
  }

  private JPanel stage() {
    status.setName("Live status");
    JPanel heading = Style.panel(new BorderLayout(12, 0), Style.STAGE, 12, 0);
    heading.add(chord);
    heading.add(status, BorderLayout.EAST);
    JPanel instrument = Style.panel(new BorderLayout(), Style.STAGE, 0, 16);
    heading.add(new PlayerControls(controls), BorderLayout.SOUTH);
    instrument.add(heading, BorderLayout.NORTH);
    instrument.add(notes);
    JPanel stage = Style.panel(new BorderLayout(), Style.STAGE, 0, 0);
    stage.add(banner.over(instrument, KEYBOARD_PIXELS + 12));
    stage.add(Style.panel(new BorderLayout(), Style.STAGE, 8, 0), BorderLayout.SOUTH);
    return stage;
  }

  /** Opens the chosen input and output, as the Listen button does. */
  public final void start() {
    power.setSelected(true);
    retry();
  }

  /** Ends every note and releases the devices, in a moment. It can be started again. */
  public final void stop() {
    power.setSelected(false);
    apply();
  }

  /** Returns whether it listens, or is about to. */
  public final boolean isListening() {
    return power.isSelected();
  }

  /** Returns the settings as the user has left them. */
  public final Settings settings() {
    return controls.settings();
  }

  /** Sends the notes to a receiver too, on a thread of its own. The panel never closes it. */
  public final void addReceiver(Receiver receiver) {
    receivers.add(receiver);
    apply();
  }

  /** Ends that receiver's notes in a moment, and then sends it nothing more. */
  public final void removeReceiver(Receiver receiver) {
    receivers.remove(receiver);
    apply();
  }

  @Override
  public void addNotify() {
    super.addNotify();
    input.refresh();
    output.refresh();
    timer.start();
  }

  @Override
  public void removeNotify() {
    timer.stop();
    stop();
    super.removeNotify();
  }

  /** The input that the user has chosen; empty for the default. */
  Optional<String> input() {
    return Optional.of(input.chosen()).filter(name -> !name.equals(LiveDevices.DEFAULT_INPUT));
  }

  /** Whether the devices are as they were last asked to be. */
  boolean isSettled() {
    return !worker.isBusy();
  }

  /** Returns once the outputs have their note-offs. Any thread may call it. */
  void endNotes() {
    devices.running().ifPresent(LiveTranscriber::close);
  }

  private void retry() {
    banner.clear();
    apply();
  }

  private void apply() {
    LiveDevices.Wish wish =
        new LiveDevices.Wish(
            isListening(), input.chosen(), output.chosen(), settings(), List.copyOf(receivers));
    worker.follow(progress -> devices.apply(wish), this::applied);
  }

  private void applied(LiveDevices.Outcome outcome) {
    outcome.problem().ifPresent(banner::error);
    if (outcome.problem().isPresent() && !worker.isBusy()) {
      power.setSelected(outcome.granted().listening());
      output.choose(outcome.granted().output());
      controls.show(outcome.granted().settings());
    }
  }

  void failed(Throwable problem) {
    banner.error(problem);
    if (isListening()) {
      stop();
    }
  }

  private void tick() {
    Optional<LiveTranscriber> live = devices.running();
    Optional<String> failure = live.flatMap(LiveTranscriber::failure);
    if (failure.isPresent() && isListening() && !worker.isBusy()) {
      banner.error(failure.get());
      stop();
    }
    Set<Integer> sounding =
        notes.tick(
            isListening() ? "Play or sing, and the notes rise from here" : "Press Listen to start");
    meter.setLevel(live.map(LiveTranscriber::level).orElse(0.0));

    chord.setText(sounding.stream().map(Pitches::name).collect(Collectors.joining("  ", "", " ")));
    status.setText(!isListening() ? "Off" : live.map(LiveInputPanel::describe).orElse("Starting…"));
  }

  private static String describe(LiveTranscriber live) {
    double dropped = live.droppedSeconds();
    return dropped == 0
        ? "Listening"
        : String.format(Locale.ROOT, "Listening  ·  %.1f s skipped to keep up", dropped);
  }
}
