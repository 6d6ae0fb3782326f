package dev.amt.studio.internal.view;

import dev.amt.score.ScoreSettings;
import dev.amt.studio.PlotView;
import dev.amt.studio.SalienceSource;
import dev.amt.studio.internal.document.Document;
import dev.amt.studio.internal.files.OpenRecording;
import dev.amt.studio.internal.plot.NoteBoxes;
import dev.amt.studio.internal.plot.PlotRow;
import dev.amt.studio.internal.plot.SoundFeatures;
import dev.amt.studio.internal.roll.PianoRoll;
import dev.amt.studio.internal.roll.Workspace;
import dev.amt.studio.internal.widgets.BackgroundWorker;
import dev.amt.studio.internal.widgets.BackgroundWorker.Activity;
import dev.amt.studio.internal.widgets.Style;
import java.awt.BorderLayout;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.JPanel;
import org.jspecify.annotations.Nullable;

/** The piano roll or another picture of one document, over the waveform and the transport. */
@SuppressWarnings("ReferenceEquality") // Whether the document was edited.
public final class DocumentView extends JPanel {
  private final Workspace workspace;
  private final PianoRoll roll;

  private final WaveformOverview overview;
  private final TransportBar transport;

  private final BackgroundWorker drawing;
  private @Nullable OpenRecording recording;
  private PlotView view = PlotView.ROLL;
  private SalienceSource source = SalienceSource.KLAPURI;
  private @Nullable Document drawn;

  public DocumentView(Workspace workspace, Consumer<Throwable> onFailure) {
    super(new BorderLayout(0, 4));
    this.workspace = workspace;
    setOpaque(false);
    roll = new PianoRoll(workspace, onFailure);

    overview = new WaveformOverview(workspace.navigation());
    transport = new TransportBar(workspace);
    drawing = new BackgroundWorker("picture", onFailure);

    JPanel below = Style.clear(new BorderLayout());
    below.add(overview, BorderLayout.NORTH);
    below.add(transport);
    add(roll);
    add(below, BorderLayout.SOUTH);
  }

  public PianoRoll roll() {
    return roll;
  }

  public void setRecording(OpenRecording found) {
    recording = found;
    drawn = null;
    roll.setSpectrogram(found.spectrogram());
    overview.setRecording(found);
  }

  /** The pictures other than the piano roll are all of the recording. */
  public boolean canShow(PlotView wanted) {
    return wanted == PlotView.ROLL || recording != null;
  }

  public PlotView view() {
    return view;
  }

  public SalienceSource source() {
    return source;
  }

  public void show(PlotView wanted, SalienceSource whose) {
    if (canShow(wanted)) {
      view = wanted;
      source = whose;
      drawn = null;
      drawing.cancel();
      if (view == PlotView.ROLL) {
        roll.setPlot(null);
      }
      roll.requestFocusInWindow();
    }
  }

  public Optional<Activity> activity() {
    return drawing.activity("Drawing", () -> show(PlotView.ROLL, source));
  }

  public void tick() {
    workspace.navigation().follow();
    if (roll.tick()) {
      roll.repaint();
      overview.repaint();
    }
    transport.tick();
    if (view != PlotView.ROLL && recording != null && drawn != workspace.document()) {
      Document document = workspace.document();
      SoundFeatures features = recording.features();
      drawn = document;
      PlotRow.Options options =
          new PlotRow.Options(view, source, ScoreSettings.defaults(), Style.theme(), 0);
      drawing.follow(
          progress ->
              PlotRow.of(
                  features, NoteBoxes.of(document.toProject().playable()), options, progress),
          roll::setPlot);
    }
  }

  public void close() {
    drawing.cancel();
  }
}
