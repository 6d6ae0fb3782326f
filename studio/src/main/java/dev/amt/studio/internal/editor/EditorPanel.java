package dev.amt.studio.internal.editor;

import dev.amt.engine.Settings;
import dev.amt.io.FileException;
import dev.amt.io.FileNames;
import dev.amt.io.LyricsFiles;
import dev.amt.io.project.ProjectFile;
import dev.amt.studio.internal.document.Document;
import dev.amt.studio.internal.export.ExportDialog;
import dev.amt.studio.internal.files.OpenedFile;
import dev.amt.studio.internal.files.StudioFolder;
import dev.amt.studio.internal.files.UnsavedWork;
import dev.amt.studio.internal.menu.EditorMenus;
import dev.amt.studio.internal.plot.Labels;
import dev.amt.studio.internal.session.OpenProject;
import dev.amt.studio.internal.session.Summaries;
import dev.amt.studio.internal.view.DocumentView;
import dev.amt.studio.internal.widgets.BackgroundWorker;
import dev.amt.studio.internal.widgets.BackgroundWorker.Activity;
import dev.amt.studio.internal.widgets.Banner;
import dev.amt.studio.internal.widgets.CommandMenu;
import dev.amt.studio.internal.widgets.Dialogs;
import dev.amt.studio.internal.widgets.Style;
import dev.amt.synth.Synth;
import java.awt.BorderLayout;
import java.awt.Font;
import java.awt.GridLayout;
import java.io.IOException;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;

/** The editor: it opens, records and leaves documents, one at a time, and loses none unasked. */
@SuppressWarnings("ReferenceEquality") // Whether a document was edited.
public final class EditorPanel extends JPanel {
  private static final int FRAME_MILLIS = 33;

  /** The banner floats above the transport and the bottom line. */
  private static final int TRANSPORT_PIXELS = 70;

  private static final String EXPORTING = "An export is still being written.";
  private static final String FORMATS =
      "It reads WAV, AIFF, FLAC, MP3, Ogg, Opus and M4A, and MIDI files";

  private final Banner banner = new Banner();
  private final JLabel title = Style.label("No recording", Style.INK, Font.BOLD, 16);
  private final JLabel summary = Style.label(" ", Style.FAINT, Font.PLAIN, 12);
  private final JPanel body = Style.clear(new BorderLayout());
  private final DropZone dropZone = new DropZone();
  private final ActivityBar activity = new ActivityBar();
  private final Timer timer = new Timer(FRAME_MILLIS, event -> tick());
  private final BackgroundWorker opening = new BackgroundWorker("open", this::openingFailed);
  private final ExportDialog exportDialog = new ExportDialog();
  private final EditorMenus menus = EditorMenus.of(this::inFront);
  private final EditorToolbar toolbar = new EditorToolbar(menus, this::export);
  private final EditorSidebar sidebar;
  private final Synth synth;
  private final StudioFolder home;
  private @Nullable OpenProject project;
  private @Nullable TakeView take;
  private @Nullable UnsavedWork openingWork;
  private @Nullable Document givenUp;
  private String openingName = "";
  private boolean showsPage;

  public EditorPanel(Settings settings, Synth synth, StudioFolder home) {
    super(new BorderLayout());
    this.synth = synth;
    this.home = home;
    showsPage = !home.prefers(StudioFolder.Preference.NO_PAGE);
    menus.view().toggle("menu P", "Page", () -> showsPage, this::togglePage);

    sidebar = new EditorSidebar(settings, this::shown, banner::error);
    add(sidebar.component(), BorderLayout.WEST);
    add(stage());
    showBody();
  }

  private JComponent stage() {
    dropZone.offer(home.recent(), this::open);
    summary.setName("Summary");
    title.setName("Title");
    JPanel names = Style.clear(new GridLayout(2, 1));
    names.add(title);
    names.add(summary);
    JPanel heading = Style.panel(new BorderLayout(12, 0), Style.STAGE, 6, 0);
    heading.add(names);
    heading.add(toolbar, BorderLayout.EAST);
    JPanel content = Style.panel(new BorderLayout(), Style.STAGE, 0, 12);
    content.add(heading, BorderLayout.NORTH);
    content.add(body);
    content.add(activity, BorderLayout.SOUTH);
    return banner.over(content, TRANSPORT_PIXELS);
  }

  /** The open document, unless a take is being recorded in its place. */
  Optional<OpenProject> shown() {
    return Optional.ofNullable(take == null ? project : null);
  }

  private Optional<OpenProject> inFront() {
    return shown().filter(any -> isShowing());
  }

  private void onView(Consumer<DocumentView> action) {
    shown().map(OpenProject::view).ifPresent(action);
  }

