package dev.amt.app.studio;

import dev.amt.app.plot.SalienceSource;
import dev.amt.app.plot.View;
import java.awt.FlowLayout;
import java.util.List;
import java.util.function.BiConsumer;
import javax.swing.Box;
import javax.swing.JPanel;

/** Picks the view and, for those that show salience, whose. */
final class ViewChooser extends JPanel {
  private static final long serialVersionUID = 1L;

  private final BiConsumer<View, SalienceSource> listener;
  private final Choice<SalienceSource> sources;
  private View view = View.ROLL;
  private SalienceSource source = SalienceSource.KLAPURI;

  ViewChooser(BiConsumer<View, SalienceSource> listener) {
    super(new FlowLayout(FlowLayout.RIGHT, 0, 4));
    this.listener = listener;
    setOpaque(false);
    sources = new Choice<>(List.of(SalienceSource.values()), chosen -> choose(view, chosen));
    sources.setVisible(false);
    add(sources);
    add(Box.createHorizontalStrut(18));
    add(new Choice<>(List.of(View.values()), chosen -> choose(chosen, source)));
  }

  private void choose(View chosenView, SalienceSource chosenSource) {
    view = chosenView;
    source = chosenSource;
    sources.setVisible(view == View.SALIENCE || view == View.STAFF);
    listener.accept(view, source);
  }
}
