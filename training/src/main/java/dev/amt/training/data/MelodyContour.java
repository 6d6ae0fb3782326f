package dev.amt.training.data;

import dev.amt.engine.InstrumentFamily;
import dev.amt.engine.internal.Clock;
import dev.amt.engine.internal.dsp.PeriodMeter;
import dev.amt.engine.internal.dsp.PeriodMeter.Period;
import dev.amt.engine.internal.dsp.SampleHistory;
import dev.amt.training.data.Piece.Part;
import dev.amt.training.music.Played;
import dev.amt.training.sound.Signals;
import dev.amt.training.sound.VoiceRecording;
import java.util.Arrays;

/** The pitch that a song's melody really has, through its scoops and its voiced consonants. */
final class MelodyContour {
  private static final double CLEAR = 0.7;
  // A voice counts for so long beside its notes, unless it is this far below its usual level.
  private static final double BESIDE_SECONDS = 0.12;
  private static final double FAINT_DB = 18;
  private static final int WINDOW = 256;

  /** For each row of an example, a MIDI pitch; 0 where the melody is silent. */
  final double[] pitches = new double[Example.ROWS];

  boolean sung;

  /** Whether it is known where its notes start. */
  boolean timed = true;

  /** Returns the part, which leaves its contour here when it is rendered. */
  Part follow(Part lead) {
    sung = lead.family() == InstrumentFamily.VOICE;
    return lead.through(dry -> measure(lead, dry));
  }

  /** Returns a part of a voice as it was recorded, and takes its contour. */
  Part follow(VoiceRecording voice) {
    sung = true;
    timed = false;
    Arrays.setAll(pitches, row -> voice.pitchAt((row + 1) * Clock.HOP_SECONDS));
    return Part.unpitched(voice::asSpoken);
  }

  /** The labelled notes tell what to listen for. */
  private void measure(Part lead, float[] dry) {
    SampleHistory history = new SampleHistory(dry.length);
    history.append(dry, 0, dry.length);
    PeriodMeter meter = new PeriodMeter(history);
    float[] samples = new float[WINDOW];
    double faintDb = 20 * Math.log10(Signals.rms(dry)) - FAINT_DB;
    for (int row = 0; row < pitches.length; row++) {
      double now = (row + 1) * Clock.HOP_SECONDS;
      long centre = (row + 1L) * Clock.HOP;
      double nearest = sung ? BESIDE_SECONDS : Double.MIN_VALUE;
      double written = 0;
      for (Played note : lead.labels()) {
        double away = Math.max(0, Math.max(note.onset() - now, now - note.offset()));
        if (away <= nearest) {
          nearest = away;
          written = note.pitchAt(now);
        }
      }
      if (written > 0) {
        Period period = meter.measure(centre + WINDOW / 2, written, sung ? 5 : 2.5);
        boolean clear =
            period.clarity() > CLEAR && history.levelDb(centre - WINDOW / 2, samples) > faintDb;
        pitches[row] = clear ? period.pitch() : nearest == 0 ? written : 0;
      }
    }
  }
}
