package dev.amt.plugin.internal.mixer;

import dev.amt.plugin.internal.host.HostJvm;
import dev.amt.plugin.internal.host.ProductInfo;
import javax.sound.sampled.Mixer;
import javax.sound.sampled.spi.MixerProvider;
import org.jspecify.annotations.Nullable;

/** Offers the mixer. Java Sound makes a new provider for every call, so this holds nothing. */
public final class TranscriberMixerProvider extends MixerProvider {
  @Override
  public Mixer.Info[] getMixerInfo() {
    return HostJvm.isTooOld() ? new Mixer.Info[0] : new Mixer.Info[] {TranscriberMixer.INFO};
  }

  /** Refuses null, which asks for the default mixer. */
  @Override
  public Mixer getMixer(Mixer.@Nullable Info info) {
    if (HostJvm.isTooOld() || !TranscriberMixer.INFO.equals(info)) {
      throw new IllegalArgumentException("not the mixer of " + ProductInfo.NAME + ": " + info);
    }
    return TranscriberMixer.INSTANCE;
  }
}
