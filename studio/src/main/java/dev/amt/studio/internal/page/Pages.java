package dev.amt.studio.internal.page;

import dev.amt.engine.TempoMap;
import dev.amt.engine.Timeline;
import dev.amt.score.PageImage;
import dev.amt.score.Score;
import dev.amt.studio.internal.document.SectionEdits;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The engraved pages of some scores, one after the other.
 *
 * @param source their MusicXML, which tells whether they need engraving again
 * @param timeline whose bar numbers they have
 */
record Pages(List<String> source, List<PageImage> images, Timeline timeline) {
  static final Pages NONE = new Pages(List.of(), List.of(), Timeline.EMPTY);

  /** A bar's box, and the index of its page. */
  record Place(int page, PageImage.BarBox box) {}

  /**
   * Keeps its pictures if the scores look the same, as after an edit of a part that is not on them.
   */
  Pages renewed(List<Score> scores) throws IOException {
    List<String> texts = new ArrayList<>();
    for (Score score : scores) {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      score.writeMusicXml(out);
      texts.add(out.toString(StandardCharsets.UTF_8));
    }
    Timeline time = scores.get(0).performance().timeline();
    if (texts.equals(source)) {
      return new Pages(source, images, time);
    }
    List<PageImage> drawn = new ArrayList<>();
    for (Score score : scores) {
      drawn.addAll(score.drawPages());
    }
    return new Pages(texts, drawn, time);
  }

  /**
   * Where the bar at a time is printed. Under repeat signs, that is its place in the first playing.
   */
  Optional<Place> at(double seconds) {
    return timeline
        .tempoMap()
        .flatMap(
            map -> {
              int number = numberAt(map, seconds);
              int own = SectionEdits.at(timeline, seconds);
              IntStream earlier =
                  IntStream.iterate(own - 1, at -> at >= 0, at -> at - 1)
                      .map(
                          at ->
                              number
                                  - numberAt(map, timeline.sections().get(own).seconds())
                                  + numberAt(map, timeline.sections().get(at).seconds()));
              return place(number)
                  .or(
                      () ->
                          map.beatAt(seconds) > map.lastBeat() + 1
                              ? Optional.empty()
                              : earlier
                                  .boxed()
                                  .flatMap(other -> place(other).stream())
                                  .findFirst());
            });
  }

  /** A note that is a little early belongs to the bar of its beat. */
  private static int numberAt(TempoMap map, double seconds) {
    return map.barAt(map.beatAt(seconds) + 0.1).number();
  }

  private Optional<Place> place(int number) {
    return IntStream.range(0, images.size())
        .boxed()
        .flatMap(
            page ->
                images.get(page).bars().stream()
                    .filter(box -> number >= box.number() && number < box.number() + box.count())
                    .map(box -> new Place(page, box)))
        .findFirst();
  }

  /** When a printed bar starts. */
  double secondsOf(PageImage.BarBox box) {
    TempoMap map = timeline.tempoMap().orElseThrow();
    TempoMap.Bar bar = map.barAt(map.start());
    while (bar.number() < box.number()) {
      bar = map.barAt(bar.endBeat());
    }
    return Math.max(0, map.secondsAt(box.number() == 0 ? map.start() : bar.firstBeat()));
  }
}
