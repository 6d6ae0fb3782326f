package dev.amt.synth;

import dev.amt.engine.SampleSource;
import dev.amt.synth.internal.Cue;
import dev.amt.synth.spi.BlockSynthesizer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import org.jspecify.annotations.Nullable;

/**
 * Plays cues on some synthesizers of one kind as fast as their sum is read, each cue on the block
 * boundary nearest to its time. It never ends.
 */
final class CuePlayer implements SampleSource {
  // Threads take so many blocks of a synthesizer at a time.
  private static final int SHARED_BLOCKS = 500;

  private final List<Voices> players = new ArrayList<>();
  private final int sampleRate;
  private final @Nullable ForkJoinPool pool;
  private float[] sum = new float[256];
  private int used;

  CuePlayer(int sampleRate, int threads) {
    this.sampleRate = sampleRate;
    pool = threads > 1 ? new ForkJoinPool(threads) : null;
  }

  /** Takes a synthesizer before the first read, to be closed with this player. */
  void add(BlockSynthesizer synthesizer, List<Cue> cues) {
    used = synthesizer.blockFrames() * (pool == null ? 1 : SHARED_BLOCKS);
    sum = new float[used];
    players.add(new Voices(synthesizer, cues));
  }

  @Override
  public double sampleRate() {
    return sampleRate;
  }

  @Override
  public int channels() {
    return 1;
  }

  @Override
  public int read(float[] into) {
    int count = into.length;
    for (int done = 0; done < count; ) {
      if (used == sum.length) {
        render();
      }
      int part = Math.min(count - done, sum.length - used);
      System.arraycopy(sum, used, into, done, part);
      used += part;
      done += part;
    }
    return count;
  }

  private void render() {
    if (pool == null) {
      players.forEach(Voices::render);
    } else {
      pool.invoke(ForkJoinTask.adapt(() -> players.parallelStream().forEach(Voices::render)));
    }
    Arrays.fill(sum, 0);
    for (Voices player : players) {
      for (int i = 0; i < sum.length; i++) {
        sum[i] += player.sound[i];
      }
    }
    used = 0;
  }

  @Override
  public void close() {
    if (pool != null) {
      pool.shutdown();
    }
    players.forEach(player -> player.synthesizer.close());
  }

  private final class Voices {
    final BlockSynthesizer synthesizer;
    final float[] sound = new float[sum.length];
    private final Queue<Cue> cues;
    private final float[] block;
    private long rendered;

    Voices(BlockSynthesizer synthesizer, List<Cue> cues) {
      this.synthesizer = synthesizer;
      this.cues = new ArrayDeque<>(cues);
      block = new float[synthesizer.blockFrames()];
    }

    void render() {
      for (int at = 0; at < sound.length; at += block.length, rendered += block.length) {
        double middle = (rendered + block.length / 2.0) / sampleRate;
        while (!cues.isEmpty() && cues.element().seconds() < middle) {
          synthesizer.send(cues.remove().message());
        }
        synthesizer.render(block);
        System.arraycopy(block, 0, sound, at, block.length);
      }
    }
  }
}
