package dev.amt.studio.internal.plot;

import dev.amt.engine.Note;
import dev.amt.engine.geometry.Grid;
import dev.amt.engine.geometry.Heatmap;
import dev.amt.engine.geometry.Tone;
import dev.amt.engine.salience.SpectrogramStream;
import java.awt.Color;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * Goodman's grid at one time.
 *
 * @param heatmap empty if the recording is too short to have one
 * @param played the notes that sound
 * @param colours of their tracks, if there are several; of the upper layer where two share a pitch
 */
record GridMoment(
    double seconds, Optional<Heatmap> heatmap, Grid played, Map<Tone, Color> colours) {
  /** Frames on either side that are averaged, to steady the picture. */
  private static final int REACH = 2;

  static GridMoment at(double seconds, List<Heatmap> heatmaps, NoteBoxes boxes) {
    int frame = (int) Math.round(seconds / SpectrogramStream.FRAME_SECONDS);
    int end = Math.min(heatmaps.size(), frame + REACH + 1);
    List<Heatmap> near = heatmaps.subList(Math.max(0, Math.min(end, frame - REACH)), end);
    Map<Tone, Color> played = new HashMap<>();
    for (NoteBoxes.Layer layer : boxes.layers()) {
      for (Note note : layer.missed() ? List.<Note>of() : layer.notes()) {
        boolean sounds = note.onsetSeconds() <= seconds && seconds < note.offsetSeconds();
        if (sounds && Grid.covers(new Tone(note.pitch()))) {
          played.putIfAbsent(new Tone(note.pitch()), layer.colour());
        }
      }
    }
    Optional<Heatmap> mean = near.isEmpty() ? Optional.empty() : Optional.of(Heatmap.mean(near));
    Grid tones = Grid.of(List.copyOf(played.keySet()));
    return new GridMoment(seconds, mean, tones, boxes.layers().size() > 1 ? played : Map.of());
  }

  /**
   * The middle of the longest stretch of a span in which some note sounds and none starts or ends.
   */
  static double steadiest(double from, double to, List<Note> notes) {
    List<Note> near =
        notes.stream().filter(n -> n.offsetSeconds() > from && n.onsetSeconds() < to).toList();
    DoubleStream ends =
        near.stream().flatMapToDouble(n -> DoubleStream.of(n.onsetSeconds(), n.offsetSeconds()));
    double[] changes =
        DoubleStream.concat(DoubleStream.of(from, to), ends.filter(at -> at > from && at < to))
            .sorted()
            .toArray();
    double best = (from + to) / 2;
    double longest = 0;
    for (int i = 1; i < changes.length; i++) {
      double middle = (changes[i - 1] + changes[i]) / 2;
      if (changes[i] - changes[i - 1] > longest
          && near.stream()
              .anyMatch(n -> n.onsetSeconds() <= middle && middle < n.offsetSeconds())) {
        longest = changes[i] - changes[i - 1];
        best = middle;
      }
    }
    return best;
  }

  double amplitude(Tone tone) {
    return heatmap.isPresent() ? heatmap.get().amplitude(tone) : 0;
  }

  /** The tones whose whole shape is heard, though they are not played. */
  Grid falseFundamentals() {
    return heatmap.map(map -> map.audible().naiveFundamentals()).orElse(played).without(played);
  }
}
