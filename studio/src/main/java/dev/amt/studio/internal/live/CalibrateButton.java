package dev.amt.studio.internal.live;

import dev.amt.engine.Calibration;
import dev.amt.engine.Patch;
import dev.amt.engine.PerformanceListener;
import dev.amt.engine.Settings;
import dev.amt.engine.Track;
import dev.amt.studio.internal.widgets.Banner;
import dev.amt.studio.internal.widgets.Style;
import java.awt.Insets;
import java.util.Locale;
import java.util.Optional;
import javax.swing.JToggleButton;
import org.jspecify.annotations.Nullable;

/** Calibrates the instrument that the controls show, and is down meanwhile. */
public final class CalibrateButton extends JToggleButton {
  private static final String IDLE = "Calibrate";

  private record Run(int instrument, Calibration calibration) {}

  private final PatchEditor editor;
  private final Banner banner;
  private final Runnable onToggle;
  private volatile @Nullable Run run;

  /** The listener is told when {@link #played} changes for that reason. */
  public CalibrateButton(PatchEditor editor, Banner banner, Runnable onToggle) {
    super(IDLE);
    this.editor = editor;
    this.banner = banner;
    this.onToggle = onToggle;
    setMargin(new Insets(5, 2, 5, 2));
    Style.button(this, IDLE, this::toggle)
        .setToolTipText(
            "Play softly and hard for a few seconds, and gate and dynamics are set for your input");
  }

  /** Returns the patch to play now: while it calibrates, with the velocities as they are heard. */
  public Patch played() {
    Run current = run;
    Patch patch = editor.patch();
    return current == null || current.instrument >= patch.instruments().size()
        ? patch
        : patch.with(
            current.instrument, Calibration.listening(patch.instruments().get(current.instrument)));
  }

  /** Returns the listener for an instrument, counted from 0. Any thread may give it events. */
  public PerformanceListener listener(int instrument) {
    return new PerformanceListener() {
      private Optional<Calibration> target() {
        return Optional.ofNullable(run)
            .filter(one -> one.instrument == instrument)
            .map(Run::calibration);
      }

      @Override
      public boolean wants(Reading reading) {
        return reading == Reading.LEVEL;
      }

      @Override
      public void level(double decibels, double seconds) {
        target().ifPresent(one -> one.level(decibels, seconds));
      }

      @Override
      public void noteOn(Track track, int pitch, int velocity, double seconds) {
        target().ifPresent(one -> one.noteOn(track, pitch, velocity, seconds));
      }

      @Override
      public void noteOff(Track track, int pitch, double confidence, double seconds) {
        target().ifPresent(one -> one.noteOff(track, pitch, confidence, seconds));
      }
    };
  }

  /** Shows the progress, and at its end sets what was found. Another instrument's tab gives up. */
  public void tick() {
    Run current = run;
    if (current == null) {
      return;
    }
    double progress = current.calibration.progress();
    setText(progress == 0 ? "Play…" : Math.round(100 * progress) + " %");
    if (current.instrument != editor.selected()) {
      cancel();
    } else if (progress >= 1) {
      Settings found = current.calibration.applyTo(editor.settings());
      editor.edit(() -> editor.patch().with(current.instrument, found));
      cancel();
      banner.warning(
          String.format(
              Locale.ROOT,
              "Calibrated: the gate is at %.0f dB, and your velocities of %d to %d now span a keyboard's range",
              found.gateDb(),
              found.dynamics().soft(),
              found.dynamics().hard()));
    }
  }

  /** Gives up, and leaves the settings as they were. */
  public void cancel() {
    if (run != null) {
      run = null;
      setSelected(false);
      setText(IDLE);
      banner.withdraw("Cancel");
      onToggle.run();
    }
  }

  private void toggle() {
    if (!isSelected()) {
      cancel();
      return;
    }
    run = new Run(editor.selected(), new Calibration());
    onToggle.run();
    banner.warning(
        "Be silent for a second. Then play as softly as you will, and then as hard: a few notes of each, for eight seconds");
    banner.offer("Cancel", this::cancel);
  }
}
