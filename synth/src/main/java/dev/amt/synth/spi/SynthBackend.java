package dev.amt.synth.spi;

import java.io.IOException;

/** A kind of synthesizer. Optional ones are found by {@link java.util.ServiceLoader}. */
public interface SynthBackend {
  /** The lower-case name that users choose it by. */
  String name();

  /** Whether the library that it needs is on the class path. */
  default boolean isAvailable() {
    return true;
  }

  /** Starts a silent synthesizer. */
  BlockSynthesizer open(int sampleRate) throws IOException;
}
