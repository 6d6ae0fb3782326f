package dev.amt.studio.internal.editor;

import dev.amt.engine.Performance;
import dev.amt.score.ScoreSettings;
import dev.amt.studio.PlotView;
import dev.amt.studio.SalienceSource;
import dev.amt.studio.internal.document.Document;
import dev.amt.studio.internal.plot.NoteBoxes;
import dev.amt.studio.internal.plot.SoundFeatures;
import dev.amt.studio.internal.plot.StripFactory;
import dev.amt.studio.internal.plot.Theme;
import dev.amt.studio.internal.roll.PianoRoll;
import dev.amt.studio.internal.roll.Workspace;
import dev.amt.studio.internal.widgets.BackgroundWorker;
import dev.amt.studio.internal.widgets.Style;
import java.awt.BorderLayout;
import java.awt.CardLayout;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.JPanel;
import org.jspecify.annotations.Nullable;

/** The roll or another picture of one document, over the waveform and the transport. */
@SuppressWarnings("ReferenceEquality") // Whether the document was edited.
final class DocumentView extends JPanel {
  private static final long serialVersionUID = 1L;

  private final Workspace workspace;
  private final PianoRoll roll;
  private final TimelinePanel timeline;
  private final WaveformOverview overview;
  private final TransportBar transport;
  private final CardLayout cards = new CardLayout();
  private final JPanel pictures = Style.clear(cards);
  private final BackgroundWorker drawing;
  private @Nullable OpenRecording recording;
  private PlotView view = PlotView.ROLL;
  private SalienceSource source = SalienceSource.KLAPURI;
  private @Nullable Document drawn;

  DocumentView(Workspace workspace, Consumer<Throwable> onFailure) {
    super(new BorderLayout(0, 4));
    this.workspace = workspace;
    setOpaque(false);
    roll = new PianoRoll(workspace, onFailure);
    timeline = new TimelinePanel(workspace.navigation(), onFailure);
    overview = new WaveformOverview(workspace.navigation());
    transport = new TransportBar(workspace);
    drawing = new BackgroundWorker("picture", onFailure);
    pictures.add(roll, "roll");
    pictures.add(timeline, "picture");
    JPanel below = Style.clear(new BorderLayout());
    below.add(overview, BorderLayout.NORTH);
    below.add(transport);
    add(pictures);
    add(below, BorderLayout.SOUTH);
  }

  PianoRoll roll() {
    return roll;
  }

  TimelinePanel timeline() {
    return timeline;
  }

  void setRecording(OpenRecording found) {
    recording = found;
    drawn = null;
    roll.setSpectrogram(found.spectrogram());
    overview.setWaveform(found.waveform());
  }

  /** The pictures other than the roll are all of the recording. */
  boolean canShow(PlotView wanted) {
    return wanted == PlotView.ROLL || recording != null;
  }

  PlotView view() {
    return view;
  }

  SalienceSource source() {
    return source;
  }

  void show(PlotView wanted, SalienceSource evidence) {
    if (canShow(wanted)) {
      view = wanted;
      source = evidence;
      drawn = null;
      drawing.cancel();
      if (view == PlotView.ROLL) {
        timeline.clear();
      }
      cards.show(pictures, view == PlotView.ROLL ? "roll" : "picture");
      takeKeys();
    }
  }

  /** Or some button would get the keyboard, and with it the space bar. */
  void takeKeys() {
    (view == PlotView.ROLL ? roll : timeline).requestFocusInWindow();
  }

  Optional<Activity> activity() {
    return Activity.of(drawing, "Drawing", () -> show(PlotView.ROLL, source));
  }

  void tick() {
    workspace.navigation().follow();
    roll.tick();
    timeline.tick();
    overview.tick();
    transport.tick();
    if (view != PlotView.ROLL && recording != null && drawn != workspace.document()) {
      draw(workspace.document(), recording.features(), view, source);
    }
  }

  private void draw(
      Document document, SoundFeatures features, PlotView wanted, SalienceSource evidence) {
    drawn = document;
    Theme staves = Style.isLight() ? Theme.PAPER : Theme.DARK;
    drawing.follow(
        progress -> {
          Performance played = document.toProject().performance();
          ScoreSettings plain = ScoreSettings.defaults();
          ScoreSettings inKey = document.rest().key().map(plain::withKey).orElse(plain);
          ScoreSettings score =
              document.rest().timeSignature().map(inKey::withTimeSignature).orElse(inKey);
          return new StripFactory(
                  features,
                  NoteBoxes.of(played),
                  played.drums(),
                  evidence,
                  document.rest().beats(),
                  score,
                  staves,
                  0)
              .strip(wanted, progress);
        },
        timeline::setStrip);
  }

  void close() {
    drawing.cancel();
  }
}
