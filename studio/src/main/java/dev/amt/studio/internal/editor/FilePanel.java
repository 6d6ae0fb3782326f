package dev.amt.studio.internal.editor;

import dev.amt.engine.InstrumentFamily;
import dev.amt.engine.Settings;
import dev.amt.io.FileNames;
import dev.amt.io.FileProblem;
import dev.amt.studio.internal.plot.Strip;
import dev.amt.studio.internal.widgets.Banner;
import dev.amt.studio.internal.widgets.SettingsControls;
import dev.amt.studio.internal.widgets.Sidebar;
import dev.amt.studio.internal.widgets.Style;
import dev.amt.synth.Resynthesis;
import dev.amt.synth.Synth;
import java.awt.BorderLayout;
import java.awt.Font;
import java.awt.GridLayout;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;

/** The editor for recordings. */
public final class FilePanel extends JPanel implements FileSession.Listener {
  private static final long serialVersionUID = 1L;
  private static final int FRAME_MILLIS = 33;
  private static final String HINT =
      "Click to seek, drag to loop, Ctrl and the wheel to zoom, Space to play";

  private final Banner banner = new Banner();
  private final JLabel title = Style.label("No recording", Style.INK, Font.BOLD, 16);
  private final JLabel summary = Style.label(" ", Style.FAINT, Font.PLAIN, 12);
  private final JPanel body = Style.clear(new BorderLayout());
  private final DropZone dropZone = new DropZone();
  private final ActivityBar activity = new ActivityBar(this::cancel);
  private final Timer timer = new Timer(FRAME_MILLIS, event -> tick());
  private final FileSession session;
  private final SettingsControls controls;
  private final ExportButtons exporter;
  private @Nullable RecordingView recordingView;
  private @Nullable DecodedNotes decoded;
  private String message = "";

  public FilePanel(Settings settings, Synth synth) {
    super(new BorderLayout());
    session = new FileSession(settings, synth, this);
    controls = new SettingsControls(settings, session::change);
    exporter = new ExportButtons(synth, this::saved, banner::error);
    Sidebar sidebar = new Sidebar();
    controls.addTo(sidebar);
    sidebar.control("Instrument", instrumentChooser());
    sidebar.gap();
    exporter.addTo(sidebar);
    add(sidebar, BorderLayout.WEST);
    add(stage());
    body.add(dropZone);
    tick();
  }

  private JComponent instrumentChooser() {
    List<InstrumentFamily> families = List.of(InstrumentFamily.values());
    JComboBox<String> chooser = new JComboBox<>(new String[] {"As heard"});
    families.forEach(family -> chooser.addItem(Style.word(family)));
    chooser.setToolTipText("What plays the notes, here and in exported MIDI and WAV files");
    chooser.addActionListener(
        event -> {
          int index = chooser.getSelectedIndex();
          session.playOn(index == 0 ? Optional.empty() : Optional.of(families.get(index - 1)));
        });
    return chooser;
  }

  private JComponent stage() {
    summary.setName("Summary");
    JPanel names = Style.clear(new GridLayout(2, 1));
    names.add(title);
    names.add(summary);
    JPanel heading = Style.panel(new BorderLayout(12, 0), Style.STAGE, 10, 0);
    heading.add(names);
    heading.add(new ViewChooser(session::show), BorderLayout.EAST);
    JPanel content = Style.panel(new BorderLayout(), Style.STAGE, 0, 16);
    content.add(heading, BorderLayout.NORTH);
    content.add(body);
    content.add(activity, BorderLayout.SOUTH);
    JPanel stage = Style.clear(new BorderLayout());
    stage.add(banner, BorderLayout.NORTH);
    stage.add(content);
    return stage;
  }

  public void open(Path file) {
    banner.clear();
    session.open(file);
    tick();
  }

  /** Starts or stops playing, if a recording is open. */
  public void togglePlay() {
    recordingView().ifPresent(RecordingView::togglePlay);
  }

  /** Stops playing. */
  public void pause() {
    recordingView().ifPresent(view -> view.navigation().player().pause());
  }

  Optional<RecordingView> recordingView() {
    return Optional.ofNullable(recordingView);
  }

  /** Whether all the work that was asked for is done. */
  boolean isSettled() {
    return session.isSettled() && exporter.activity().isEmpty();
  }

  @Override
  public void opened(OpenRecording recording) {
    // The recording that an export reads has just been closed.
    if (exporter.activity().isPresent()) {
      exporter.cancel();
      banner.warning("The export was given up, since another recording was opened");
    }
    recordingView().ifPresent(last -> last.navigation().close());
    recordingView = new RecordingView(recording, banner::error);
    decoded = null;
    message = HINT;
    title.setText(FileNames.name(recording.file()));
    body.removeAll();
    body.add(recordingView);
    body.revalidate();
    if (!recording.warnings().isEmpty()) {
      banner.warning(
          recording.warnings().stream()
              .map(FileProblem::toString)
              .collect(Collectors.joining("; ")));
    }
  }

  @Override
  public void decoded(DecodedNotes latest) {
    decoded = latest;
    summary.setText(latest.summary());
    tick();
  }

  @Override
  public void drawn(Strip strip) {
    recordingView().ifPresent(view -> view.timeline().setStrip(strip));
  }

  @Override
  public void rendered(Resynthesis resynthesis) {
    recordingView().ifPresent(view -> view.navigation().mixer().setResynthesis(resynthesis));
  }

  @Override
  public void reverted(Settings settings) {
    controls.show(settings);
  }

  @Override
  public void failed(Throwable problem) {
    banner.error(problem);
  }

  @Override
  public void addNotify() {
    super.addNotify();
    timer.start();
  }

  @Override
  public void removeNotify() {
    timer.stop();
    exporter.cancel();
    recordingView().ifPresent(view -> view.navigation().close());
    session.close();
    super.removeNotify();
  }

  private void saved(Path file) {
    message = "Saved " + file;
  }

  private void cancel() {
    if (exporter.activity().isPresent()) {
      exporter.cancel();
    } else {
      session.cancel();
    }
  }

  private void tick() {
    recordingView().ifPresent(view -> view.tick(decoded));
    exporter.tick(decoded);
    dropZone.setBusy(session.activity().isPresent());
    activity.show(exporter.activity().or(session::activity), message);
  }
}
