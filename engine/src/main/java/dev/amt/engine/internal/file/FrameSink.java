package dev.amt.engine.internal.file;

import dev.amt.engine.Settings;
import dev.amt.engine.internal.ActivationFrame;
import dev.amt.engine.internal.ModelOutputs;
import dev.amt.engine.internal.dsp.SampleHistory;
import java.util.function.Consumer;

/** Takes the activations of a whole recording from the {@link FileDriver}. */
public interface FrameSink extends Consumer<ActivationFrame> {
  /** Makes a sink, once the driver has its model. */
  interface Factory<T extends FrameSink> {
    /**
     * Makes a sink.
     *
     * @param audio holds the audio around each frame when that comes
     */
    T create(Settings settings, ModelOutputs outputs, SampleHistory audio);
  }

  /** Says that the audio ends here, and returns how many frames of padding it needs. */
  int endAt(double seconds);
}
