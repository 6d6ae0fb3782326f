package dev.amt.io.internal.json;

import static dev.amt.io.internal.json.Json.required;

import dev.amt.engine.Beat;
import dev.amt.engine.ControlChange;
import dev.amt.engine.Part;
import dev.amt.engine.PedalPress;
import dev.amt.engine.Performance;
import dev.amt.engine.Track;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** The items that projects and JSON of notes store alike. Times are written through a rounding. */
public final class Items {
  private Items() {}

  public record TrackItem(String name, String role, Integer program) {
    public static TrackItem of(Track track) {
      return new TrackItem(track.name(), Json.word(track.role()), track.program());
    }

    /** Returns it with no notes. */
    public Track toTrack() {
      Part part =
          Json.constant(Part.values(), required(role, "role"))
              .orElseThrow(() -> new IllegalArgumentException("\"role\" cannot be " + role));
      return Track.of(part)
          .withName(required(name, "name"))
          .withProgram(required(program, "program"));
    }
  }

  public record BeatItem(Double seconds, Boolean downbeat) {
    public static List<BeatItem> of(Performance played, DoubleUnaryOperator time) {
      return played.beats().stream()
          .map(beat -> new BeatItem(time.applyAsDouble(beat.seconds()), beat.downbeat()))
          .toList();
    }

    public Beat toBeat() {
      return new Beat(required(seconds, "seconds"), Boolean.TRUE.equals(downbeat));
    }
  }

  public record PedalItem(Double downSeconds, Double upSeconds) {
    public static List<PedalItem> of(Performance played, DoubleUnaryOperator time) {
      return played.pedal().stream()
          .map(
              press ->
                  new PedalItem(
                      time.applyAsDouble(press.downSeconds()),
                      time.applyAsDouble(press.upSeconds())))
          .toList();
    }

    public PedalPress toPress() {
      return new PedalPress(required(downSeconds, "downSeconds"), required(upSeconds, "upSeconds"));
    }
  }

  public record ExpressionItem(Double seconds, Integer value) {
    public static List<ExpressionItem> of(Performance played, DoubleUnaryOperator time) {
      return played.expression().stream()
          .map(point -> new ExpressionItem(time.applyAsDouble(point.seconds()), point.value()))
          .toList();
    }

    public ControlChange toPoint() {
      return new ControlChange(
          required(seconds, "seconds"), ControlChange.EXPRESSION, required(value, "value"));
    }
  }
}
