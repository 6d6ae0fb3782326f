package dev.amt.studio.internal.editor;

import dev.amt.studio.internal.widgets.BackgroundWorker.Activity;
import dev.amt.studio.internal.widgets.Style;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.Font;
import java.util.Optional;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JProgressBar;

/** The bottom line: what is being done and how far it is, or a last message. */
final class ActivityBar extends JPanel {
  private static final int STEPS = 1000;

  private final JLabel text = Style.label("", Style.FAINT, Font.PLAIN, 12);
  private final JProgressBar bar = new JProgressBar(0, STEPS);
  private final JButton cancel = new JButton("Cancel");

  private Optional<Runnable> onCancel = Optional.empty();

  ActivityBar() {
    super(new BorderLayout(12, 0));
    setOpaque(false);
    setPreferredSize(new Dimension(100, 30));
    text.setName("Activity");
    bar.setPreferredSize(new Dimension(160, 5));
    cancel.setPreferredSize(new Dimension(80, 26));
    JPanel right = Style.clear(new FlowLayout(FlowLayout.RIGHT, 8, 2));

    right.add(bar);

    right.add(Style.button(cancel, "Cancel", this::cancel));
    add(text);
    add(right, BorderLayout.EAST);
  }

  void cancel() {
    onCancel.ifPresent(Runnable::run);
  }

  /** The reason why a command did nothing goes before all else. */
  void show(Optional<Activity> activity, String otherwise, boolean refusal) {
    onCancel = activity.flatMap(Activity::cancel);
    text.setText(activity.filter(any -> !refusal).map(busy -> busy.name() + "…").orElse(otherwise));
    text.setForeground(refusal ? Style.ACCENT : activity.isPresent() ? Style.INK : Style.FAINT);
    bar.setVisible(activity.isPresent());
    bar.setValue((int) (STEPS * activity.map(Activity::progress).orElse(0.0)));
    cancel.setVisible(onCancel.isPresent());
  }
}
