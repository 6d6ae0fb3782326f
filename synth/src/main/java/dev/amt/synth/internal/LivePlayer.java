package dev.amt.synth.internal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.midi.Receiver;
import javax.sound.midi.ShortMessage;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.SourceDataLine;

/** Plays messages as they arrive. Sending only queues, so it never holds up an audio thread. */
public final class LivePlayer implements Receiver {
  static final int SAMPLE_RATE = 44_100;

  private static final AudioFormat FORMAT = new AudioFormat(SAMPLE_RATE, 16, 2, true, false);
  private static final int BUFFER_FRAMES = 2048;
  private static final long STOP_MILLIS = 2000;

  private final Voices voices;
  private final SourceDataLine line;
  private final Queue<ShortMessage> pending = new ConcurrentLinkedQueue<>();
  private final Thread thread;
  private volatile boolean closed;
  private volatile boolean outputLost;

  private LivePlayer(Voices voices, SourceDataLine line) {
    this.voices = voices;
    this.line = line;
    thread = new Thread(this::run, "AMT synth");
    thread.setDaemon(true);
  }

  static Receiver onDefaultOutput(Voices voices) throws MidiUnavailableException {
    try {
      return on(AudioSystem.getSourceDataLine(FORMAT), voices);
    } catch (LineUnavailableException | IllegalArgumentException | SecurityException e) {
      voices.close();
      throw noOutput(e);
    }
  }

  /** Opens the line and plays on it. Closing the receiver closes the line and the voices. */
  static Receiver on(SourceDataLine line, Voices voices) throws LineUnavailableException {
    line.open(FORMAT, BUFFER_FRAMES * FORMAT.getFrameSize());
    line.start();
    LivePlayer player = new LivePlayer(voices, line);
    player.thread.start();
    return player;
  }

  /** Puts Java Sound's account of a missing or busy output into a user's words. */
  public static MidiUnavailableException noOutput(Exception cause) {
    MidiUnavailableException failure =
        new MidiUnavailableException("no audio output is free to play on");
    failure.initCause(cause);
    return failure;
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
    float[] block = new float[voices.blockFrames()];
    ByteBuffer bytes =
        ByteBuffer.allocate(block.length * FORMAT.getFrameSize()).order(ByteOrder.LITTLE_ENDIAN);
    try (voices;
        line) {
      while (!closed && !outputLost) {
        for (ShortMessage message = pending.poll(); message != null; message = pending.poll()) {
          voices.send(message);
        }
        voices.render(block);
        bytes.clear();
        for (float sample : block) {
          // A loud chord saturates gently instead of clipping.
          short value = (short) (Math.tanh(sample) * Short.MAX_VALUE);
          bytes.putShort(value).putShort(value);
        }
        outputLost = line.write(bytes.array(), 0, bytes.capacity()) < bytes.capacity();
      }
    } catch (IOException e) {
      outputLost = true;
    }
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
      line.close();
    }
  }
}
