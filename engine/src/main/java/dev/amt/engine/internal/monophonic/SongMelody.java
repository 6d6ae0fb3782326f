package dev.amt.engine.internal.monophonic;

import dev.amt.engine.Part;
import dev.amt.engine.internal.ActivationFrame;
import dev.amt.engine.internal.Frame;

/** The melody of a song. The others play too, so its exact pitch is the network's. */
final class SongMelody implements Lead {
  // More than a path lags.
  private static final int KEPT_FRAMES = 32;

  private final SingerPreference singer = new SingerPreference();
  private final MelodyNamer namer = new MelodyNamer();
  private final float[][] bends = new float[KEPT_FRAMES][Frame.KEYS];

  @Override
  public void weigh(ActivationFrame all, float[] sounding) {
    System.arraycopy(
        all.bends, 0, bends[Math.floorMod(all.first().index, KEPT_FRAMES)], 0, Frame.KEYS);
    singer.weigh(all, sounding);
    namer.hear(all.of(Part.ACCOMPANIMENT).sounding, all.of(Part.BASS).sounding);
  }

  @Override
  public boolean isSung() {
    return singer.isSung();
  }

  @Override
  public void start() {
    namer.start();
  }

  @Override
  public double pitch(Frame frame, int key) {
    return Frame.LOWEST_PITCH + key + bends[Math.floorMod(frame.index, KEPT_FRAMES)][key];
  }

  @Override
  public void announce(Frame frame) {
    namer.announce(frame.onset);
  }

  @Override
  public void add(double pitch) {
    namer.add(pitch);
  }

  @Override
  public int name(double pitch, int frames) {
    return namer.name(pitch, frames);
  }
}
