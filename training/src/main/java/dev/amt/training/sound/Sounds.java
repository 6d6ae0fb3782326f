package dev.amt.training.sound;

import dev.amt.engine.internal.Clock;
import dev.amt.training.music.Dice;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The folder that {@code import_sounds.py} lays out. Each sound is loaded when first needed. */
public final class Sounds {
  private static final int VOICE_SAMPLES = 12 * Clock.RATE;

  private final Path root;
  private final Map<Path, SampleBank> banks = new HashMap<>();
  private final Map<String, List<float[]>> clips = new HashMap<>();

  /** Opens a folder. */
  public Sounds(Path root) throws IOException {
    if (!Files.isDirectory(root.resolve("notes"))) {
      throw new IOException(root + ": is no folder of sounds; see docs/training.md");
    }
    this.root = root;
  }

  /** Picks one instrument of a kind, such as {@code piano}; empty if there is none. */
  public Optional<SampleBank> instrument(Dice dice, String kind) {
    return pick(dice, "notes/" + kind)
        .map(
            folder ->
                banks.computeIfAbsent(folder, f -> new SampleBank(list(f), kind.equals("piano"))));
  }

  /** Picks some seconds of one of the {@code speakers} or {@code singers}. */
  public Optional<VoiceRecording> voice(Dice dice, String kind) {
    return pick(dice, kind)
        .map(RawFloats::read)
        .map(
            all -> {
              int start = dice.whole(0, Math.max(0, all.length - VOICE_SAMPLES));
              return new VoiceRecording(Arrays.copyOfRange(all, start, start + VOICE_SAMPLES));
            });
  }

  /** Returns all the short recordings of a folder: {@code rooms} or {@code handling}. */
  public List<float[]> clips(String folder) {
    return clips.computeIfAbsent(
        folder, name -> list(root.resolve(name)).stream().map(RawFloats::read).toList());
  }

  /** Returns the strokes of each recorded drum that there is for a General MIDI key. */
  List<List<float[]>> drums(int key) {
    return list(root.resolve("drums/" + key)).stream()
        .map(folder -> list(folder).stream().map(RawFloats::read).toList())
        .toList();
  }

  /** Picks one entry of a folder, such as a score of {@code songs}. */
  public Optional<Path> pick(Dice dice, String folder) {
    List<Path> files = list(root.resolve(folder));
    return files.isEmpty() ? Optional.empty() : Optional.of(dice.pick(files));
  }

  private static List<Path> list(Path folder) {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
