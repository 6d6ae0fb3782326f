package dev.amt.studio.internal.editor;

import dev.amt.engine.SampleSource;
import dev.amt.studio.internal.widgets.BackgroundWorker;
import dev.amt.synth.Speakers;
import java.io.IOException;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import javax.sound.sampled.LineUnavailableException;

/** Plays a mixer on the speakers, which it holds only while it plays. */
final class RecordingPlayer {
  private final PlaybackMixer mixer;
  private final BackgroundWorker worker;
  private volatile long unheardFrames;
  private volatile long framesSinceSeek;

  RecordingPlayer(PlaybackMixer mixer, Consumer<Throwable> onFailure) {
    this.mixer = mixer;
    worker = new BackgroundWorker("player", onFailure);
  }

  boolean isPlaying() {
    return worker.isBusy();
  }

  void play() {
    seek(mixer.isAtEnd() ? 0 : seconds());
    worker.replace(this::run, ended -> {});
  }

  void pause() {
    double heard = seconds();
    worker.cancel();
    seek(heard);
  }

  void seek(double seconds) {
    framesSinceSeek = 0;
    mixer.seek(seconds);
  }

  /** The time that is being heard, which lags behind the mixing by the output's buffer. */
  double seconds() {
    return mixer.seconds(isPlaying() ? Math.min(unheardFrames, framesSinceSeek) : 0);
  }

  private Boolean run(DoubleConsumer stopCheck) throws IOException, LineUnavailableException {
    try (Speakers speakers = Speakers.open(mixer.sampleRate())) {
      speakers.play(
          SampleSource.of(
              mixer.sampleRate(),
              1,
              block -> {
                stopCheck.accept(0);
                return mix(block, speakers);
              }));
      return true;
    }
  }

  @SuppressWarnings("NonAtomicVolatileUpdate") // A lost update moves the playhead by one block.
  private int mix(float[] block, Speakers speakers) {
    int count = mixer.mix(block);
    framesSinceSeek += count;
    unheardFrames = speakers.waitingFrames() + (long) count;
    return count;
  }
}
