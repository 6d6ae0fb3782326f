package dev.amt.studio.internal.view;

import dev.amt.score.ScoreSettings;
import dev.amt.studio.PlotView;
import dev.amt.studio.SalienceSource;
import dev.amt.studio.internal.document.Document;
import dev.amt.studio.internal.files.OpenRecording;
import dev.amt.studio.internal.page.PagePane;
import dev.amt.studio.internal.plot.NoteBoxes;
import dev.amt.studio.internal.plot.PlotRow;
import dev.amt.studio.internal.plot.SoundFeatures;
import dev.amt.studio.internal.roll.PianoRoll;
import dev.amt.studio.internal.roll.Workspace;
import dev.amt.studio.internal.widgets.BackgroundWorker;
import dev.amt.studio.internal.widgets.BackgroundWorker.Activity;
import dev.amt.studio.internal.widgets.Style;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.InputMap;
import javax.swing.JPanel;
import javax.swing.JSplitPane;
import org.jspecify.annotations.Nullable;

/**
 * The piano roll or another picture of one document, beside its page and over the waveform and the
 * transport.
 */
@SuppressWarnings("ReferenceEquality") // Whether the document was edited.
public final class DocumentView extends JPanel {
  private static final int DIVIDER_PIXELS = 8;

  private final Workspace workspace;
  private final PianoRoll roll;
  private final PagePane page;
  private final JSplitPane split;

  private final WaveformOverview overview;
  private final TransportBar transport;

  private final BackgroundWorker drawing;
  private @Nullable OpenRecording recording;
  private PlotView view = PlotView.ROLL;
  private SalienceSource source = SalienceSource.KLAPURI;
  private @Nullable Document drawn;

  public DocumentView(Workspace workspace, PagePane page, Consumer<Throwable> onFailure) {
    super(new BorderLayout(0, 4));
    this.workspace = workspace;
    this.page = page;
    setOpaque(false);
    roll = new PianoRoll(workspace, onFailure);

    overview = new WaveformOverview(workspace);
    transport = new TransportBar(workspace);
    drawing = new BackgroundWorker("picture", onFailure);

    JPanel below = Style.clear(new BorderLayout());
    below.add(overview, BorderLayout.NORTH);
    below.add(transport);
    roll.setMinimumSize(new Dimension(240, 100));
    // The room is shared by these sizes, and from then on in that proportion.
    roll.setPreferredSize(new Dimension(240, 100));
    page.setPreferredSize(page.getMinimumSize());
    split = new JSplitPane(JSplitPane.HORIZONTAL_SPLIT, true, roll, page);
    split.setResizeWeight(0.58);
    split.setOpaque(false);
    split.setDividerSize(DIVIDER_PIXELS);
    // It would take F6, F8 and the arrows from the menus.
    split.setInputMap(WHEN_ANCESTOR_OF_FOCUSED_COMPONENT, new InputMap());
    add(split);
    add(below, BorderLayout.SOUTH);
  }

  public PianoRoll roll() {
    return roll;
  }

  public PagePane page() {
    return page;
  }

  public void showPage(boolean shown) {
    if (shown != page.isVisible()) {
      page.setVisible(shown);
      split.setDividerSize(shown ? DIVIDER_PIXELS : 0);
      split.resetToPreferredSizes();
    }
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
    page.tick();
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
    page.close();
    drawing.cancel();
  }
}
