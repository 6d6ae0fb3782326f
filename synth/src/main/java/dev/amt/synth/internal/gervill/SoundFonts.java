package dev.amt.synth.internal.gervill;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.Soundbank;

/** Finds and reads sound fonts. Gervill's own search misses those that Linux systems install. */
final class SoundFonts {
  /** General MIDI banks, best first. The default can be ten times slower to load than Fluid's. */
  private static final List<String> FAVOURITES =
      List.of(
          "fluidr3_gm.sf2",
          "default-gm.sf2",
          "default.sf2",
          "timgm6mb.sf2",
          "gs_instruments.dls",
          "gm.dls");

  private SoundFonts() {}

  /** Where Linux, macOS and Windows keep sound fonts. */
  static List<Path> usualFolders() {
    String home = System.getProperty("user.home", "");
    List<Path> folders = new ArrayList<>();
    folders.add(Path.of(home, ".local/share/soundfonts"));
    folders.add(Path.of(home, "Library/Audio/Sounds/Banks"));
    folders.add(Path.of("/usr/share/sounds/sf2"));
    folders.add(Path.of("/usr/share/soundfonts"));
    folders.add(Path.of("/usr/local/share/soundfonts"));
    folders.add(Path.of("/System/Library/Components/CoreAudio.component/Contents/Resources"));
    String windows = System.getenv("SystemRoot");
    if (windows != null) {
      folders.add(Path.of(windows, "System32", "drivers"));
    }
    return folders;
  }

  /** The best sound font in the folders that can be read. */
  static Optional<Soundbank> find(List<Path> folders) {
    return candidates(folders).stream().flatMap(file -> tryToRead(file).stream()).findFirst();
  }

  static List<Path> candidates(List<Path> folders) {
    return folders.stream()
        .flatMap(folder -> banksIn(folder).stream())
        .sorted(Comparator.comparingInt(SoundFonts::rank))
        .toList();
  }

  private static List<Path> banksIn(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(f -> name(f).endsWith(".sf2") || name(f).endsWith(".dls"))
          .sorted()
          .toList();
    } catch (IOException | UncheckedIOException absent) {
      return List.of();
    }
  }

  private static int rank(Path file) {
    int index = FAVOURITES.indexOf(name(file));
    return index < 0 ? FAVOURITES.size() : index;
  }

  private static String name(Path file) {
    return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
  }

  private static Optional<Soundbank> tryToRead(Path file) {
    try {
      return Optional.of(read(file));
    } catch (IOException unusable) {
      return Optional.empty();
    }
  }

  /** Reads the index of a sound font; samples stay on disk until their instrument is loaded. */
  static Soundbank read(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      throw new IOException(file + ": no such sound font");
    }
    checkHeader(file);
    Soundbank bank;
    try {
      bank = MidiSystem.getSoundbank(file.toFile());
    } catch (InvalidMidiDataException | IOException | RuntimeException e) {
      throw new IOException(file + ": the sound font is damaged", e);
    }
    if (bank.getInstruments().length == 0) {
      throw new IOException(file + ": the sound font is damaged or holds no instruments");
    }
    return bank;
  }

  /** The JDK would take any WAV or jar as a bank, and play compressed samples as loud noise. */
  private static void checkHeader(Path file) throws IOException {
    String header;
    try (InputStream in = Files.newInputStream(file)) {
      header = new String(in.readNBytes(34), StandardCharsets.ISO_8859_1);
    }
    boolean soundFont = header.startsWith("sfbk", 8);
    if (!header.startsWith("RIFF") || !(soundFont || header.startsWith("DLS ", 8))) {
      throw new IOException(file + ": not an SF2 or DLS sound font");
    }
    if (soundFont && header.startsWith("ifil", 24) && header.startsWith("\3", 32)) {
      throw new IOException(file + ": a compressed sound font (SF3) cannot be played; use an SF2");
    }
  }
}
