package dev.amt.io.internal.audio;

import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;

/** Puts silence into a decoder's sound, where its container says that none was recorded. */
final class GapFiller implements AudioDecoder {
  /** A longer silence is a damaged time stamp. */
  private static final int MAX_HOURS = 12;

  private final AudioDecoder sound;
  private final NavigableMap<Long, Long> gaps = new TreeMap<>();
  private final long silentFrames;
  private byte[] block = new byte[0];
  private long decoded;

  /** Takes a decoder whose silence is zeros, and the {@link SoundPlan#silences}. */
  GapFiller(AudioDecoder sound, Map<Double, Double> silences) throws IOException {
    this.sound = sound;
    if (silences.values().stream().mapToDouble(Double::doubleValue).sum() > MAX_HOURS * 3600) {
      sound.close();
      throw new IOException("its time stamps leave gaps of over " + MAX_HOURS + " hours");
    }
    double rate = sound.layout().sampleRate();
    silences.forEach(
        (at, seconds) -> gaps.merge(Math.round(at * rate), Math.round(seconds * rate), Long::sum));
    silentFrames = gaps.values().stream().mapToLong(Long::longValue).sum();
  }

  @Override
  public SampleLayout layout() {
    return sound.layout();
  }

  @Override
  public OptionalLong expectedFrames() {
    return sound.expectedFrames().stream().map(frames -> frames + silentFrames).findFirst();
  }

  @Override
  public int read(byte[] bytes, int frames) throws IOException {
    int size = layout().frameBytes();
    block = block.length < frames * size ? new byte[frames * size] : block;
    int filled = 0;
    while (filled < frames) {
      Map.Entry<Long, Long> gap = gaps.firstEntry();
      int count;
      if (gap != null && gap.getKey() <= decoded) {
        count = (int) Math.min(frames - filled, gap.getValue());
        Arrays.fill(bytes, filled * size, (filled + count) * size, (byte) 0);
        gaps.compute(gap.getKey(), (at, left) -> left > count ? left - count : null);
      } else {
        count =
            sound.read(
                block,
                (int) Math.min(frames - filled, gap == null ? frames : gap.getKey() - decoded));
        if (count == 0) {
          break;
        }
        System.arraycopy(block, 0, bytes, filled * size, count * size);
        decoded += count;
      }
      filled += count;
    }
    return filled;
  }

  @Override
  public Optional<String> damage() {
    return sound.damage();
  }

  @Override
  public void close() throws IOException {
    sound.close();
  }
}
