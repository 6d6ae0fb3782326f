package dev.amt.synth.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.midi.Receiver;
import org.jspecify.annotations.Nullable;

/** A kind of synthesizer. Optional ones are found by {@link java.util.ServiceLoader}. */
public interface Backend {
  /** The lower-case name that users choose it by. */
  String name();

  /** Whether the library that it needs is on the class path. */
  default boolean isAvailable() {
    return true;
  }

  /** Starts silent voices. Only a sampler is ever given a sound font. */
  Voices open(int sampleRate, @Nullable Path soundFont) throws IOException;

  /** The sound of cues, which are in order of time. */
  default Samples render(List<Cue> cues, int sampleRate, @Nullable Path soundFont)
      throws IOException {
    return new CuePlayer(open(sampleRate, soundFont), cues, sampleRate);
  }

  /** A receiver that plays on the default audio output. */
  default Receiver play(@Nullable Path soundFont) throws IOException, MidiUnavailableException {
    return LivePlayer.onDefaultOutput(open(LivePlayer.SAMPLE_RATE, soundFont));
  }
}
