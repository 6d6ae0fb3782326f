package dev.amt.plugin.internal.playback;

/** What paces a writer and counts what has been played. Sizes are in frames. Thread-safe. */
public interface Playout {
  /** Queues frames, and returns how many. Blocks while full, unless stopped, flushed or closed. */
  int write(byte[] bytes, int offset, int frames);

  void start();

  void stop();

  void flush();

  /** Blocks until the queue is empty, unless stopped or closed. */
  void drain();

  void close();

  /** Returns how many frames can be written without blocking. */
  int available();

  int capacity();

  /** Returns how many frames have been played. */
  long position();

  /** Sets the loudness and the balance, from -1 to 1, of what is heard, if anything is. */
  default void setVolume(float decibels, float balance, boolean muted) {}
}