  public EditorMenus menus() {
    return menus;
  }

  /** Adds the commands on the document's files. */
  public void addFileItems(CommandMenu menu) {
    BooleanSupplier ready = () -> inFront().filter(OpenProject::getReady).isPresent();
    BooleanSupplier idle = () -> !shown().orElseThrow().isExporting();
    Runnable busy = () -> shown().orElseThrow().refuse(EXPORTING);
    menu.item("menu S", "Save", () -> shown().orElseThrow().save(false)).when(ready);
    menu.item("menu shift S", "Save as…", () -> shown().orElseThrow().save(true)).when(ready);
    menu.item("menu T", "Title and page…", () -> onView(it -> it.page().askForSettings()))
        .when(ready);
    menu.item("menu E", "Export…", this::export).when(ready);
    menu.item("menu shift O", "Find the recording…", () -> shown().orElseThrow().findRecording())
        .when(ready)
        .when(idle, busy);
    menu.item("shift ESCAPE", "Cancel the work", activity::cancel)
        .when(() -> activity().flatMap(Activity::cancel).isPresent());
  }

  private void togglePage() {
    showsPage = !showsPage;
    try {
      home.prefer(StudioFolder.Preference.NO_PAGE, !showsPage);
    } catch (FileException e) {
      banner.error(e);
    }
  }

  private void export() {
    OpenProject open = shown().orElseThrow();
    if (open.isExporting()) {
      open.refuse(EXPORTING);
    } else {
      open.view().roll().stopTyping();
      exportDialog
          .ask(this, open.workspace().history(), open.saver().namesake())
          .ifPresent(open::export);
    }
  }

  /** Asks for a recording, a project or a MIDI file. */
  public Optional<Path> askForFile() {
    Path beside =
        shown()
            .map(open -> open.saver().namesake())
            .or(() -> home.recent().stream().findFirst())
            .orElse(Path.of("any"));
    List<String> extensions =
        Stream.of(FileNames.AUDIO, FileNames.MIDI, Set.of(ProjectFile.EXTENSION))
            .flatMap(Set::stream)
            .toList();
    return Dialogs.open(this, "Open", beside, "Recordings, projects and MIDI files", extensions);
  }

  /** The document that is open stays until the new one is ready. An LRC file gives it its words. */
  public void open(Path file) {
    if (FileNames.extension(file).equals(LyricsFiles.EXTENSION)) {
      shown()
          .ifPresentOrElse(
              open -> open.takeLyrics(file),
              () -> banner.warning("Open the song first, and then its lyrics"));
      return;
    }
    Settings settings = sidebar.nextSettings();
    String verb = OpenedFile.holdsNotesByName(file) ? "Opening " : "Transcribing ";
    leave(
        () ->
            startOpening(
                verb + FileNames.name(file), progress -> OpenedFile.of(file, settings, progress)));
  }

  private void open(UnsavedWork work) {
    Settings settings = sidebar.nextSettings();
    startOpening("Opening " + work.describe(), progress -> OpenedFile.of(work, settings, progress));
    openingWork = work;
  }

  private void startOpening(String name, BackgroundWorker.Task<OpenedFile> task) {
    cancelOpening();
    banner.clear();
    openingName = name;
    opening.replace(
        task,
        opened -> {
          openingWork = null;
          // The user may have gone on editing meanwhile.
          leave(() -> adopt(opened), opened::close);
        });
    tick();
  }

  private void cancelOpening() {
    opening.cancel();
    if (openingWork != null) {
      openingWork.release();
      banner.warning("It stays in " + openingWork.content() + ", and is offered at the next start");
    }
    openingWork = null;
  }

  /** The open document stays, and with it the changes that were given up to make room. */
  private void stayOpen() {
    cancelOpening();
    givenUp = null;
  }

  private void openingFailed(Throwable problem) {
    stayOpen();
    banner.error(problem);
  }

  private void adopt(OpenedFile opened) {
    closeProject();
    OpenProject next = new OpenProject(opened, synth, home, banner);
    project = next;
    next.view().showPage(showsPage);
    opened.file().ifPresent(home::remember);
    next.view().roll().setContextMenus(menus::popup);
    showBody();
  }

  private void closeProject() {
    if (project != null) {
      project.close(project.workspace().document() == givenUp);
    }
    project = null;
    givenUp = null;
  }

  /** Goes on once nothing would be lost: all is saved, or the user has given it up. */
  public void leave(Runnable then) {
    leave(then, () -> {});
  }

