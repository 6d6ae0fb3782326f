package dev.amt.synth.internal;

import java.io.IOException;
import java.util.List;

/** Plays cues as fast as they are read, each on the block boundary nearest to its time. */
final class CuePlayer implements Samples {
  private final Voices voices;
  private final List<Cue> cues;
  private final int sampleRate;
  private final float[] block;
  private int nextCue;
  private int used;
  private long rendered;

  CuePlayer(Voices voices, List<Cue> cues, int sampleRate) {
    this.voices = voices;
    this.cues = cues;
    this.sampleRate = sampleRate;
    block = new float[voices.blockFrames()];
    used = block.length;
  }

  @Override
  public void read(float[] into, int count) throws IOException {
    for (int done = 0; done < count; ) {
      if (used == block.length) {
        renderBlock();
      }
      int part = Math.min(count - done, block.length - used);
      System.arraycopy(block, used, into, done, part);
      used += part;
      done += part;
    }
  }

  private void renderBlock() throws IOException {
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
