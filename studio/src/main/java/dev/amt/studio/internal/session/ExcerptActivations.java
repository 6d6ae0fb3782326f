package dev.amt.studio.internal.session;

import dev.amt.engine.Analysis;
import dev.amt.engine.Part;
import dev.amt.engine.Performance;
import dev.amt.engine.Settings;
import dev.amt.io.Excerpt;
import dev.amt.io.ProgressStages;
import dev.amt.studio.internal.document.Activations;
import dev.amt.studio.internal.document.TimeSpan;
import dev.amt.studio.internal.plot.SoundFeatures;
import dev.amt.studio.internal.sound.Excerpts;
import dev.amt.synth.StoredSound;
import java.util.function.DoubleConsumer;

/**
 * What a method made of a project's excerpt, on the clock of the whole recording. Nothing outside
 * the excerpt is analysed, so no decoding can bring it in.
 */
record ExcerptActivations(Analysis analysis, double startSeconds)
    implements Activations, AutoCloseable {
  static ExcerptActivations of(
      StoredSound sound, Excerpt excerpt, Settings settings, DoubleConsumer progress) {
    double start = excerpt.startSeconds();
    if (start == 0 && excerpt.endSeconds() >= sound.seconds()) {
      return new ExcerptActivations(SoundFeatures.analyse(sound, settings, progress), 0);
    }
    ProgressStages stages = new ProgressStages(progress);
    TimeSpan span =
        new TimeSpan(start, Math.max(start, Math.min(excerpt.endSeconds(), sound.seconds())));
    try (StoredSound cut = Excerpts.of(sound, span, stages.next(0.05))) {
      return new ExcerptActivations(SoundFeatures.analyse(cut, settings, stages.next(0.95)), start);
    }
  }

  @Override
  public Performance decode(Settings settings, TimeSpan span, DoubleConsumer progress) {
    return analysis
        .performance(settings, inside(span.from()), inside(span.to()), progress)
        .delayedBy(startSeconds);
  }

  private double inside(double seconds) {
    return Math.max(0, Math.min(analysis.durationSeconds(), seconds - startSeconds));
  }

  @Override
  public double salience(Part role, double seconds, int pitch) {
    return analysis.salience(role, seconds - startSeconds, pitch);
  }

  @Override
  public double attack(Part role, double seconds, int pitch) {
    return analysis.attack(role, seconds - startSeconds, pitch);
  }

  @Override
  public void close() {
    analysis.close();
  }
}
