package dev.amt.plugin.internal.files;

import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import javax.sound.sampled.AudioFormat;

/** The compressed files that the tap has seen, and taps when the host has them decoded. */
final class EncodedStreams {
  // Formats compare by identity, so each stands for one opened file.
  private static final Map<AudioFormat, Boolean> AWAITED =
      Collections.synchronizedMap(new WeakHashMap<>());

  private EncodedStreams() {}

  static void await(AudioFormat encoded) {
    AWAITED.put(encoded, true);
  }

  static boolean isAwaited(AudioFormat format) {
    return AWAITED.containsKey(format) && !ProviderBypass.isActive();
  }
}
