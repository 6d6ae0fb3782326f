package dev.amt.app.studio;

import dev.amt.app.files.FileNames;
import dev.amt.synth.Synth;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.JButton;
import org.jspecify.annotations.Nullable;

/** The export buttons, and the export that is running. */
final class Exporter {
  private final List<JButton> buttons = new ArrayList<>();
  private final Synth synth;
  private final Lane lane;
  private final Consumer<Path> onSaved;
  private @Nullable Take take;
  private String saving = "";

  Exporter(Synth synth, Consumer<Path> onSaved, Consumer<Throwable> onFailure) {
    this.synth = synth;
    this.onSaved = onSaved;
    lane = new Lane("export", onFailure);
  }

  void addTo(Sidebar sidebar) {
    sidebar.heading("Export");
    for (Export export : Export.values()) {
      JButton button = new JButton(export.title());
      Look.button(button, "Export " + export.title(), () -> ask(button, export));
      buttons.add(button);
      sidebar.more(button);
    }
  }

  /** Takes the notes that are on show, if any. */
  void tick(@Nullable Take shown) {
    take = shown;
    buttons.forEach(button -> button.setEnabled(take != null && !lane.isBusy()));
  }

  Optional<FileSession.Activity> activity() {
    return lane.isBusy()
        ? Optional.of(new FileSession.Activity("Saving " + saving, lane.progress(), true))
        : Optional.empty();
  }

  void cancel() {
    lane.cancel();
  }

  private void ask(JButton button, Export export) {
    Take chosen = take;
    if (chosen != null) {
      Dialogs.save(button.getRootPane(), export, chosen.recording().file())
          .ifPresent(target -> save(chosen, export, target));
    }
  }

  private void save(Take chosen, Export export, Path target) {
    saving = FileNames.name(target);
    lane.replace(
        progress -> {
          export.write(chosen, synth, target, progress);
          return target;
        },
        onSaved);
  }
}
