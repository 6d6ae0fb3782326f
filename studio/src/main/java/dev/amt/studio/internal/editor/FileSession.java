package dev.amt.studio.internal.editor;

import dev.amt.engine.InstrumentFamily;
import dev.amt.engine.Settings;
import dev.amt.io.FileNames;
import dev.amt.score.ScoreSettings;
import dev.amt.studio.PlotView;
import dev.amt.studio.SalienceSource;
import dev.amt.studio.internal.plot.NoteBoxes;
import dev.amt.studio.internal.plot.PitchRange;
import dev.amt.studio.internal.plot.Strip;
import dev.amt.studio.internal.plot.StripFactory;
import dev.amt.studio.internal.plot.Theme;
import dev.amt.studio.internal.widgets.BackgroundWorker;
import dev.amt.synth.Resynthesis;
import dev.amt.synth.Synth;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;

/**
 * Keeps notes, picture and sound in step with the open recording and the settings. Each is made in
 * a worker of its own, so that a slow one does not hold up the others.
 */
final class FileSession {
  /** Hears of each thing when it is ready. */
  interface Listener {
    void opened(OpenRecording recording);

    void decoded(DecodedNotes decoded);

    void drawn(Strip strip);

    void rendered(Resynthesis resynthesis);

    /** The last change of settings did not take effect; these are still in force. */
    void reverted(Settings settings);

    void failed(Throwable problem);
  }

  /** Work that is worth a progress bar. */
  record Activity(String name, double progress, boolean cancellable) {}

  /** The knob must rest this long before the sound is made again. */
  private static final int SETTLE_MILLIS = 250;

  private final Listener listener;
  private final Synth synth;
  private final BackgroundWorker analysing;
  private final BackgroundWorker decoding;
  private final BackgroundWorker drawing;
  private final BackgroundWorker rendering;
  private final Timer settle;
  private Settings settings;
  private PlotView view = PlotView.ROLL;
  private SalienceSource source = SalienceSource.KLAPURI;
  private Optional<InstrumentFamily> instrument = Optional.empty();
  private @Nullable OpenRecording recording;
  private @Nullable DecodedNotes decoded;
  private @Nullable PitchRange range;
  private @Nullable Path opening;

  FileSession(Settings settings, Synth synth, Listener listener) {
    this.settings = settings;
    this.synth = synth;
    this.listener = listener;
    analysing = new BackgroundWorker("analysis", this::analysisFailed);
    decoding = new BackgroundWorker("notes", listener::failed);
    drawing = new BackgroundWorker("picture", listener::failed);
    rendering = new BackgroundWorker("sound", listener::failed);
    settle = new Timer(SETTLE_MILLIS, event -> render());
    settle.setRepeats(false);
  }

  /** The recording that is open stays until the new one is ready. */
  void open(Path file) {
    Settings wanted = settings;
    opening = file;
    analysing.replace(
        progress -> OpenRecording.open(file, wanted, progress),
        opened -> adopt(opened.recording()));
  }

  void change(Settings changed) {
    settings = changed;
    OpenRecording current = recording;
    if (current == null || opening != null) {
      return;
    }
    if (current.serves(changed)) {
      analysing.cancel();
      decode(current);
    } else {
      analysing.replace(progress -> current.analysedWith(changed, progress), this::reanalysed);
    }
  }

  /** Plays and exports the notes on this instrument; if empty, on the one that is heard. */
  void playOn(Optional<InstrumentFamily> chosen) {
    instrument = chosen;
    if (recording != null && recording.serves(settings)) {
      decode(recording);
    }
  }

  void show(PlotView shown, SalienceSource evidence) {
    view = shown;
    source = evidence;
    drawing.cancel();
    draw();
  }

  /** Gives up opening a file, or analysing with another method or latency. */
  void cancel() {
    analysing.cancel();
    opening = null;
    if (recording != null) {
      settings =
          settings
              .withMethod(recording.settings().method())
              .withLatency(recording.settings().latency());
      listener.reverted(settings);
      decode(recording);
    }
  }

  Optional<Activity> activity() {
    if (analysing.isBusy()) {
      String name = opening == null ? "Transcribing" : "Transcribing " + FileNames.name(opening);
      return Optional.of(new Activity(name, analysing.progress(), true));
    }
    if (drawing.isBusy() && drawing.progress() > 0) {
      return Optional.of(new Activity("Drawing", drawing.progress(), false));
    }
    return rendering.isBusy()
        ? Optional.of(new Activity("Making the sound", rendering.progress(), false))
        : Optional.empty();
  }

  /** Whether everything shows the latest request. */
  boolean isSettled() {
    return !settle.isRunning()
        && Stream.of(analysing, decoding, drawing, rendering).noneMatch(BackgroundWorker::isBusy);
  }

  void close() {
    analysing.cancel();
    forget();
  }

  private void forget() {
    settle.stop();
    List.of(decoding, drawing, rendering).forEach(BackgroundWorker::cancel);
    if (recording != null) {
      recording.sound().close();
    }
    recording = null;
    decoded = null;
    range = null;
  }

  private void adopt(OpenRecording opened) {
    forget();
    opening = null;
    recording = opened;
    listener.opened(opened);
    change(settings);
  }

  private void reanalysed(OpenRecording analysed) {
    recording = analysed;
    range = null;
    change(settings);
  }

  private void analysisFailed(Throwable problem) {
    cancel();
    listener.failed(problem);
  }

  private void decode(OpenRecording current) {
    Settings wanted = settings;
    Optional<InstrumentFamily> chosen = instrument;
    decoding.follow(
        progress ->
            new DecodedNotes(current, current.analysis().performance(wanted), wanted, chosen),
        this::decoded);
  }

  private void decoded(DecodedNotes latest) {
    decoded = latest;
    listener.decoded(latest);
    draw();
    rendering.cancel();
    settle.restart();
  }

  private void draw() {
    if (recording != null && decoded != null) {
      NoteBoxes boxes = NoteBoxes.of(decoded.notes());
      // The range only grows, so that the picture holds still while the sensitivity moves.
      range =
          range == null
              ? boxes.range()
              : decoded.notes().notes().isEmpty() ? range : range.union(boxes.range());
      StripFactory strips =
          new StripFactory(
              recording.features(), boxes, range, source, ScoreSettings.defaults(), Theme.DARK, 0);
      PlotView wanted = view;
      drawing.follow(progress -> strips.strip(wanted, progress), listener::drawn);
    }
  }

  private void render() {
    DecodedNotes current = decoded;
    if (current != null) {
      rendering.replace(progress -> current.render(synth, progress), listener::rendered);
    }
  }
}
