package dev.amt.studio.internal.editor;

import dev.amt.engine.Ensemble;
import dev.amt.engine.InstrumentFamily;
import dev.amt.engine.Part;
import dev.amt.engine.Preset;
import dev.amt.engine.Settings;
import dev.amt.studio.internal.document.EditorTrack;
import dev.amt.studio.internal.roll.Workspace;
import dev.amt.studio.internal.session.DecodingSession;
import dev.amt.studio.internal.session.OpenProject;
import dev.amt.studio.internal.session.Summaries;
import dev.amt.studio.internal.widgets.Choice;
import dev.amt.studio.internal.widgets.Dialogs;
import dev.amt.studio.internal.widgets.SettingsControls;
import dev.amt.studio.internal.widgets.Sidebar;
import dev.amt.studio.internal.widgets.Style;
import java.awt.Font;
import java.awt.GridLayout;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;

/** The settings and the tracks of the open document; with none, the settings of the next. */
final class EditorSidebar {
  private static final int AS_HEARD = -1;
  private static final int OTHER = -2;

  /** The programs that have a name in the list. */
  private final Map<Integer, String> programs = new LinkedHashMap<>(Map.of(AS_HEARD, "As heard"));

  private final Supplier<Optional<OpenProject>> project;
  private final Sidebar column = new Sidebar();
  private final SettingsControls controls;
  private final JLabel scope = Style.label(" ", Style.FAINT, Font.PLAIN, 12);
  private final JButton range = new JButton();
  private final JButton players = new JButton("Players…");
  private final TrackList tracks = new TrackList();
  private final Choice<Integer> instrument;
  private final Choice<Workspace.Snap> snap =
      new Choice<>(
          List.of(Workspace.Snap.values()),
          Style::word,
          chosen -> workspace().ifPresent(open -> open.setSnap(chosen)));
  private final Choice<Integer> grid =
      new Choice<>(
          Workspace.LINES_PER_BEAT,
          lines -> (lines == 1 ? "1" : "1/" + lines) + " beat",
          lines -> workspace().ifPresent(open -> open.setLinesPerBeat(lines)));
  private Settings next;

  EditorSidebar(
      Settings first, Supplier<Optional<OpenProject>> project, Consumer<Throwable> onRefusal) {
    this.project = project;
    next = first;
    controls = new SettingsControls(first, this::changed, onRefusal);
    Stream.of(InstrumentFamily.values())
        .forEach(one -> programs.put(one.program(), Style.word(one)));
    programs.put(Part.BASS.program(), "Bass");
    programs.put(OTHER, "Other General MIDI program…");
    instrument =
        new Choice<>(
            List.copyOf(programs.keySet()), one -> programs.getOrDefault(one, ""), this::choose);
    instrument.setPrototypeDisplayValue("As heard");
    instrument.setToolTipText("What plays the selected track, here and in exported files");
    scope.setName("Scope");
    scope.setHorizontalAlignment(JLabel.CENTER);
    scope.setToolTipText("Drag across a passage to set its own sensitivity and range");
    Style.button(range, "Range", () -> project.get().ifPresent(OpenProject::askForRange));
    JPanel snapping = Style.clear(new GridLayout(1, 2, 4, 0));
    snapping.add(Style.name(snap, "Snap"));
    snapping.add(Style.name(grid, "Grid step"));
    snap.setToolTipText("What a new or dragged note lands on");
    grid.setToolTipText("The grid of quantizing, the arrow keys and snapping");

    Style.button(players, "Players", this::askForPlayers);
    players.setToolTipText("Give each player of an ensemble, or each voice of a choir, a track");
    column.control("Tracks", tracks);
    column.more(players);
    column.control("Instrument", instrument);
    controls.addSensitivityTo(column);
    column.more(scope);
    column.more(range);
    column.control("Snap to", snapping);
    controls.addChoicesTo(column);
    column.gap();
    // A control that kept the keyboard would take the editor's letters and arrows for itself.
    Stream.of(column.getComponents())
        .forEach(one -> ((JComponent) one).setRequestFocusEnabled(false));
  }

  JComponent component() {
    return column.scrolling();
  }

  /** What a recording is transcribed with: as the studio was started, or set with none open. */
  Settings nextSettings() {
    return next;
  }

  private Optional<Workspace> workspace() {
    return project.get().map(OpenProject::workspace);
  }

  private void changed(Settings wanted) {
    Optional<DecodingSession> session = project.get().map(OpenProject::decoding);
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

  private void askForPlayers() {
    String hint = "Who plays, such as violin, viola, cello; SATB; a number; or off";
    Dialogs.prompt(column, "Players", hint, controls.settings().players(), this::setPlayers);
  }

  private void setPlayers(String text) {
    Ensemble typed = Ensemble.parse(text);
    UnaryOperator<Settings> edit =
        old ->
            (old.preset().hasParts() && !typed.isEmpty() ? old.withPreset(Preset.AUTO) : old)
                .withPlayers(typed);
    Settings wanted = edit.apply(controls.settings());
    project
        .get()
        .ifPresentOrElse(open -> open.decoding().changeWhole("Players", edit), () -> next = wanted);
  }

  private void choose(int program) {
    Workspace open = workspace().orElseThrow();
    EditorTrack track = open.document().track(open.track());
    IntConsumer set =
        chosen ->
            open.history().apply("Instrument", state -> state.with(track.withProgram(chosen)));
    if (program == OTHER) {
      instrument.hidePopup();
      int now = track.header().program() + 1;
      Dialogs.promptNumber(column, "General MIDI program", 128, now, one -> set.accept(one - 1));
    } else {
      set.accept(program == AS_HEARD ? open.document().rest().heardProgram(track.role()) : program);
    }
  }

  private int program(Workspace open) {
    EditorTrack track = open.document().track(open.track());
    int own = track.header().program();
    return own == open.document().rest().heardProgram(track.role())
        ? AS_HEARD
        : programs.containsKey(own) ? own : OTHER;
  }

  void tick() {
    Optional<Workspace> open = workspace();
    Settings shown = project.get().map(one -> one.decoding().settings()).orElse(next);
    if (!shown.equals(controls.settings())) {
      controls.show(shown);
    }
    scope.setText("of " + open.map(Summaries::scope).orElse("the whole recording"));
    scope.setForeground(open.flatMap(Workspace::passage).isPresent() ? Style.ACCENT : Style.FAINT);
    range.setText("Range " + Summaries.range(shown));
    range.setEnabled(open.isPresent());
    tracks.show(open);
    instrument.show(open.filter(one -> !one.track().isDrums()).map(this::program));
    snap.show(open.map(Workspace::snap));
    grid.show(open.map(one -> one.grid().linesPerBeat()));
  }
}
