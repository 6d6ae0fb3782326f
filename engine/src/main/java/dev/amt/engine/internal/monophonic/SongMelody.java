package dev.amt.engine.internal.monophonic;

import dev.amt.engine.InstrumentFamily;
import dev.amt.engine.Part;
import dev.amt.engine.internal.ActivationFrame;
import dev.amt.engine.internal.Frame;
import dev.amt.engine.internal.tracking.FamilyVote;

/** The melody of a song. The others play too, so its exact pitch is the network's. */
final class SongMelody implements Lead {
  // More than a path lags.
  private static final int KEPT_FRAMES = 32;
  // The network is seldom sure that an instrument leads, so where nobody sings it gains this much.
  private static final float BOOST = 2.5f;
  private static final double SUNG_SHARE = 0.4;

  private final SecondVoice harmony = new SecondVoice();
  private final FamilyVote vote;
  private final MelodyNamer namer = new MelodyNamer();
  private final float[][] bends = new float[KEPT_FRAMES][Frame.KEYS];

  SongMelody(FamilyVote vote) {
    this.vote = vote;
  }

  @Override
  public void weigh(ActivationFrame all, float[] sounding) {
    System.arraycopy(
        all.bends, 0, bends[Math.floorMod(all.first().index, KEPT_FRAMES)], 0, Frame.KEYS);
    float boost = isSung() ? 0 : BOOST;
    float[] melody = all.of(Part.MELODY).sounding;
    for (int key = 0; key < Frame.KEYS; key++) {
      sounding[key] = melody[key] * (1 + boost * (1 - all.sung[key]));
    }
    harmony.soften(sounding);
    namer.hear(all.of(Part.ACCOMPANIMENT).sounding, all.of(Part.BASS).sounding);
  }

  @Override
  public void foresee(Frame frame) {
    harmony.foresee(frame.sounding);
  }

  @Override
  public boolean isSung() {
    return vote.share(InstrumentFamily.VOICE) > SUNG_SHARE;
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
