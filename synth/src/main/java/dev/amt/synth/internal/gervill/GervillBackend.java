package dev.amt.synth.internal.gervill;

import dev.amt.engine.SampleSource;
import dev.amt.synth.internal.Cue;
import dev.amt.synth.spi.BlockSynthesizer;
import dev.amt.synth.spi.SynthBackend;
import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.List;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.midi.Receiver;
import javax.sound.midi.Soundbank;
import javax.sound.midi.Synthesizer;
import org.jspecify.annotations.Nullable;

/** The JDK's sampler. Where its streaming interface is not exported, public detours stand in. */
public final class GervillBackend implements SynthBackend {
  private final @Nullable Path soundFont;

  // Reading a large font takes half a second. Guarded by this object's monitor.
  private SoftReference<@Nullable Soundbank> loaded = new SoftReference<>(null);

  /** Plays a sound font, or with none the best one that is installed. */
  public GervillBackend(@Nullable Path soundFont) {
    this.soundFont = soundFont;
  }

  @Override
  public String name() {
    return "gervill";
  }

  /** Fails, naming the file and the cause, unless the sound font can be played. */
  public void check() throws IOException {
    bank(newSynthesizer());
  }

  @Override
  public BlockSynthesizer open(int sampleRate) throws IOException {
    Synthesizer synthesizer = newSynthesizer();
    return new GervillSynthesizer(synthesizer, bank(synthesizer), sampleRate);
  }

  /** Whether {@link #open} can work. If not, the two methods below stand in. */
  public static boolean isExported() {
    return GervillSynthesizer.reachable();
  }

  /** The endless sound of cues, with the JDK's default sounds. */
  public SampleSource renderAsMidiFile(List<Cue> cues, int sampleRate) throws IOException {
    if (soundFont != null) {
      throw new IOException(
          soundFont
              + ": to render with a sound font, start Java with"
              + " --add-exports=java.desktop/com.sun.media.sound=ALL-UNNAMED");
    }
    return new MidiFileSamples(cues, sampleRate);
  }

  /** A receiver that plays on an audio line that Gervill opens for itself. */
  public Receiver playOnOwnLine() throws IOException, MidiUnavailableException {
    Synthesizer synthesizer = newSynthesizer();
    return new DeviceReceiver(synthesizer, bank(synthesizer));
  }

  /** By name, since the host may have made another synthesizer its default. */
  private static Synthesizer newSynthesizer() throws IOException {
    try {
      for (MidiDevice.Info info : MidiSystem.getMidiDeviceInfo()) {
        if (info.getName().equals("Gervill")
            && MidiSystem.getMidiDevice(info) instanceof Synthesizer synthesizer) {
          return synthesizer;
        }
      }
    } catch (MidiUnavailableException e) {
      throw new IOException("the JDK's synthesizer is not available", e);
    }
    throw new IOException("this Java runtime has no synthesizer");
  }

  private synchronized Soundbank bank(Synthesizer synthesizer) throws IOException {
    Soundbank bank = loaded.get();
    if (bank == null) {
      bank =
          soundFont != null
              ? SoundFonts.read(soundFont)
              : SoundFonts.find(SoundFonts.usualFolders())
                  .orElseGet(synthesizer::getDefaultSoundbank);
      loaded = new SoftReference<>(bank);
    }
    return bank;
  }
}
