package dev.amt.synth.internal.gervill;

import dev.amt.engine.pcm.PcmFormat;
import dev.amt.synth.internal.MonoFloats;
import dev.amt.synth.spi.BlockSynthesizer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Map;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.midi.Receiver;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.Soundbank;
import javax.sound.midi.Synthesizer;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import org.jspecify.annotations.Nullable;

/** Gervill as a stream, through a method that the JDK offers only with {@code --add-exports}. */
final class GervillSynthesizer implements BlockSynthesizer {
  static final String PACKAGE = "com.sun.media.sound";
  private static final int BLOCKS_PER_SECOND = 250;

  private final AudioInputStream stream;
  private final @Nullable Receiver receiver;
  private final byte[] bytes;

  /** With no receiver, the stream already holds all its messages. */
  GervillSynthesizer(AudioInputStream stream, @Nullable Receiver receiver) {
    this.stream = stream;
    this.receiver = receiver;
    bytes = new byte[(int) stream.getFormat().getSampleRate() / BLOCKS_PER_SECOND * Float.BYTES];
  }

  static GervillSynthesizer open(Synthesizer synthesizer, Soundbank bank, int sampleRate)
      throws IOException {
    int frames = sampleRate / BLOCKS_PER_SECOND;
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
      AudioInputStream stream =
          (AudioInputStream)
              Class.forName(PACKAGE + ".AudioSynthesizer")
                  .getMethod("openStream", AudioFormat.class, Map.class)
                  .invoke(synthesizer, MonoFloats.format(sampleRate), options);
      return new GervillSynthesizer(stream, new GervillReceiver(synthesizer, bank));
    } catch (ReflectiveOperationException | MidiUnavailableException | RuntimeException e) {
      synthesizer.close();
      throw new IOException("the JDK's synthesizer cannot play " + bank.getName(), e);
    }
  }

  @Override
  public void send(ShortMessage message) {
    if (receiver != null) {
      receiver.send(message, -1);
    }
  }

  @Override
  public int blockFrames() {
    return bytes.length / Float.BYTES;
  }

  @Override
  public void render(float[] block) {
    try {
      Arrays.fill(bytes, stream.readNBytes(bytes, 0, bytes.length), bytes.length, (byte) 0);
    } catch (IOException e) {
      throw new UncheckedIOException("the JDK's synthesizer stopped", e);
    }
    PcmFormat.FLOAT_32.decode(bytes, 0, bytes.length, block);
  }

  @Override
  public void close() {
    if (receiver != null) {
      receiver.close();
    }
  }
}
