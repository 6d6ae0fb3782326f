package dev.amt.studio;

import dev.amt.engine.Patch;
import dev.amt.engine.PerformanceListener;
import dev.amt.engine.Settings;
import dev.amt.io.PatchFile;
import dev.amt.plugin.ControlMessages;
import dev.amt.plugin.LiveControl;
import dev.amt.studio.internal.live.CalibrateButton;
import dev.amt.studio.internal.live.DeviceChooser;
import dev.amt.studio.internal.live.DeviceLists;
import dev.amt.studio.internal.live.Footswitch;
import dev.amt.studio.internal.live.HostedRig;
import dev.amt.studio.internal.live.LevelMeter;
import dev.amt.studio.internal.live.LiveDevices;
import dev.amt.studio.internal.live.LiveHeading;
import dev.amt.studio.internal.live.LiveRig;
import dev.amt.studio.internal.live.LiveView;
import dev.amt.studio.internal.live.PanelMemory;
import dev.amt.studio.internal.live.PatchChooser;
import dev.amt.studio.internal.live.PatchEditor;
import dev.amt.studio.internal.live.PlayerControls;
import dev.amt.studio.internal.widgets.BackgroundWorker;
import dev.amt.studio.internal.widgets.Banner;
import dev.amt.studio.internal.widgets.Sidebar;
import dev.amt.studio.internal.widgets.Style;
import dev.amt.studio.internal.widgets.VectorIcon;
import dev.amt.synth.Synth;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Font;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.Receiver;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JToggleButton;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;

