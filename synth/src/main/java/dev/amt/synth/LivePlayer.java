package dev.amt.synth;

import dev.amt.engine.SampleSource;
import dev.amt.synth.spi.BlockSynthesizer;
import dev.amt.synth.spi.SynthBackend;
import java.io.IOException;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.Receiver;
import javax.sound.midi.ShortMessage;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.SourceDataLine;

/** Plays messages as they arrive. Sending only queues, so it never holds up an audio thread. */
final class LivePlayer implements Receiver {
  static final int SAMPLE_RATE = 44_100;

  private static final int BUFFER_FRAMES = 2048;
  private static final long STOP_MILLIS = 2000;

  private final BlockSynthesizer voices;
  private final Speakers speakers;
  private final float[] block;
  private final Queue<ShortMessage> pending = new ConcurrentLinkedQueue<>();
  private final Thread thread;
  private volatile boolean closed;
  private volatile boolean outputLost;

  private LivePlayer(BlockSynthesizer voices, Speakers speakers) {
    this.voices = voices;
    this.speakers = speakers;
    block = new float[voices.blockFrames()];
    thread = new Thread(this::run, "AMT synth");
    thread.setDaemon(true);
  }

  /** Opens the line and plays on it. Closing the receiver closes the line. */
  static Receiver start(SynthBackend backend, SourceDataLine line)
      throws IOException, LineUnavailableException {
    BlockSynthesizer voices = backend.open(SAMPLE_RATE);
    try {
      LivePlayer player = new LivePlayer(voices, new Speakers(line, SAMPLE_RATE, BUFFER_FRAMES));
      player.thread.start();
      return player;
    } catch (LineUnavailableException e) {
      voices.close();
      throw e;
    }
  }

  @Override
  public void send(MidiMessage message, long timeStamp) {
    if (closed) {
      throw new IllegalStateException("the synthesizer is closed");
    }
    if (!outputLost
        && message instanceof ShortMessage note
        && note.getStatus() < ShortMessage.MIDI_TIME_CODE) {
      // Senders may reuse their message.
      pending.add((ShortMessage) note.clone());
    }
  }

  private void run() {
    try (voices;
        speakers) {
      speakers.play(SampleSource.of(SAMPLE_RATE, 1, this::render));
    } catch (IOException e) {
      outputLost = true;
    }
  }

  private int render(float[] samples) {
    for (ShortMessage message = pending.poll(); message != null; message = pending.poll()) {
      voices.send(message);
    }
    voices.render(block);
    for (int i = 0; i < block.length; i++) {
      // A loud chord saturates gently instead of clipping.
      samples[i] = (float) Math.tanh(block[i]);
    }
    return closed ? 0 : block.length;
  }

  @Override
  public void close() {
    closed = true;
    try {
      thread.join(STOP_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    if (thread.isAlive()) {
      // Frees a write that hangs on a stalled device.
      speakers.close();
    }
  }
}
