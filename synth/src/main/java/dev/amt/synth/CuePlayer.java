package dev.amt.synth;

import dev.amt.engine.SampleSource;
import dev.amt.synth.internal.Cue;
import dev.amt.synth.spi.BlockSynthesizer;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;

/**
 * Plays cues on some synthesizers of one kind as fast as their sum is read, each cue on the block
 * boundary nearest to its time. It never ends.
 */
final class CuePlayer implements SampleSource {
  private final Map<BlockSynthesizer, Queue<Cue>> players = new LinkedHashMap<>();
  private final int sampleRate;
  private float[] block = new float[256];
  private float[] own = block;
  private int used;
  private long rendered;

  CuePlayer(int sampleRate) {
    this.sampleRate = sampleRate;
  }

  /** Takes a synthesizer before the first read, to be closed with this player. */
  void add(BlockSynthesizer voices, List<Cue> cues) {
    players.put(voices, new ArrayDeque<>(cues));
    used = voices.blockFrames();
    block = new float[used];
    own = new float[used];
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
      if (used == block.length) {
        renderBlock();
      }
      int part = Math.min(count - done, block.length - used);
      System.arraycopy(block, used, into, done, part);
      used += part;
      done += part;
    }
    return count;
  }

  private void renderBlock() {
    double middle = (rendered + block.length / 2.0) / sampleRate;
    Arrays.fill(block, 0);
    players.forEach(
        (voices, cues) -> {
          while (!cues.isEmpty() && cues.element().seconds() < middle) {
            voices.send(cues.remove().message());
          }
          voices.render(own);
          for (int i = 0; i < block.length; i++) {
            block[i] += own[i];
          }
        });
    rendered += block.length;
    used = 0;
  }

  @Override
  public void close() {
    players.keySet().forEach(BlockSynthesizer::close);
  }
}
