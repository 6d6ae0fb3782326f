package dev.amt.studio.internal.plot;

import dev.amt.engine.DrumKind;
import dev.amt.engine.Note;
import dev.amt.engine.Performance;
import dev.amt.score.ScoreSettings;
import dev.amt.studio.PlotView;
import dev.amt.studio.SalienceSource;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A view over a lane for the drums, which has a row for each piece of the kit that is hit. */
public record PlotRow(Strip strip, List<Note> hits, List<DrumKind> kit) {
  private static final int ROW = 15;
  private static final int GAP = 6;

  /** What to show, and how. The sound starts so many seconds into its file. */
  public record Options(
      PlotView view, SalienceSource source, ScoreSettings score, Theme staves, double start) {}

  /** Works out what a view needs. The progress runs from 0 to 1, and may throw to stop it. */
  public static PlotRow of(
      SoundFeatures features, NoteBoxes boxes, Options options, DoubleConsumer progress) {
    Performance played = boxes.played();
    double sharpBy = PitchAxis.sharpBy(played);
    boolean network = options.source == SalienceSource.NETWORK;
    String source = network ? "the network's salience" : "Klapuri's salience";
    // The network answers in MIDI notes, whatever the tuning.
    Supplier<PitchMap> salience =
        () -> features.salience(options.source, progress).retuned(network ? 0 : sharpBy);
    Supplier<PitchMap> sound = () -> features.spectrogram(progress).retuned(sharpBy);
    Strip strip =
        switch (options.view) {
          case ROLL ->
              new PitchStrip(sound.get(), Palette.NIGHT, boxes, 1, "notes over the spectrogram");
          case SALIENCE -> new PitchStrip(salience.get(), Palette.VAPOUR, boxes, 0, source);
          case STAFF ->
              new StaffStrip(salience.get(), source, boxes, options.score, options.staves);
          case GRID ->
              new GridStrip(features.heatmaps(played.tuningHz(), progress), boxes, options.start);
        };
    Stream<DrumKind> kinds = played.drums().stream().map(hit -> DrumKind.of(hit.pitch()));
    return new PlotRow(
        strip, played.drums(), kinds.distinct().sorted(Comparator.reverseOrder()).toList());
  }

  public boolean showsMoments() {
    return strip instanceof GridStrip;
  }

  /** Draws a span; or a moment, where the view can, while the lane still shows the span. */
  public void paint(Graphics2D g, Viewport whole, OptionalDouble moment) {
    Viewport above = whole.rows(whole.top(), whole.height() - laneHeight());
    if (strip instanceof GridStrip grid && moment.isPresent()) {
      grid.paintPanel(g, above, moment.getAsDouble(), true);
    } else {
      strip.paint(g, above);
    }
    Theme theme = strip.theme();
    Viewport lane = whole.rows(whole.bottom() - kit.size() * ROW, kit.size() * ROW);
    g.setColor(new Color(theme.isPaper() ? 0xF1EEE6 : 0x0C0E13));
    g.fillRect(lane.left(), lane.top(), lane.width(), lane.height());
    g.setFont(Labels.SMALL);
    for (DrumKind kind : kit) {
      g.setColor(theme.rule());
      g.fillRect(lane.left(), y(lane, kind), lane.width(), 1);
      g.setColor(theme.faint());
      Labels.right(g, kind.word(), lane.left() - 6, y(lane, kind));
    }
    Graphics2D inside = lane.clip(g);
    moment.ifPresent(at -> inside.fillRect((int) lane.x(at), lane.top(), 1, lane.height()));
    inside.setColor(theme.ink());
    for (Note hit : hits) {
      if (lane.overlaps(hit.onsetSeconds(), hit.onsetSeconds())) {
        paintHit(
            inside, lane.x(hit.onsetSeconds()), y(lane, DrumKind.of(hit.pitch())), hit.velocity());
      }
    }
    inside.dispose();
  }

  /** Draws a dot that grows with the velocity, in the current colour. */
  public static void paintHit(Graphics2D g, double x, double y, int velocity) {
    double radius = 2 + 3.5 * velocity / 127;
    g.fill(new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius));
  }

  private int y(Viewport lane, DrumKind kind) {
    return lane.top() + kit.indexOf(kind) * ROW + ROW / 2;
  }

  int laneHeight() {
    return kit.isEmpty() ? 0 : GAP + kit.size() * ROW;
  }

  /** Draws what the marks mean, from {@code left} and centred on {@code y}. */
  public void paintLegend(Graphics2D g, int left, int y) {
    Legend legend = strip.legend();
    if (!kit.isEmpty()) {
      legend.mark(
          "Drums",
          (own, box) -> {
            own.setColor(strip.theme().ink());
            paintHit(own, box.getMaxX() - 5, box.getCenterY(), 100);
          });
    }
    legend.paint(g, strip.theme(), left, y);
  }
}
