package dev.amt.synth;

import dev.amt.engine.SampleSource;
import dev.amt.synth.internal.Cue;
import dev.amt.synth.spi.BlockSynthesizer;
import java.util.List;

/**
 * Plays cues as fast as they are read, each on the block boundary nearest to its time. It never
 * ends.
 */
final class CuePlayer implements SampleSource {
  private final BlockSynthesizer voices;
  private final List<Cue> cues;
  private final int sampleRate;
  private final float[] block;
  private int nextCue;
  private int used;
  private long rendered;

  CuePlayer(BlockSynthesizer voices, List<Cue> cues, int sampleRate) {
    this.voices = voices;
    this.cues = cues;
    this.sampleRate = sampleRate;
    block = new float[voices.blockFrames()];
    used = block.length;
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
    while (nextCue < cues.size() && cues.get(nextCue).seconds() < middle) {
      voices.send(cues.get(nextCue++).message());
    }
    voices.render(block);
    rendered += block.length;
    used = 0;
  }

  @Override
  public void close() {
    voices.close();
  }
}
