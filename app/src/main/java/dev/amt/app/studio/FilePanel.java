package dev.amt.app.studio;

import dev.amt.app.check.Resynthesis;
import dev.amt.app.files.FileNames;
import dev.amt.app.plot.Strip;
import dev.amt.engine.InstrumentFamily;
import dev.amt.engine.Settings;
import dev.amt.synth.Synth;
import java.awt.BorderLayout;
import java.awt.Font;
import java.awt.GridLayout;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;

/** The editor for recordings. */
final class FilePanel extends JPanel implements FileSession.Listener {
  private static final long serialVersionUID = 1L;
  private static final int FRAME_MILLIS = 33;
  private static final String HINT =
      "Click to seek, drag to loop, Ctrl and the wheel to zoom, Space to play";

  private final Banner banner = new Banner();
  private final JLabel title = Look.label("No recording", Look.INK, Font.BOLD, 16);
  private final JLabel summary = Look.label(" ", Look.FAINT, Font.PLAIN, 12);
  private final JPanel body = Look.clear(new BorderLayout());
  private final DropZone dropZone = new DropZone();
  private final ActivityBar activity = new ActivityBar(this::cancel);
  private final Timer timer = new Timer(FRAME_MILLIS, event -> tick());
  private final FileSession session;
  private final SettingsControls controls;
  private final Exporter exporter;
  private @Nullable SongView songView;
  private @Nullable Take take;
  private String message = "";

  FilePanel(Settings settings, Synth synth) {
    super(new BorderLayout());
    session = new FileSession(settings, synth, this);
    controls = new SettingsControls(settings, session::change);
    exporter = new Exporter(synth, this::saved, banner::error);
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
    families.forEach(family -> chooser.addItem(Look.word(family)));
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
    JPanel names = Look.clear(new GridLayout(2, 1));
    names.add(title);
    names.add(summary);
    JPanel heading = Look.panel(new BorderLayout(12, 0), Look.STAGE, 10, 0);
    heading.add(names);
    heading.add(new ViewChooser(session::show), BorderLayout.EAST);
    JPanel content = Look.panel(new BorderLayout(), Look.STAGE, 0, 16);
    content.add(heading, BorderLayout.NORTH);
    content.add(body);
    content.add(activity, BorderLayout.SOUTH);
    JPanel stage = Look.clear(new BorderLayout());
    stage.add(banner, BorderLayout.NORTH);
    stage.add(content);
    return stage;
  }

  void open(Path file) {
    banner.clear();
    session.open(file);
    tick();
  }

  Optional<SongView> songView() {
    return Optional.ofNullable(songView);
  }

  /** Whether all the work that was asked for is done. */
  boolean isSettled() {
    return session.isSettled() && exporter.activity().isEmpty();
  }

  @Override
  public void opened(Song song) {
    // The recording that an export reads has just been closed.
    if (exporter.activity().isPresent()) {
      exporter.cancel();
      banner.warning("The export was given up, since another recording was opened");
    }
    songView().ifPresent(last -> last.navigation().close());
    songView = new SongView(song, banner::error);
    take = null;
    message = HINT;
    title.setText(FileNames.name(song.recording().file()));
    body.removeAll();
    body.add(songView);
    body.revalidate();
    if (!song.recording().warnings().isEmpty()) {
      banner.warning(String.join("; ", song.recording().warnings()));
    }
  }

  @Override
  public void decoded(Take latest) {
    take = latest;
    summary.setText(latest.summary());
    tick();
  }

  @Override
  public void drawn(Strip strip) {
    songView().ifPresent(view -> view.timeline().setStrip(strip));
  }

  @Override
  public void rendered(Resynthesis resynthesis) {
    songView().ifPresent(view -> view.navigation().deck().setResynthesis(resynthesis));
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
    songView().ifPresent(view -> view.navigation().close());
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
    songView().ifPresent(view -> view.tick(take));
    exporter.tick(take);
    dropZone.setBusy(session.activity().isPresent());
    activity.show(exporter.activity().or(session::activity), message);
  }
}
