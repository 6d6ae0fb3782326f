package dev.amt.studio.internal.session;

import dev.amt.engine.Analysis;
import dev.amt.engine.Settings;
import dev.amt.io.FileNames;
import dev.amt.io.FileProblem;
import dev.amt.io.LyricsFiles;
import dev.amt.io.SafeOutput;
import dev.amt.io.project.Project;
import dev.amt.io.project.RecordingLink;
import dev.amt.score.Lyrics;
import dev.amt.studio.internal.document.Document;
import dev.amt.studio.internal.document.EditState;
import dev.amt.studio.internal.document.WordEdits;
import dev.amt.studio.internal.export.Export;
import dev.amt.studio.internal.export.ExportDialog;
import dev.amt.studio.internal.files.OpenRecording;
import dev.amt.studio.internal.files.OpenedFile;
import dev.amt.studio.internal.files.ProjectSaver;
import dev.amt.studio.internal.files.StudioFolder;
import dev.amt.studio.internal.page.PagePane;
import dev.amt.studio.internal.plot.Labels;
import dev.amt.studio.internal.roll.Workspace;
import dev.amt.studio.internal.view.DocumentView;
import dev.amt.studio.internal.widgets.BackgroundWorker;
import dev.amt.studio.internal.widgets.BackgroundWorker.Activity;
import dev.amt.studio.internal.widgets.Banner;
import dev.amt.studio.internal.widgets.Dialogs;
import dev.amt.synth.StoredSound;
import dev.amt.synth.Synth;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/**
 * One document with all that belongs to it while it is open: recording, activations, file and view.
 */
public final class OpenProject {
  /** A recording whose length differs by more is not the one that was transcribed. */
  private static final double SAME_LENGTH_SECONDS = 0.5;

  private static final long REFUSAL_NANOS = TimeUnit.SECONDS.toNanos(5);
  private static final String SAVE_ELSEWHERE = "Save as…";
  private static final String USE_ANYWAY = "Use it anyway";

  private static final String ANOTHER_FILE =
      " is not the file that these notes were made from, so it is not used."
          + " File → Find the recording picks another.";

  private final Synth synth;
  private final Banner banner;
  private final StudioFolder home;
  private final Workspace workspace;
  private final DecodingSession decoding;
  private final ProjectSaver saver;
  private final DocumentView view;
  private final BackgroundWorker reading;
  private final BackgroundWorker exporting;
  private @Nullable OpenRecording recording;
  private List<Integer> sounds;
  private String message = "";
  private long refusedUntil = System.nanoTime();
  private Optional<EditState> messageOf = Optional.empty();

  public OpenProject(OpenedFile opened, Synth synth, StudioFolder home, Banner banner) {
    this.home = home;
    this.synth = synth;
    this.banner = banner;
    workspace = new Workspace(opened.document(), synth, banner::error);
    decoding = new DecodingSession(workspace, banner::error, this::refuse);
    Consumer<Throwable> unsaved =
        problem -> {
          banner.error(problem);
          banner.offer(SAVE_ELSEWHERE, () -> save(true));
        };
    saver = new ProjectSaver(opened, workspace::document, home.path(), unsaved);
    view =
        new DocumentView(
            workspace,
            new PagePane(workspace, () -> FileNames.stem(saver.namesake()), banner::error),
            banner::error);
    reading = new BackgroundWorker("recording", banner::error);
    exporting = new BackgroundWorker("export", banner::error);
    sounds = sounds();
    if (opened.recording().isPresent()) {
      attach(opened.recording().get(), opened.analysis());
    } else {
      workspace.player().setRecording(null);
      saver.recording().map(RecordingLink::file).ifPresent(this::look);
    }
    if (!opened.leftOut().isEmpty()) {
      banner.warning("Left out: " + String.join("; ", opened.leftOut()));
    }
  }

  private void look(Path file) {
    if (Files.exists(file)) {
      read(file, false);
    } else {
      banner.warning(
          "The recording is no longer at "
              + file
              + ". The notes can be edited, played and exported without it.");
      banner.offer("Find it…", this::findRecording);
    }
  }

