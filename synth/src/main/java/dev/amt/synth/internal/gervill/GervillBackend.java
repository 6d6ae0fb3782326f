package dev.amt.synth.internal.gervill;

import dev.amt.synth.internal.Backend;
import dev.amt.synth.internal.Cue;
import dev.amt.synth.internal.Samples;
import dev.amt.synth.internal.Voices;
import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.midi.Receiver;
import javax.sound.midi.Soundbank;
import javax.sound.midi.Synthesizer;
import org.jspecify.annotations.Nullable;

/** The JDK's sampler. Where its streaming interface is not exported, public detours stand in. */
public final class GervillBackend implements Backend {
  /** A sound font that was read, by the name that was asked for: none for the installed one. */
  private record Loaded(@Nullable Path soundFont, Soundbank bank) {}

  // Reading a large font takes half a second. Guarded by this object's monitor.
  private SoftReference<@Nullable Loaded> last = new SoftReference<>(null);

  @Override
  public String name() {
    return "gervill";
  }

  /** Fails, naming the file and the cause, unless it is a sound font that can be played. */
  public void check(Path soundFont) throws IOException {
    bank(newSynthesizer(), soundFont);
  }

  @Override
  public Voices open(int sampleRate, @Nullable Path soundFont) throws IOException {
    Synthesizer synthesizer = newSynthesizer();
    return new GervillVoices(synthesizer, bank(synthesizer, soundFont), sampleRate);
  }

  @Override
  public Samples render(List<Cue> cues, int sampleRate, @Nullable Path soundFont)
      throws IOException {
    if (GervillVoices.reachable()) {
      return Backend.super.render(cues, sampleRate, soundFont);
    }
    if (soundFont != null) {
      throw new IOException(
          soundFont
              + ": to render with a sound font, start Java with"
              + " --add-exports=java.desktop/com.sun.media.sound=ALL-UNNAMED");
    }
    return new MidiFileSamples(cues, sampleRate);
  }

  @Override
  public Receiver play(@Nullable Path soundFont) throws IOException, MidiUnavailableException {
    if (GervillVoices.reachable()) {
      return Backend.super.play(soundFont);
    }
    Synthesizer synthesizer = newSynthesizer();
    return new DeviceReceiver(synthesizer, bank(synthesizer, soundFont));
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

  private synchronized Soundbank bank(Synthesizer synthesizer, @Nullable Path soundFont)
      throws IOException {
    Loaded loaded = last.get();
    if (loaded == null || !Objects.equals(loaded.soundFont(), soundFont)) {
      Soundbank bank =
          soundFont != null
              ? SoundFonts.read(soundFont)
              : SoundFonts.find(SoundFonts.usualFolders())
                  .orElseGet(synthesizer::getDefaultSoundbank);
      loaded = new Loaded(soundFont, bank);
      last = new SoftReference<>(loaded);
    }
    return loaded.bank();
  }
}
