package dev.amt.plugin.internal.files;

import dev.amt.plugin.internal.host.HostJvm;
import dev.amt.plugin.internal.host.HostOptions;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.UnsupportedAudioFileException;
import javax.sound.sampled.spi.AudioFileReader;

/** With {@code amt.tap=true}, lets the other readers open a file, and listens as it is read. */
public final class TapFileReader extends AudioFileReader {
  @Override
  public AudioInputStream getAudioInputStream(InputStream stream)
      throws UnsupportedAudioFileException, IOException {
    declineUnlessTapping();
    return tap(() -> AudioSystem.getAudioInputStream(stream));
  }

  @Override
  public AudioInputStream getAudioInputStream(URL url)
      throws UnsupportedAudioFileException, IOException {
    declineUnlessTapping();
    return tap(() -> AudioSystem.getAudioInputStream(url));
  }

  @Override
  public AudioInputStream getAudioInputStream(File file)
      throws UnsupportedAudioFileException, IOException {
    declineUnlessTapping();
    return tap(() -> AudioSystem.getAudioInputStream(file));
  }

  @Override
  public AudioFileFormat getAudioFileFormat(InputStream stream)
      throws UnsupportedAudioFileException {
    throw declined();
  }

  @Override
  public AudioFileFormat getAudioFileFormat(URL url) throws UnsupportedAudioFileException {
    throw declined();
  }

  @Override
  public AudioFileFormat getAudioFileFormat(File file) throws UnsupportedAudioFileException {
    throw declined();
  }

  private static AudioInputStream tap(
      ProviderBypass.Call<AudioInputStream, UnsupportedAudioFileException, IOException> open)
      throws UnsupportedAudioFileException, IOException {
    return TappedStream.of(ProviderBypass.call(open));
  }

  /** Comes before the lambda, whose interface an old JVM cannot load. */
  private static void declineUnlessTapping() throws UnsupportedAudioFileException {
    if (HostJvm.isTooOld() || !HostOptions.tap() || ProviderBypass.isActive()) {
      throw declined();
    }
  }

  private static UnsupportedAudioFileException declined() {
    return new UnsupportedAudioFileException("left to the other readers");
  }
}
