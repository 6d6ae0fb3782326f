package dev.amt.io.internal.audio;

import com.tagtraum.ffsampledsp.FFAudioFileReader;
import com.tagtraum.ffsampledsp.FFAudioInputStream;
import com.tagtraum.ffsampledsp.FFCodecInputStream;
import com.tagtraum.ffsampledsp.FFURLInputStream;
import dev.amt.engine.pcm.PcmFormat.Coding;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalLong;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.UnsupportedAudioFileException;

/** Decodes compressed recordings, and the sound of videos, through FFSampledSP. */
final class FfmpegDecoder implements AudioDecoder {
  /** A stored duration may count the codec's padding. */
  private static final double LENGTH_TOLERANCE_SECONDS = 0.25;

  private final InputStream samples;
  private final SampleLayout layout;
  private final OptionalLong expectedFrames;
  private final ContainerFacts container;
  private int tracks;
  private long position;
  private boolean ended;
  private boolean failed;
  private boolean skippedPackets;

  private FfmpegDecoder(
      InputStream samples, SampleLayout layout, AudioFileFormat file, ContainerFacts container) {
    this.samples = samples;
    this.layout = layout;
    this.container = container;
    expectedFrames =
        file.getProperty("duration") instanceof Long micros && micros > 0
            ? OptionalLong.of(Math.round(micros * 1e-6 * layout.sampleRate()))
            : OptionalLong.empty();
  }

  static AudioDecoder open(Path path, ContainerFacts container, int track) throws IOException {
    URL url = new URL(null, path.toUri().toString(), new Uncached());
    FFURLInputStream stream = null;
    try {
      AudioFileFormat[] tracks = new FFAudioFileReader().getAudioFileFormats(url);
      AudioFileFormat file = tracks[track];
      AudioFormat format = file.getFormat();
      if (format.getChannels() <= 0 && format.getSampleRate() <= 0) {
        throw new FfmpegLibrary.UnsupportedException(DamageWords.NOT_AUDIO);
      }
      HeaderLimits.checkFormat(format.getSampleRate(), format.getChannels());
      if (format.getEncoding().toString().matches("MPEG.*Layer [12]")) {
        // The library takes this decoder's integers for floats, and delivers noise.
        throw new FfmpegLibrary.UnsupportedException(
            "the bundled decoder does not read MP1 and MP2");
      }
      stream = new FFURLInputStream(url, track);
      Optional<SampleLayout> surround =
          format.getChannels() > 2 ? unconverted(format) : Optional.empty();
      SampleLayout layout =
          surround.orElse(layout(format, Math.min(2, format.getChannels()), Coding.PCM_FLOAT, 4));
      InputStream samples = surround.isPresent() ? stream : asFloats(stream, format, layout);
      FfmpegDecoder decoder = new FfmpegDecoder(samples, layout, file, container);
      decoder.tracks = tracks.length;
      int lead = container.leadFrames(layout.sampleRate());
      decoder.read(new byte[lead * layout.frameBytes()], lead);
      stream = null;
      return decoder;
    } catch (UnsupportedAudioFileException | RuntimeException e) {
      throw explain(String.valueOf(e.getMessage()), container);
    } finally {
      if (stream != null) {
        stream.close();
      }
    }
  }

  private static IOException explain(String message, ContainerFacts container) {
    if (message.contains("DRM")) {
      return new IOException("it is copy-protected");
    }
    if (container.lacksEnd()) {
      return new IOException(DamageWords.unreadable(true));
    }
    return new FfmpegLibrary.UnsupportedException(
        message.contains("audio stream") && container.known()
            ? DamageWords.NO_SOUND_TRACK
            : DamageWords.unreadable(container.known()));
  }

