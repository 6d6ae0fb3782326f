package dev.amt.engine.internal.file;

import dev.amt.engine.Preset;
import dev.amt.engine.internal.ActivationFrame;
import dev.amt.engine.internal.Cancellation;
import dev.amt.engine.internal.Clock;
import dev.amt.engine.internal.ModelOutputs;
import dev.amt.engine.internal.Scene;
import dev.amt.engine.internal.decode.Decoder;
import dev.amt.engine.internal.decode.SceneFinder;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * Holds a recording's frames back for half a minute, and tells the decoder what is being played
 * before it gets them. So the first note of a passage is decoded as well as its last.
 */
public final class Foresight implements Consumer<ActivationFrame> {
  /** The longest that a frame is held. */
  public static final int SECONDS = 32;

  private static final int HELD_FRAMES = (int) (SECONDS / Clock.HOP_SECONDS);
  private static final int BATCH_FRAMES = 100;
  // A song is only known once it has begun, and rings on after its last syllable.
  private static final int MARGIN_FRAMES = 100;
  private static final double PRICE_OF_CHANGE = 500;

  private final SceneFinder finder;
  private final Decoder decoder;
  private final ActivationFrame frame;
  private final Deque<ByteBuffer> held = new ArrayDeque<>();
  private final NavigableMap<Double, Preset> passages = new TreeMap<>();
  private int count;
  private int sinceSong = MARGIN_FRAMES;

  Foresight(boolean songs, ModelOutputs outputs, Decoder decoder) {
    this.decoder = decoder;
    finder = new SceneFinder(songs, PRICE_OF_CHANGE, HELD_FRAMES);
    frame = new ActivationFrame(outputs);
  }

  @Override
  public void accept(ActivationFrame next) {
    if (count % BATCH_FRAMES == 0) {
      held.add(count == HELD_FRAMES ? release() : frame.buffer(BATCH_FRAMES));
    }
    next.write(held.getLast());
    count++;
    decoder.foresee(next, finder.add(next.scenes));
  }

  /** Hands over all that it holds. */
  Passages finish() {
    while (!held.isEmpty()) {
      release();
    }
    return new Passages(passages);
  }

  /** Hands over the oldest batch, and returns its buffer. */
  private ByteBuffer release() {
    Cancellation.check();
    Scene[] scenes = finder.latest(count);
    ByteBuffer batch = held.remove().flip();
    for (int at = 0; batch.hasRemaining(); at++, count--) {
      frame.read(batch);
      sinceSong = scenes[at] == Scene.SONG ? 0 : Math.min(MARGIN_FRAMES, sinceSong + 1);
      Scene coming = scenes[Math.min(scenes.length - 1, at + MARGIN_FRAMES)];
      Scene scene = sinceSong < MARGIN_FRAMES || coming == Scene.SONG ? Scene.SONG : scenes[at];
      Preset preset = decoder.preset(scene);
      if (passages.isEmpty() || preset != passages.lastEntry().getValue()) {
        passages.put(passages.isEmpty() ? 0 : Clock.seconds((double) frame.first().index), preset);
      }
      decoder.decode(frame, scene);
    }
    return batch.clear();
  }
}
