package dev.amt.synth;

import dev.amt.engine.SampleSource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Adds up endless mono sources, each of which fills whatever array it is given. */
final class SummedSources implements SampleSource {
  private final List<SampleSource> sources = new ArrayList<>();
  private final int sampleRate;
  private float[] block = new float[0];

  SummedSources(int sampleRate) {
    this.sampleRate = sampleRate;
  }

  /** Takes a source, to be closed with this one. */
  void add(SampleSource source) {
    sources.add(source);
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
    block = block.length == into.length ? block : new float[into.length];
    Arrays.fill(into, 0);
    for (SampleSource source : sources) {
      source.read(block);
      for (int i = 0; i < into.length; i++) {
        into[i] += block[i];
      }
    }
    return into.length;
  }

  @Override
  public void close() {
    sources.forEach(SampleSource::close);
  }
}
