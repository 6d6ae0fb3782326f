package dev.amt.plugin.internal.files;

import dev.amt.plugin.internal.pcm.Pcm;
import java.io.BufferedInputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.UnsupportedAudioFileException;

/**
 * Opens a file as samples, with the host's decoders. Empty is the answer for MIDI, which the JDK
 * would synthesize, and for whatever fails: the next MIDI reader reports that as it always has.
 */
final class RecordingOpener {
  private static final byte[] MIDI_HEADER = "MThd".getBytes(StandardCharsets.US_ASCII);

  private RecordingOpener() {}

  static Optional<AudioInputStream> open(File file) {
    // A look at a pipe would eat its start.
    if (!file.isFile()) {
      return Optional.empty();
    }
    try (InputStream head = new BufferedInputStream(new FileInputStream(file))) {
      return startsAsMidi(head) || isMidi(AudioSystem.getAudioFileFormat(file))
          ? Optional.empty()
          : decoded(AudioSystem.getAudioInputStream(file));
    } catch (IOException | UnsupportedAudioFileException | RuntimeException e) {
      return Optional.empty();
    }
  }

  static Optional<AudioInputStream> open(URL url) {
    if (url.getProtocol().equals("file")) {
      try {
        return open(new File(url.toURI()));
      } catch (URISyntaxException | IllegalArgumentException e) {
        return open(new File(url.getPath()));
      }
    }
    // Spares the server a second request for what is plainly MIDI.
    if (url.getPath().toLowerCase(Locale.ROOT).matches(".*\\.(midi?|kar|rmi|smf)")) {
      return Optional.empty();
    }
    try {
      return open(new BufferedInputStream(url.openStream()));
    } catch (IOException | UnsupportedAudioFileException | RuntimeException e) {
      return Optional.empty();
    }
  }

  private static Optional<AudioInputStream> open(InputStream stream)
      throws IOException, UnsupportedAudioFileException {
    Optional<AudioInputStream> audio = Optional.empty();
    try {
      if (!startsAsMidi(stream) && !isMidi(AudioSystem.getAudioFileFormat(stream))) {
        audio = decoded(AudioSystem.getAudioInputStream(stream));
      }
      return audio;
    } finally {
      if (audio.isEmpty()) {
        stream.close();
      }
    }
  }

  private static Optional<AudioInputStream> decoded(AudioInputStream audio) throws IOException {
    try {
      return Optional.of(Pcm.decodable(audio));
    } catch (IllegalArgumentException e) {
      audio.close();
      return Optional.empty();
    }
  }

  private static boolean startsAsMidi(InputStream stream) throws IOException {
    stream.mark(MIDI_HEADER.length);
    byte[] head = stream.readNBytes(MIDI_HEADER.length);
    stream.reset();
    return Arrays.equals(head, MIDI_HEADER);
  }

  /** True also of the formats that only another third party's MIDI reader knows. */
  private static boolean isMidi(AudioFileFormat format) {
    return format.getType().toString().equals("MIDI");
  }
}
