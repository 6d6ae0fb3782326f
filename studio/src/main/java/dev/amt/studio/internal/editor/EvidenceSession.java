package dev.amt.studio.internal.editor;

import dev.amt.engine.Analysis;
import dev.amt.engine.Latency;
import dev.amt.engine.Performance;
import dev.amt.engine.Preset;
import dev.amt.engine.Settings;
import dev.amt.studio.internal.document.Document;
import dev.amt.studio.internal.document.Draft;
import dev.amt.studio.internal.document.PartSpan;
import dev.amt.studio.internal.document.Redecoding;
import dev.amt.studio.internal.document.Suggestions;
import dev.amt.studio.internal.document.TimeSpan;
import dev.amt.studio.internal.roll.Workspace;
import dev.amt.studio.internal.widgets.BackgroundWorker;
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
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Puts the recording's evidence to work on a document: it decodes again when the settings change,
 * and keeps the suggestions in step. The audio is analysed again only if the settings need that.
 */
@SuppressWarnings("ReferenceEquality") // Whether a document was edited meanwhile.
final class EvidenceSession {
  /** An edit that takes long. It is run again if the document changes meanwhile. */
  private interface SlowEdit {
    Document run(Draft draft, Settings settings, Redecoding.Evidence evidence);
  }

  /**
   * @param passage empty for the whole
   * @param change makes the settings to use of those in force
   */
  private record Request(
      String name,
      Optional<PartSpan> passage,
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
  private final BackgroundWorker analysing = new BackgroundWorker("analysis", this::failed);
  private final BackgroundWorker editing = new BackgroundWorker("notes", this::failed);
  private final BackgroundWorker suggesting;
  private final Deque<Request> requests = new ArrayDeque<>();
  private @Nullable StoredSound sound;
  private @Nullable ExcerptEvidence evidence;
  private @Nullable Settings suggestedFor;
  private Map<List<Object>, Performance> decoded = new HashMap<>();
  private boolean declined;

  EvidenceSession(Workspace workspace, Consumer<Throwable> onFailure) {
    this.workspace = workspace;
    this.onFailure = onFailure;
    suggesting = new BackgroundWorker("suggestions", onFailure);
  }

  /** Takes a recording, with its evidence if that is known already. */
  void setRecording(StoredSound recording, Optional<Analysis> known) {
    analysing.cancel();
    sound = recording;
    declined = false;
    setEvidence(known.map(whole -> new ExcerptEvidence(whole, 0)).orElse(null));
  }

  private void setEvidence(@Nullable ExcerptEvidence next) {
    editing.cancel();
    suggesting.cancel();
    suggestedFor = null;
    workspace.setSuggestions(Suggestions.NONE);
    decoded = new HashMap<>();
    if (evidence != null) {
      evidence.close();
    }
    evidence = next;
  }

  private static Settings inForce(Document document, Optional<PartSpan> passage) {
    return passage.map(document::settingsOf).orElse(document.rest().settings());
  }

  /**
   * The settings of the selected passage or of the whole, as they will be when the work is done.
   */
  Settings settings() {
    Optional<PartSpan> passage = workspace.passage();
    Settings settings = inForce(workspace.document(), passage);
    for (Request request : requests) {
      if (request.passage().isEmpty() || request.passage().equals(passage)) {
        settings = request.change().apply(settings);
      }
    }
    return settings;
  }

  /** Changes the settings of the whole, and decodes it again. */
  void changeWhole(String name, UnaryOperator<Settings> change) {
    ask(
        new Request(
            name,
            Optional.empty(),
            change,
            (draft, settings, from) -> Redecoding.whole(draft, settings, from).document(),
            true));
  }

  /** Changes the sensitivity or the range: of the selected passage, or else of the whole. */
  void tune(String name, UnaryOperator<Settings> change) {
    Optional<PartSpan> passage = workspace.passage();
    if (passage.isEmpty()) {
      changeWhole(name, change);
    } else {
      ask(
          new Request(
              name,
              passage,
              change,
              (draft, own, from) -> Redecoding.passage(draft, passage.get(), own, from).document(),
              true));
    }
  }

  /** Takes the beats that are heard in the recording, if it is there and has any. */
  void findBars() {
    boolean listens = sound != null && workspace.document().rest().hasParts();
    SlowEdit edit =
        (draft, settings, from) ->
            draft
                .document()
                .with(
                    ScoreGuesses.barsAgain(
                        draft.document(),
                        listens ? from.decode(settings, TimeSpan.ALL).beats() : List.of()));
    ask(new Request("Find bars", Optional.empty(), same -> same, edit, listens));
  }

  void findChords() {
    SlowEdit edit =
        (draft, settings, from) ->
            draft.document().with(ScoreGuesses.chordsAgain(draft.document()));
    ask(new Request("Find chords", Optional.empty(), same -> same, edit, false));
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
  boolean hasRequests() {
    return !requests.isEmpty();
  }

  boolean hasRecording() {
    return sound != null;
  }

  /** Takes up the search for suggestions again, if it was cancelled. */
  void resume() {
    declined = false;
    if (!suggesting.isBusy() && workspace.suggestions().equals(Suggestions.NONE)) {
      suggestedFor = null;
    }
  }

  /** Starts whatever is due. */
  void tick() {
    Request next = requests.peekFirst();
    Document document = workspace.document();
    Settings wanted = next == null ? document.rest().settings() : next.settings(document);
    ExcerptEvidence kept = evidence;
    StoredSound audio = sound;
    boolean served = kept != null && kept.serves(wanted);
    if (next != null && (served || !next.decodes())) {
      if (!editing.isBusy() && !workspace.history().isChanging()) {
        run(next, wanted, kept);
      }
    } else if (kept != null && served) {
      suggest(kept, wanted.withSensitivity(1));
    } else if (audio != null && !analysing.isBusy() && !declined) {
      // What was heard as a band stays one, whatever made it so.
      boolean band =
          document.rest().hasParts()
              && wanted.preset() == Preset.AUTO
              && document.rest().settings().preset() == Preset.AUTO
              && wanted.latency() == Latency.BEST
              && wanted.suitsParts();
      Settings hearing = band ? wanted.withPreset(Preset.BAND) : wanted;
      analysing.replace(
          progress -> ExcerptEvidence.of(audio, document.rest().excerpt(), hearing, progress),
          this::setEvidence);
    }
  }

  private void run(Request request, Settings settings, @Nullable ExcerptEvidence kept) {
    Draft before = workspace.history().draft();
    Map<List<Object>, Performance> known = decoded;
    editing.follow(
        progress ->
            request
                .edit()
                .run(
                    before,
                    settings,
                    (own, span) ->
                        known.computeIfAbsent(
                            List.of(own, span),
                            key ->
                                Objects.requireNonNull(kept).decoder(progress).decode(own, span))),
        after -> {
          if (workspace.document() == before.document() && !workspace.history().isChanging()) {
            requests.remove(request);
            decoded = new HashMap<>();
            workspace
                .history()
                .apply(
                    request.name(),
                    request.key(),
                    now -> new Draft(after, now.selection().survivingIn(after)));
            if (!after
                .rest()
                .settings()
                .preset()
                .equals(before.document().rest().settings().preset())) {
              workspace.lightLeadingPart();
            }
          }
          tick();
        });
  }

  private void suggest(ExcerptEvidence kept, Settings settings) {
    if (settings.equals(suggestedFor)) {
      return;
    }
    suggestedFor = settings;
    suggesting.replace(
        progress -> Suggestions.of(settings, kept::decoder, kept.activations(settings), progress),
        workspace::setSuggestions);
  }

  Optional<Activity> activity() {
    String edit = requests.isEmpty() ? "" : requests.getFirst().name();
    return Activity.of(analysing, "Listening to the recording", this::cancel)
        .or(() -> Activity.of(editing, edit, this::cancel))
        .or(
            () ->
                Activity.of(
                    suggesting, "Looking for faint and doubtful notes", suggesting::cancel));
  }

  /** Gives up the edits that were asked for, and the analysis until it is needed again. */
  void cancel() {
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

  void close() {
    cancel();
    sound = null;
    setEvidence(null);
  }
}
