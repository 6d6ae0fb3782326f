package dev.amt.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A whole recording in memory. */
final class Decoded {
  final double rate;
  final int channels;
  final float[] samples;
  final List<String> warnings = new ArrayList<>();

  Decoded(Path file) {
    this(file, Excerpt.WHOLE);
  }

  Decoded(Path file, Excerpt excerpt) {
    try (AudioSource audio =
        AudioSource.open(file, excerpt, problem -> warnings.add(problem.toString()), done -> {})) {
      rate = audio.sampleRate();
      channels = audio.channels();
      float[] block = new float[1000 * channels];
      float[] all = new float[block.length];
      int length = 0;
      for (int frames = audio.read(block); frames > 0; frames = audio.read(block)) {
        if (length + block.length > all.length) {
          all = Arrays.copyOf(all, 2 * all.length);
        }
        System.arraycopy(block, 0, all, length, frames * channels);
        length += frames * channels;
      }
      samples = Arrays.copyOf(all, length);
    }
  }

  double seconds() {
    return samples.length / rate / channels;
  }
}
