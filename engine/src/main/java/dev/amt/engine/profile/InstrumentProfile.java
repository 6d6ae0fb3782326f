package dev.amt.engine.profile;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The partials of some of an instrument's notes. Immutable.
 *
 * @param tuningHz the instrument's A4, from 390 to 495 Hz, which the partials' ratios refer to
 * @param notes the partials of at least one MIDI note
 */
public record InstrumentProfile(double tuningHz, Map<Integer, List<Partial>> notes) {
  /** The most partials that a note may have. */
  public static final int MAX_PARTIALS = 64;

  private static final int MOST_BYTES = 1 << 20;

  /** Checks the ranges, and sorts copies of the notes and their partials. */
  public InstrumentProfile {
    if (!(tuningHz >= 390 && tuningHz <= 495)) {
      throw new IllegalArgumentException("the tuning must be from 390 to 495 Hz, not " + tuningHz);
    }
    if (notes.isEmpty()) {
      throw new IllegalArgumentException("a profile needs at least one note");
    }
    Map<Integer, List<Partial>> sorted = new TreeMap<>();
    notes.forEach(
        (pitch, partials) -> {
          if (pitch < 0 || pitch > 127 || partials.isEmpty() || partials.size() > MAX_PARTIALS) {
            throw new IllegalArgumentException(
                "a note needs a key from 0 to 127 and 1 to "
                    + MAX_PARTIALS
                    + " partials, not key "
                    + pitch
                    + " with "
                    + partials.size());
          }
          sorted.put(
              pitch, partials.stream().sorted(Comparator.comparingDouble(Partial::ratio)).toList());
        });
    notes = Collections.unmodifiableMap(sorted);
  }

  /** Makes a profile from known partials. */
  public static InstrumentProfile of(double tuningHz, Map<Integer, List<Partial>> notes) {
    return new InstrumentProfile(tuningHz, notes);
  }

  /** Reads a profile; the exception's message names the file and the cause. */
  public static InstrumentProfile read(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MOST_BYTES + 1);
      if (bytes.length > MOST_BYTES) {
        throw new IOException("not an instrument profile: it is past the limit of 1 MB");
      }
      // All that counts is ASCII, to which other encodings add only these characters.
      return parse(new String(bytes, UTF_8).replaceAll("[\\x00\\x1A\\uFEFF\\uFFFD]", ""));
    } catch (NoSuchFileException e) {
      throw new IOException(file + ": no such file", e);
    } catch (AccessDeniedException e) {
      throw new IOException(file + ": permission denied", e);
    } catch (IOException | IllegalArgumentException e) {
      throw new IOException(file + ": " + e.getMessage(), e);
    }
  }

  /**
   * Reads what {@link #toText()} gives.
   *
   * @throws IllegalArgumentException if the text is damaged or of a later version
   */
  public static InstrumentProfile parse(String text) {
    return ProfileText.parse(text, InstrumentProfile::of);
  }

  /** Returns the profile as it is stored in a file, with its format's version. */
  public String toText() {
    return ProfileText.write(tuningHz, notes);
  }

  /** Returns the MIDI notes that were learned, from low to high. */
  public List<Integer> pitches() {
    return List.copyOf(notes.keySet());
  }

  /** Returns a key's partials from low to high: its own, or those of the nearest learned key. */
  public List<Partial> partials(int pitch) {
    return notes.entrySet().stream()
        .min(Comparator.comparingInt(note -> Math.abs(note.getKey() - pitch)))
        .orElseThrow()
        .getValue();
  }

  @Override
  public String toString() {
    return "InstrumentProfile" + notes.keySet();
  }
}
