package dev.amt.studio.internal.session;

import dev.amt.engine.Analysis;
import dev.amt.engine.Performance;
import dev.amt.engine.Settings;
import dev.amt.engine.Timeline;
import dev.amt.studio.internal.document.Document;
import dev.amt.studio.internal.document.EditHistory;
import dev.amt.studio.internal.document.EditState;
import dev.amt.studio.internal.document.Redecoding;
import dev.amt.studio.internal.document.Suggestions;
import dev.amt.studio.internal.document.TimeSpan;
import dev.amt.studio.internal.document.TimelineGuesses;
import dev.amt.studio.internal.document.TrackSpan;
import dev.amt.studio.internal.roll.Workspace;
import dev.amt.studio.internal.widgets.BackgroundWorker;
import dev.amt.studio.internal.widgets.BackgroundWorker.Activity;
import dev.amt.synth.StoredSound;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Decodes a document again when the settings change, and keeps the suggestions in step. The audio
 * is analysed again only if the kept activations do not serve.
 */
@SuppressWarnings("ReferenceEquality") // Whether a document was edited meanwhile.
public final class DecodingSession {
  /** An edit that takes long. It is run again if the document changes meanwhile. */
  private interface SlowEdit {
    EditState run(EditState state, Settings settings, Redecoding.Source source);
  }

  /**
   * @param passage empty for the whole
   * @param change makes the settings to use of those in force
   */
  private record Request(
      String name,
      Optional<TrackSpan> passage,
      UnaryOperator<Settings> change,
      SlowEdit edit,
      boolean decodes) {
    List<Object> key() {
      return List.of(name, passage);
    }

    Settings settings(Document document) {
      return change.apply(inForce(document, passage));
    }
  }

  private final Workspace workspace;
  private final Consumer<Throwable> onFailure;
  private final Consumer<String> onNoChange;
  private final BackgroundWorker analysing = new BackgroundWorker("analysis", this::failed);
  private final BackgroundWorker editing = new BackgroundWorker("notes", this::failed);
  private final BackgroundWorker suggesting;
  private final Deque<Request> requests = new ArrayDeque<>();
  private @Nullable StoredSound sound;
  private @Nullable ExcerptActivations activations;
  private @Nullable Settings suggestedFor;
  private Map<List<Object>, Performance> decoded = new HashMap<>();
  private boolean declined;

  public DecodingSession(
      Workspace workspace, Consumer<Throwable> onFailure, Consumer<String> onNoChange) {
    this.workspace = workspace;
    this.onNoChange = onNoChange;
    this.onFailure = onFailure;
    suggesting = new BackgroundWorker("suggestions", onFailure);
  }

  /** Takes a recording, with its activations if they are known already. */
  public void setRecording(StoredSound recording, Optional<Analysis> known) {
    analysing.cancel();
    sound = recording;
    declined = false;
    setActivations(known.map(whole -> new ExcerptActivations(whole, 0)).orElse(null));
  }

  private void setActivations(@Nullable ExcerptActivations next) {
    editing.cancel();
    suggesting.cancel();
    suggestedFor = null;
    workspace.setSuggestions(Suggestions.NONE);
    decoded = new HashMap<>();
    if (activations != null) {
      activations.close();
    }
    activations = next;
  }

  private static Settings inForce(Document document, Optional<TrackSpan> passage) {
    return passage.map(document::settingsOf).orElse(document.settings());
  }

  /**
   * The settings of the selected passage or of the whole, as they will be when the work is done.
   */
  public Settings settings() {
    Optional<TrackSpan> passage = workspace.passage();
    Settings settings = inForce(workspace.document(), passage);
    for (Request request : requests) {
      if (request.passage().isEmpty() || request.passage().equals(passage)) {
        settings = request.change().apply(settings);
      }
    }
    return settings;
  }

  /** Changes the settings of the whole, and decodes it again. */
  public void changeWhole(String name, UnaryOperator<Settings> change) {
    ask(new Request(name, Optional.empty(), change, Redecoding::whole, true));
  }

  /** Changes the sensitivity or the range: of the selected passage, or else of the whole. */
  public void tune(String name, UnaryOperator<Settings> change) {
    Optional<TrackSpan> passage = workspace.passage();

    SlowEdit edit = (state, own, from) -> Redecoding.passage(state, passage.get(), own, from);
    ask(new Request(name, passage, change, passage.isEmpty() ? Redecoding::whole : edit, true));
  }

