package dev.amt.studio.internal.sound;

import dev.amt.engine.Performance;
import dev.amt.engine.SampleSource;
import dev.amt.engine.Timeline;
import dev.amt.studio.internal.document.TimeSpan;
import dev.amt.synth.StoredSound;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.ToIntFunction;

/** A span of the recording and of the notes, each with its time counted from the span's start. */
public final class Excerpts {
  private Excerpts() {}

  /** A copy, which is silent where the recording has ended. */
  public static StoredSound of(StoredSound sound, TimeSpan span, DoubleConsumer progress) {
    int rate = sound.sampleRate();
    long start = Math.round(span.from() * rate);
    long end = Math.round(span.to() * rate);
    long[] position = {start};
    ToIntFunction<float[]> next =
        into -> {
          progress.accept((double) (position[0] - start) / Math.max(1, end - start));
          int count = (int) Math.min(into.length, end - position[0]);
          sound.read(position[0], into, count);
          position[0] += count;
          return count;
        };
    return StoredSound.of(SampleSource.of(rate, 1, next));
  }

  /** The notes that start in the span. The synthesizer plays nothing else of a performance. */
  public static Performance of(Performance played, TimeSpan span) {
    return played
        .withTimeline(Timeline.EMPTY)
        .mapTracks(track -> track.withControllers(List.of()).within(span.from(), span.to()))
        .withRecording(span.to(), played.tuningHz(), played.family())
        .delayedBy(-span.from());
  }
}
