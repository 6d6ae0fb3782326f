package dev.amt.studio.internal.editor;

import dev.amt.engine.Settings;
import dev.amt.studio.internal.files.UnsavedWork;
import dev.amt.studio.internal.live.LevelMeter;
import dev.amt.studio.internal.live.LiveView;
import dev.amt.studio.internal.plot.Labels;
import dev.amt.studio.internal.sound.TakeRecorder;
import dev.amt.studio.internal.widgets.BackgroundWorker;
import dev.amt.studio.internal.widgets.Style;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Font;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;

/** A take while it is recorded: its level, its length and its notes, as they are heard live. */
final class TakeView extends JPanel {
  private final TakeRecorder recorder = new TakeRecorder();
  private final LiveView notes = new LiveView(72);
  private final LevelMeter meter = new LevelMeter();
  private final JLabel clock = Style.label("", Style.DANGER, Font.BOLD, 14);
  private final UnsavedWork work;

  /**
   * Starts to record. At the end the take is handed on if any was recorded, even after a failure.
   *
   * @param input empty for the default
   */
  TakeView(
      Optional<String> input,
      Settings live,
      Path home,
      Consumer<Optional<UnsavedWork>> onEnd,
      Consumer<Throwable> onFailure) {
    super(new BorderLayout());
    setOpaque(false);
    work = UnsavedWork.fresh(home);
    clock.setName("Take");
    clock.setPreferredSize(new Dimension(170, 30));
    JPanel bar = Style.clear(new BorderLayout(16, 0));
    bar.setBorder(BorderFactory.createEmptyBorder(0, 0, 8, 0));
    bar.add(clock, BorderLayout.WEST);
    bar.add(meter);
    bar.add(
        Style.button(new JButton("Stop and edit"), "Stop and edit", this::stop), BorderLayout.EAST);
    add(bar, BorderLayout.NORTH);
    add(notes);
    Runnable end =
        () -> {
          if (recorder.seconds() == 0) {
            work.discard();
          }
          onEnd.accept(Optional.of(work).filter(any -> recorder.seconds() > 0));
        };
    Consumer<Throwable> failed = problem -> end.run();
    BackgroundWorker.Task<Path> record =
        progress -> recorder.record(input, live, notes.instrument(0), work.newTake());
    new BackgroundWorker("take", failed.andThen(onFailure)).follow(record, file -> end.run());
  }

  void stop() {
    recorder.stop();
  }

  void tick() {

    clock.setText(
        recorder.seconds() == 0
            ? "Starting…"
            : "● Recording  " + Labels.clock(recorder.seconds(), 1));
    meter.setLevel(recorder.level());
    notes.tick(recorder.seconds() == 0 ? "" : "Play or sing");
  }
}