  public void findRecording() {
    Dialogs.open(view, "Find the recording", saver.namesake(), "Recordings", FileNames.AUDIO)
        .ifPresent(
            file -> {
              banner.clear();
              read(file, true);
            });
  }

  /**
   * Other music must not be decoded over the notes, so a file that differs waits for the user's
   * word. For a project with no fingerprint, picking the file is that word.
   */
  private void read(Path file, boolean picked) {
    Optional<RecordingLink> stored =
        saver.recording().filter(link -> !picked || link.fingerprint().isPresent());
    reading.replace(
        progress -> stored.filter(link -> link.differsFrom(RecordingLink.to(file))).isPresent(),
        differs -> {
          if (differs) {
            banner.warning(FileNames.name(file) + ANOTHER_FILE);
            banner.offer(USE_ANYWAY, () -> use(file));
          } else {
            use(file);
          }
        });
  }

  private void use(Path file) {
    banner.withdraw(USE_ANYWAY);
    OptionalInt channel = workspace.document().rest().excerpt().channel();
    reading.replace(
        progress -> OpenRecording.open(file, channel, progress),
        found -> attach(found, Optional.empty()));
  }

  private void attach(OpenRecording found, Optional<Analysis> known) {
    exporting.cancel();
    Optional.ofNullable(recording).ifPresent(OpenRecording::close);
    recording = found;
    workspace.player().setRecording(found.sound());
    decoding.setRecording(found.sound(), known);
    view.setRecording(found);

    List<String> warnings =
        new ArrayList<>(found.warnings().stream().map(FileProblem::toString).toList());
    double end = workspace.document().rest().excerpt().endSeconds();
    double expected = Math.min(end, workspace.document().rest().performance().durationSeconds());
    Optional<RecordingLink> stored = saver.recording();
    if (stored.filter(link -> link.bytes() == found.link().bytes()).isEmpty()
        && Math.abs(Math.min(found.sound().seconds(), end) - expected) > SAME_LENGTH_SECONDS) {
      warnings.add(
          "%s lasts %s, but the notes are of a recording of %s"
              .formatted(
                  FileNames.name(found.link().file()),
                  Labels.clock(found.sound().seconds(), 1),
                  Labels.clock(expected, 1)));
    }
    saver.relink(found.link());
    if (!warnings.isEmpty()) {
      banner.warning(String.join("; ", warnings));
    }
  }

  public Workspace workspace() {
    return workspace;
  }

  public DecodingSession decoding() {
    return decoding;
  }

  public ProjectSaver saver() {
    return saver;
  }

  public DocumentView view() {
    return view;
  }

  public String name() {
    return saver.name();
  }

  public void save(boolean underNewName) {
    if (!saver.isSaving()) {
      save(underNewName, () -> {}, () -> {});
    }
  }

  /** Asks for a name if there is none or a new one is wanted, and goes on by how that ends. */
  public void save(boolean underNewName, Runnable saved, Runnable notSaved) {
    saver
        .file()
        .filter(file -> !underNewName)
        .or(() -> ExportDialog.askForProject(view, saver.namesake()))
        .ifPresentOrElse(target -> saveAs(target, saved, notSaved), notSaved);
  }

  private void saveAs(Path target, Runnable saved, Runnable notSaved) {
    saver.save(
        target,
        () -> {
          banner.withdraw(SAVE_ELSEWHERE);
          say("Saved " + target);
          home.remember(target);
          saved.run();
        },
        () -> askAboutChangedFile(target, saved, notSaved),
        notSaved);
  }

  private void askAboutChangedFile(Path target, Runnable saved, Runnable notSaved) {
    Path beside = FileNames.unused(target);
    String question =
        FileNames.name(target)
            + " has changed on disk since you opened or saved it.\n"
            + ("Keep both saves your version as "
                + FileNames.name(beside)
                + ". Replace loses the other.");
    switch (Dialogs.choose(
        view, "The file has changed", question, "Keep both", "Replace", "Cancel")) {
      case 0 -> saveAs(beside, saved, notSaved);
      case 1 -> {
        saver.giveUpChangesOnDisk();
        saveAs(target, saved, notSaved);
      }
      default -> notSaved.run();
    }
  }

