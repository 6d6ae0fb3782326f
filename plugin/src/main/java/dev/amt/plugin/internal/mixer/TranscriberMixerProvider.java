package dev.amt.plugin.internal.mixer;

import dev.amt.plugin.internal.host.Identity;
import javax.sound.sampled.Mixer;
import javax.sound.sampled.spi.MixerProvider;
import org.jspecify.annotations.Nullable;

/** Offers the mixer. Java Sound makes a new provider for every call, so this holds nothing. */
public final class TranscriberMixerProvider extends MixerProvider {
  static final Mixer.Info INFO = new Info();

  @Override
  public Mixer.Info[] getMixerInfo() {
    return new Mixer.Info[] {INFO};
  }

  /** Refuses null, which asks for the default mixer. */
  @Override
  public Mixer getMixer(Mixer.@Nullable Info info) {
    if (!INFO.equals(info)) {
      throw new IllegalArgumentException("not the mixer of " + Identity.NAME + ": " + info);
    }
    return TranscriberMixer.INSTANCE;
  }

  private static final class Info extends Mixer.Info {
    Info() {
      super(
          Identity.NAME,
          Identity.VENDOR,
          Identity.NAME + ": turns what is played into MIDI",
          Identity.VERSION);
    }
  }
}
