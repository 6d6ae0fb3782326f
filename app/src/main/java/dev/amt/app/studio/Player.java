package dev.amt.app.studio;

import dev.amt.app.check.Speakers;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;

/** Plays a deck on the speakers, which it holds only while it plays. */
final class Player {
  private final Deck deck;
  private final Lane lane;
  private volatile long unheardFrames;
  private volatile long framesSinceSeek;

  Player(Deck deck, Consumer<Throwable> onFailure) {
    this.deck = deck;
    lane = new Lane("player", onFailure);
  }

  boolean isPlaying() {
    return lane.isBusy();
  }

  void play() {
    seek(deck.isAtEnd() ? 0 : seconds());
    lane.replace(this::run, ended -> {});
  }

  void pause() {
    double heard = seconds();
    lane.cancel();
    seek(heard);
  }

  void seek(double seconds) {
    framesSinceSeek = 0;
    deck.seek(seconds);
  }

  /** The time that is being heard, which lags behind the mixing by the output's buffer. */
  double seconds() {
    return deck.seconds(isPlaying() ? Math.min(unheardFrames, framesSinceSeek) : 0);
  }

  @SuppressWarnings("NonAtomicVolatileUpdate") // A lost update moves the playhead by one block.
  private Boolean run(DoubleConsumer stopCheck) {
    float[] block = new float[Deck.BLOCK_FRAMES];
    ByteBuffer bytes =
        ByteBuffer.allocate(block.length * Speakers.FRAME_BYTES).order(ByteOrder.LITTLE_ENDIAN);
    try (Speakers speakers = Speakers.open(deck.sampleRate())) {
      while (true) {
        stopCheck.accept(0);
        int count = deck.mix(block);
        if (count == 0) {
          speakers.drain();
          return true;
        }
        framesSinceSeek += count;
        unheardFrames = speakers.waitingFrames() + (long) count;
        bytes.clear();
        for (int i = 0; i < count; i++) {
          short sample = Speakers.sample(block[i]);
          bytes.putShort(sample).putShort(sample);
        }
        speakers.write(bytes.array(), bytes.position());
      }
    }
  }
}