  /**
   * The library converts to one or two channels only, and its downmix drops some. So surround sound
   * is taken as it leaves the codec, wherever we know that format.
   */
  private static Optional<SampleLayout> unconverted(AudioFormat format) throws IOException {
    int channels = format.getChannels();
    int bits = format.getSampleSizeInBits();
    return Optional.ofNullable(
        switch (format.getEncoding().toString()) {
          case "FLAC" -> layout(format, channels, Coding.PCM_SIGNED, bits <= 16 ? 2 : 4);
          case "Apple Lossless" ->
              bits == 16 || bits == 24
                  ? layout(format, channels, Coding.PCM_SIGNED, bits / 8)
                  : null;
          case "PCM_SIGNED", "PCM_UNSIGNED" ->
              stored(format, bits == 8 ? Coding.PCM_UNSIGNED : Coding.PCM_SIGNED);
          case "PCM_FLOAT" -> stored(format, Coding.PCM_FLOAT);
          case "ULAW", "ALAW" -> layout(format, channels, Coding.PCM_SIGNED, 2);
          case "MPEG4 AAC", "VORBIS", "OPUS", "AC3", "EAC3" ->
              layout(format, channels, Coding.PCM_FLOAT, 4);
          default -> null;
        });
  }

  /** Uncompressed samples keep the size and the byte order that they have in the file. */
  private static SampleLayout stored(AudioFormat format, Coding coding) throws IOException {
    ByteOrder order = format.isBigEndian() ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    int bytes = format.getSampleSizeInBits() / Byte.SIZE;
    return new SampleLayout(format.getSampleRate(), format.getChannels(), coding, bytes, order)
        .checked();
  }

  private static SampleLayout layout(AudioFormat format, int channels, Coding coding, int bytes) {
    return new SampleLayout(
        format.getSampleRate(), channels, coding, bytes, ByteOrder.LITTLE_ENDIAN);
  }

  private static InputStream asFloats(
      FFURLInputStream stream, AudioFormat format, SampleLayout layout)
      throws IOException, UnsupportedAudioFileException {
    return new FFCodecInputStream(
        layout.format(), new FFAudioInputStream(stream, format, AudioSystem.NOT_SPECIFIED));
  }

  @Override
  public SampleLayout layout() {
    return layout;
  }

  @Override
  public OptionalLong expectedFrames() {
    return expectedFrames;
  }

  @Override
  public int read(byte[] bytes, int frames) {
    int wanted = frames * layout.frameBytes();
    int filled = 0;
    int warnings = FfmpegLibrary.warnings();
    while (filled < wanted && !ended) {
      try {
        int count = samples.read(bytes, filled, wanted - filled);
        ended = count < 0;
        filled += Math.max(0, count);
      } catch (Exception e) {
        // The native code also throws checked exceptions that it does not declare.
        ended = true;
        failed = true;
      }
    }
    skippedPackets |= FfmpegLibrary.warnings() != warnings;
    position += filled / layout.frameBytes();
    return filled / layout.frameBytes();
  }

  @Override
  public Optional<String> damage() {
    long promised = container.statesLength() ? expectedFrames.orElse(0) : 0;
    if (ended && promised - position > LENGTH_TOLERANCE_SECONDS * layout.sampleRate()) {
      return Optional.of(DamageWords.cutShort(position, promised, layout));
    }
    if (failed || (ended && container.lacksEnd())) {
      return Optional.of(DamageWords.cutShort(position, layout));
    }
    if (container.stamped() && tracks > 1) {
      return Optional.of(
          "the first of its "
              + tracks
              + " sound tracks was read; install ffmpeg to get the default one");
    }
    if (container.stamped()
        && ended
        && expectedFrames.orElse(0) - position > LENGTH_TOLERANCE_SECONDS * layout.sampleRate()) {
      return Optional.of(
          "its sound is shorter than the file; if it starts late or has gaps, the notes are early unless ffmpeg is installed");
    }
    // If no sound is missing, what did not decode was a tag.
    return skippedPackets && (promised == 0 || position < promised - 1)
        ? Optional.of("damaged parts were left out; the notes after them may be early")
        : Optional.empty();
  }

  @Override
  public void close() throws IOException {
    samples.close();
  }

  /** The library remembers formats by URL, and would miss that a file has been saved anew. */
  private static final class Uncached extends URLStreamHandler {
    @Override
    protected URLConnection openConnection(URL url) throws IOException {
      return new URL(url.toString()).openConnection();
    }

    @Override
    protected boolean equals(URL one, URL other) {
      return false;
    }
  }
}
