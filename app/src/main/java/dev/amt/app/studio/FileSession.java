package dev.amt.app.studio;

import dev.amt.app.check.Resynthesis;
import dev.amt.app.files.FileNames;
import dev.amt.app.plot.Marks;
import dev.amt.app.plot.PitchRange;
import dev.amt.app.plot.SalienceSource;
import dev.amt.app.plot.Strip;
import dev.amt.app.plot.Subject;
import dev.amt.app.plot.Theme;
import dev.amt.app.plot.View;
import dev.amt.engine.InstrumentFamily;
import dev.amt.engine.Settings;
import dev.amt.score.ScoreSettings;
import dev.amt.synth.Synth;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;

/**
 * Keeps notes, picture and sound in step with the open recording and the settings. Each is made in
 * a lane of its own, so that a slow one does not hold up the others.
 */
final class FileSession {
  /** Hears of each thing when it is ready. */
  interface Listener {
    void opened(Song song);

    void decoded(Take take);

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
  private final Lane analysing;
  private final Lane decoding;
  private final Lane drawing;
  private final Lane rendering;
  private final Timer settle;
  private Settings settings;
  private View view = View.ROLL;
  private SalienceSource source = SalienceSource.KLAPURI;
  private Optional<InstrumentFamily> instrument = Optional.empty();
  private @Nullable Song song;
  private @Nullable Take take;
  private @Nullable PitchRange range;
  private @Nullable Path opening;

  FileSession(Settings settings, Synth synth, Listener listener) {
    this.settings = settings;
    this.synth = synth;
    this.listener = listener;
    analysing = new Lane("analysis", this::analysisFailed);
    decoding = new Lane("notes", listener::failed);
    drawing = new Lane("picture", listener::failed);
    rendering = new Lane("sound", listener::failed);
    settle = new Timer(SETTLE_MILLIS, event -> render());
    settle.setRepeats(false);
  }

  /** The recording that is open stays until the new one is ready. */
  void open(Path file) {
    Settings wanted = settings;
    opening = file;
    analysing.replace(
        progress -> Song.open(file, wanted, progress), opened -> adopt(opened.song()));
  }

  void change(Settings changed) {
    settings = changed;
    Song current = song;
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
    if (song != null && song.serves(settings)) {
      decode(song);
    }
  }

  void show(View shown, SalienceSource evidence) {
    view = shown;
    source = evidence;
    drawing.cancel();
    draw();
  }

  /** Gives up opening a file, or analysing with another method or latency. */
  void cancel() {
    analysing.cancel();
    opening = null;
    if (song != null) {
      settings =
          settings.withMethod(song.settings().method()).withLatency(song.settings().latency());
      listener.reverted(settings);
      decode(song);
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
        && Stream.of(analysing, decoding, drawing, rendering).noneMatch(Lane::isBusy);
  }

  void close() {
    analysing.cancel();
    forget();
  }

  private void forget() {
    settle.stop();
    List.of(decoding, drawing, rendering).forEach(Lane::cancel);
    if (song != null) {
      song.recording().close();
    }
    song = null;
    take = null;
    range = null;
  }

  private void adopt(Song opened) {
    forget();
    opening = null;
    song = opened;
    listener.opened(opened);
    change(settings);
  }

  private void reanalysed(Song analysed) {
    song = analysed;
    range = null;
    change(settings);
  }

  private void analysisFailed(Throwable problem) {
    cancel();
    listener.failed(problem);
  }

  private void decode(Song current) {
    Settings wanted = settings;
    Optional<InstrumentFamily> chosen = instrument;
    decoding.follow(
        progress ->
            new Take(current.recording(), current.analysis().transcription(wanted), wanted, chosen),
        this::decoded);
  }

  private void decoded(Take latest) {
    take = latest;
    listener.decoded(latest);
    draw();
    rendering.cancel();
    settle.restart();
  }

  private void draw() {
    if (song != null && take != null) {
      Marks marks = Marks.of(take.notes());
      // The range only grows, so that the picture holds still while the sensitivity moves.
      range =
          range == null
              ? marks.range()
              : take.notes().notes().isEmpty() ? range : range.union(marks.range());
      Subject subject =
          new Subject(song.evidence(), marks, range, source, ScoreSettings.defaults(), Theme.DARK);
      View wanted = view;
      drawing.follow(progress -> subject.strip(wanted, progress), listener::drawn);
    }
  }

  private void render() {
    Take current = take;
    if (current != null) {
      rendering.replace(progress -> current.render(synth, progress), listener::rendered);
    }
  }
}
