package dev.amt.io.internal.audio;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.bytedeco.ffmpeg.global.avcodec.*;
import static org.bytedeco.ffmpeg.global.avformat.*;
import static org.bytedeco.ffmpeg.global.avutil.*;

import java.io.IOException;
import java.util.List;
import org.bytedeco.ffmpeg.avcodec.AVCodec;
import org.bytedeco.ffmpeg.avcodec.AVCodecContext;
import org.bytedeco.ffmpeg.avcodec.AVCodecParameters;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avformat.AVFormatContext;
import org.bytedeco.ffmpeg.avformat.AVInputFormat;
import org.bytedeco.ffmpeg.avformat.AVStream;
import org.bytedeco.ffmpeg.avutil.AVDictionary;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.ffmpeg.avutil.AVRational;

/** The default sound track of a container, as FFmpeg's decoded frames with their time stamps. */
final class FfmpegTrack implements AutoCloseable {
  /** A stored duration may count the codec's padding. */
  private static final double LENGTH_TOLERANCE_SECONDS = 0.25;

  /** The least that an AAC encoder adds. */
  private static final int AAC_DELAY = 1024;

  /** What Fraunhofer's encoder adds to HE-AAC, whose frames are twice as long. */
  private static final int HE_AAC_DELAY = 5058;

  /** LAME's 576 frames, and the 529 of the decoder's filter bank. */
  private static final int MP3_DELAY = 1105;

  /** A broadcast's clock may leap. A longer gap counts only as far as the picture goes on. */
  private static final double LEAP_SECONDS = 60;

  private final FfmpegInput input;
  private final AVFormatContext container = avformat_alloc_context();
  private final AVCodecContext codec = avcodec_alloc_context3(null);
  private final AVPacket packet = av_packet_alloc();
  private final AVStream stream;
  private final int index;
  private final boolean lacksEnd;

  /** Bare MP3 and AAC have no time stamps; FFmpeg's guesses go wrong where the rate changes. */
  private final boolean bare;

  private final double origin;
  private final boolean startsFile;
  private final boolean statesLength;
  private final double statedSeconds;
  private double reachedSeconds;
  private double pictureSeconds;
  private double lastPicture = Double.NaN;
  private double lostSeconds;
  private long bytesRead;
  private int smallestPacket = Integer.MAX_VALUE;
  private int largestPacket;
  private boolean waiting;
  private boolean ended;
  private boolean endsBadly;
  private boolean cutFrame;
  private boolean damaged;

  FfmpegTrack(FileBytes file, Link link) throws IOException {
    input = new FfmpegInput(file, link);
    lacksEnd = link.lacksEnd();
    String format;
    try {
      format = openContainer();
      index = soundTrack();
      stream = container.streams(index);
      openCodec();
    } catch (IOException e) {
      close();
      input.check();
      throw e;
    }
    bare = List.of("mp3", "aac").contains(format);
    // A start just below 0 is the codec's delay, which is dropped.
    double start = seconds(container.start_time(), av_get_time_base_q());
    origin = start > 0 || start < -0.1 ? start : 0;
    startsFile = Math.abs(seconds(stream.start_time(), stream.time_base()) - start) < 0.001;
    // The length of ASF counts its buffering, and that of a Matroska track may be the file's.
    statesLength =
        container.duration_estimation_method() == AVFMT_DURATION_FROM_STREAM
            && !format.equals("asf");
    statedSeconds =
        statesLength && !format.startsWith("matroska")
            ? seconds(stream.duration(), stream.time_base())
            : Double.NaN;
    // Without a length of its own, the sound is whole if any track reaches the file's end.
    for (int other = 0; other < container.nb_streams() && statedSeconds > 0; other++) {
      container.streams(other).discard(other == index ? AVDISCARD_DEFAULT : AVDISCARD_ALL);
    }
  }

  private String openContainer() throws IOException {
    AVInputFormat format = input.probe();
    input.open(container, format);
    avformat_find_stream_info(container, (AVDictionary) null);
    input.check();
    return format.name().getString();
  }

  /** In FLV and MPEG program streams, a track that starts late is not known until then. */
  private int soundTrack() throws IOException {
    int found = -1;
    do {
      for (int track = container.nb_streams() - 1; track >= 0; track--) {
        if (container.streams(track).codecpar().codec_type() == AVMEDIA_TYPE_AUDIO
            && (found < 0 || rank(track) >= rank(found))) {
          found = track;
        }
      }
      if (found >= 0) {
        return found;
      }
      av_packet_unref(packet);
      waiting = (container.ctx_flags() & AVFMTCTX_NOHEADER) != 0 && readPacket() >= 0;
    } while (waiting);
    throw new IOException(Reasons.NO_SOUND_TRACK);
  }

  /** A track that can be decoded comes first, then the default, then one that was heard. */
  private int rank(int track) {
    AVStream sound = container.streams(track);
    return (avcodec_find_decoder(sound.codecpar().codec_id()) != null ? 4 : 0)
        + ((sound.disposition() & AV_DISPOSITION_DEFAULT) != 0 ? 2 : 0)
        + (sound.codecpar().sample_rate() > 0 ? 1 : 0);
  }

