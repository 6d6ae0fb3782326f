package dev.amt.app.check;

import dev.amt.app.cli.Messages;
import dev.amt.app.cli.UserError;
import dev.amt.engine.Transcription;
import dev.amt.synth.Synth;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.DoubleConsumer;
import javax.sound.sampled.AudioInputStream;

/** The sound of a recording's notes, and the gains that make the two equally loud. */
public final class Resynthesis implements AutoCloseable {
  private static final double CEILING = 0.98;

  /** Quieter than this, a rendering is only the dust of the synthesizer's arithmetic. */
  private static final double SILENT_PEAK = 1e-5;

  private final Tape tape;
  private final long delayFrames;
  private final double gain;
  private final double sourceGain;

  private Resynthesis(Tape source, Tape tape, long delayFrames) {
    this.delayFrames = delayFrames;
    this.tape = tape;
    boolean silent = tape.peak() < SILENT_PEAK || source.peak() == 0;
    double match = silent ? 1 : Math.sqrt(source.power() / tape.power());
    // The source keeps its level, unless either side would clip.
    sourceGain = Math.min(1, CEILING / Math.max(source.peak(), match * tape.peak()));
    gain = match * sourceGain;
  }

  /** Renders the notes at the rate and length of their source. The progress may throw to stop. */
  public static Resynthesis render(
      Tape source, Transcription notes, Synth synth, DoubleConsumer progress) {
    return new Resynthesis(source, sound(source, notes, synth, progress), 0);
  }

  /** Like {@link #render}, but moved as a whole so that its attacks meet those of the source. */
  public static Resynthesis aligned(
      Tape source, Transcription notes, Synth synth, DoubleConsumer progress) {
    Tape sound = sound(source, notes, synth, progress);
    return new Resynthesis(source, sound, Alignment.delayFrames(source, sound, notes.notes()));
  }

  private static Tape sound(
      Tape source, Transcription notes, Synth synth, DoubleConsumer progress) {
    Transcription whole =
        new Transcription(notes.notes(), source.seconds(), notes.tuningHz(), notes.family());
    try (AudioInputStream sound = synth.render(whole, source.sampleRate())) {
      Reader reader = new Reader(sound, source.frames(), progress);
      return Tape.record(source.sampleRate(), reader);
    } catch (IOException e) {
      throw new UserError(Messages.describe(e), e);
    }
  }

  private static final class Reader implements Tape.Source {
    private final AudioInputStream sound;
    private final long frames;
    private final DoubleConsumer progress;
    private long done;

    Reader(AudioInputStream sound, long frames, DoubleConsumer progress) {
      this.sound = sound;
      this.frames = frames;
      this.progress = progress;
    }

    @Override
    public int read(float[] samples) throws IOException {
      progress.accept((double) done / Math.max(1, frames));
      byte[] bytes = new byte[(int) Math.min(samples.length, frames - done) * Float.BYTES];
      int count = sound.readNBytes(bytes, 0, bytes.length) / Float.BYTES;
      ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer().get(samples, 0, count);
      done += count;
      return count;
    }
  }

  /** Like {@link Tape#read}, at a position in the source. */
  public void read(long position, float[] into, int count) {
    tape.read(position - delayFrames, into, count);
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
    tape.close();
  }
}
