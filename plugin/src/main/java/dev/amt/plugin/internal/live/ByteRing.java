package dev.amt.plugin.internal.live;

/** The latest frames of a stream, addressed by their number in it. Not thread-safe. */
final class ByteRing {
  private final byte[] bytes;
  private final int frameSize;
  private final int capacity;

  ByteRing(int capacity, int frameSize) {
    this.capacity = capacity;
    this.frameSize = frameSize;
    bytes = new byte[capacity * frameSize];
  }

  int capacity() {
    return capacity;
  }

  void put(long frame, byte[] from, int offset, int frames) {
    int at = (int) (frame % capacity) * frameSize;
    int first = Math.min(frames * frameSize, bytes.length - at);
    System.arraycopy(from, offset, bytes, at, first);
    System.arraycopy(from, offset + first, bytes, 0, frames * frameSize - first);
  }

  void get(long frame, byte[] to, int frames) {
    int at = (int) (frame % capacity) * frameSize;
    int first = Math.min(frames * frameSize, bytes.length - at);
    System.arraycopy(bytes, at, to, 0, first);
    System.arraycopy(bytes, 0, to, first, frames * frameSize - first);
  }
}