  private void openCodec() throws IOException {
    AVCodecParameters parameters = stream.codecpar();
    if (parameters.codec_tag() == MKTAG((byte) 'd', (byte) 'r', (byte) 'm', (byte) 's')) {
      throw new IOException("it is copy-protected");
    }
    // FFmpeg's own decoders of AMR fail at the pauses of a voice memo.
    String name = avcodec_get_name(parameters.codec_id()).getString();
    AVCodec decoder = avcodec_find_decoder_by_name("libopencore_" + name.replace("_", ""));
    decoder = decoder != null ? decoder : avcodec_find_decoder(parameters.codec_id());
    if (decoder == null) {
      throw new IOException("its sound is in a codec that cannot be decoded");
    }
    avcodec_parameters_to_context(codec, parameters);
    if (avcodec_open2(codec.pkt_timebase(stream.time_base()), decoder, (AVDictionary) null) < 0) {
      throw new IOException(Reasons.UNREADABLE);
    }
  }

  /** Decodes the next frame; false at the end. */
  boolean next(AVFrame frame) throws IOException {
    lostSeconds = 0;
    for (int status; (status = avcodec_receive_frame(codec, frame)) < 0; ) {
      if (ended) {
        return false;
      }
      damaged |= status != AVERROR_EAGAIN();
      feed();
    }
    return true;
  }

  private void feed() throws IOException {
    int status = waiting ? 0 : readPacket();
    waiting = false;
    if (status < 0) {
      ended = true;
      endsBadly |= status != AVERROR_EOF;
      avcodec_send_packet(codec, null);
    } else if (packet.stream_index() == index && packet.size() > 0) {
      damaged |= endsBadly;
      endsBadly = avcodec_send_packet(codec, packet) < 0 && !isTag();
      lostSeconds += endsBadly ? seconds(packet.duration(), stream.time_base()) : 0;
      // A frame of MP3 decodes even if it is cut off; at a constant bit rate its size tells.
      cutFrame = largestPacket - smallestPacket <= 1 && packet.size() < smallestPacket - 1;
      smallestPacket = Math.min(smallestPacket, packet.size());
      largestPacket = Math.max(largestPacket, packet.size());
    }
    av_packet_unref(packet);
  }

  private int readPacket() throws IOException {
    int status;
    do {
      status = av_read_frame(container, packet);
      input.check();
    } while (status == AVERROR_EAGAIN());
    if (status >= 0) {
      AVStream its = container.streams(packet.stream_index());
      double duration = seconds(packet.duration(), its.time_base());
      if (its.codecpar().codec_type() == AVMEDIA_TYPE_VIDEO) {
        // Not every container says how long a picture lasts.
        double step = seconds(packet.dts(), its.time_base()) - lastPicture;
        lastPicture = seconds(packet.dts(), its.time_base());
        duration = step > duration && step < LEAP_SECONDS ? step : duration;
        pictureSeconds += duration;
      }
      double end = seconds(packet.pts(), its.time_base()) + duration;
      reachedSeconds = end > reachedSeconds ? end : reachedSeconds;
      bytesRead = Math.max(bytesRead, packet.pos());
    }
    return status;
  }

  /** Tags stand between joined files, and at the end. */
  private boolean isTag() {
    byte[] start = new byte[Math.min(packet.size(), 16)];
    packet.data().get(start);
    return new String(start, ISO_8859_1).matches("(?s)(ID3|TAG|APETAGEX|LYRICS|\0{16}).*");
  }

  /** When the frame sounds, on the file's clock; NaN if it just follows the one before. */
  double stamp(AVFrame frame) {
    return bare ? Double.NaN : seconds(frame.best_effort_timestamp(), stream.time_base()) - origin;
  }

  /** Whether no other track starts before this one. */
  boolean startsFile() {
    return startsFile;
  }

  /** The length of the packets that did not decode before the last frame. */
  double lostSeconds() {
    return lostSeconds;
  }

  /** Whether a gap in the time stamps, from one time to another, is a silence and no new clock. */
  boolean isSilence(double from, double to) {
    return (container.iformat().flags() & AVFMT_TS_DISCONT) != 0
        ? to < Math.max(from, pictureSeconds) + LEAP_SECONDS
        : !(to > fileSeconds() + LEAP_SECONDS);
  }

  /** The codec's delay at this start of a stream, where the file does not have it dropped. */
  int delayFrames(AVFrame frame, boolean first) {
    if (bare && codec.codec_id() == AV_CODEC_ID_AAC) {
      return frame.nb_samples() > AAC_DELAY ? HE_AAC_DELAY : AAC_DELAY;
    }
    boolean dropped = first && stream.start_time() > 0;
    return bare && codec.codec_id() == AV_CODEC_ID_MP3 && !dropped ? MP3_DELAY : 0;
  }

  /** The length that the file states, or NaN. */
  double fileSeconds() {
    return container.duration_estimation_method() == AVFMT_DURATION_FROM_BITRATE
        ? Double.NaN
        : seconds(container.duration(), av_get_time_base_q());
  }

  long bytesRead() {
    return bytesRead;
  }

  /** At the end, the length that was promised if the file falls short of it; else 0. */
  double missedSeconds() {
    double promised = statedSeconds > 0 ? statedSeconds : fileSeconds();
    return ended && statesLength && promised - reachedSeconds > LENGTH_TOLERANCE_SECONDS
        ? promised
        : 0;
  }

  /**
   * Whether the end is missing, or is broken with no stated length to show that it was no sound.
   */
  boolean endsBadly() {
    boolean broken = endsBadly || (cutFrame && codec.codec_id() == AV_CODEC_ID_MP3);
    return ended && (lacksEnd || (broken && !(statedSeconds > 0)));
  }

  /** Whether packets before the last did not decode. */
  boolean isDamaged() {
    return damaged;
  }

  private static double seconds(long time, AVRational unit) {
    return time == AV_NOPTS_VALUE ? Double.NaN : time * av_q2d(unit);
  }

  @Override
  public void close() {
    av_packet_free(packet);
    avcodec_free_context(codec);
    avformat_close_input(container);
    input.close();
  }
}
