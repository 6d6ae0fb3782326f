package dev.amt.studio.internal.sound;

import dev.amt.engine.SampleSource;
import dev.amt.io.project.Project;
import dev.amt.studio.internal.document.Document;
import dev.amt.studio.internal.document.EditorNote;
import dev.amt.studio.internal.document.NoteIndex;
import dev.amt.studio.internal.document.TimeSpan;
import dev.amt.studio.internal.document.TrackId;
import dev.amt.studio.internal.widgets.BackgroundWorker;
import dev.amt.synth.Resynthesis;
import dev.amt.synth.Speakers;
import dev.amt.synth.StoredSound;
import dev.amt.synth.Synth;
import dev.amt.synth.spi.BlockSynthesizer;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import javax.sound.sampled.LineUnavailableException;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/**
 * Plays a document with its recording, and sounds the notes that are touched. It holds the speakers
 * only while it does either. Call it on Swing's thread.
 */
public final class DocumentPlayer {
  private static final double LINGER_SECONDS = 4;

  /** While only touches sound, no more than this waits in the output, so that they come at once. */
  private static final double TOUCH_BUFFER_SECONDS = 0.06;

  private static final int MOST_TOUCHED = 8;

  private final Transport transport = new Transport();
  private final Supplier<Document> document;
  private final Synth synth;
  private final Consumer<Throwable> onFailure;
  private final BackgroundWorker output = new BackgroundWorker("player", this::failed);
  private final BackgroundWorker balancing;
  private final AtomicReference<@Nullable List<EditorNote>> touched = new AtomicReference<>();
  private volatile double balance = 1;
  private volatile double unheardSeconds;
  private @Nullable StoredSound sound;
  private boolean playing;
  private boolean touchFailed;

  // Only the output's thread uses these two.
  private @Nullable PlaybackMixer mixer;
  private @Nullable StoredSound mixed;

  /** The document is asked for on another thread. */
  public DocumentPlayer(Supplier<Document> document, Synth synth, Consumer<Throwable> onFailure) {
    this.document = document;
    this.synth = synth;
    this.onFailure = onFailure;
    balancing = new BackgroundWorker("balance", onFailure);
  }

  /** The tracks that are heard. */
  public Set<TrackId> audible() {
    return transport.audible(document.get());
  }

  public Transport transport() {
    return transport;
  }

  /** Takes the recording, or none, and gets the sounds ready. */
  public void setRecording(@Nullable StoredSound recording) {
    sound = recording;
    rebalance();
    if (playing) {
      play();
    } else {
      output.replace(progress -> mixerFor(recording) != null, ready -> ended());
    }
  }

  /** Makes the notes as loud as the recording again, as is needed when their sounds change. */
  public void rebalance() {
    StoredSound recording = sound;
    if (recording != null) {
      balancing.replace(progress -> measureBalance(recording, progress), found -> balance = found);
    }
  }

  /** Judged from a few seconds at the middle note; 1 if there are no notes. */
  private double measureBalance(StoredSound recording, DoubleConsumer progress) throws IOException {
    Document now = document.get();
    List<EditorNote> all = now.notes().all();
    if (all.isEmpty()) {
      return 1;
    }
    TimeSpan trial =
        TimeSpan.around(all.get(all.size() / 2).onset(), 4).within(recording.seconds());
    Project notes = now.withNotes(NoteIndex.of(now.notes().startingIn(trial))).toProject();
    try (StoredSound excerpt = Excerpts.of(recording, trial, progress);
        Resynthesis both =
            Resynthesis.render(excerpt, Excerpts.of(notes.playable(), trial), synth, progress)) {
      return both.gain() / both.sourceGain();
    }
  }

  public boolean hasRecording() {
    return sound != null;
  }

  public boolean isPlaying() {
    return playing;
  }

  public void play() {
    play(false);
  }

  private void play(boolean countingIn) {
    boolean atEnd = transport.loop().isEmpty() && seconds() > document.get().seconds() - 0.01;
    seek(atEnd ? 0 : seconds());
    if (countingIn) {
      transport.countIn(document.get().bars());
    }
    playing = true;
    start(true);
  }

  public void pause() {
    if (playing) {
      seek(seconds());
      playing = false;
      output.cancel();
    }
  }

  public void togglePlay() {
    if (playing) {
      pause();
    } else {
      play(transport.countsIn());
    }
  }

  public void seek(double seconds) {
    transport.seek(seconds);
  }

  /** The time that is being heard, which lags behind the mixing by the output's buffer. */
  public double seconds() {
    return transport.seconds(playing ? unheardSeconds : 0);
  }

  /** Sounds notes for a moment, unless they are too many to make sense together. */
  public void touch(List<EditorNote> notes) {
    if (!notes.isEmpty() && notes.size() <= MOST_TOUCHED && !touchFailed) {
      touched.set(notes);
      if (!output.isBusy()) {
        start(false);
      }
    }
  }

  public void close() {
    playing = false;
    touched.set(null);
    balancing.cancel();
    output.replace(progress -> closeMixer(), closed -> {});
  }

  private void start(boolean play) {
    StoredSound recording = sound;
    touchFailed = false;
    output.replace(stopCheck -> run(mixerFor(recording), play, stopCheck), done -> ended());
  }

  private void ended() {
    playing = false;
    if (touched.get() != null) {
      start(false);
    }
  }

  /** With no speakers, the user is told once, and not at every note that is touched. */
  private void failed(Throwable problem) {
    playing = false;
    touchFailed = true;
    touched.set(null);
    onFailure.accept(problem);
  }

  private PlaybackMixer mixerFor(@Nullable StoredSound recording) {
    if (mixer == null || !Objects.equals(mixed, recording)) {
      closeMixer();
      mixer = new PlaybackMixer(transport, document, recording, this::synthesizer);
      mixed = recording;
    }
    return mixer;
  }

  /** If the notes cannot sound, the user is told why, and the recording still plays. */
  private Optional<BlockSynthesizer> synthesizer(int rate) {
    try {
      return Optional.of(synth.open(rate));
    } catch (IOException e) {
      SwingUtilities.invokeLater(() -> onFailure.accept(e));
      return Optional.empty();
    }
  }

  private boolean closeMixer() {
    if (mixer != null) {
      mixer.close();
    }
    mixer = null;
    return true;
  }

  private boolean run(PlaybackMixer source, boolean play, DoubleConsumer stopCheck)
      throws IOException, LineUnavailableException {
    int rate = source.sampleRate();
    long[] quietFrames = {0};
    source.silence();
    try (Speakers speakers = Speakers.open(rate)) {
      ToIntFunction<float[]> next =
          block -> {
            stopCheck.accept(0);
            if (!play && speakers.waitingFrames() > TOUCH_BUFFER_SECONDS * rate) {
              LockSupport.parkNanos(2_000_000_000L * PlaybackMixer.BLOCK_FRAMES / rate);
            }
            List<EditorNote> notes = touched.getAndSet(null);
            if (notes != null) {
              source.touch(notes);
              quietFrames[0] = 0;
            }
            int count = source.mix(block, play, balance);
            quietFrames[0] += count;
            unheardSeconds = (speakers.waitingFrames() + (double) count) / rate;
            return !play && quietFrames[0] > LINGER_SECONDS * rate ? 0 : count;
          };
      speakers.play(SampleSource.of(rate, 1, next));
      return true;
    }
  }
}
