package dev.amt.io.internal.audio;

import dev.amt.engine.pcm.PcmFormat;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.Optional;
import java.util.OptionalLong;

/** Plays the links of a chained stream in turn, as stereo at one rate. */
final class ChainDecoder implements AudioDecoder {
  /** So that a poor first link does not dull those that follow. */
  private static final double LOWEST_RATE = 32_000;

  /** Opens a link, by its number. */
  interface Links {
    AudioDecoder open(int link) throws IOException;
  }

  private final Links links;
  private final int count;
  private final SampleLayout layout;
  private int link;
  private AudioDecoder decoder;
  private RateConverter converter;
  private Optional<String> damage = Optional.empty();

  ChainDecoder(Links links, int count) throws IOException {
    this.links = links;
    this.count = count;
    decoder = links.open(0);
    layout =
        new SampleLayout(
            Math.max(LOWEST_RATE, decoder.layout().sampleRate()),
            2,
            PcmFormat.Coding.PCM_FLOAT,
            Float.BYTES,
            ByteOrder.LITTLE_ENDIAN);
    converter = new RateConverter(decoder, layout.sampleRate());
  }

  @Override
  public SampleLayout layout() {
    return layout;
  }

  @Override
  public OptionalLong expectedFrames() {
    return OptionalLong.empty();
  }

  @Override
  public int read(byte[] bytes, int frames) throws IOException {
    FloatBuffer stereo =
        ByteBuffer.wrap(bytes, 0, frames * layout.frameBytes())
            .order(layout.order())
            .asFloatBuffer();
    converter.fill(stereo);
    while (stereo.hasRemaining() && link + 1 < count) {
      link++;
      try {
        AudioDecoder next = links.open(link);
        damage = damage();
        decoder.close();
        decoder = next;
        converter = new RateConverter(decoder, layout.sampleRate());
        converter.fill(stereo);
      } catch (IOException e) {
        damage =
            Optional.of("part " + (link + 1) + " of " + count + " was left out: " + e.getMessage());
      }
    }
    return stereo.position() / 2;
  }

  @Override
  public Optional<String> damage() {
    return damage.or(
        () -> decoder.damage().map(what -> "in part " + (link + 1) + " of " + count + ", " + what));
  }

  @Override
  public void close() throws IOException {
    decoder.close();
  }
}
