package dev.amt.app.evaluate;

import dev.amt.engine.NoteCollector;
import dev.amt.engine.Performance;
import dev.amt.engine.PerformanceListener;
import dev.amt.engine.Settings;
import dev.amt.engine.Track;
import dev.amt.engine.Transcriber;
import dev.amt.io.AudioSource;

/**
 * Plays a recording into the engine a millisecond at a time, and times each event by the audio that
 * had been played when it came. So the delays leave out computing, and are the same on any machine.
 */
final class LiveArrivals implements PerformanceListener {
  private static final double STEPS_PER_SECOND = 1000;

  private final NoteCollector notes = new NoteCollector();
  private final AudioSource audio;
  private long steps;
  private long samples;

  private LiveArrivals(AudioSource audio) {
    this.audio = audio;
  }

  /** The notes, from the arrival of their note-ons to that of their note-offs. Closes the audio. */
  static Performance of(AudioSource audio, Settings settings) {
    try (audio) {
      LiveArrivals arrivals = new LiveArrivals(audio);
      Transcriber transcriber =
          Transcriber.create(settings, audio.sampleRate(), audio.channels(), arrivals);
      try (transcriber) {
        audio.pushTo(
            (block, offset, length) -> arrivals.push(transcriber, block, offset, offset + length));
      }
      return arrivals
          .notes
          .performance()
          .withRecording(
              transcriber.positionSeconds(), transcriber.tuningHz(), transcriber.family());
    }
  }

  private void push(Transcriber transcriber, float[] block, int from, int to) {
    for (int at = from; at < to; ) {
      steps += samples == stepEnd() ? 1 : 0;
      int count = (int) Math.min(to - at, stepEnd() - samples);
      transcriber.push(block, at, count);
      at += count;
      samples += count;
    }
  }

  /** The number of samples that have been played when the present step is over. */
  private long stepEnd() {
    return ((long) (steps * audio.sampleRate() / STEPS_PER_SECOND)) * audio.channels();
  }

  @Override
  public void noteOn(Track track, int pitch, int velocity, double seconds) {
    notes.noteOn(track, pitch, velocity, steps / STEPS_PER_SECOND);
  }

  @Override
  public void bend(Track track, int pitch, double cents, double seconds) {
    notes.bend(track, pitch, cents, steps / STEPS_PER_SECOND);
  }

  @Override
  public void noteOff(Track track, int pitch, double confidence, double seconds) {
    notes.noteOff(track, pitch, confidence, steps / STEPS_PER_SECOND);
  }
}
