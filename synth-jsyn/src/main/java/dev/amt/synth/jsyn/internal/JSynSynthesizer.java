package dev.amt.synth.jsyn.internal;

import com.jsyn.engine.SynthesisEngine;
import dev.amt.synth.spi.BlockSynthesizer;
import javax.sound.midi.ShortMessage;

/** A JSyn engine that is pulled rather than run on a device. */
final class JSynSynthesizer implements BlockSynthesizer {
  // Without a device manager JSyn does not probe the host's sound cards.
  private final SynthesisEngine engine = new SynthesisEngine(null);
  private final OutputTap tap = new OutputTap();
  private final VoicePool voices;
  private boolean closed;

  JSynSynthesizer(int sampleRate) {
    engine.setRealTime(false);
    engine.add(tap);
    voices = new VoicePool(engine, tap.input);
    engine.start(sampleRate);
    tap.start();
  }

  @Override
  public void send(ShortMessage message) {
    voices.send(message);
  }

  @Override
  public int blockFrames() {
    return OutputTap.BUFFER_FRAMES;
  }

  @Override
  public void render(float[] block) {
    engine.generateNextBuffer();
    tap.copyTo(block);
  }

  @Override
  public void close() {
    // JSyn logs a second stop.
    if (!closed) {
      closed = true;
      engine.stop();
    }
  }
}
