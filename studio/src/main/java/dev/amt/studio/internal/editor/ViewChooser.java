package dev.amt.studio.internal.editor;

import dev.amt.studio.PlotView;
import dev.amt.studio.SalienceSource;
import dev.amt.studio.internal.widgets.ButtonChoice;
import java.awt.FlowLayout;
import java.util.List;
import java.util.function.BiConsumer;
import javax.swing.Box;
import javax.swing.JPanel;

/** Picks the view and, for those that show salience, whose. */
final class ViewChooser extends JPanel {
  private static final long serialVersionUID = 1L;

  private final ButtonChoice<SalienceSource> sources;
  private final ButtonChoice<PlotView> views;
  private PlotView view = PlotView.ROLL;
  private SalienceSource source = SalienceSource.KLAPURI;

  ViewChooser(BiConsumer<PlotView, SalienceSource> listener) {
    super(new FlowLayout(FlowLayout.RIGHT, 0, 4));

    setOpaque(false);
    sources =
        new ButtonChoice<>(
            List.of(SalienceSource.values()), chosen -> listener.accept(view, chosen));
    sources.setVisible(false);
    add(sources);
    add(Box.createHorizontalStrut(18));
    views =
        new ButtonChoice<>(List.of(PlotView.values()), chosen -> listener.accept(chosen, source));
    add(views);
  }

  /** Shows what is on show. */
  void show(PlotView shownView, SalienceSource shownSource) {
    view = shownView;
    source = shownSource;
    views.select(view);
    sources.select(source);
    sources.setVisible(view == PlotView.SALIENCE || view == PlotView.STAFF);
  }
}
