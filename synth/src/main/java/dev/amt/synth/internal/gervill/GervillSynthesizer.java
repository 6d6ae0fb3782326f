package dev.amt.synth.internal.gervill;

import dev.amt.engine.pcm.PcmFormat;
import dev.amt.synth.internal.MonoFloats;
import dev.amt.synth.spi.BlockSynthesizer;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.midi.Receiver;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.Soundbank;
import javax.sound.midi.Synthesizer;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;

/** Gervill as a stream, through a method that the JDK offers only with {@code --add-exports}. */
final class GervillSynthesizer implements BlockSynthesizer {
  private static final String PACKAGE = "com.sun.media.sound";
  private static final int BLOCKS_PER_SECOND = 250;

  private final Synthesizer synthesizer;
  private final AudioInputStream stream;
  private final Receiver receiver;
  private final Programs programs;
  private final byte[] bytes;

  static boolean reachable() {
    return Synthesizer.class.getModule().isExported(PACKAGE, GervillSynthesizer.class.getModule());
  }

  GervillSynthesizer(Synthesizer synthesizer, Soundbank bank, int sampleRate) throws IOException {
    this.synthesizer = synthesizer;
    int frames = sampleRate / BLOCKS_PER_SECOND;
    bytes = new byte[frames * Float.BYTES];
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
                  .invoke(synthesizer, MonoFloats.format(sampleRate), options);
      receiver = synthesizer.getReceiver();
      programs = new Programs(synthesizer, bank);
    } catch (ReflectiveOperationException | MidiUnavailableException | RuntimeException e) {
      synthesizer.close();
      throw new IOException("the JDK's synthesizer cannot play " + bank.getName(), e);
    }
  }

  @Override
  public void send(ShortMessage message) {
    if (!programs.take(message)) {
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
      if (stream.readNBytes(bytes, 0, bytes.length) < bytes.length) {
        throw new EOFException();
      }
    } catch (IOException e) {
      throw new UncheckedIOException("the JDK's synthesizer stopped", e);
    }
    PcmFormat.FLOAT_32.decode(bytes, 0, bytes.length, block);
  }

  @Override
  public void close() {
    synthesizer.close();
  }
}
