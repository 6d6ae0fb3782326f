package dev.amt.io.internal.audio;

import static org.bytedeco.ffmpeg.global.avutil.*;
import static org.bytedeco.ffmpeg.global.swresample.*;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.ffmpeg.swresample.SwrContext;

/**
 * Decodes with the bundled FFmpeg. The frames of a file's links become floats of one rate and one
 * number of channels, on the file's clock: where the sound starts late or pauses, there is silence.
 */
final class FfmpegDecoder implements AudioDecoder {
  /** Recorders let their time stamps waver. One that is further off marks a gap or an overlap. */
  private static final double JITTER_SECONDS = 0.05;

  /** Time stamps that go further back start a new clock, as in files that were joined. */
  private static final double OVERLAP_SECONDS = 0.5;

  /** A first frame that comes this soon after its track's start follows the codec's delay. */
  private static final double DELAY_SECONDS = 0.2;

  private static final int MAX_SILENT_HOURS = 12;

  /** So that a poor first link does not dull those that follow. */
  private static final int LOWEST_CHAIN_RATE = 32_000;

  private final FileBytes file;
  private final List<Link> links;
  private final AVFrame decoded;
  private final AVFrame converted;
  private final SwrContext converter;
  private final SampleLayout layout;
  private FfmpegTrack track;
  private int link;
  private List<Integer> format = List.of();
  private Optional<String> damage = Optional.empty();

  /** What to add to a time stamp of this link. */
  private double clockSeconds;

  // In frames: all that was delivered, the silence that is due next, and all silence so far.
  private long position;
  private long silence;
  private long allSilence;

  /**
   * The frames of {@link #converted} that are done with. More than it has are yet to be dropped.
   */
  private long used;

  FfmpegDecoder(FileBytes file, long origin) throws IOException {
    this.file = file;
    links = Link.all(file, origin);
    track = new FfmpegTrack(file, links.get(0));
    decoded = av_frame_alloc();
    converted = av_frame_alloc();
    converter = swr_alloc();
    try {
      if (!decode()) {
        throw new IOException(Reasons.NO_SOUND);
      }
      layout =
          SampleLayout.floats(
                  Math.max(decoded.sample_rate(), links.size() > 1 ? LOWEST_CHAIN_RATE : 0),
                  decoded.ch_layout().nb_channels())
              .checked();
      convert();
    } catch (IOException e) {
      close();
      throw e;
    }
  }

  @Override
  public SampleLayout layout() {
    return layout;
  }

  /** Where the file states no length, the share of its bytes that were read tells it. */
  @Override
  public double expectedSeconds() {
    double bytes = links.get(link).start() - links.get(0).start() + (double) track.bytesRead();
    return links.size() == 1 && track.fileSeconds() >= seconds()
        ? track.fileSeconds()
        : bytes > 0 ? seconds() * (file.size() - links.get(0).start()) / bytes : 0;
  }

  @Override
  public int read(byte[] bytes, int frames) throws IOException {
    int size = layout.frameBytes();
    int filled = 0;
    while (filled < frames) {
      int count = 0;
      if (silence > 0) {
        count = (int) Math.min(frames - filled, silence);
        Arrays.fill(bytes, filled * size, (filled + count) * size, (byte) 0);
        silence -= count;
      } else if (used < converted.nb_samples()) {
        count = (int) Math.min(frames - filled, converted.nb_samples() - used);
        converted.data(0).position(used * size).get(bytes, filled * size, count * size);
        used += count;
      } else if (decode()) {
        convert();
      } else {
        break;
      }
      filled += count;
      position += count;
    }
    return filled;
  }

  private boolean decode() throws IOException {
    while (!track.next(decoded)) {
      if (link + 1 == links.size()) {
        return false;
      }
      link++;
      try {
        FfmpegTrack next = new FfmpegTrack(file, links.get(link));
        damage = track.isDamaged() ? Optional.of(Reasons.DAMAGED) : damage;
        track.close();
        track = next;
        clockSeconds = position == 0 ? 0 : seconds();
      } catch (IOException e) {
        if (Thread.currentThread().isInterrupted()) {
          throw e;
        }
        damage = Optional.of("part " + (link + 1) + " was left out: " + e.getMessage());
      }
    }
    return true;
  }

  private void convert() throws IOException {
    used -= converted.nb_samples();
    av_frame_unref(converted);
    int channels = decoded.ch_layout().nb_channels();
    List<Integer> now = List.of(decoded.sample_rate(), channels, decoded.format());
    boolean first = format.isEmpty();
    if (!now.equals(format)) {
      format = now;
      swr_close(converter);
      used = frames((double) track.delayFrames(decoded, first) / decoded.sample_rate());
    }
    // Channels keep their order, whatever loudspeakers the file names.
    av_channel_layout_uninit(decoded.ch_layout());
    av_channel_layout_default(decoded.ch_layout(), channels);
    av_channel_layout_default(converted.ch_layout(), layout.channels());
    converted.format(AV_SAMPLE_FMT_FLT).sample_rate((int) layout.sampleRate());
    if (decoded.sample_rate() < HeaderLimits.MIN_SAMPLE_RATE
        || swr_convert_frame(converter, converted, decoded) < 0) {
      av_frame_unref(converted);
      damage = Optional.of(Reasons.DAMAGED);
    } else {
      place(first);
    }
  }

  /** Puts silence before the new frame, or drops its start, so that it sounds at its stamp. */
  private void place(boolean first) throws IOException {
    double tolerance = first || track.lostSeconds() > 0 ? JITTER_SECONDS / 10 : JITTER_SECONDS;
    double gap = track.stamp(decoded) + clockSeconds - seconds();
    if (Double.isNaN(gap)) {
      silence = frames(track.lostSeconds());
    } else if (gap < -OVERLAP_SECONDS
        || (first && track.startsFile() && gap < DELAY_SECONDS)
        || (gap > tolerance && !track.isSilence(seconds(), seconds() + gap))) {
      clockSeconds -= gap;
    } else if (gap > tolerance) {
      silence = frames(gap);
    } else if (gap < -tolerance || used > 0) {
      used = Math.max(0, frames(-gap));
    }
    allSilence += Math.min(silence, Long.MAX_VALUE / 2);
    if (allSilence > frames(MAX_SILENT_HOURS * 3600)) {
      throw new IOException("its time stamps leave gaps of over " + MAX_SILENT_HOURS + " hours");
    }
  }

  private double seconds() {
    return position / layout.sampleRate();
  }

  private long frames(double seconds) {
    return Math.round(seconds * layout.sampleRate());
  }

  @Override
  public Optional<String> damage() {
    if (links.size() == 1 && track.missedSeconds() > 0) {
      return Optional.of(Reasons.cutShort(seconds(), track.missedSeconds()));
    }
    if (track.endsBadly()) {
      return Optional.of(Reasons.cutShort(seconds()));
    }
    return track.isDamaged() ? Optional.of(Reasons.DAMAGED) : damage;
  }

  @Override
  public void close() {
    swr_free(converter);
    av_frame_free(converted);
    av_frame_free(decoded);
    track.close();
  }
}
