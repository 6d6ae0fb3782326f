package dev.amt.studio.internal.editor;

import dev.amt.io.FileNames;
import dev.amt.studio.internal.widgets.BackgroundWorker;
import dev.amt.studio.internal.widgets.Sidebar;
import dev.amt.studio.internal.widgets.Style;
import dev.amt.synth.Synth;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.JButton;
import org.jspecify.annotations.Nullable;

/** The export buttons, and the export that is running. */
final class ExportButtons {
  private final List<JButton> buttons = new ArrayList<>();
  private final Synth synth;
  private final BackgroundWorker worker;
  private final Consumer<Path> onSaved;
  private @Nullable DecodedNotes decoded;
  private String saving = "";

  ExportButtons(Synth synth, Consumer<Path> onSaved, Consumer<Throwable> onFailure) {
    this.synth = synth;
    this.onSaved = onSaved;
    worker = new BackgroundWorker("export", onFailure);
  }

  void addTo(Sidebar sidebar) {
    sidebar.heading("Export");
    for (ExportFormat export : ExportFormat.values()) {
      JButton button = new JButton(export.title());
      Style.button(button, "Export " + export.title(), () -> ask(button, export));
      buttons.add(button);
      sidebar.more(button);
    }
  }

  /** Takes the notes that are on show, if any. */
  void tick(@Nullable DecodedNotes shown) {
    decoded = shown;
    buttons.forEach(button -> button.setEnabled(decoded != null && !worker.isBusy()));
  }

  Optional<FileSession.Activity> activity() {
    return worker.isBusy()
        ? Optional.of(new FileSession.Activity("Saving " + saving, worker.progress(), true))
        : Optional.empty();
  }

  void cancel() {
    worker.cancel();
  }

  private void ask(JButton button, ExportFormat export) {
    DecodedNotes chosen = decoded;
    if (chosen != null) {
      FileDialogs.save(button.getRootPane(), export, chosen.recording().file())
          .ifPresent(target -> save(chosen, export, target));
    }
  }

  private void save(DecodedNotes chosen, ExportFormat export, Path target) {
    saving = FileNames.name(target);
    worker.replace(
        progress -> {
          export.write(chosen, synth, target, progress);
          return target;
        },
        onSaved);
  }
}
