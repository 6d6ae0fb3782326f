package dev.amt.engine.internal.rhythm;

import dev.amt.engine.Note;
import dev.amt.engine.Performance;
import dev.amt.engine.Settings;
import dev.amt.engine.internal.ActivationFrame;
import dev.amt.engine.internal.Cancellation;
import dev.amt.engine.internal.Clock;
import dev.amt.engine.internal.Drum;
import dev.amt.engine.internal.Frame;
import dev.amt.engine.internal.dsp.SampleHistory;
import dev.amt.engine.internal.rhythm.DrumRepeats.Verdict;
import dev.amt.engine.internal.tracking.OnsetPeaks;
import dev.amt.engine.internal.tracking.Thresholds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.DoubleToIntFunction;
import java.util.stream.Collectors;

/**
 * Finds the drum hits of a whole recording. It notes every faint peak, and decides at the end, when
 * the repeats of each and the pitches of all toms are known.
 */
public final class DrumDecoder {
  private static final Drum[] DRUMS = Drum.values();
  private static final float FAINT = 0.12f;
  private static final double NEAR_SECONDS = 1.5;
  // The threshold of a hi-hat that no band masks.
  private static final float UNMASKED = 0.44f;
  // A drum machine's open hi-hat rings on under the next stroke. If that comes so soon, and is less
  // open by so much, it is a closed one.
  private static final int RINGING_FRAMES = 10;
  private static final double LESS_OPEN = 0.08;

  private record Peak(
      double frame, int drum, int moment, Verdict heard, int velocity, double pitch) {}

  private final Settings settings;
  private final SampleHistory audio;
  private final DrumRepeats repeats = new DrumRepeats();
  private final TomPitches toms = new TomPitches();
  private final List<Peak> peaks = new ArrayList<>();
  private final float[] samples = new float[DrumTracker.GATE_SAMPLES];
  private final float[][] latest = new float[3][DRUMS.length];

  /** Makes a decoder for the frames that the networks make of {@code audio}. */
  public DrumDecoder(Settings settings, SampleHistory audio) {
    this.settings = settings;
    this.audio = audio;
  }

  /** Takes the next frame. */
  public void add(ActivationFrame frame) {
    Collections.rotate(Arrays.asList(latest), 1);
    float[] now = latest[0];
    for (int drum = 0; drum < DRUMS.length; drum++) {
      now[drum] = DrumTracker.activation(frame, drum);
    }
    repeats.add(now, frame.kinds);
    for (int drum = 0; drum < DRUMS.length; drum++) {
      float peak = latest[1][drum];
      if (peak > FAINT && peak > latest[2][drum] && peak >= now[drum]) {
        double at = Math.max(0, OnsetPeaks.top(frame.first(), latest[2][drum], peak, now[drum]));
        long start = Math.round(at * Clock.HOP);
        if (audio.levelDb(start, samples) >= settings.gateDb()) {
          peaks.add(
              new Peak(
                  at,
                  drum,
                  repeats.mark(),
                  new Verdict(peak, frame.kinds[drum]),
                  Frame.velocity(frame.hitsDb[drum]),
                  DRUMS[drum] == Drum.TOM ? toms.measure(audio, start) : 0));
        }
      }
    }
  }

  /**
   * Replaces the hits that a {@link DrumTracker} found. Those still say where in the recording a
   * kit plays, and whether it is wanted.
   */
  public Performance revised(Performance played) {
    NavigableSet<Double> tracked =
        played.drums().stream()
            .map(Note::onsetSeconds)
            .collect(Collectors.toCollection(TreeSet::new));
    if (tracked.isEmpty()) {
      return played;
    }
    List<Note> hits =
        find(played.durationSeconds(), played.notes().isEmpty()).stream()
            .filter(
                hit ->
                    !tracked
                        .subSet(
                            hit.onsetSeconds() - NEAR_SECONDS, hit.onsetSeconds() + NEAR_SECONDS)
                        .isEmpty())
            .toList();
    return played.withTracks(
        played.tracks().stream()
            .map(track -> track.isPitched() ? track : track.withNotes(hits))
            .filter(track -> track.isPitched() || !hits.isEmpty())
            .toList());
  }

  /** Returns the hits that start before the end, of a kit that plays alone or not. */
  List<Note> find(double endSeconds, boolean alone) {
    Thresholds thresholds = new Thresholds(settings);
    double[] last = new double[DRUMS.length];
    Arrays.fill(last, Double.NEGATIVE_INFINITY);
    double opening = 0;
    List<Peak> kept = new ArrayList<>();
    List<TomPitches.Stroke> strokes = new ArrayList<>();
    for (Peak peak : peaks) {
      Cancellation.check();
      Verdict verdict = repeats.judge(peak.moment, peak.drum, peak.heard);
      float least =
          alone && DRUMS[peak.drum] == Drum.HI_HAT ? UNMASKED : DrumTracker.PEAKS[peak.drum];
      if (verdict.activation() > thresholds.shifted(least)
          && peak.frame - last[peak.drum] >= DrumTracker.LEAST_GAP_FRAMES
          && Clock.seconds(peak.frame + 1) < endSeconds) {
        if (DRUMS[peak.drum] == Drum.HI_HAT) {
          boolean shut =
              peak.frame - last[peak.drum] < RINGING_FRAMES && verdict.kind() < opening - LESS_OPEN;
          verdict = new Verdict(verdict.activation(), shut ? 0 : verdict.kind());
          opening = verdict.kind();
        }
        last[peak.drum] = peak.frame;
        kept.add(new Peak(peak.frame, peak.drum, peak.moment, verdict, peak.velocity, peak.pitch));
        if (DRUMS[peak.drum] == Drum.TOM) {
          strokes.add(new TomPitches.Stroke(peak.pitch, peak.heard.kind()));
        }
      }
    }
    DoubleToIntFunction naming = TomPitches.naming(strokes);
    return kept.stream()
        .map(
            peak -> {
              Drum drum = DRUMS[peak.drum];
              int key =
                  drum == Drum.TOM ? naming.applyAsInt(peak.pitch) : drum.key(peak.heard.kind());
              return Note.hit(Clock.seconds(peak.frame), key, peak.velocity)
                  .withConfidence(Math.min(1, peak.heard.activation()));
            })
        .toList();
  }
}
