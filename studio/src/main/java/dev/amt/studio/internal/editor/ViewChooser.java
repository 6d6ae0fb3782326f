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

  private final BiConsumer<PlotView, SalienceSource> listener;
  private final ButtonChoice<SalienceSource> sources;
  private PlotView view = PlotView.ROLL;
  private SalienceSource source = SalienceSource.KLAPURI;

  ViewChooser(BiConsumer<PlotView, SalienceSource> listener) {
    super(new FlowLayout(FlowLayout.RIGHT, 0, 4));
    this.listener = listener;
    setOpaque(false);
    sources = new ButtonChoice<>(List.of(SalienceSource.values()), chosen -> choose(view, chosen));
    sources.setVisible(false);
    add(sources);
    add(Box.createHorizontalStrut(18));
    add(new ButtonChoice<>(List.of(PlotView.values()), chosen -> choose(chosen, source)));
  }

  private void choose(PlotView chosenView, SalienceSource chosenSource) {
    view = chosenView;
    source = chosenSource;
    sources.setVisible(view == PlotView.SALIENCE || view == PlotView.STAFF);
    listener.accept(view, source);
  }
}
