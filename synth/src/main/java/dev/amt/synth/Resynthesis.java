package dev.amt.synth;

import dev.amt.engine.Note;
import dev.amt.engine.Performance;
import dev.amt.engine.SampleSource;
import dev.amt.engine.pcm.PcmFormat;
import dev.amt.engine.pcm.SampleBytes;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.DoubleConsumer;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;

/**
 * The listening check: the sound of a recording's notes, as loud as the recording and beside it.
 *
 * <pre>{@code
 * try (Resynthesis check = Resynthesis.aligned(recording, notes, Synth.preferred(), done -> {})) {
 *   check.writeWav(Mix.BOTH, out, done -> {});
 * }
 * }</pre>
 *
 * <p>Each progress runs from 0 to 1, and may throw to stop the work. Closing leaves the recording
 * open.
 */
public final class Resynthesis implements AutoCloseable {
  private static final double CEILING = 0.98;

  /** Quieter than this, a rendering is only the dust of the synthesizer's arithmetic. */
  private static final double SILENT_PEAK = 1e-5;

  /** The JDK counts a WAV file's bytes, four a frame, in a signed integer. */
  private static final long MOST_WAV_FRAMES = (Integer.MAX_VALUE - 64) / 4;

  private final StoredSound source;
  private final StoredSound sound;
  private final long delayFrames;
  private final double gain;
  private final double sourceGain;

  private Resynthesis(StoredSound source, StoredSound sound, long delayFrames) {
    this.delayFrames = delayFrames;
    this.source = source;
    this.sound = sound;
    boolean silent = sound.peak() < SILENT_PEAK || source.peak() == 0;
    double match = silent ? 1 : Math.sqrt(source.power() / sound.power());
    // The source keeps its level, unless either side would clip.
    sourceGain = Math.min(1, CEILING / Math.max(source.peak(), match * sound.peak()));
    gain = match * sourceGain;
  }

  /** Renders the notes at the rate and length of their source. */
  public static Resynthesis render(
      StoredSound source, Performance played, Synth synth, DoubleConsumer progress)
      throws IOException {
    return new Resynthesis(source, play(source, played, synth, progress), 0);
  }

  /** Like {@link #render}, but moved as a whole so that its attacks meet those of the source. */
  public static Resynthesis aligned(
      StoredSound source, Performance played, Synth synth, DoubleConsumer progress)
      throws IOException {
    StoredSound sound = play(source, played, synth, progress);
    List<Double> onsets =
        played.tracks().stream()
            .flatMap(track -> track.notes().stream())
            .map(Note::onsetSeconds)
            .toList();
    return new Resynthesis(source, sound, AttackAlignment.delayFrames(source, sound, onsets));
  }

  private static StoredSound play(
      StoredSound source, Performance played, Synth synth, DoubleConsumer progress)
      throws IOException {
    int rate = source.sampleRate();
    // The synthesizer never ends, and fills whatever array it is given.
    try (SampleSource endless = synth.samples(played, rate)) {
      return StoredSound.of(
          StoredSound.blocks(
              rate, 1, source.frames(), progress, (position, into, count) -> endless.read(into)));
    }
  }

  /** The stereo mix, as long as the recording. */
  public SampleSource mix(Mix mix, DoubleConsumer progress) {
    float[] original = new float[StoredSound.BLOCK_FRAMES];
    float[] rendered = new float[StoredSound.BLOCK_FRAMES];
    return StoredSound.blocks(
        source.sampleRate(),
        2,
        source.frames(),
        progress,
        (position, stereo, count) -> {
          source.read(position, original, count);
          read(position, rendered, count);
          for (int i = 0; i < count; i++) {
            float left = (float) (original[i] * sourceGain);
            float right = (float) (rendered[i] * gain);
            stereo[2 * i] = mix == Mix.SYNTH ? right : left;
            stereo[2 * i + 1] = mix == Mix.SOURCE ? left : right;
          }
        });
  }

  /** Writes the {@link #mix} as a 16-bit WAV file. */
  public void writeWav(Mix mix, OutputStream out, DoubleConsumer progress) throws IOException {
    checkFitsWav(source);
    AudioSystem.write(
        new AudioInputStream(
            new SampleBytes(mix(mix, progress), PcmFormat.SIGNED_16),
            Speakers.format(source.sampleRate()),
            source.frames()),
        AudioFileFormat.Type.WAVE,
        out);
  }

  /** Refuses, before any long work, a recording that is too long for {@link #writeWav}. */
  public static void checkFitsWav(StoredSound source) throws IOException {
    if (source.frames() > MOST_WAV_FRAMES) {
      throw new IOException(
          "a WAV file at this rate holds "
              + MOST_WAV_FRAMES / source.sampleRate() / 60
              + " minutes");
    }
  }

  /** Like {@link StoredSound#read}, at a position in the source. */
  void read(long position, float[] into, int count) {
    sound.read(position - delayFrames, into, count);
  }

  /** What to multiply its samples by. */
  public double gain() {
    return gain;
  }

  /** What to multiply the source by. */
  public double sourceGain() {
    return sourceGain;
  }

  @Override
  public void close() {
    sound.close();
  }
}
