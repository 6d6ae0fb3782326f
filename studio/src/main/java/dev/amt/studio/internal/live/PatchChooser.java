package dev.amt.studio.internal.live;

import dev.amt.engine.Patch;
import dev.amt.engine.Settings;
import dev.amt.io.FileException;
import dev.amt.io.PatchFile;
import dev.amt.studio.internal.widgets.Banner;
import dev.amt.studio.internal.widgets.Dialogs;
import dev.amt.studio.internal.widgets.Sidebar;
import dev.amt.studio.internal.widgets.Style;
import java.awt.GridLayout;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JPanel;

/** The saved patches: a list that loads one, and buttons that save and delete. */
public final class PatchChooser {
  private static final String UNNAMED = "Default settings";

  private final PatchFile file;
  private final PatchEditor editor;
  private final Banner banner;
  private final boolean single;
  private final DeviceChooser list;
  private final JButton save =
      Style.button(new JButton("Save…"), "Save the patch", () -> guarded(this::save));
  private final JButton delete =
      Style.button(new JButton("Delete"), "Delete the patch", () -> guarded(this::delete));
  private Patch loaded;

  /**
   * Starts from the editor's patch.
   *
   * @param single whether only one instrument can be played, so that each is listed by itself
   */
  public PatchChooser(PatchFile file, PatchEditor editor, Banner banner, boolean single) {
    this.file = file;
    this.editor = editor;
    this.banner = banner;
    this.single = single;
    loaded = unnamed();
    list =
        new DeviceChooser(UNNAMED, this::names, name -> guarded(() -> choose(name)), banner::error);
    guarded(() -> loaded = file.find(editor.patch().name()).orElse(loaded));
    if (single && !editor.patch().equals(loaded)) {
      // A host keeps only the settings, so its patch is known by those.
      guarded(
          () ->
              loaded =
                  patches()
                      .filter(patch -> patch.withName("").equals(editor.patch()))
                      .findFirst()
                      .orElse(loaded));
      editor.show(editor.patch().withName(loaded.name()));
    }
  }

  public void addTo(Sidebar sidebar) {
    JPanel buttons = Style.clear(new GridLayout(1, 2, 6, 0));
    buttons.add(save);
    buttons.add(delete);
    sidebar.control("Patch", list);
    sidebar.more(buttons);
  }

  public void refresh() {
    list.refresh();
  }

  /** Returns the patch as it was loaded or saved, which a reset goes back to. */
  public Patch loaded() {
    return loaded;
  }

  /** Shows the editor's patch by its name, and whether it has been changed. */
  public void tick() {
    String name = editor.patch().name();
    list.choose(name.isEmpty() ? UNNAMED : name);
    delete.setEnabled(!name.isEmpty());
    save.setText(editor.patch().equals(loaded) ? "Save…" : "● Save…");
  }

  /** Loads the patch at a place in the file, counted from 0, if there is one. */
  public void pick(int place) {
    guarded(() -> patches().skip(place).findFirst().ifPresent(this::load));
  }

  private static Patch unnamed() {
    return Patch.of(Settings.live());
  }

  private Stream<Patch> patches() {
    return file.read().stream()
        .flatMap(
            patch -> single && patch.instruments().size() > 1 ? split(patch) : Stream.of(patch));
  }

  private static Stream<Patch> split(Patch patch) {
    String name =
        patch
            .name()
            .substring(0, Math.min(patch.name().length(), Patch.LONGEST_NAME - " (8)".length()));
    return IntStream.range(0, patch.instruments().size())
        .mapToObj(
            at -> Patch.of(patch.instruments().get(at)).withName(name + " (" + (at + 1) + ")"));
  }

  private List<String> names() {
    return Stream.concat(
            Stream.of(UNNAMED), patches().map(Patch::name).filter(name -> !name.isEmpty()))
        .distinct()
        .toList();
  }

  private void choose(String name) {
    load(
        patches()
            .filter(patch -> patch.name().equals(name))
            .findFirst()
            .orElseGet(() -> name.equals(UNNAMED) ? unnamed() : file.named(name)));
  }

  /** No question holds up a change between two songs; what it replaces can be had back. */
  private void load(Patch patch) {
    Patch edited = editor.patch();
    Patch saved = loaded;
    loaded = patch;
    banner.clear();
    editor.edit(() -> patch);
    if (!edited.equals(saved) && !edited.equals(patch)) {
      banner.warning("The settings that you had before were not saved");
      banner.offer(
          "Go back to them",
          () -> {
            banner.clear();
            loaded = saved;
            editor.edit(() -> edited);
          });
    }
  }

  private void save() {
    Dialogs.prompt(
        banner.getParent(),
        "Save the patch",
        "Its name",
        editor.patch().name(),
        text -> {
          Patch named = editor.patch().withName(text);
          if (named.name().isEmpty() || named.name().equalsIgnoreCase(UNNAMED)) {
            throw new IllegalArgumentException("Give it a name of its own, such as Nylon guitar");
          }
          // Another program may have saved under the same name since this one was loaded.
          boolean replaces = file.find(named.name()).filter(old -> !old.equals(loaded)).isPresent();
          if (!replaces
              || Dialogs.choose(
                      banner.getParent(),
                      "The patch exists",
                      "Replace " + named.name() + "?",
                      "Replace",
                      "Cancel")
                  == 0) {
            file.save(named);
            loaded = named;
            editor.edit(() -> named);
          }
        });
  }

  /** The settings go on playing, so they can be saved again. */
  private void delete() {
    String name = file.named(editor.patch().name()).name();
    if (Dialogs.choose(
            banner.getParent(), "Delete the patch", "Delete " + name + "?", "Delete", "Cancel")
        == 0) {
      file.remove(name);
      loaded = unnamed();
      editor.edit(() -> editor.patch().withName(""));
    }
  }

  private void guarded(Runnable action) {
    try {
      action.run();
    } catch (FileException e) {
      banner.error(e);
    }
  }
}
