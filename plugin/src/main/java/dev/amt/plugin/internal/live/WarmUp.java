package dev.amt.plugin.internal.live;

import dev.amt.engine.NoteListener;
import dev.amt.engine.Settings;
import dev.amt.engine.Transcriber;
import dev.amt.engine.midi.MidiEncoder;
import dev.amt.plugin.internal.host.Threads;
import dev.amt.plugin.internal.pcm.Pcm;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import javax.sound.sampled.AudioFormat;

/** Runs a method on made-up chords, so that it is loaded and compiled before the first real note. */
final class WarmUp {
  private static final Set<String> DONE = ConcurrentHashMap.newKeySet();
  private static final Pcm CD = new Pcm(new AudioFormat(44100, 16, 2, true, false));
  private static final double CHORD_SECONDS = 0.25;
  private static final int CHORDS = 24;
  private static final long LONGEST = 1500 * Threads.MILLISECOND;

  private WarmUp() {}

  /** Does so once in a JVM's life for each method. */
  static void run(Settings settings) {
    String key = settings.method() + " " + settings.tracker();
    if (DONE.contains(key)) {
      return;
    }
    byte[] chord = chord();
    int block = CD.frames(0.01) * CD.frameSize();
    float[] samples = new float[block];
    Meter meter = new Meter();
    NoteListener midi = new MidiEncoder(settings, (status, data1, data2, seconds) -> {});
    try (Transcriber transcriber = Transcriber.create(settings, CD.format().getSampleRate(), 2, midi)) {
      long start = System.nanoTime();
      for (int i = 0; i < CHORDS && System.nanoTime() - start < LONGEST; i++) {
        for (int at = 0; at + block <= chord.length; at += block) {
          int count = CD.decode(chord, at, block, samples);
          meter.measure(samples, count);
          transcriber.push(samples, 0, count);
        }
      }
    }
    DONE.add(key);
  }

  /** Returns a fading fifth of sawtooth waves. */
  private static byte[] chord() {
    int frames = CD.frames(CHORD_SECONDS);
    ByteBuffer bytes = ByteBuffer.allocate(frames * CD.frameSize()).order(ByteOrder.LITTLE_ENDIAN);
    for (int i = 0; i < frames; i++) {
      double wave = (i * 0.005) % 1 + (i * 0.0075) % 1 - 1;
      short sample = (short) (10_000 * wave * (frames - i) / frames);
      bytes.putShort(sample).putShort(sample);
    }
    return bytes.array();
  }
}
