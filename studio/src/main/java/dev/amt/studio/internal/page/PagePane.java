package dev.amt.studio.internal.page;

import dev.amt.score.Score;
import dev.amt.studio.internal.document.Document;
import dev.amt.studio.internal.document.Selection;
import dev.amt.studio.internal.document.TimeSpan;
import dev.amt.studio.internal.roll.Workspace;
import dev.amt.studio.internal.widgets.Dialogs;
import dev.amt.studio.internal.widgets.Sidebar;
import dev.amt.studio.internal.widgets.Style;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.Font;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.Timer;

/**
 * The page beside the piano roll. It follows the edits, the selection and the playhead, and a click
 * on a bar goes there.
 */
public final class PagePane extends JPanel {
  private final Workspace workspace;
  private final Supplier<String> name;
  private final PagePreview preview;
  private final PageControls controls;
  private final JLabel status = Style.label("", Style.FAINT, Font.PLAIN, 12);
  private Optional<Double> selected = Optional.empty();
  private double playhead;
  private double focus;

  /** The name is the title of a piece that has none. */
  public PagePane(Workspace workspace, Supplier<String> name, Consumer<String> onRefusal) {
    super(new BorderLayout(0, 4));
    this.workspace = workspace;
    this.name = name;
    setOpaque(false);
    preview =
        new PagePreview(
            seconds -> {
              // Or the next command would act on notes that are out of sight.
              workspace.history().select(Selection.NONE);
              workspace.navigation().goTo(seconds);
              workspace.navigation().reveal(workspace.track());
            });
    controls = new PageControls(workspace.history(), onRefusal);
    JPanel bar = Style.clear(new FlowLayout(FlowLayout.LEFT, 3, 0));
    bar.add(Style.name(controls.layout(), "Page layout"));
    bar.add(Style.name(controls.key(), "The key of the page"));
    bar.add(
        Style.button(new JButton("More…"), "Title, artist and instrument", this::askForSettings));
    status.setName("Page status");
    JPanel top = Style.clear(new BorderLayout());
    top.add(bar, BorderLayout.WEST);
    top.add(status);
    add(top, BorderLayout.NORTH);
    add(preview);
    setMinimumSize(new Dimension(160, 100));
  }

  /** The page follows while the dialog is open. */
  public void askForSettings() {
    PageControls all =
        new PageControls(
            workspace.history(), reason -> Dialogs.choose(this, "Page", reason, "Back"));
    Sidebar column = new Sidebar();
    all.addTo(column, name.get());
    all.show(true);
    Timer timer = new Timer(50, event -> all.show(true));
    timer.start();
    JOptionPane.showMessageDialog(getParent(), column, "Title and page", JOptionPane.PLAIN_MESSAGE);
    timer.stop();
  }

  public void tick() {
    controls.show(true);
    Document document = workspace.document();
    String title = name.get();
    if (!isShowing()) {
      close();
    } else if (!workspace.history().isChanging()) {
      preview.follow(
          List.of(document, title),
          document.count(true) + document.count(false),
          () -> List.of(Score.of(document.toProject().playable(), document.page(title))));
    }
    status.setText(preview.isBusy() ? " Engraving…" : "");
    // Whichever has moved last.
    Optional<Double> start = workspace.selection().extent().map(TimeSpan::from);
    double now = workspace.player().seconds();
    focus = now != playhead ? now : start.filter(any -> !start.equals(selected)).orElse(focus);
    playhead = now;
    selected = start;
    preview.mark(focus);
  }

  public boolean isSettled() {
    return !preview.isBusy();
  }

  public void close() {
    preview.withhold("");
  }
}
