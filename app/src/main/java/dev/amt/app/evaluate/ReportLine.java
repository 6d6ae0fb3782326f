package dev.amt.app.evaluate;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * One line of the report.
 *
 * @param name of a folder, or of a file
 * @param figures the mean over the files to which each measure applies
 * @param speed seconds of audio for each second of one core, decoding included
 */
record ReportLine(
    String method, String name, int files, Map<Measure, Double> figures, double speed) {
  /** One line for each method and name, in the order of the trials. */
  static List<ReportLine> summarize(List<Trial> trials, Function<Trial, String> name) {
    Map<List<String>, List<Trial>> groups = new LinkedHashMap<>();
    for (Trial trial : trials) {
      groups
          .computeIfAbsent(List.of(trial.method(), name.apply(trial)), key -> new ArrayList<>())
          .add(trial);
    }
    List<ReportLine> lines = new ArrayList<>();
    groups.forEach((key, group) -> lines.add(of(key.get(0), key.get(1), group)));
    return lines;
  }

  private static ReportLine of(String method, String name, List<Trial> trials) {
    List<Map<Measure, Double>> scores =
        trials.stream()
            .map(trial -> trial.recording().truth().measure(trial.heard(), trial.live()))
            .toList();
    Map<Measure, Double> figures = new EnumMap<>(Measure.class);
    for (Measure measure : Measure.values()) {
      scores.stream()
          .filter(score -> score.containsKey(measure))
          .mapToDouble(score -> score.getOrDefault(measure, 0.0))
          .average()
          .ifPresent(mean -> figures.put(measure, measure.shown(mean)));
    }
    if (trials.stream().allMatch(trial -> trial.heard().family().isEmpty())) {
      // A method that names no family has not named a wrong one.
      figures.remove(Measure.FAMILY);
    }
    double audio = trials.stream().mapToDouble(trial -> trial.heard().durationSeconds()).sum();
    double cpu = trials.stream().mapToDouble(Trial::cpuSeconds).sum();
    return new ReportLine(method, name, trials.size(), figures, cpu > 0 ? audio / cpu : 0);
  }
}
