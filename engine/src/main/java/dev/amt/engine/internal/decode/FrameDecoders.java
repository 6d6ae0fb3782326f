package dev.amt.engine.internal.decode;

import dev.amt.engine.NoteListener;
import dev.amt.engine.Settings;
import dev.amt.engine.internal.dsp.SampleHistory;

/** Picks the decoder. */
public final class FrameDecoders {
  private FrameDecoders() {}

  /** Makes the decoder that the settings need, for the frames of {@code audio}. */
  public static FrameDecoder create(Settings settings, SampleHistory audio, NoteListener listener) {
    return settings.preset().hasParts()
        ? new BandDecoder(settings, audio, listener)
        : new NoteDecoder(settings, audio, listener, out -> Trackers.create(settings, audio, out));
  }
}
