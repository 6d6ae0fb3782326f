package dev.amt.studio.internal.editor;

import dev.amt.studio.internal.document.TimeSpan;
import dev.amt.synth.Resynthesis;
import dev.amt.synth.StoredSound;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Mixes a source with its resynthesis, from a position and round a loop. Any thread may use it. */
final class PlaybackMixer {
  static final int BLOCK_FRAMES = 1024;

  /** The sound dips for this long on both sides of a loop's seam, which would otherwise click. */
  private static final double SEAM_SECONDS = 0.004;

  private final StoredSound source;
  private final float[] rendered = new float[BLOCK_FRAMES];
  // This object's monitor guards all the rest.
  private @Nullable Resynthesis resynthesis;
  private @Nullable TimeSpan loop;
  private long position;
  private double blend;
  private double sourceGain;
  private double renderedGain;

  PlaybackMixer(StoredSound source) {
    this.source = source;
  }

  int sampleRate() {
    return source.sampleRate();
  }

  /** Takes a new resynthesis, or none, and closes the last. */
  synchronized void setResynthesis(@Nullable Resynthesis next) {
    if (resynthesis != null) {
      resynthesis.close();
    }
    resynthesis = next;
  }

  /** From 0 for the source alone to 1 for the resynthesis alone. */
  synchronized void setBlend(double share) {
    blend = share;
  }

  synchronized void setLoop(@Nullable TimeSpan span) {
    loop = span;
  }

  synchronized Optional<TimeSpan> loop() {
    return Optional.ofNullable(loop);
  }

  synchronized void seek(double seconds) {
    position = frame(seconds);
  }

  /** The time of the sample that was mixed so many frames ago. */
  synchronized double seconds(long framesAgo) {
    long frame = position - framesAgo;
    if (loop != null && frame < frame(loop.from()) && position >= frame(loop.from())) {
      long length = Math.max(1, frame(loop.to()) - frame(loop.from()));
      frame = frame(loop.from()) + Math.floorMod(frame - frame(loop.from()), length);
    }
    return Math.max(0, (double) frame / sampleRate());
  }

  synchronized boolean isAtEnd() {
    return loop == null && position >= source.frames();
  }

  /**
   * Fills the start of a block of at least {@link #BLOCK_FRAMES}, and returns with how many
   * samples: 0 at the end.
   */
  synchronized int mix(float[] block) {
    long start = loop == null ? 0 : frame(loop.from());
    long end = loop == null ? source.frames() : frame(loop.to());
    if (loop != null && (position < start || position >= end)) {
      position = start;
    }
    int count = (int) Math.min(BLOCK_FRAMES, end - position);
    source.read(position, block, count);
    // Equal power, since the two sounds are not in phase with each other.
    double sourceGoal = Math.cos(blend * Math.PI / 2);
    double renderedGoal = 0;
    if (resynthesis == null) {
      Arrays.fill(rendered, 0);
      sourceGoal /= Math.max(1, source.peak());
    } else {
      resynthesis.read(position, rendered, count);
      sourceGoal *= resynthesis.sourceGain();
      renderedGoal = Math.sin(blend * Math.PI / 2) * resynthesis.gain();
    }
    double seam = SEAM_SECONDS * sampleRate();
    for (int i = 0; i < count; i++) {
      // The gains glide to their goals by the end of the block.
      sourceGain += (sourceGoal - sourceGain) / (count - i);
      renderedGain += (renderedGoal - renderedGain) / (count - i);
      double dip = Math.min(1, Math.min(position + i - start, end - position - i) / seam);
      block[i] = (float) (dip * (sourceGain * block[i] + renderedGain * rendered[i]));
    }
    position += count;
    return count;
  }

  private long frame(double seconds) {
    return Math.max(0, Math.min(source.frames(), Math.round(seconds * sampleRate())));
  }
}