  public void export(Export export) {
    Document now = workspace.document();
    Project rest = now.rest().withRecording(saver.recording());
    Document linked = new Document(now.notes(), now.erased(), now.tracks(), now.timeline(), rest);

    Optional<StoredSound> sound = Optional.ofNullable(recording).map(OpenRecording::sound);
    Path[] own = saver.file().stream().toArray(Path[]::new);
    banner.clear();
    exporting.replace(
        progress -> {
          export.targets(linked).forEach(target -> SafeOutput.check(target, own));
          return export.write(linked, sound, synth, progress);
        },
        warnings -> {
          say(
              "Exported "
                  + (export.scope().withParts() ? "the parts beside " : "")
                  + export.target());
          if (!warnings.isEmpty()) {
            banner.warning(String.join(". ", warnings));
          }
        });
  }

  /** Whether every edit is in the document, and drawn. */
  public boolean isSettled() {
    return !workspace.history().isChanging()
        && !decoding.hasRequests()
        && view.roll().isSettled()
        && view.page().isSettled();
  }

  public boolean isExporting() {
    return exporting.isBusy();
  }

  /**
   * Whether a command may run: none does in a drag. It waits for the edit before it, on which it
   * may depend.
   */
  public boolean getReady() {
    boolean free = !view.roll().isDragging();
    if (free) {
      view.roll().stopTyping();
      workspace.history().finish();
    }
    return free;
  }

  /** Puts the words of a file under the notes. */
  public void takeLyrics(Path file) {
    takeLyrics(() -> LyricsFiles.read(file));
  }

  /** They are read on another thread. */
  public void takeLyrics(Supplier<Lyrics> lyrics) {
    banner.clear();
    Consumer<String> leftOut =
        lines -> SwingUtilities.invokeLater(() -> banner.warning("Left out: " + lines));
    decoding.edit("Lyrics", state -> WordEdits.place(state, lyrics.get(), leftOut));
  }

  /** Asks for the range of the selected passage, or of the whole. */
  public void askForRange() {
    String hint = "The pitches to listen for, such as E2-E6, in " + Summaries.scope(workspace);
    Dialogs.prompt(view, "Range", hint, Summaries.range(decoding.settings()), this::setRange);
  }

  private void setRange(String text) {
    Settings typed = Settings.defaults().with("range", text);
    decoding.tune("Range", old -> old.withRange(typed.lowestPitch(), typed.highestPitch()));
  }

  /** Puts a line in the status bar, until the document or the selection changes. */
  public void say(String text) {
    message = text;
    refusedUntil = System.nanoTime();
    messageOf = Optional.of(workspace.history().state());
  }

  /** Likewise says why a command has done nothing, and for a while so that it stands out. */
  public void refuse(String reason) {
    say(reason);
    refusedUntil += REFUSAL_NANOS;
  }

  public boolean hasRefused() {
    return hasMessage() && System.nanoTime() - refusedUntil < 0;
  }

  private boolean hasMessage() {
    return messageOf.equals(Optional.of(workspace.history().state()));
  }

  public String status() {
    return view.roll().hint().orElseGet(() -> hasMessage() ? message : Summaries.status(workspace));
  }

  public Optional<Activity> activity() {
    return exporting
        .activity("Exporting", exporting::cancel)
        .or(saver::activity)
        .or(() -> reading.activity("Reading the recording", reading::cancel))
        .or(decoding::activity)
        .or(view::activity);
  }

  /** What decides how the notes sound. */
  private List<Integer> sounds() {
    return workspace.document().tracks().stream().map(track -> track.header().program()).toList();
  }

  public void tick() {
    workspace.history().poll();
    decoding.tick();
    view.tick();
    if (!workspace.history().isChanging()) {
      saver.tick();
    }
    if (!sounds().equals(sounds)) {
      sounds = sounds();
      workspace.player().rebalance();
    }
  }

  public void close(boolean changesGivenUp) {
    banner.withdraw(SAVE_ELSEWHERE);
    banner.withdraw(USE_ANYWAY);
    exporting.cancel();
    reading.cancel();
    view.close();
    workspace.player().close();
    decoding.close();
    saver.close(changesGivenUp);
    Optional.ofNullable(recording).ifPresent(OpenRecording::close);
  }
}