  private void leave(Runnable then, Runnable otherwise) {
    OpenProject open = project;
    onView(it -> it.roll().stopTyping());
    shown().ifPresent(one -> one.workspace().history().finish());
    if (take != null) {
      banner.warning("Stop the take first");
      otherwise.run();
    } else if (open != null && open.saver().isSaving()) {
      BackgroundWorker.soon(() -> leave(then, otherwise));
    } else if (open != null
        && open.isExporting()
        && Dialogs.choose(this, "Exporting", EXPORTING, "Give it up", "Wait") != 0) {
      otherwise.run();
    } else if (open == null
        || !open.saver().hasChanges()
        || open.workspace().document() == givenUp) {
      then.run();
    } else {
      String question =
          open.saver().file().isPresent()
              ? "Save the changes to " + open.name() + "?"
              : "Save your work on “"
                  + open.name()
                  + "” as a project?\nA project keeps the notes and your edits. The file that you opened stays as it is.";
      switch (Dialogs.choose(this, "Unsaved changes", question, "Save", "Don't save", "Cancel")) {
        case 0 -> open.save(false, () -> leave(then, otherwise), otherwise);
        case 1 -> {
          givenUp = open.workspace().document();
          then.run();
        }
        default -> otherwise.run();
      }
    }
  }

  /** Offers what a studio that was killed has left, and returns whether some is being opened. */
  public boolean offerUnsavedWork() {
    boolean recovering = false;
    try {
      for (UnsavedWork work : UnsavedWork.abandoned(home.path())) {
        String time =
            DateTimeFormatter.ofPattern("d MMMM, HH:mm", Locale.ENGLISH)
                .format(work.changed().atZone(ZoneId.systemDefault()));
        String question = "The studio ended without saving " + work.describe() + " (" + time + ").";
        switch (recovering
            ? -1
            : Dialogs.choose(this, "Unsaved work", question, "Recover", "Discard", "Later")) {
          case 0 -> {
            open(work);
            recovering = true;
          }
          case 1 -> work.discard();
          default -> work.release();
        }
      }
    } catch (IOException e) {
      banner.error(new FileException(home.path(), e));
    }
    return recovering;
  }

  public boolean isRecording() {
    return take != null;
  }

  /** Starts a take from an input (empty for the default), or ends the take and opens it. */
  public void toggleRecording(Optional<String> input, Settings live) {
    if (take != null) {
      take.stop();
      return;
    }
    leave(
        () -> {
          cancelOpening();
          banner.clear();
          pause();
          take = new TakeView(input, live, home.path(), this::recorded, banner::error);
          showBody();
        });
  }

  private void recorded(Optional<UnsavedWork> work) {
    take = null;
    showBody();
    work.ifPresentOrElse(isDisplayable() ? this::open : UnsavedWork::release, this::stayOpen);
  }

  private void showBody() {
    body.requestFocusInWindow();
    body.removeAll();
    body.add(take != null ? take : project != null ? project.view() : dropZone);
    body.revalidate();
    body.repaint();
    // Or some button would get the keyboard, and with it the space bar.
    onView(it -> it.roll().requestFocusInWindow());
    tick();
  }

  /** Stops playing. */
  public void pause() {
    shown().ifPresent(open -> open.workspace().player().pause());
  }

  public void failed(Throwable problem) {
    banner.error(problem);
  }

  /** The name of the document, marked if it has changes; empty if there is none. */
  String documentName() {
    return shown()
        .map(open -> Labels.printable(open.name()) + (open.saver().hasChanges() ? " •" : ""))
        .orElse("");
  }

  /** Whether all the work that was asked for is done. */
  boolean isSettled() {
    tick();
    return activity().isEmpty() && take == null && shown().map(OpenProject::isSettled).orElse(true);
  }

  @Override
  public void addNotify() {
    super.addNotify();
    timer.start();
  }

  @Override
  public void removeNotify() {
    timer.stop();
    cancelOpening();
    closeProject();
    Optional.ofNullable(take).ifPresent(TakeView::stop);
    super.removeNotify();
  }

  private Optional<Activity> activity() {
    return opening
        .activity(openingName, this::stayOpen)
        .or(() -> shown().flatMap(OpenProject::activity));
  }

  private void tick() {
    onView(it -> it.showPage(showsPage));
    Optional.ofNullable(project).ifPresent(OpenProject::tick);
    Optional.ofNullable(take).ifPresent(TakeView::tick);
    sidebar.tick();
    title.setText(take != null ? "New take" : project == null ? "No recording" : documentName());
    summary.setText(shown().map(open -> Summaries.of(open.workspace().document())).orElse(" "));
    toolbar.show(shown());
    dropZone.setBusy(opening.isBusy());
    activity.show(
        activity(),
        shown().map(OpenProject::status).orElse(project == null && take == null ? FORMATS : ""),
        shown().filter(OpenProject::hasRefused).isPresent());
  }
}
