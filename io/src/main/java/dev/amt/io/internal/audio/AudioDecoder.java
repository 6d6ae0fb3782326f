package dev.amt.io.internal.audio;

import java.io.Closeable;
import java.io.IOException;
import java.util.Optional;

/** One open recording. The message of an {@link IOException} is fit to show after its name. */
public interface AudioDecoder extends Closeable {
  SampleLayout layout();

  /** The length that the file leads us to expect by now; 0 if there is no telling. */
  double expectedSeconds();

  /** Fills the array from its start with whole frames; fewer than asked for means the end. */
  int read(byte[] bytes, int frames) throws IOException;

  /** Passes over as many of the frames as is possible without decoding, and says how many. */
  default long skip(long frames) throws IOException {
    return 0;
  }

  /** What was wrong with the part read so far, if anything. */
  Optional<String> damage();
}
