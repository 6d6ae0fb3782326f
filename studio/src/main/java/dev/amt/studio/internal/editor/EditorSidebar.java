package dev.amt.studio.internal.editor;

import dev.amt.engine.InstrumentFamily;
import dev.amt.engine.Preset;
import dev.amt.engine.Settings;
import dev.amt.studio.internal.document.Document;
import dev.amt.studio.internal.document.PartSpan;
import dev.amt.studio.internal.widgets.SettingsControls;
import dev.amt.studio.internal.widgets.Sidebar;
import dev.amt.studio.internal.widgets.Style;
import java.awt.Component;
import java.awt.Container;
import java.awt.Font;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JScrollPane;

/** The settings and the parts of the open document; with none, the settings of the next. */
final class EditorSidebar extends JScrollPane {
  private static final long serialVersionUID = 1L;
  private static final List<InstrumentFamily> FAMILIES = List.of(InstrumentFamily.values());

  private final Supplier<Optional<OpenProject>> project;
  private final SettingsControls controls;
  private final JLabel scope = Style.label(" ", Style.FAINT, Font.PLAIN, 12);
  private final JButton range = new JButton();
  private final JComboBox<String> instrument = new JComboBox<>(new String[] {"As heard"});
  private final PartList parts;
  private final SnapControls snapping;
  private Settings next;

  EditorSidebar(
      Settings first, Supplier<Optional<OpenProject>> project, Consumer<Throwable> onRefusal) {
    this.project = project;
    next = first;
    controls = new SettingsControls(first, this::changed);
    controls.onRefusal(onRefusal);
    parts = new PartList(() -> project.get().map(OpenProject::workspace));
    snapping = new SnapControls(() -> project.get().map(OpenProject::workspace));
    FAMILIES.forEach(family -> instrument.addItem(Style.word(family)));
    instrument.setToolTipText("What plays the notes of one instrument, here and in exported files");
    instrument.addActionListener(event -> project.get().ifPresent(this::chooseInstrument));
    scope.setName("Scope");
    scope.setHorizontalAlignment(JLabel.CENTER);
    scope.setToolTipText("Drag across a passage to set its own sensitivity and range");
    Style.button(range, "Range", () -> project.get().ifPresent(Prompts::range));

    Sidebar column = new Sidebar();
    column.heading("Parts");
    column.more(parts);
    controls.addSensitivityTo(column);
    column.more(scope);
    column.more(range);
    column.control("Snap to", snapping);
    controls.addChoicesTo(column);
    column.control("Instrument", instrument);
    column.gap();
    leaveTheKeys(column);
    setViewportView(column);
    setBorder(BorderFactory.createEmptyBorder());
    setHorizontalScrollBarPolicy(HORIZONTAL_SCROLLBAR_NEVER);
  }

  /** A control that kept the keyboard would take the editor's letters and arrows for itself. */
  private static void leaveTheKeys(Container column) {
    for (Component control : column.getComponents()) {
      if (control instanceof JComponent part) {
        part.setRequestFocusEnabled(false);
      }
    }
  }

  /** What a recording is transcribed with: as the studio was started, or set with none open. */
  Settings nextSettings() {
    return next;
  }

  private void changed(Settings wanted) {
    Optional<EvidenceSession> session = project.get().map(OpenProject::evidence);
    if (session.isEmpty()) {
      next = wanted;
    } else if (wanted.sensitivity() != session.get().settings().sensitivity()) {
      session.get().tune("Sensitivity", old -> old.withSensitivity(wanted.sensitivity()));
    } else {
      // By way of a preset that goes with every method.
      UnaryOperator<Settings> method =
          old ->
              old.withPreset(Preset.AUTO).withMethod(wanted.method()).withLatency(wanted.latency());
      session.get().changeWhole("Settings", old -> method.apply(old).withPreset(wanted.preset()));
    }
  }

  private void chooseInstrument(OpenProject open) {
    int index = instrument.getSelectedIndex();
    Optional<InstrumentFamily> family =
        index == 0 ? Optional.empty() : Optional.of(FAMILIES.get(index - 1));
    open.workspace()
        .history()
        .apply("Instrument", draft -> draft.withRest(rest -> rest.withInstrument(family)));
  }

  void tick() {
    Optional<OpenProject> open = project.get();
    Settings shown = open.map(one -> one.evidence().settings()).orElse(next);
    if (!shown.equals(controls.settings())) {
      controls.show(shown);
    }
    Optional<PartSpan> passage = open.flatMap(one -> one.workspace().passage());
    scope.setText(
        passage
            .map(Summaries::passage)
            .orElse(
                "of the "
                    + open.map(one -> Summaries.whole(one.workspace().document()))
                        .orElse("whole recording")));
    scope.setForeground(passage.isPresent() ? Style.ACCENT : Style.FAINT);
    range.setText("Range " + Summaries.range(shown));
    range.setEnabled(open.isPresent());
    Optional<Document> document = open.map(one -> one.workspace().document());
    int family =
        document.flatMap(one -> one.rest().instrument()).map(FAMILIES::indexOf).orElse(-1) + 1;
    if (family != instrument.getSelectedIndex() && !instrument.isPopupVisible()) {
      instrument.setSelectedIndex(family);
    }
    instrument.setEnabled(document.filter(one -> !one.hasParts()).isPresent());
    parts.tick();
    snapping.tick();
  }
}