/**
 * The live editor, to put in any Swing window: patches, device choosers, a level meter, the
 * settings, a tuner, and a keyboard that lights up under a scrolling piano roll.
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
  private final LiveHeading heading = new LiveHeading();
  private final List<Receiver> receivers = new ArrayList<>();
  private final JToggleButton power = new JToggleButton("Listen", VectorIcon.POWER);
  private final LevelMeter meter = new LevelMeter();
  private final JLabel status = Style.label("Off", Style.FAINT, Font.PLAIN, 13);
  private final Timer timer = new Timer(FRAME_MILLIS, event -> tick());
  private final Optional<PanelMemory> memory;
  private final DeviceLists lists;
  private final DeviceChooser input;
  private final DeviceChooser output;
  private final DeviceChooser footswitch;
  private final PatchEditor editor;
  private final PatchChooser patches;
  private final CalibrateButton calibrate;
  private final LiveRig rig;

  /** A panel with {@link Settings#live()}. */
  public LiveInputPanel() {
    this(Settings.live());
  }

  /** A panel that starts from these settings. It lists the patches of {@link PatchFile#usual()}. */
  public LiveInputPanel(Settings settings) {
    this(settings, new DeviceLists(Synth.preferred(), Optional.empty()), null, null);
  }

  /**
   * A panel that keeps its patches in a folder, and remembers there how it was left. Whatever the
   * settings change of {@link Settings#live()} is put on top of that.
   */
  public LiveInputPanel(Settings settings, Path folder) {
    this(settings, new DeviceLists(Synth.preferred(), Optional.empty()), folder, null);
  }

  /**
   * A panel for a transcriber that the host runs and feeds, so with no choice of devices. What the
   * user changes goes to {@link LiveControl#update}, in the background; what others change is
   * shown. Give the transcriber's events to {@link #listener()}.
   */
  public LiveInputPanel(LiveControl host) {
    this(host.settings(), new DeviceLists(Synth.preferred(), Optional.empty()), null, host);
  }

  LiveInputPanel(
      Settings settings, DeviceLists lists, @Nullable Path folder, @Nullable LiveControl host) {
    this.lists = lists;
    memory = Optional.ofNullable(folder).map(home -> new PanelMemory(home, banner::error));
    input = chooser("input", DeviceLists.DEFAULT_INPUT, lists::inputs);
    output = chooser("output", DeviceLists.NONE, lists::outputs);
    footswitch = chooser("footswitch", DeviceLists.NONE, lists::footswitches);
    editor =
        new PatchEditor(
            memory.map(left -> left.patch(settings)).orElse(Patch.of(settings)),
            this::edited,
            banner::error);
    patches =
        new PatchChooser(
            folder == null ? PatchFile.usual() : PatchFile.in(folder),
            editor,
            banner,
            host != null);
    calibrate = new CalibrateButton(editor, banner, this::calibrating);
    rig =
        host == null
            ? new LiveDevices(lists, this::listener, new Footswitch(this::obey))
            : new HostedRig(host);
    power.setSelected(isHosted());
    setLayout(new BorderLayout());
    add(sidebar(), BorderLayout.WEST);
    add(stage());
  }

  private DeviceChooser chooser(String list, String first, Supplier<List<String>> devices) {
    DeviceChooser chooser =
        new DeviceChooser(
            first,
            devices,
            name -> {
              memory.ifPresent(kept -> kept.keep(list, name));
              retry();
            },
            banner::error);
    memory.flatMap(kept -> kept.device(list)).ifPresent(chooser::choose);
    return chooser;
  }

  private boolean isHosted() {
    return rig instanceof HostedRig;
  }

  private JPanel sidebar() {
    Sidebar sidebar = new Sidebar();
    patches.addTo(sidebar);
    if (isHosted()) {
      sidebar.control("Input", meter);
    } else {
      sidebar.control("Input", input);
      sidebar.more(meter);
      sidebar.control("MIDI output", output);
      footswitch.setToolTipText(
          "A MIDI input whose program changes and controllers steer the panel");
      sidebar.control("Footswitch", footswitch);
    }
    editor.controls().addSensitivityTo(sidebar);
    editor.controls().addChoicesTo(sidebar);
    sidebar.gap();
    JPanel side = Style.panel(new BorderLayout(), Style.PANEL, 0, 0);
    side.add(sidebar.scrolling());
    if (!isHosted()) {
      power.setIconTextGap(8);
      power.setPreferredSize(new Dimension(100, 38));
      JPanel foot = Style.panel(new BorderLayout(), Style.PANEL, 12, 16);
      foot.add(Style.button(power, "Listen", this::retry));
      side.add(foot, BorderLayout.SOUTH);
    }
    return side;
  }

  private JPanel stage() {
    status.setName("Live status");
    JPanel instruments = Style.clear(new BorderLayout(12, 0));
    instruments.setBorder(BorderFactory.createEmptyBorder(0, 0, 8, 0));
    instruments.add(isHosted() ? Box.createHorizontalGlue() : editor.tabs());
    instruments.add(status, BorderLayout.EAST);
    JPanel top = Style.panel(new BorderLayout(), Style.STAGE, 10, 0);
    top.add(instruments, BorderLayout.NORTH);
    top.add(heading);
    top.add(new PlayerControls(editor.controls(), calibrate), BorderLayout.SOUTH);
    JPanel instrument = Style.panel(new BorderLayout(), Style.STAGE, 0, 16);
    instrument.add(top, BorderLayout.NORTH);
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
    calibrate.cancel();
    if (!isHosted()) {
      power.setSelected(false);
      apply();
    }
  }

  /** Returns whether it listens, or is about to. */
  public final boolean isListening() {
    return power.isSelected();
  }

  /** Returns the settings of the instrument on show, as the user has left them. */
  public final Settings settings() {
    return editor.settings();
  }

  /** Returns those of all instruments. */
  public final Patch patch() {
    return editor.patch();
  }

  /** Returns what shows the events of a host's own transcriber. Any thread may give it events. */
  public final PerformanceListener listener() {
    return listener(0);
  }

  private PerformanceListener listener(int instrument) {
    return notes.instrument(instrument).andThen(calibrate.listener(instrument));
  }

  /**
   * Sends the notes of the panel's own input to a receiver too, on a thread for each instrument.
   * The panel never closes it.
   */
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
    patches.refresh();
    if (!isHosted()) {
      List.of(input, output, footswitch).forEach(DeviceChooser::refresh);
    }
    timer.start();
  }

  @Override
  public void removeNotify() {
    timer.stop();
    stop();
    super.removeNotify();
  }

  /**
   * The input that the user has chosen for a take; empty for the default.
   *
   * @throws IllegalArgumentException if it is a sound server's port
   */
  Optional<String> input() {
    if (lists.port(input.chosen()).isPresent()) {
      throw new IllegalArgumentException(
          "A take is recorded from a sound card; under Live, choose another input than "
              + input.chosen());
    }
    return Optional.of(input.chosen()).filter(name -> !name.equals(DeviceLists.DEFAULT_INPUT));
  }

  /** Whether the devices are as they were last asked to be. */
  boolean isSettled() {
    return !worker.isBusy();
  }

  /** Returns once the outputs have their note-offs. Any thread may call it. */
  void endNotes() {
    if (rig instanceof LiveDevices devices) {
      devices.endNotes();
    }
  }

  private void edited() {
    memory.ifPresent(kept -> kept.keep(editor.patch()));
    apply();
  }

  private void calibrating() {
    power.setSelected(isListening() || calibrate.isSelected());
    apply();
  }

  private void obey(MidiMessage message) {
    if (ControlMessages.endsNotes(message)) {
      rig.running().forEach(LiveControl::allNotesOff);
    }
    ControlMessages.patchNumber(message).ifPresent(patches::pick);
    editor.edit(() -> ControlMessages.apply(message, editor.patch(), patches.loaded()));
  }

  private void retry() {
    banner.clear();
    apply();
  }

  private void apply() {
    LiveRig.Wish wish =
        new LiveRig.Wish(
            isListening(),
            input.chosen(),
            output.chosen(),
            footswitch.chosen(),
            calibrate.played(),
            List.copyOf(receivers));
    worker.follow(progress -> rig.apply(wish), outcome -> applied(wish, outcome));
  }

  private void applied(LiveRig.Wish wish, LiveRig.Outcome outcome) {
    outcome.problem().ifPresent(banner::error);
    if (outcome.problem().isPresent() && !worker.isBusy()) {
      LiveRig.Wish granted = outcome.granted();
      power.setSelected(granted.listening());
      output.choose(granted.output());
      footswitch.choose(granted.footswitch());
      if (!granted.patch().equals(wish.patch()) && !calibrate.isSelected()) {
        editor.edit(granted::patch);
      }
    }
  }

  void failed(Throwable problem) {
    banner.error(problem);
    if (isListening()) {
      stop();
    }
  }

  private void tick() {
    Optional<String> failure = rig.failure();
    if (rig instanceof HostedRig host) {
      if (!worker.isBusy() && !calibrate.isSelected()) {
        host.changed().ifPresent(settings -> editor.show(editor.patch().with(0, settings)));
      }
    } else if (failure.isPresent() && isListening() && !worker.isBusy()) {
      banner.error(failure.get());
      stop();
    }
    if (!isListening()) {
      calibrate.cancel();
    }
    calibrate.tick();
    patches.tick();
    notes.tick(
        isListening() ? "Play or sing, and the notes rise from here" : "Press Listen to start");
    heading.show(notes.instrument(editor.selected()), notes.instruments(), settings());
    Optional<? extends LiveControl> live =
        rig.running().stream().skip(editor.selected()).findFirst();
    meter.setLevel(live.map(LiveControl::level).orElse(0.0));
    status.setText(
        !isListening()
            ? "Off"
            : failure.or(() -> live.map(LiveInputPanel::describe)).orElse("Starting…"));
  }

  private static String describe(LiveControl live) {
    double dropped = live.droppedSeconds();
    return dropped == 0
        ? "Listening"
        : String.format(Locale.ROOT, "Listening  ·  %.1f s skipped to keep up", dropped);
  }
}
