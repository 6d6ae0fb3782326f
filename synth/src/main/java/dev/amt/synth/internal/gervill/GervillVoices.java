package dev.amt.synth.internal.gervill;

import dev.amt.synth.internal.Samples;
import dev.amt.synth.internal.Voices;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Map;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.midi.Receiver;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.Soundbank;
import javax.sound.midi.Synthesizer;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;

/** Gervill as a stream, through a method that the JDK offers only with {@code --add-exports}. */
final class GervillVoices implements Voices {
  private static final String PACKAGE = "com.sun.media.sound";
  private static final int BLOCKS_PER_SECOND = 250;

  private final Synthesizer synthesizer;
  private final AudioInputStream stream;
  private final Receiver receiver;
  private final Programs programs;
  private final ByteBuffer bytes;

  static boolean reachable() {
    return Synthesizer.class.getModule().isExported(PACKAGE, GervillVoices.class.getModule());
  }

  GervillVoices(Synthesizer synthesizer, Soundbank bank, int sampleRate) throws IOException {
    this.synthesizer = synthesizer;
    int frames = sampleRate / BLOCKS_PER_SECOND;
    bytes = ByteBuffer.allocate(frames * Float.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    // Effects blur the ends of notes, and the limiter delays them and flattens their dynamics.
    Map<String, Object> options =
        Map.of(
            "control rate", sampleRate / (frames + 0.01f),
            "reverb", false,
            "chorus", false,
            "auto gain control", false,
            "jitter correction", false,
            "load default soundbank", false,
            "max polyphony", 128);
    try {
      stream =
          (AudioInputStream)
              Class.forName(PACKAGE + ".AudioSynthesizer")
                  .getMethod("openStream", AudioFormat.class, Map.class)
                  .invoke(synthesizer, Samples.format(sampleRate), options);
      receiver = synthesizer.getReceiver();
      programs = new Programs(synthesizer, bank);
    } catch (ReflectiveOperationException | MidiUnavailableException | RuntimeException e) {
      synthesizer.close();
      throw new IOException("the JDK's synthesizer cannot play " + bank.getName(), e);
    }
  }

  @Override
  public void send(ShortMessage message) {
    if (message.getCommand() == ShortMessage.PROGRAM_CHANGE) {
      programs.select(message.getChannel(), message.getData1());
    } else {
      receiver.send(message, -1);
    }
  }

  @Override
  public int blockFrames() {
    return bytes.capacity() / Float.BYTES;
  }

  @Override
  public void render(float[] block) throws IOException {
    if (stream.readNBytes(bytes.array(), 0, bytes.capacity()) < bytes.capacity()) {
      throw new EOFException("the JDK's synthesizer stopped");
    }
    for (int i = 0; i < block.length; i++) {
      block[i] = bytes.getFloat(i * Float.BYTES);
    }
  }

  @Override
  public void close() {
    synthesizer.close();
  }
}
