package dev.amt.io.internal.audio;

import java.util.Collections;
import java.util.NavigableMap;

/**
 * What a container says of its sound, and the bundled decoder would not heed.
 *
 * @param track which of the sound tracks to play, from 0
 * @param silences the seconds of silence to put in, by the second of decoded sound that they
 *     precede
 */
record SoundPlan(int track, NavigableMap<Double, Double> silences) {
  static final SoundPlan PLAIN = new SoundPlan(0, Collections.emptyNavigableMap());
}
