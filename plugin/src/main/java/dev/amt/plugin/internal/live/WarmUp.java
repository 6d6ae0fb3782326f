package dev.amt.plugin.internal.live;

import dev.amt.engine.NoteCollector;
import dev.amt.engine.PerformanceListener;
import dev.amt.engine.Settings;
import dev.amt.engine.Transcriber;
import dev.amt.engine.midi.MidiEncoder;
import dev.amt.engine.pcm.PcmFormat;
import dev.amt.plugin.internal.host.Threads;
import dev.amt.plugin.internal.pcm.Pcm;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import javax.sound.sampled.AudioFormat;

/**
 * Runs a method on made-up chords, so that it is loaded and compiled before the first real note.
 */
final class WarmUp {
  private static final Set<String> DONE = ConcurrentHashMap.newKeySet();
  private static final Pcm CD = new Pcm(new AudioFormat(44100, 16, 2, true, false));
  private static final double CHORD_SECONDS = 0.25;
  private static final int FEWEST_CHORDS = 8;
  // Code that takes this share of real time has been compiled; interpreted, it takes far more.
  private static final double FAST_ENOUGH = 0.25;
  private static final long LONGEST = 4 * Threads.SECOND;

  private static volatile List<?> lastChecked = List.of();

  private WarmUp() {}

  /**
   * Shows bad settings to the caller, where the analysis thread could tell nobody. Only what is
   * chosen when a transcriber is made can be refused.
   *
   * @throws IllegalArgumentException if the engine refuses them
   */
  static void check(Settings settings) {
    List<?> chosen =
        List.of(
            settings.method(),
            settings.methodOptions(),
            settings.tracker(),
            settings.profile(),
            settings.latency(),
            networks(settings));
    if (!chosen.equals(lastChecked)) {
      Transcriber.create(
              settings.withAllChannels(), CD.format().getSampleRate(), 1, new NoteCollector())
          .close();
      lastChecked = chosen;
    }
  }

  /** Does so once in a JVM's life for each method, and each preset that has networks of its own. */
  static void run(Settings settings) {
    String key = settings.method() + " " + settings.tracker() + " " + networks(settings);
    if (DONE.contains(key)) {
      return;
    }
    byte[] chord = chord();
    int block = CD.frames(0.01) * CD.frameSize();
    float[] samples = new float[block];
    PeakMeter meter = new PeakMeter();
    PerformanceListener midi = new MidiEncoder(settings, (status, data1, data2, seconds) -> {});
    try (Transcriber transcriber =
        Transcriber.create(settings.withAllChannels(), CD.format().getSampleRate(), 2, midi)) {
      long start = System.nanoTime();
      boolean fast = false;
      for (int i = 0; (i < FEWEST_CHORDS || !fast) && System.nanoTime() - start < LONGEST; i++) {
        long before = System.nanoTime();
        for (int at = 0; at + block <= chord.length; at += block) {
          int count = CD.decode(chord, at, block, samples);
          meter.measure(samples, 0, 1, count);
          transcriber.push(samples, 0, count);
        }
        fast = System.nanoTime() - before < FAST_ENOUGH * CHORD_SECONDS * Threads.SECOND;
      }
    }
    DONE.add(key);
  }

  private static String networks(Settings settings) {
    return settings.preset().hasParts() ? settings.preset().name() : "";
  }

  /** Returns a fading fifth of sawtooth waves. */
  private static byte[] chord() {
    int frames = CD.frames(CHORD_SECONDS);
    float[] stereo = new float[2 * frames];
    for (int i = 0; i < frames; i++) {
      double wave = (i * 0.005) % 1 + (i * 0.0075) % 1 - 1;
      stereo[2 * i] = stereo[2 * i + 1] = (float) (0.3 * wave * (frames - i) / frames);
    }
    byte[] bytes = new byte[frames * CD.frameSize()];
    PcmFormat.SIGNED_16.encode(stereo, 0, stereo.length, bytes);
    return bytes;
  }
}
