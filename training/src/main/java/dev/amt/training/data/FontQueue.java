package dev.amt.training.data;

import dev.amt.training.sound.FluidSynth;
import dev.amt.training.sound.FontPart;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Collects the parts that sound fonts play, to render each font's in one go. */
final class FontQueue {
  /** Debian's General MIDI fonts, the best first. */
  static final List<String> FONTS =
      List.of("MuseScore_General_Full.sf2", "FluidR3_GM.sf2", "TimGM6mb.sf2");

  private final List<List<FontPart>> waiting = new ArrayList<>();
  private final List<List<float[]>> rendered = new ArrayList<>();

  FontQueue() {
    FONTS.forEach(font -> waiting.add(new ArrayList<>()));
  }

  /** Returns the part's audio, to be asked for after {@link #render}. */
  Supplier<float[]> add(FontPart part) {
    int index = waiting.get(part.font()).size();
    waiting.get(part.font()).add(part);
    return () -> rendered.get(part.font()).get(index);
  }

  void render(Path folder) throws IOException, InterruptedException {
    for (int font = 0; font < FONTS.size(); font++) {
      List<FontPart> parts = waiting.get(font);
      rendered.add(
          parts.isEmpty() ? List.of() : FluidSynth.render(folder.resolve(FONTS.get(font)), parts));
    }
  }
}
