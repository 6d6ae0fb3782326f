package dev.amt.studio.internal.editor;

import dev.amt.engine.Analysis;
import dev.amt.engine.Part;
import dev.amt.engine.Settings;
import dev.amt.io.Excerpt;
import dev.amt.io.ProgressStages;
import dev.amt.studio.internal.document.Activations;
import dev.amt.studio.internal.document.Redecoding;
import dev.amt.studio.internal.document.TimeSpan;
import dev.amt.studio.internal.plot.SoundFeatures;
import dev.amt.studio.internal.sound.Excerpts;
import dev.amt.synth.StoredSound;
import java.util.function.DoubleConsumer;

/**
 * What a method made of a project's excerpt, on the clock of the whole recording. Nothing outside
 * the excerpt is analysed, so no decoding can bring it in.
 */
record ExcerptEvidence(Analysis analysis, double startSeconds) implements AutoCloseable {
  static ExcerptEvidence of(
      StoredSound sound, Excerpt excerpt, Settings settings, DoubleConsumer progress) {
    double start = excerpt.startSeconds();
    if (start == 0 && excerpt.endSeconds() >= sound.seconds()) {
      return new ExcerptEvidence(SoundFeatures.analyse(sound, settings, progress), 0);
    }
    ProgressStages stages = new ProgressStages(progress);
    TimeSpan span =
        new TimeSpan(start, Math.max(start, Math.min(excerpt.endSeconds(), sound.seconds())));
    try (StoredSound cut = Excerpts.of(sound, span, stages.next(0.05))) {
      return new ExcerptEvidence(SoundFeatures.analyse(cut, settings, stages.next(0.95)), start);
    }
  }

  boolean serves(Settings settings) {
    return analysis.serves(settings);
  }

  Redecoding.Evidence decoder(DoubleConsumer progress) {
    Redecoding.Evidence own = Redecoding.Evidence.of(analysis, progress);
    return (settings, span) ->
        own.decode(settings, new TimeSpan(inside(span.from()), inside(span.to())))
            .delayedBy(startSeconds);
  }

  private double inside(double seconds) {
    return Math.max(0, Math.min(analysis.durationSeconds(), seconds - startSeconds));
  }

  Activations activations(Settings settings) {
    Activations own = Activations.of(analysis, settings);
    return new Activations() {
      @Override
      public double salience(Part part, double seconds, int pitch) {
        return own.salience(part, seconds - startSeconds, pitch);
      }

      @Override
      public double attack(Part part, double seconds, int pitch) {
        return own.attack(part, seconds - startSeconds, pitch);
      }
    };
  }

  @Override
  public void close() {
    analysis.close();
  }
}
