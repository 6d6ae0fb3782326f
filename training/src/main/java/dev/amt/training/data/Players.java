package dev.amt.training.data;

import dev.amt.engine.InstrumentFamily;
import dev.amt.training.data.Piece.Part;
import dev.amt.training.music.Dice;
import dev.amt.training.music.Played;
import dev.amt.training.sound.FontPart;
import dev.amt.training.sound.SampleBank;
import dev.amt.training.sound.SampledLine;
import dev.amt.training.sound.SampledStrings;
import dev.amt.training.sound.StruckStrings;
import dev.amt.training.sound.SustainedTones;
import dev.amt.training.sound.Take;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Decides what makes the sound of a part: a sound font, recorded notes, or additive synthesis. */
final class Players {
  private final Dice dice;
  private final FontQueue fonts;
  private final Map<String, SampleBank> banks;
  private final double detune;

  Players(Dice dice, FontQueue fonts, Map<String, SampleBank> banks) {
    this.dice = dice;
    this.fonts = fonts;
    this.banks = banks;
    detune = dice.chance(0.1) ? dice.between(-0.33, 0.33) : dice.normal(0.06);
  }

  Part piano(List<Played> notes) {
    SampleBank bank = banks.get(dice.chance(0.58) ? "grand-piano" : "piano");
    if (bank != null && dice.chance(0.48)) {
      return part(SampledStrings.play(dice.fork(), bank, tuned(notes), true), InstrumentFamily.KEYS)
          .byKeys();
    }
    return (dice.chance(0.55)
            ? font(dice.pick(Instrument.PIANOS), notes, false)
            : strings(notes, InstrumentFamily.KEYS))
        .byKeys();
  }

  Part plucked(Instrument instrument, List<Played> notes, boolean line) {
    SampleBank bank = bank(instrument, notes);
    boolean bent = notes.stream().anyMatch(note -> note.bend() != 0);
    if (bank != null && !bent && dice.chance(0.4)) {
      return part(SampledStrings.play(dice.fork(), bank, tuned(notes), false), instrument.family());
    }
    return bent || dice.chance(0.65)
        ? font(instrument, notes, line)
        : strings(notes, InstrumentFamily.PLUCKED);
  }

  Part sustained(Instrument instrument, List<Played> notes) {
    SampleBank bank = bank(instrument, notes);
    if (bank != null && dice.chance(0.5)) {
      return part(SampledLine.play(dice.fork(), bank, tuned(notes)), instrument.family()).byEar();
    }
    return (dice.chance(0.6) ? font(instrument, notes, true) : tones(notes, false)).byEar();
  }

  Part tones(List<Played> notes, boolean plain) {
    List<Played> tuned = tuned(notes);
    return part(new Take(SustainedTones.render(dice.fork(), tuned, plain), tuned), null);
  }

  Part drums(List<Played> hits) {
    return new Part(
        List.of(),
        null,
        0,
        fonts.add(new FontPart(dice.fork(), dice.whole(0, 2), FontPart.DRUMS, hits, false)));
  }

  Part font(Instrument instrument, List<Played> notes, boolean line) {
    List<Played> heard =
        tuned(notes).stream()
            .map(
                note ->
                    note.until(Math.min(note.offset(), note.onset() + instrument.longestSeconds())))
            .toList();
    FontPart part =
        new FontPart(dice.fork(), dice.pick(0, 0, 1, 1, 2), instrument.program(), heard, line);
    return new Part(heard, instrument.family(), 0, fonts.add(part));
  }

  static Part part(Take take, @Nullable InstrumentFamily family) {
    return new Part(take.notes(), family, 0, take::audio);
  }

  private Part strings(List<Played> notes, InstrumentFamily family) {
    List<Played> tuned = tuned(notes);
    return part(
        new Take(StruckStrings.render(dice.fork(), tuned, family == InstrumentFamily.KEYS), tuned),
        family);
  }

  private @Nullable SampleBank bank(Instrument instrument, List<Played> notes) {
    SampleBank bank = banks.get(instrument.bankName());
    return bank != null && bank.reaches(notes) ? bank : null;
  }

  private List<Played> tuned(List<Played> notes) {
    return notes.stream().map(note -> note.shifted(detune)).toList();
  }
}
