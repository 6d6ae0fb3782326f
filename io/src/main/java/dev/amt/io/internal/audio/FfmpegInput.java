package dev.amt.io.internal.audio;

import static org.bytedeco.ffmpeg.global.avformat.AVSEEK_SIZE;
import static org.bytedeco.ffmpeg.global.avformat.av_probe_input_buffer2;
import static org.bytedeco.ffmpeg.global.avformat.avformat_open_input;
import static org.bytedeco.ffmpeg.global.avformat.avio_alloc_context;
import static org.bytedeco.ffmpeg.global.avformat.avio_context_free;
import static org.bytedeco.ffmpeg.global.avutil.AVERROR_EOF;
import static org.bytedeco.ffmpeg.global.avutil.AVERROR_EXIT;
import static org.bytedeco.ffmpeg.global.avutil.av_free;
import static org.bytedeco.ffmpeg.global.avutil.av_malloc;
import static org.bytedeco.ffmpeg.global.avutil.av_match_list;
import static org.bytedeco.ffmpeg.global.avutil.av_opt_set;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.bytedeco.ffmpeg.avformat.AVFormatContext;
import org.bytedeco.ffmpeg.avformat.AVIOContext;
import org.bytedeco.ffmpeg.avformat.AVInputFormat;
import org.bytedeco.ffmpeg.avformat.Read_packet_Pointer_BytePointer_int;
import org.bytedeco.ffmpeg.avformat.Seek_Pointer_long_int;
import org.bytedeco.ffmpeg.avutil.AVDictionary;
import org.bytedeco.javacpp.BytePointer;
import org.bytedeco.javacpp.Pointer;
import org.jspecify.annotations.Nullable;

/** Hands FFmpeg a stretch of an open file. It never learns a name, and an interrupt stops it. */
final class FfmpegInput implements AutoCloseable {
  private static final int BUFFER_BYTES = 1 << 16;

  /** JavaCPP has room for only a few callbacks, so all inputs share two, and a key each. */
  private static final Map<Long, FfmpegInput> OPEN = new ConcurrentHashMap<>();

  private static final Read_packet_Pointer_BytePointer_int READ =
      new Read_packet_Pointer_BytePointer_int() {
        @Override
        public int call(Pointer key, BytePointer buffer, int size) {
          return Objects.requireNonNull(OPEN.get(key.address())).read(buffer, size);
        }
      }.retainReference();

  private static final Seek_Pointer_long_int SEEK =
      new Seek_Pointer_long_int() {
        @Override
        public long call(Pointer key, long offset, int whence) {
          return Objects.requireNonNull(OPEN.get(key.address())).seek(offset, whence);
        }
      }.retainReference();

  final AVIOContext context;
  private final Pointer key = av_malloc(1);
  private final FileBytes file;
  private final Link link;
  private long position;
  private @Nullable IOException failure;

  FfmpegInput(FileBytes file, Link link) {
    this.file = file;
    this.link = link;
    OPEN.put(key.address(), this);
    BytePointer buffer = new BytePointer(av_malloc(BUFFER_BYTES));
    context = avio_alloc_context(buffer, BUFFER_BYTES, 0, key, READ, null, SEEK);
  }

  /** Returns the format, if it is one of those that may be used. */
  AVInputFormat probe() throws IOException {
    AVInputFormat format = new AVInputFormat(null);
    boolean known = av_probe_input_buffer2(context, format, "", null, 0, 0) >= 0;
    if (!known || av_match_list(format.name().getString(), FfmpegLibrary.FORMATS, (byte) ',') < 1) {
      throw new IOException(Reasons.NOT_AUDIO);
    }
    return format;
  }

  /** Reads the header into a container. */
  void open(AVFormatContext container, AVInputFormat format) throws IOException {
    // With no protocol allowed, a container cannot refer to other files.
    av_opt_set(container.pb(context), "protocol_whitelist", "none", 0);
    if (avformat_open_input(container, "", format, (AVDictionary) null) < 0) {
      // FFmpeg has freed it.
      container.setNull();
      throw new IOException(Reasons.UNREADABLE);
    }
  }

  /** Throws what went wrong with the file itself, which FFmpeg would take for damage. */
  void check() throws IOException {
    if (failure != null) {
      throw failure;
    }
  }

  private int read(BytePointer into, int size) {
    if (position >= link.bytes()) {
      return AVERROR_EOF;
    }
    ByteBuffer buffer = into.capacity(Math.min(size, link.bytes() - position)).asByteBuffer();
    try {
      file.read(link.start() + position, buffer);
    } catch (IOException e) {
      failure = e;
      return AVERROR_EXIT;
    }
    position += buffer.position();
    return buffer.position() > 0 ? buffer.position() : AVERROR_EOF;
  }

  /** FFmpeg asks for the size, or else seeks from the start. */
  private long seek(long offset, int whence) {
    if (whence == AVSEEK_SIZE) {
      return link.bytes();
    }
    if (whence != 0 || offset < 0) {
      return -1;
    }
    position = offset;
    return position;
  }

  @Override
  public void close() {
    av_free(context.buffer());
    avio_context_free(context);
    OPEN.remove(key.address());
    av_free(key);
  }
}
