package dev.amt.studio.internal.live;

import dev.amt.engine.Patch;
import dev.amt.engine.Settings;
import dev.amt.studio.internal.widgets.SettingsControls;
import dev.amt.studio.internal.widgets.Style;
import java.awt.Color;
import java.awt.Component;
import java.awt.FlowLayout;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javax.swing.Box;
import javax.swing.ButtonGroup;
import javax.swing.Icon;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JToggleButton;
import javax.swing.SwingUtilities;

/** The patch that the live panel plays, and which of its instruments the controls show. */
public final class PatchEditor {
  private final SettingsControls controls;
  private final JPanel tabs = Style.clear(new FlowLayout(FlowLayout.LEFT, 0, 0));
  private final Runnable onChange;
  private final Consumer<Throwable> onRefusal;
  private Patch patch;
  private int selected;
  private List<?> tabsShown = List.of();

  /** The first listener hears the changes that are made here, and not {@link #show}. */
  public PatchEditor(Patch initial, Runnable onChange, Consumer<Throwable> onRefusal) {
    this.onChange = onChange;
    this.onRefusal = onRefusal;
    patch = initial;
    controls =
        new SettingsControls(
            settings(), changed -> edit(() -> patch.with(selected, changed)), onRefusal);
    show(initial);
  }

  public SettingsControls controls() {
    return controls;
  }

  /** Returns a button for each instrument, and those that add and remove one. */
  public JComponent tabs() {
    return tabs;
  }

  public Patch patch() {
    return patch;
  }

  /** Returns the instrument that the controls show, counted from 0. */
  public int selected() {
    return selected;
  }

  public Settings settings() {
    return patch.instruments().get(selected);
  }

  public void show(Patch shown) {
    patch = shown;
    selected = Math.min(selected, shown.instruments().size() - 1);
    controls.show(settings());
    List<String> labels =
        IntStream.range(0, shown.instruments().size()).mapToObj(this::label).toList();
    if (!tabsShown.equals(List.of(labels, selected))) {
      tabsShown = List.of(labels, selected);
      showTabs(labels);
    }
  }

  /** Takes a change that the user has made, or says why the patch refuses it. */
  public void edit(Supplier<Patch> change) {
    Patch before = patch;
    try {
      patch = change.get();
    } catch (IllegalArgumentException e) {
      onRefusal.accept(e);
    }
    // Not now, since a control may be in the middle of its own event.
    SwingUtilities.invokeLater(() -> show(patch));
    selected = Math.min(selected, patch.instruments().size() - 1);
    if (!patch.equals(before)) {
      onChange.run();
    }
  }

  private String label(int instrument) {
    return (instrument + 1) + "  " + Style.word(patch.instruments().get(instrument).preset());
  }

  private void showTabs(List<String> labels) {
    tabs.removeAll();
    if (labels.size() > 1) {
      ButtonGroup group = new ButtonGroup();
      for (int at = 0; at < labels.size(); at++) {
        int instrument = at;
        JToggleButton tab = new JToggleButton(labels.get(at), at == selected);
        tab.setIcon(new Swatch(RisingRoll.colourOf(at)));
        group.add(tab);
        add(Style.button(tab, "Instrument " + (at + 1), () -> select(instrument)));
      }
    }
    if (labels.size() < Patch.MOST_INSTRUMENTS) {
      JButton more = new JButton(labels.size() > 1 ? "+" : "+ Second instrument");
      add(Style.button(more, "Add an instrument", () -> edit(this::withAnother)));
      more.setToolTipText(
          "Hear another channel of the input, with its own settings and MIDI channel");
    }
    if (labels.size() > 1) {
      add(
          Style.button(
              new JButton("−"), "Remove this instrument", () -> edit(this::withoutSelected)));
    }
    tabs.revalidate();
    tabs.repaint();
  }

  private void add(JComponent button) {
    tabs.add(button);
    tabs.add(Box.createHorizontalStrut(4));
  }

  private void select(int instrument) {
    selected = instrument;
    show(patch);
  }

  /** One that heard all channels keeps the first, and the new one gets the next that is free. */
  private Patch withAnother() {
    List<Settings> all = new ArrayList<>(patch.instruments());
    all.replaceAll(
        one ->
            one.channel().isEmpty() && patch.instruments().size() == 1 ? one.withChannel(1) : one);
    int free =
        IntStream.iterate(1, next -> next + 1)
            .filter(next -> all.stream().noneMatch(one -> one.channel().orElse(0) == next))
            .findFirst()
            .orElseThrow();
    all.add(Settings.live().withChannel(free).withMidiChannel(patch.freeMidiChannel()));
    Patch more = new Patch(patch.name(), all);
    selected = all.size() - 1;
    return more;
  }

  private Patch withoutSelected() {
    List<Settings> rest = new ArrayList<>(patch.instruments());
    rest.remove(selected);
    return new Patch(patch.name(), rest);
  }

  /** The colour of an instrument's notes. */
  private record Swatch(Color colour) implements Icon {
    @Override
    public void paintIcon(Component part, Graphics graphics, int x, int y) {
      Graphics2D g = Style.smooth(graphics);
      g.setColor(colour);
      g.fillOval(x, y, getIconWidth(), getIconHeight());
      g.dispose();
    }

    @Override
    public int getIconWidth() {
      return 9;
    }

    @Override
    public int getIconHeight() {
      return getIconWidth();
    }
  }
}
