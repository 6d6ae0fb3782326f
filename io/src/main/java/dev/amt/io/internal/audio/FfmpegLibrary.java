package dev.amt.io.internal.audio;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.bytedeco.ffmpeg.global.avformat;
import org.bytedeco.ffmpeg.global.avutil;

/**
 * Loads FFmpeg's native libraries, once. JavaCPP unpacks them under a lock, and again whenever a
 * file's size or date is not the jar's.
 */
final class FfmpegLibrary {
  /**
   * The demuxers that may be used, by FFmpeg's names. Playlists and the like, which open other
   * files or the network, are not among them.
   */
  static final String FORMATS =
      "aac,ac3,aiff,amr,ape,asf,au,avi,caf,dsf,dss,dts,dtshd,dv,eac3,flac,flv,gsm,iff,ircam,"
          + "live_flv,loas,matroska,mlp,mov,mp3,mpc,mpc8,mpeg,mpegts,mxf,nistsphere,nut,ogg,oma,"
          + "qcp,rm,shn,sox,swf,tak,truehd,tta,voc,w64,wav,wtv,wv,xwma";

  private static final FutureTask<Integer> LOADING =
      new FutureTask<>(
          () -> {
            avutil.av_log_set_level(avutil.AV_LOG_QUIET);
            return avformat.avformat_version();
          });

  static {
    // An interrupt during the loading would break JavaCPP's classes for good.
    Thread thread = new Thread(LOADING, "amt-load-ffmpeg");
    thread.setDaemon(true);
    thread.start();
  }

  private FfmpegLibrary() {}

  /** Waits for the libraries, and says why they cannot be used, if so. */
  static Optional<String> failure() throws IOException {
    try {
      LOADING.get();
      return Optional.empty();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException();
    } catch (ExecutionException e) {
      // The system's words name what is missing, such as a newer glibc.
      return Optional.of(
          String.format(
              "the bundled decoder does not load on %s %s (%s)",
              System.getProperty("os.name"),
              System.getProperty("os.arch"),
              Objects.requireNonNullElse(e.getCause(), e).getMessage()));
    }
  }
}
