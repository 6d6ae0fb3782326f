package dev.amt.studio.internal.live;

import dev.amt.engine.Patch;
import dev.amt.engine.Settings;
import dev.amt.io.FileException;
import dev.amt.io.PatchFile;
import dev.amt.io.SafeOutput;
import dev.amt.io.TextFiles;
import dev.amt.studio.internal.widgets.BackgroundWorker;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Consumer;
import javax.swing.SwingUtilities;

/**
 * What the live panel was last left with: the devices that were chosen, and the patch as it was
 * edited. It is written in the background.
 */
public final class PanelMemory {
  private final Path deviceFile;
  private final PatchFile patchFile;
  private final Properties devices = new Properties();
  private final BackgroundWorker worker;
  private Optional<Patch> patch = Optional.empty();

  /** Reads what it can. The listener hears why not the rest, and later why it cannot write. */
  public PanelMemory(Path folder, Consumer<Throwable> onFailure) {
    deviceFile = folder.resolve("live-devices.properties");
    patchFile = new PatchFile(folder.resolve("live-patch.json"));
    worker = new BackgroundWorker("memory", onFailure);
    try {
      if (Files.exists(deviceFile)) {
        devices.load(new StringReader(TextFiles.read(deviceFile)));
      }
      patch = patchFile.read().stream().findFirst();
    } catch (IOException | FileException | IllegalArgumentException e) {
      // Later, since the panel clears its banner as it starts.
      SwingUtilities.invokeLater(() -> onFailure.accept(e));
    }
  }

  /**
   * Returns the patch that was left, with whatever these settings change on its first instrument.
   */
  public Patch patch(Settings given) {
    try {
      Patch left = patch.orElse(Patch.of(given));
      Settings first = left.instruments().get(0);
      for (Map.Entry<String, String> text : given.textsOver(Settings.live()).entrySet()) {
        first = first.with(text.getKey(), text.getValue());
      }
      return left.with(0, given.profile().map(first::withProfile).orElse(first));
    } catch (IllegalArgumentException e) {
      // What is asked for now rules out some of what was left.
      return Patch.of(given);
    }
  }

  /** Returns the device that was last chosen in the list of this name. */
  public Optional<String> device(String list) {
    return Optional.ofNullable(devices.getProperty(list));
  }

  public void keep(String list, String device) {
    devices.setProperty(list, device);
    write();
  }

  /** A profile is a file that was given for one run, so a patch with one is not kept. */
  public void keep(Patch edited) {
    if (edited.instruments().stream().allMatch(one -> one.profile().isEmpty())) {
      patch = Optional.of(edited);
      write();
    }
  }

  private void write() {
    Optional<Patch> kept = patch;
    worker.follow(
        progress -> {
          kept.ifPresent(one -> patchFile.write(List.of(one)));
          SafeOutput.write(deviceFile, out -> devices.store(out, null));
          return deviceFile;
        },
        written -> {});
  }
}
