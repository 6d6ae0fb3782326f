package dev.amt.engine.internal.monophonic;

import dev.amt.engine.Part;
import dev.amt.engine.internal.ActivationFrame;
import dev.amt.engine.internal.Frame;

/**
 * In a song that is sung, an instrument that fills the singer's rests is no melody. The network
 * remembers too little to know that. A solo counts once the singer has long been silent.
 */
final class SingerPreference {
  private static final float SURE = 0.5f;
  // Each frame of singing adds this much of what is missing; half is forgotten in 7 seconds.
  private static final float LEARNING = 0.05f;
  private static final float KEEPING = 0.9984f;
  // The most of an instrument's activation that is taken away.
  private static final float STRENGTH = 0.9f;
  // With no singer this much is added, since the network is seldom sure that an instrument leads.
  private static final float BOOST = 1.5f;

  // Talk has a tuneful syllable now and then. So until something has sounded for so many frames of
  // late, a melody needs more activation.
  private static final float MUSIC_FRAMES = 60;
  private static final float DOUBT = 0.6f;

  private float singer;
  private float music;

  /** Takes the next frame, and writes the activation that the melody sounds on each key. */
  void weigh(ActivationFrame band, float[] activation) {
    float[] melody = band.of(Part.MELODY).sounding;
    float[] bass = band.of(Part.BASS).sounding;
    float[] accompaniment = band.of(Part.ACCOMPANIMENT).sounding;
    float trust = 1 - DOUBT * Math.max(0, 1 - music / MUSIC_FRAMES);
    float sung = 0;
    float most = 0;
    for (int key = 0; key < Frame.KEYS; key++) {
      float sounding = melody[key];
      sung = Math.max(sung, sounding * band.sung[key]);
      most = Math.max(most, sounding + accompaniment[key] + bass[key]);
      activation[key] =
          trust
              * sounding
              * (1 + (BOOST * (1 - singer) - STRENGTH * singer) * (1 - band.sung[key]));
    }
    music = (music > 0.01f ? KEEPING * music : 0) + (most > SURE ? 1 : 0);
    singer += sung > SURE ? LEARNING * (1 - singer) : 0;
    singer = singer > 0.01f ? KEEPING * singer : 0;
  }

  boolean isSung() {
    return singer > SURE;
  }
}
