package dev.amt.app.evaluate;

import dev.amt.engine.Pitches;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Which pitch was heard for which, over the single notes. */
final class ConfusionMatrix {
  private ConfusionMatrix() {}

  /**
   * A row for each method and played pitch; a column for each pitch, and one for no note at all.
   */
  static String csv(List<Trial> trials) {
    Set<Integer> pitches = new TreeSet<>();
    Map<String, Map<Integer, List<Optional<Integer>>>> answers = new LinkedHashMap<>();
    for (Trial trial : trials) {
      if (trial.recording().truth() instanceof GroundTruth.SingleNote played) {
        Optional<Integer> heard = GroundTruth.SingleNote.longestPitch(trial.heard());
        pitches.add(played.pitch());
        heard.ifPresent(pitches::add);
        answers
            .computeIfAbsent(trial.method(), method -> new TreeMap<>())
            .computeIfAbsent(played.pitch(), pitch -> new ArrayList<>())
            .add(heard);
      }
    }
    StringBuilder csv = new StringBuilder("method,played");
    pitches.forEach(pitch -> csv.append(',').append(Pitches.name(pitch)));
    csv.append(",none\n");
    answers.forEach(
        (method, rows) ->
            rows.forEach(
                (played, heard) -> {
                  csv.append(method).append(',').append(Pitches.name(played));
                  for (int pitch : pitches) {
                    csv.append(',').append(Collections.frequency(heard, Optional.of(pitch)));
                  }
                  csv.append(',').append(heard.stream().filter(Optional::isEmpty).count());
                  csv.append('\n');
                }));
    return csv.toString();
  }
}
