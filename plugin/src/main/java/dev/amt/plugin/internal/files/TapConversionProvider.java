package dev.amt.plugin.internal.files;

import dev.amt.plugin.internal.host.HostJvm;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioFormat.Encoding;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.spi.FormatConversionProvider;

/**
 * Taps a compressed file, such as an MP3, where the host has it decoded. Its reader hands it over
 * encoded, and often as a class that only its own decoder accepts. This offers no conversion of its
 * own, and steps in only for the formats of files that the tap has seen.
 */
public final class TapConversionProvider extends FormatConversionProvider {
  @Override
  public boolean isConversionSupported(Encoding target, AudioFormat source) {
    return !HostJvm.isTooOld()
        && TappedStream.isAwaited(source)
        && ProviderBypass.call(() -> AudioSystem.isConversionSupported(target, source));
  }

  @Override
  public boolean isConversionSupported(AudioFormat target, AudioFormat source) {
    return !HostJvm.isTooOld()
        && TappedStream.isAwaited(source)
        && ProviderBypass.call(() -> AudioSystem.isConversionSupported(target, source));
  }

  @Override
  public AudioInputStream getAudioInputStream(Encoding target, AudioInputStream source) {
    return TappedStream.of(
        ProviderBypass.call(() -> AudioSystem.getAudioInputStream(target, source)));
  }

  @Override
  public AudioInputStream getAudioInputStream(AudioFormat target, AudioInputStream source) {
    return TappedStream.of(
        ProviderBypass.call(() -> AudioSystem.getAudioInputStream(target, source)));
  }

  @Override
  public Encoding[] getSourceEncodings() {
    return new Encoding[0];
  }

  @Override
  public Encoding[] getTargetEncodings() {
    return new Encoding[0];
  }

  @Override
  public Encoding[] getTargetEncodings(AudioFormat source) {
    return new Encoding[0];
  }

  @Override
  public AudioFormat[] getTargetFormats(Encoding target, AudioFormat source) {
    return new AudioFormat[0];
  }
}
