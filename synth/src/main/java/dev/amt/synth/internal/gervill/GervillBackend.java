package dev.amt.synth.internal.gervill;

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
  private static final String START_JAVA =
      ", start Java with --add-exports=java.desktop/com.sun.media.sound=ALL-UNNAMED";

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
    if (!isExported()) {
      throw new IOException("to play notes with a recording" + START_JAVA);
    }
    Synthesizer synthesizer = newSynthesizer();
    return GervillSynthesizer.open(synthesizer, bank(synthesizer), sampleRate);
  }

  /** Whether {@link #open} can work. If not, the two methods below stand in. */
  public static boolean isExported() {
    return Synthesizer.class
        .getModule()
        .isExported(GervillSynthesizer.PACKAGE, GervillBackend.class.getModule());
  }

  /** One that plays these cues, whatever it is sent, with the JDK's default sounds. */
  public BlockSynthesizer renderAsMidiFile(List<Cue> cues, int sampleRate) throws IOException {
    if (soundFont != null) {
      throw new IOException(soundFont + ": to render with a sound font" + START_JAVA);
    }
    return new GervillSynthesizer(MidiFileSamples.of(cues, sampleRate), null);
  }

  /** A receiver that plays on Gervill's own audio line, with the JDK's long output buffer. */
  public Receiver playOnOwnLine() throws IOException, MidiUnavailableException {
    Synthesizer synthesizer = newSynthesizer();
    Soundbank bank = bank(synthesizer);
    synthesizer.open();
    return new GervillReceiver(synthesizer, bank);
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