  /** Takes the beats that are heard in the recording, if it is there and has any. */
  public void findBars() {
    // Beats are heard only in a song.
    boolean listens = sound != null && workspace.document().soloist().isEmpty();
    SlowEdit edit =
        (state, settings, from) -> {
          Timeline heard =
              listens ? from.decode(settings, TimeSpan.ALL).timeline() : Timeline.EMPTY;
          return state.withTimeline(
              old -> TimelineGuesses.barsAgain(state.document(), heard.tempoMap()));
        };
    ask(new Request("Find bars", Optional.empty(), same -> same, edit, listens));
  }

  /** Finds a part of the timeline again, from the notes. */
  public void find(String name, Function<Document, Timeline> finder) {
    edit(name, state -> state.withTimeline(old -> finder.apply(state.document())));
  }

  /** Runs a slow command that needs no recording. */
  public void edit(String name, UnaryOperator<EditState> command) {
    ask(
        new Request(
            name,
            Optional.empty(),
            same -> same,
            (state, any, from) -> command.apply(state),
            false));
  }

  private void ask(Request request) {
    if (request.decodes() && sound == null) {
      onFailure.accept(new IOException("That needs the recording, which is not open"));
      return;
    }
    if (!requests.isEmpty() && requests.getLast().key().equals(request.key())) {
      requests.removeLast();
    }
    requests.addLast(request);
    declined = false;
    tick();
  }

  /** Whether an edit has been asked for, and is not in the document yet. */
  public boolean hasRequests() {
    return !requests.isEmpty();
  }

  public boolean hasRecording() {
    return sound != null;
  }

  /** Takes up the search for suggestions again, if it was cancelled. */
  public void resume() {
    declined = false;
    if (!suggesting.isBusy() && workspace.suggestions().equals(Suggestions.NONE)) {
      suggestedFor = null;
    }
  }

  /** Starts whatever is due. */
  public void tick() {
    Request next = requests.peekFirst();
    Document document = workspace.document();
    Settings wanted = next == null ? document.settings() : next.settings(document);
    ExcerptActivations kept = activations;
    StoredSound audio = sound;
    boolean served = kept != null && kept.analysis().serves(wanted);
    if (next != null && (served || !next.decodes())) {
      if (!editing.isBusy() && !workspace.history().isChanging()) {
        run(next, wanted, kept);
      }
    } else if (kept != null && served) {
      suggest(kept, document);
    } else if (audio != null && !analysing.isBusy() && !declined) {

      analysing.replace(
          progress -> ExcerptActivations.of(audio, document.rest().excerpt(), wanted, progress),
          this::setActivations);
    }
  }

  private void run(Request request, Settings settings, @Nullable ExcerptActivations kept) {
    EditState before = workspace.history().state();
    Map<List<Object>, Performance> known = decoded;
    editing.follow(
        progress -> {
          Redecoding.Source once =
              (own, span) ->
                  known.computeIfAbsent(
                      List.of(own, span),
                      key -> Objects.requireNonNull(kept).decode(own, span, progress));
          return request.edit().run(before, settings, once).document();
        },
        after -> take(request, before.document(), after));
  }

  private void take(Request request, Document before, Document after) {
    EditHistory history = workspace.history();
    if (history.document() == before && !history.isChanging()) {
      requests.remove(request);
      decoded = new HashMap<>();
      EditState next = new EditState(after, history.selection().survivingIn(after));
      if (!history.apply(request.name(), request.key(), now -> next)) {
        onNoChange.accept(request.name() + ": the result is what is there already");
      }
      if (after.settings().preset() != before.settings().preset()) {
        workspace.selectLeadingTrack();
      }
    }
    tick();
  }

  private void suggest(ExcerptActivations kept, Document document) {
    Settings settings = document.settings().withSensitivity(1);
    if (!settings.equals(suggestedFor)) {
      suggestedFor = settings;
      suggesting.replace(done -> Suggestions.of(document, kept, done), workspace::setSuggestions);
    }
  }

  public Optional<Activity> activity() {
    String edit = requests.isEmpty() ? "" : requests.getFirst().name();
    return analysing
        .activity("Listening to the recording", this::cancel)
        .or(() -> editing.activity(edit, this::cancel))
        .or(() -> suggesting.activity("Looking for faint notes", suggesting::cancel));
  }

  /** Gives up the edits that were asked for, and the analysis until it is needed again. */
  public void cancel() {
    declined = analysing.isBusy();
    analysing.cancel();
    editing.cancel();
    requests.clear();
    decoded = new HashMap<>();
  }

  private void failed(Throwable problem) {
    cancel();
    declined = true;
    onFailure.accept(problem);
  }

  public void close() {
    cancel();
    sound = null;
    setActivations(null);
  }
}
