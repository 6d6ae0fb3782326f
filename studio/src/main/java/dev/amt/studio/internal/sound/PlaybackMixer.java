package dev.amt.studio.internal.sound;

import dev.amt.studio.internal.document.Document;
import dev.amt.studio.internal.document.EditorNote;
import dev.amt.studio.internal.document.TimeSpan;
import dev.amt.synth.StoredSound;
import dev.amt.synth.spi.BlockSynthesizer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Mixes the recording with the notes, as the transport says. One thread at a time uses it. */
final class PlaybackMixer implements AutoCloseable {
  static final int BLOCK_FRAMES = 512;

  /**
   * The recording dips for this long on both sides of a loop's seam, which would otherwise click.
   */
  private static final double SEAM_SECONDS = 0.004;

  /** Above this a peak is rounded off, and not clipped. */
  private static final double KNEE = 0.8;

  private final Transport transport;
  private final Supplier<Document> document;
  private final int rate;
  private final @Nullable TimeStretcher recording;
  private final float recordingPeak;
  private final NoteSequencer sequencer;
  private final NoteSequencer fingers;
  private final float[] notes = new float[BLOCK_FRAMES];
  private final float[] touches = new float[BLOCK_FRAMES];
  private double recordingGain;
  private double notesGain;

  /**
   * Touched notes and the metronome have a synthesizer of their own, since neither the fade nor a
   * mute hides them.
   */
  PlaybackMixer(
      Transport transport,
      Supplier<Document> document,
      @Nullable StoredSound sound,
      IntFunction<Optional<BlockSynthesizer>> synthesizers) {
    this.transport = transport;
    this.document = document;
    rate = sound == null ? 44_100 : sound.sampleRate();
    recording = sound == null ? null : new TimeStretcher(sound);
    recordingPeak = sound == null ? 1 : Math.max(1, sound.peak());
    sequencer = new NoteSequencer(synthesizers.apply(rate), rate, document.get());
    fingers = new NoteSequencer(synthesizers.apply(rate), rate, document.get());
  }

  int sampleRate() {
    return rate;
  }

  void touch(List<EditorNote> touched) {
    fingers.touch(touched, document.get());
  }

  void silence() {
    sequencer.silence();
    fingers.silence();
  }

  /**
   * Fills the start of a block of at least {@link #BLOCK_FRAMES}, and returns with how many
   * samples: 0 at the end of the piece.
   *
   * @param playing if not, only the touched notes sound
   * @param balance what makes the notes as loud as the recording
   */
  int mix(float[] block, boolean playing, double balance) {
    Document now = document.get();
    Transport.Slice slice =
        playing
            ? transport.advance(BLOCK_FRAMES, rate, now.seconds())
            : new Transport.Slice(0, BLOCK_FRAMES, 0, TimeSpan.ALL, false, true);
    int count = slice.frames();
    Arrays.fill(block, 0, BLOCK_FRAMES, 0);
    if (playing && !slice.counting()) {
      play(now, slice, block, balance);
    }

    fingers.render(
        now, Set.of(), slice.counting() || (playing && transport.isClicking()), slice, touches);
    for (int i = 0; i < count; i++) {
      double sum = block[i] + balance * touches[i];
      double over = Math.abs(sum) - KNEE;
      double rounded = over <= 0 ? Math.abs(sum) : KNEE + (1 - KNEE) * Math.tanh(over / (1 - KNEE));
      block[i] = (float) Math.copySign(rounded, sum);
    }
    return count;
  }

  private void play(Document now, Transport.Slice slice, float[] block, double balance) {
    sequencer.render(now, transport.audible(now), false, slice, notes);
    // Equal power, since the two sounds are not in phase with each other.
    double angle = recording == null ? Math.PI / 2 : transport.blend() * Math.PI / 2;
    double recordingGoal = Math.cos(angle) / recordingPeak;
    double notesGoal = Math.sin(angle) * balance / recordingPeak;
    if (recording != null) {
      recording.read(slice, block);
    }
    for (int i = 0; i < slice.frames(); i++) {
      // The gains glide to their goals by the end of the block.
      recordingGain += (recordingGoal - recordingGain) / (slice.frames() - i);
      notesGain += (notesGoal - notesGain) / (slice.frames() - i);
      double seconds = slice.from() + i * slice.speed() / rate;
      double edge = Math.min(seconds - slice.bounds().from(), slice.bounds().to() - seconds);
      double dip = Math.min(1, edge / SEAM_SECONDS);
      block[i] = (float) (dip * recordingGain * block[i] + notesGain * notes[i]);
    }
  }

  @Override
  public void close() {
    sequencer.close();
    fingers.close();
  }
}
